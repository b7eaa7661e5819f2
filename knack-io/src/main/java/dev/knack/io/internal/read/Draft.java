package dev.knack.io.internal.read;

import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A problem as a file gives it. It is checked only when finished, since an option may mend what the file lacks. */
public final class Draft {
    public final Problem.Builder builder = Problem.builder();
    public final List<Job> jobs = new ArrayList<>();
    public final List<Effect> effects = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();
    public @Nullable Objective objective;
    public boolean hasWeights;

    public Draft(String name) {
        builder.name(name);
    }

    public Reading finish(Overrides overrides) {
        List<String> all = new ArrayList<>(notes);
        Objective chosen = overrides.objective != null ? overrides.objective : objective;
        if (chosen == null) {
            chosen = Objective.of(usualMeasure());
            all.add("No objective was given, so it is " + chosen + "; --objective changes it.");
        }
        Set<String> replaced = overrides.effects.stream().map(Effect::type).collect(Collectors.toSet());
        List<Effect> kept = effects.stream()
                .filter(effect -> !replaced.contains(effect.type()))
                .toList();
        if (!kept.isEmpty() && !replaced.isEmpty()) {
            all.add("The file's effects of other types apply together with those of the options.");
        }
        builder.jobs(jobs).objective(chosen).effects(kept);
        overrides.effects.forEach(builder::effect);
        Optional.ofNullable(overrides.shop).ifPresent(builder::shop);
        Optional.ofNullable(overrides.setup).ifPresent(builder::setup);
        Optional.ofNullable(overrides.power).ifPresent(builder::power);
        Optional.ofNullable(overrides.penalties).ifPresent(builder::penalties);
        Problem problem = builder.build();
        all.addAll(Doubts.of(problem));
        return new Reading(problem, all);
    }

    private Measure usualMeasure() {
        if (jobs.stream().anyMatch(job -> job.due().isPresent())) {
            return hasWeights ? Measure.WEIGHTED_TARDINESS : Measure.TOTAL_TARDINESS;
        }
        return hasWeights ? Measure.WEIGHTED_COMPLETION : Measure.MAKESPAN;
    }
}
