package dev.knack.internal.solve.assignment;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.RestartedFactor;
import dev.knack.internal.math.Matching;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Upkeep;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One machine with position effects and maintenance. Maintenance splits the places into groups; given their sizes, each place has a
 * known factor and weight, so the best order is an assignment. All splits are tried. For the makespan under ageing only even ones need
 * be, since moving the last job of a group to the end of one that is shorter by two loses nothing (Kuo and Yang 2008). Maintenance
 * before the first job only delays.
 */
final class GroupSplits {
    private static final Scope SCOPE = Scope.of(Feature.MAINTENANCE, Feature.BY_POSITION, Feature.BY_JOB);

    /** In steps of sorting or matching, for all splits together. */
    private static final double MOST_WORK = 2e9;

    private static final int MOST_JOBS_FOR_MATCHING = 1_000;

    private final Run run;
    private final Budget budget;
    private final Machine machine;
    private final Upkeep upkeep;
    private final int count;
    private final int mostStops;

    /** By job, or in one row for all, then by place from 0: the factors that count from the start, and those that restart. */
    private final double[][] lasting;

    private final double[][] restarting;
    private final @Nullable Matching matching;
    private final int[] longestFirst;

    /** By place, in the split at hand: how many of its group are before it. */
    private final int[] rank;

    private double bestCost = Double.POSITIVE_INFINITY;
    private int[] best = {};
    private boolean abandoned;

    private GroupSplits(Run run, Budget budget) {
        this.run = run;
        this.budget = budget;
        machine = run.instance.machines[0];
        upkeep = Objects.requireNonNull(machine.upkeep);
        count = run.instance.jobCount;
        mostStops = Math.min(upkeep.most, count - 1);
        boolean byJob = machine.reads(Input.JOB);
        lasting = table(
                byJob,
                Arrays.stream(machine.experience.factors).filter(factor -> !(factor instanceof RestartedFactor)));
        restarting = table(
                byJob,
                Arrays.stream(machine.experience.factors)
                        .flatMap(factor ->
                                factor instanceof RestartedFactor own ? Stream.of(own.inner()) : Stream.empty()));
        matching = byJob ? new Matching(count) : null;
        longestFirst = Orders.by(count, job -> -machine.load.times[job]);
        rank = new int[count];
    }

    private double[][] table(boolean byJob, Stream<Factor> factors) {
        Factor[] chosen = factors.toArray(Factor[]::new);
        return IntStream.range(0, byJob ? count : 1)
                .mapToObj(job -> Machine.positionFactors(chosen, job, count))
                .toArray(double[][]::new);
    }

    static void prove(Run run, Budget budget) {
        Instance instance = run.instance;
        Optional<String> objection = SCOPE.objection(instance)
                .or(() -> Places.weighsPlaces(instance)
                        ? Optional.empty()
                        : Optional.of(instance.problem.objective() + " is no sum of weights by place here"))
                .or(() -> instance.machines[0].reads(Input.JOB) && instance.jobCount > MOST_JOBS_FOR_MATCHING
                        ? Optional.of("its tables are too large")
                        : Optional.empty())
                .or(() -> new GroupSplits(run, budget).solve());
        objection.ifPresent(reason -> run.explain("Assignment: not used, because " + reason + "."));
    }

    /** Returns why it could not. */
    private Optional<String> solve() {
        if (!Stream.of(lasting, restarting)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            return Optional.of("some position has no factor");
        }
        boolean even = run.instance.goal.isOnly(Measure.MAKESPAN) && ages();
        if (even) {
            tryEvenSplits();
        } else if (splitCount() * count * (matching == null ? 50 : (double) count * count) <= MOST_WORK) {
            trySplits(1, mostStops);
        } else {
            return Optional.of("maintenance can split the jobs in too many ways");
        }
        if (best.length > 0) {
            run.offer(new int[][] {best}, Assignments.NAME);
        }
        if (!abandoned && best.length > 0) {
            run.prove(
                    Assignments.NAME,
                    "Once maintenance has split the places into groups, an assignment gives the best order, and every "
                            + (even
                                    ? "even split was solved or ruled out, which is enough under ageing (Kuo and Yang 2008)."
                                    : "split was solved."));
        }
        return Optional.empty();
    }

