package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Foreman;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DecisionList} with its kept schedule. A trial is timed by the {@link Timetable}, from the last saved state before the changes to
 * the end of the tasks in play, and is then kept or restored.
 */
final class TimedList {
    /** The saved states hold at most so many numbers. */
    private static final double MOST_SAVED = 1.5e6;

    /** In mean operations: how long a task waits for the people whom it had. */
    private static final double LOYALTY = 0.15;

    /** Can end a trial early. */
    interface Screen {
        /** Whether the trial goes on, now that it has timed this stretch of the list. */
        boolean passes(int from, int to);
    }

    final DecisionList list;
    final Timetable kept;
    final Timetable trial;
    final Foreman foreman;

    /** A state is saved after each so many tasks. */
    final int stride;

    final double meanTime;
    private final Network network;
    private final double[][] keptStates;
    private final double[][] trialStates;

    /** So many tasks of the trial's timetable are as in the kept one. */
    private int common;

    TimedList(Network network, LookupTables @Nullable [] shortcuts) {
        this.network = network;
        Instance instance = network.instance;
        list = new DecisionList(instance);
        kept = new Timetable(instance);
        trial = new Timetable(instance, shortcuts);
        meanTime = Arrays.stream(network.times)
                .mapToDouble(times -> times[0])
                .average()
                .orElseThrow();
        foreman = new Foreman(trial);
        foreman.loyalty = LOYALTY * meanTime;

        double numbers = trial.state.length;
        stride = (int) Math.ceil(Math.max(2 + numbers / 400, network.count * numbers / MOST_SAVED));
        int count = (network.count + stride - 1) / stride + 1;
        keptStates = Stream.generate(trial.state::clone).limit(count).toArray(double[][]::new);
        trialStates = Stream.generate(trial.state::clone).limit(count).toArray(double[][]::new);
    }

    /** Keeps what the list says, with so many tasks in play: a multiple of the stride, or all. It must be a schedule. */
    void play(int length) {
        list.from = Math.min(list.from, Math.min(kept.size, length));
        list.to = Integer.MAX_VALUE;
        list.length = length;
        if (!time((from, to) -> true)) {
            throw new IllegalStateException("the list is no schedule");
        }
        keep();
    }

    /** False where the list is no schedule, the changes make no difference, or the screen ends the trial. */
    boolean time(Screen screen) {
        int first = list.from / stride;
        trial.adopt(kept, common, first * stride, keptStates[first]);
        common = first * stride;
        boolean same = true;
        for (int next = first + 1; trial.size < list.length; next++) {
            int from = trial.size;
            int to = Math.min(list.length, next * stride);
            for (int k = from; k < to; k++) {
                int task = list.order[k];
                int line = list.lineOf[task] == DecisionList.OPEN
                        ? foreman.line(task, network.lines[task])
                        : list.lineOf[task];
                if (!trial.isReady(task) || !trial.admits(task, line)) {
                    return false;
                }
                trial.maintain(task, line, list.stops);
                foreman.place(task, line, list.tools[task], list.crews[Parts.setup(task)], list.crews[Parts.run(task)]);
                same &= trial.done[task] == kept.done[task];
            }
            if ((same && to >= list.to && Arrays.equals(trial.state, keptStates[next])) || !screen.passes(from, to)) {
                return false;
            }
            System.arraycopy(trial.state, 0, trialStates[next], 0, trial.state.length);
        }
        return true;
    }

    /** For a trial that is timed to its end. */
    void keep() {
        for (int k = common / stride + 1; (k - 1) * stride < list.length; k++) {
            double[] old = keptStates[k];
            keptStates[k] = trialStates[k];
            trialStates[k] = old;
        }
        kept.adopt(trial, common, trial.size, trial.state);
        list.take(kept, common, list.length);
        common = trial.size;
    }

    void restore() {
        list.take(kept, list.from, list.to);
    }
}
