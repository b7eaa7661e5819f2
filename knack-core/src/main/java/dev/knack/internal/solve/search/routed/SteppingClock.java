package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Outages;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The clock for any model: it times by the one step. Where setups and times follow from a line's sequence alone, only the lines that
 * changed are stepped, and the others' operations just shift.
 */
final class SteppingClock extends Clock {
    /** Under these, a line's operations keep their setups and times beyond a stretch that was only reordered. */
    private static final Scope BY_SET = Scope.SET_EFFECTS
            .and(Scope.LINE_DATA)
            .and(
                    Feature.ROUTES,
                    Feature.PARALLEL,
                    Feature.AFTER,
                    Feature.LOTS,
                    Feature.WALL_WAITS,
                    Feature.LEADING_WAITS,
                    Feature.FIXED_SETUPS,
                    Feature.CHANGEOVERS,
                    Feature.CUSTOM_OBJECTIVE,
                    Feature.SETUP_COST);

    private static final Scope BY_SEQUENCE =
            BY_SET.and(Feature.BY_ACTUAL, Feature.BY_PAST_ORDER, Feature.BY_RUN, Feature.PAST_SETUPS);
    private static final long MOST_SAVED = 2_000_000;

    private final boolean bySet;
    private final boolean bySequence;
    private final Stepper[] steppers;

    /** By line: its state in the trial, whether that is set, and the last place in the list at which the line is stepped. */
    private final double[][] states;

    private final boolean[] running;
    private final int[] steppedTo;

    /** By task: its line's state after it, for every so many tasks; and whether that is still true. */
    private final double[][] saved;

    private final boolean[] isSaved;

    /** By task, in the trial and before it: its setups on all machines, without maintenance. */
    private final double[] setups;

    private final double[] keptSetups;

    SteppingClock(TaskList list, LookupTables @Nullable [] shortcuts) {
        super(list);
        Instance instance = network.instance;
        bySet = BY_SET.covers(instance);
        bySequence = BY_SEQUENCE.covers(instance);
        steppers = IntStream.range(0, instance.lineCount)
                .mapToObj(line -> new Stepper(instance, line, shortcuts))
                .toArray(Stepper[]::new);
        states = Arrays.stream(steppers).map(Stepper::opening).toArray(double[][]::new);
        running = new boolean[steppers.length];
        steppedTo = new int[steppers.length];
        int size = Arrays.stream(states).mapToInt(state -> state.length).max().orElseThrow();
        long gap = 1 + (long) network.count * size / MOST_SAVED;
        SplittableRandom random = new SplittableRandom(0);
        saved = new double[end.length][];
        isSaved = new boolean[end.length];
        setups = new double[network.count];
        keptSetups = setups.clone();
        Arrays.setAll(saved, task -> new double[random.nextLong(gap) == 0 ? size : 0]);
        for (int line = 0; line < steppers.length; line++) {
            saved[list.standIn(line)] = steppers[line].opening();
            isSaved[list.standIn(line)] = true;
        }
    }

    @Override
    void begin() {
        Arrays.fill(running, false);
        Arrays.fill(steppedTo, bySequence && list.moves > 0 ? -1 : Integer.MAX_VALUE);
        for (int k = 0; k < list.moves; k++) {
            int line = list.lineOf[list.moved[3 * k]];
            int source = list.lineOf[list.moved[3 * k + 2]];
            int last = bySet && line == source ? Math.max(list.to, list.reach) : Integer.MAX_VALUE;
            steppedTo[line] = Math.max(steppedTo[line], last);
            steppedTo[source] = Math.max(steppedTo[source], last);
        }
    }

    @Override
    void advance(int from, int to) {
        for (int k = from; k < to; k++) {
            int task = list.order[k];
            int line = list.lineOf[task];
            double ready = network.ready(task, done);
            if (k > steppedTo[line]) {
                shift(task, steppers[line].route[0], ready);
                continue;
            }
            if (!running[line]) {
                running[line] = true;
                replay(line, list.previous[task]);
            }
            Stepper stepper = steppers[line];
            stepper.setupSum = 0;
            done[task] = step(line, task, ready);
            setups[task] = stepper.setupSum;
            setup[task] = Double.isNaN(stepper.maintenanceStart)
                    ? stepper.setup
                    : stepper.free - stepper.maintenanceStart + stepper.setup;
            time[task] = stepper.time;
            end[task] = stepper.end;
        }
    }

    private double step(int line, int task, double ready) {
        list.stops.choose(steppers[line], states[line], task);
        return steppers[line].run(states[line], network.slots[task][list.choice[task]], ready);
    }

    private void shift(int task, Machine machine, double ready) {
        double free = end[list.previous[task]];
        Outages outages = machine.outages;
        end[task] = outages == null
                ? Math.max(free + setup[task], ready) + time[task]
                : outages.after(outages.up(Math.max(outages.after(free, setup[task]), ready)), time[task]);
        done[task] = machine.done(network.slots[task][list.choice[task]], end[task]);
    }

    /** Brings the line's state up to a task that the trial has not touched, from the last state that is saved. */
    private void replay(int line, int last) {
        double[] state = states[line];
        int task = last;
        while (!isSaved[task]) {
            task = list.previous[task];
        }
        System.arraycopy(saved[task], 0, state, 0, state.length);
        while (task != last) {
            task = list.next[task];
            step(line, task, network.ready(task, done));
            if (saved[task].length > 0) {
                System.arraycopy(state, 0, saved[task], 0, state.length);
                isSaved[task] = true;
            }
        }
        if (bySequence) {
            state[Machine.FREE] = end[last];
        }
    }

    @Override
    void keep(int from, int to) {
        super.keep(from, to);
        for (int k = from; k < to; k++) {
            isSaved[list.order[k]] &= k > steppedTo[list.lineOf[list.order[k]]];
            keptSetups[list.order[k]] = setups[list.order[k]];
        }
    }

    @Override
    void restore(int from, int to, int moves) {
        super.restore(from, to, moves);
        for (int k = from; k < to; k++) {
            setups[list.order[k]] = keptSetups[list.order[k]];
        }
    }

    @Override
    double setupSum() {
        double sum = 0;
        for (double own : setups) {
            sum += own;
        }
        return sum;
    }
}
