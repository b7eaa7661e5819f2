package dev.knack.internal.solve.rule;

import dev.knack.internal.run.Run;
import dev.knack.internal.shape.Verdict;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;

/** The makespan on one machine under deterioration alone, with a rate for each job. O(n log n). */
final class WearRatio implements Rule {
    @Override
    public String name() {
        return "Least time for each unit of wear first";
    }

    @Override
    public Scope scope() {
        return Scope.of(Feature.FIXED, Feature.RELEASES, Feature.DETERIORATION);
    }

    @Override
    public Verdict apply(Run run) {
        Instance instance = run.instance;
        Machine machine = instance.machines[0];
        if (!instance.goal.isOnly(Measure.MAKESPAN)
                || machine.experience.factors.length > 0
                || !Rules.shareOneRelease(instance)) {

            return Verdict.fails("it is for the makespan under deterioration alone, with one release date");
        }
        double[] times = machine.load.times;
        return Rules.optimal(
                run,
                Orders.by(instance.freeTasks, job -> times[job] == 0 ? 0 : times[job] / machine.wear.at(job)),
                "Under deterioration, the least normal time for each unit of its rate goes first (Browne and Yechiali 1990).");
    }
}
