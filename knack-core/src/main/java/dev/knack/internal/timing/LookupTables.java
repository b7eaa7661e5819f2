package dev.knack.internal.timing;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.math.CurveTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tables in place of one machine's powers and logarithms, for searches. They may be slightly off. Shared between threads. */
public final class LookupTables {
    final Factor[] factors;
    private final Machine machine;
    /** Where setups are the same for all jobs: the setup by position for one unit of time worked, and that time's power. */
    private final double[] setupByPosition;

    private final @Nullable CurveTable setupPower;

    private LookupTables(Machine machine) {
        this.machine = machine;
        Workload load = machine.load;
        Histories whole = machine.experience.anyHistory();
        factors = Arrays.stream(machine.experience.factors)
                .map(factor -> factor.quickened(load, whole))
                .toArray(Factor[]::new);
        boolean shared = machine.hasPastSetups() && !machine.setupsDifferByJob();
        setupByPosition = IntStream.range(0, shared ? load.count + 1 : 0)
                .mapToDouble(position -> machine.pastSetup(0, position, 1))
                .toArray();
        setupPower = !shared || machine.setupPower.is(1)
                ? null
                : new CurveTable(
                        actual -> Math.pow(actual, machine.setupPower.at(0)),
                        Math.min(1, load.total / 1e6 + Double.MIN_NORMAL),
                        1e3 * load.total);
    }

    /** By machine. */
    public static LookupTables[] of(Instance instance) {
        return Arrays.stream(instance.machines).map(LookupTables::new).toArray(LookupTables[]::new);
    }

    double pastSetup(int job, int position, double actual) {
        double near = setupByPosition.length == 0
                ? Double.NaN
                : setupByPosition[position] * (setupPower == null ? actual : setupPower.at(actual));
        return near >= 0 ? near : machine.pastSetup(job, position, actual);
    }
}
