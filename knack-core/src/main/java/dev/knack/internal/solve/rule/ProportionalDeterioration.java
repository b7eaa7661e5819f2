package dev.knack.internal.solve.rule;

import dev.knack.internal.run.Run;
import dev.knack.internal.shape.ReachableHistories;
import dev.knack.internal.shape.Verdict;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One machine on which job j takes b_j (a + start), with one a and one release date for all (Mosheiov 1994, where a = 0). Each job multiplies a + start by
 * 1 + b_j. So every order has the same makespan, and the least b first makes every k-th end earliest. O(n log n).
 */
final class ProportionalDeterioration implements Rule {
    @Override
    public String name() {
        return "The rule for proportional deterioration";
    }

    @Override
    public Scope scope() {
        return Scope.of(Feature.FIXED, Feature.RELEASES, Feature.DETERIORATION, Feature.BY_START);
    }

    @Override
    public Verdict apply(Run run) {
        Instance instance = run.instance;
        Goal goal = instance.goal;
        Optional<double[]> found = rates(instance);
        if (found.isEmpty()) {
            return Verdict.fails("the times are not b * (a + start) with one a for all jobs");
        }
        if (!Rules.shareOneRelease(instance)) {
            return Verdict.fails("the release dates differ");
        }
        double[] rates = found.get();
        String model = "Each job multiplies the time by a number of its own, so every order has the same makespan";
        if (goal.isOnly(
                Measure.MAKESPAN, Measure.TOTAL_COMPLETION, Measure.TOTAL_LATENESS, Measure.WEIGHTED_COMPLETION)) {
            return Rules.optimal(
                    run,
                    Orders.by(
                            instance.freeTasks,
                            job -> rates[job] == 0 ? 0 : rates[job] / (1 + rates[job]) / goal.rate(job)),
                    model + ", and the least b / (1 + b) for each unit of weight goes first (Mosheiov 1994).");
        }
        Agreeable sorted = Agreeable.shortestFirst(instance, rates);
        return sorted.verdict().holds()
                ? Rules.optimal(
                        run,
                        sorted.order(),
                        model + ", and the least rate first makes every end earliest"
                                + sorted.verdict().text() + " (Mosheiov 1994).")
                : sorted.verdict();
    }

    /** The b by job: from deterioration rates in proportion to the normal times, or from one factor c + s * start. */
    private static Optional<double[]> rates(Instance instance) {
        Machine machine = instance.machines[0];
        double[] times = machine.load.times;
        if (machine.experience.factors.length == 1 && !machine.wears()) {
            return machine.experience
                    .factors[0]
                    .affineInStart(ReachableHistories.whole(machine))
                    .filter(line -> line[1] > 0)
                    .map(line ->
                            Arrays.stream(times).map(time -> time * line[1]).toArray());
        }
        double[] rates =
                IntStream.range(0, times.length).mapToDouble(machine.wear::at).toArray();
        int most = IntStream.of(instance.freeTasks)
                .reduce((one, other) -> rates[one] >= rates[other] ? one : other)
                .orElse(0);
        boolean proportional = machine.experience.factors.length == 0
                && rates[most] > 0
                && IntStream.of(instance.freeTasks)
                        .allMatch(job -> Math.abs(times[job] * rates[most] - times[most] * rates[job])
                                <= 1e-15 * times[job] * rates[most]);
        return proportional ? Optional.of(rates) : Optional.empty();
    }
}