    /** Whether a job's time follows its place in its group alone, and never falls with it. */
    private boolean ages() {
        return IntStream.range(0, lasting.length)
                .allMatch(row -> IntStream.range(1, count)
                        .allMatch(k ->
                                lasting[row][k] == lasting[row][0] && restarting[row][k] >= restarting[row][k - 1]));
    }

    private double splitCount() {
        double sum = 1;
        double ways = 1;
        for (int stops = 1; stops <= mostStops; stops++) {
            ways *= (double) (count - stops) / stops;
            sum += ways;
        }
        return sum;
    }

    /** No job is quicker than as the first of its group, so more groups soon cost more than they can save. */
    private void tryEvenSplits() {
        double fresh = IntStream.range(0, count)
                .mapToDouble(job -> machine.load.times[job] * factor(job, 0))
                .sum();
        for (int groups = 1;
                groups <= mostStops + 1
                        && !abandoned
                        && run.instance.goal.endPeak(fresh + (groups - 1) * upkeep.time) < bestCost;
                groups++) {
            for (int place = 1; place < count; place++) {
                boolean opens = (long) place * groups / count > (long) (place - 1) * groups / count;
                rank[place] = opens ? 0 : rank[place - 1] + 1;
            }
            assign();
        }
    }

    /** All splits that agree with the ranks before this place. */
    private void trySplits(int first, int stopsLeft) {
        for (int place = first; place < count && !abandoned; place++) {
            if (stopsLeft > 0) {
                rank[place] = 0;
                trySplits(place + 1, stopsLeft - 1);
            }
            rank[place] = rank[place - 1] + 1;
        }
        assign();
    }

    private double factor(int job, int place) {
        int row = matching == null ? 0 : job;
        return lasting[row][place] * restarting[row][rank[place]];
    }

    private double weight(int place) {
        return Places.gapWeight(run.instance.goal, place + 1, count);
    }

    private boolean stop() {
        abandoned |= run.over() || budget.expired();
        return abandoned;
    }

    private void assign() {
        if (stop()) {
            return;
        }
        run.nodes.increment();
        int[] jobAt = matching == null ? bySorting() : byMatching(matching);
        double cost = 0;
        IntStream.Builder entries = IntStream.builder();
        for (int place = 0; place < count && !abandoned; place++) {
            if (place > 0 && rank[place] == 0) {
                cost += weight(place) * upkeep.time;
                entries.add(Stops.entry(0));
            }
            cost += weight(place) * machine.load.times[jobAt[place]] * factor(jobAt[place], place);
            entries.add(jobAt[place]);
        }
        if (cost < bestCost && !abandoned) {
            bestCost = cost;
            best = entries.build().toArray();
        }
    }

    private int[] bySorting() {
        int[] jobAt = new int[count];
        int[] lightestFirst = Orders.by(count, place -> weight(place) * factor(0, place));
        for (int k = 0; k < count; k++) {
            jobAt[lightestFirst[k]] = longestFirst[k];
        }
        return jobAt;
    }

    private int[] byMatching(Matching matcher) {
        for (int place = 0; place < count; place++) {
            double weight = weight(place);
            for (int job = 0; job < count; job++) {
                matcher.cost[place * count + job] = weight * machine.load.times[job] * factor(job, place);
            }
        }
        // Prices left by a far costlier split would drown this one's digits.
        Arrays.fill(matcher.columnPrice, 0);
        abandoned |= !Double.isFinite(matcher.solve(count, Double.POSITIVE_INFINITY, this::stop));
        return matcher.columnOf;
    }
}
