package dev.knack.internal.timing;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The features that a rule, bound, dominance test or kernel can handle. It is off for a problem that has any other. */
public final class Scope {
    // These groups are closed: a new feature joins a method's own scope, once that method is tested with it.

    /** Factors that depend only on the job and on which jobs came before it, in whatever order. */
    public static final Scope SET_EFFECTS =
            of(Feature.BY_POSITION, Feature.BY_WORK, Feature.BY_JOB, Feature.BY_PAST_SET);

    /** Factors of any input, and deterioration of either sign. */
    public static final Scope EFFECTS = SET_EFFECTS.and(
            Feature.BY_ACTUAL,
            Feature.BY_START,
            Feature.BY_PAST_ORDER,
            Feature.DETERIORATION,
            Feature.NEGATIVE_DETERIORATION);

    public static final Scope SETUPS = of(Feature.FIXED_SETUPS, Feature.CHANGEOVERS, Feature.PAST_SETUPS);

    /** What is given for jobs and machines, and leaves each line to be timed on its own. */
    public static final Scope LINE_DATA = of(
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.WAITS,
            Feature.DOWNTIME,
            Feature.PAST);

    /** One line that every job passes whole, with position effects, deterioration or neither. */
    public static final Scope POSITIONAL_FLOW =
            of(Feature.FLOW, Feature.FIXED, Feature.RELEASES, Feature.BY_POSITION, Feature.DETERIORATION);

    /** All under which a line's operations depend on other lines only through the tasks that they wait for. */
    public static final Scope COMMUTING_LINES = EFFECTS.and(SETUPS)
            .and(LINE_DATA)
            .and(
                    Feature.FLOW,
                    Feature.PARALLEL,
                    Feature.ROUTES,
                    Feature.AFTER,
                    Feature.DEADLINES,
                    Feature.LOTS,
                    Feature.WALL_WAITS,
                    Feature.LEADING_WAITS,
                    Feature.BY_RUN,
                    Feature.MAINTENANCE,
                    Feature.TOOL_LIFE,
                    Feature.SETUP_COST,
                    Feature.CUSTOM_OBJECTIVE);

    /** People and tools, with all that they bring. */
    public static final Scope RESOURCES = of(
            Feature.PEOPLE,
            Feature.SETTERS,
            Feature.ABSENCES,
            Feature.HANDOVER,
            Feature.TENDING,
            Feature.PERSON_EFFECTS,
            Feature.TOOLS,
            Feature.MOUNTS);

    private final Set<Feature> features;

    private Scope(Set<Feature> features) {
        this.features = features;
    }

    public static Scope of(Feature... features) {
        return new Scope(Set.of(features));
    }

    public Scope and(Feature... more) {
        return and(of(more));
    }

    public Scope and(Scope other) {
        Set<Feature> all = new HashSet<>(features);
        all.addAll(other.features);
        return new Scope(all);
    }

    public boolean covers(Instance instance) {
        return features.containsAll(instance.features);
    }

    /** Why this does not cover the instance, to follow "because"; empty where it does. */
    public Optional<String> objection(Instance instance) {
        return instance.features.stream()
                .filter(feature -> !features.contains(feature))
                .findFirst()
                .map(feature -> "it is not for " + feature.words);
    }
}
