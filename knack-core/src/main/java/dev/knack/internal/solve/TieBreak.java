package dev.knack.internal.solve;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.Search;
import dev.knack.internal.solve.search.routed.LotGathering;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks among the schedules that are as good as a run's best for one that is better by a second objective, and last for one that keeps lots together. It proves nothing of that one. */
public final class TieBreak {
    /** The shares of the limit that are kept for a second objective, and for bringing lots together. */
    private static final double SHARE = 0.2;

    private static final double SHARE_FOR_LOTS = 0.03;

    /** So heavy that a search never trades the first objective for the second; the result is checked all the same. */
    private static final double WEIGHT = 1e5;

    /** Small problems settle long before their share is over. */
    private static final double SECONDS_PER_TASK = 0.01;

    private TieBreak() {}

    /** The share of the limit to keep for it. */
    public static double share(Problem problem, @Nullable Objective second) {
        return (second == null ? 0 : SHARE)
                + (problem.jobs().stream().anyMatch(job -> job.lots() > 1) ? SHARE_FOR_LOTS : 0);
    }

    public static void apply(Run run, @Nullable Objective second, Budget budget, BooleanSupplier stop) {
        if (second == null || !search(run, second, budget, stop)) {
            LotGathering.apply(run, budget, stop);
        }
    }

    /** False where the second objective adds nothing. */
    private static boolean search(Run run, Objective second, Budget budget, BooleanSupplier stop) {
        Problem problem = run.instance.problem;
        boolean setups = Stream.of(Feature.CHANGEOVERS, Feature.PAST_SETUPS, Feature.FIXED_SETUPS, Feature.MOUNTS)
                .anyMatch(run.instance::has);
        Map<Measure, Double> soft = new EnumMap<>(second.terms());
        soft.keySet()
                .removeIf(measure -> (measure == Measure.TOTAL_SETUP && !setups) || run.instance.goal.isOnly(measure));
        if (soft.isEmpty() || budget.spent(0)) {
            return false;
        }
        Map<Measure, Double> terms = new EnumMap<>(soft);
        problem.objective()
                .terms()
                .forEach((measure, weight) -> terms.merge(
                        measure,
                        WEIGHT
                                * weight
                                * (measure == Measure.TARDY_JOBS || measure == Measure.WEIGHTED_TARDY_JOBS
                                        ? WEIGHT
                                        : 1),
                        Double::sum));
        Instance both = run.instance.breakingTies(Objective.of(terms), Objective.of(soft));
        try (Run ties = new Run(
                both,
                budget.share(SHARE / share(problem, second))
                        .atMost(0.1 + SECONDS_PER_TASK * both.tasks.count, (double) budget.iterations()),
                run.threads,
                run.seed,
                stop,
                any -> run.over())) {
            ties.offer(run.bestDecisions(), run.method());
            if (both.freeTasks.length > 0 || both.isStaffed) {
                new Search(ties).improve(ties.budget);
            }
            LotGathering.apply(ties, budget, stop);
            run.prefer(ties.bestDecisions());
            run.evaluations.add(ties.evaluations.sum());
        }
        run.explain("Ties: broken by " + Objective.of(soft) + ", by search and without a proof.");
        return true;
    }
}
