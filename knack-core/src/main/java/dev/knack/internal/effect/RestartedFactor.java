package dev.knack.internal.effect;

import dev.knack.internal.math.Range;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * A factor that sees only the history since the last maintenance, or since the last change of family. Its memory is that history's
 * sums and family, and then the inner factor's own.
 *
 * @param families by slot, from 1; empty where it counts since maintenance
 * @param logs by slot; empty where the inner factor reads none
 * @param logSums holds the summed logarithms of any of the jobs
 * @param blank the memory of no history at all
 */
public record RestartedFactor(
        Factor inner, double[] times, int[] families, double[] logs, Range logSums, double[] blank, Set<Input> reads)
        implements Factor {
    private static final int COUNT = 0;
    private static final int WORK = 1;
    private static final int LOGWORK = 2;
    private static final int ACTUAL = 3;
    private static final int FAMILY = 4;
    private static final int INNER = 5;

    static Factor of(Factor inner, Since since, Workload load) {
        Set<Input> reads =
                EnumSet.copyOf(since == Since.CHANGEOVER ? Set.of(Input.RUN, Input.JOB) : Set.of(Input.MAINTENANCE));
        reads.addAll(inner.reads());
        double[] logs = reads.contains(Input.LOGWORK)
                ? Arrays.stream(load.times).map(Math::log).toArray()
                : new double[0];
        return new RestartedFactor(
                inner,
                load.times,
                since == Since.CHANGEOVER ? Workload.families(load.jobs) : new int[0],
                logs,
                new Range(
                        Arrays.stream(logs).filter(log -> log < 0).sum(),
                        Arrays.stream(logs).filter(log -> log > 0).sum()),
                new double[INNER + inner.memory()],
                reads);
    }

    @Override
    public double at(History history) {
        boolean fresh = breaksRun(history.state, history.memory, history.job);
        double[] state = fresh ? blank : history.state;
        int at = fresh ? 0 : history.memory;
        History seen = history.part();
        seen.position = (int) state[at + COUNT] + 1;
        seen.work = state[at + WORK];
        seen.logwork = state[at + LOGWORK];
        seen.actual = state[at + ACTUAL];
        seen.state = state;
        seen.memory = at + INNER;
        return inner.at(seen);
    }

    private boolean breaksRun(double[] state, int at, int job) {
        return families.length > 0 && state[at + FAMILY] != families[job];
    }

    /** What it sees is some last part of the history. Negative logarithms can make a part's sum larger than the whole's. */
    @Override
    public Range range(Histories box, int job) {
        return inner.range(
                new Histories(
                        box.position().hull(Range.ONE),
                        box.work().hull(Range.ZERO),
                        logSums.low() < 0 ? logSums : box.logwork().hull(Range.ZERO),
                        box.actual().hull(Range.ZERO)),
                job);
    }

    @Override
    public Factor quickened(Workload load, Histories whole) {
        return new RestartedFactor(inner.quickened(load, whole), times, families, logs, logSums, blank, reads);
    }

    @Override
    public int memory() {
        return blank.length;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        if (breaksRun(state, at, job)) {
            Arrays.fill(state, at, at + blank.length, 0);
            state[at + FAMILY] = families[job];
        }
        state[at + COUNT]++;
        state[at + WORK] += timing.share * times[job];
        state[at + LOGWORK] += logs.length == 0 ? 0 : timing.logOfShare() + logs[job];
        state[at + ACTUAL] += timing.time;
        if (blank.length > INNER) {
            inner.remember(state, at + INNER, job, timing);
        }
    }
}
