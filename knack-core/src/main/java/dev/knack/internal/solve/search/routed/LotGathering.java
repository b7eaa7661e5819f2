package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Brings the lots of a step together on one line wherever that leaves the best schedule as good as it is. Each try times the list from its change on. */
public final class LotGathering {
    private final Run run;
    private final Network network;
    private final Tasks tasks;
    private final TimedList timed;
    private final DecisionList list;

    /** By task, in the schedule that was looked at last: the lot of its step just before it on its line and the one just after, or -1. */
    private final int[] previous;

    private final int[] next;
    private int blocks;

    private LotGathering(Run run) {
        this.run = run;
        network = new Network(run.instance);
        tasks = network.tasks;
        timed = new TimedList(network, null);
        list = timed.list;
        previous = new int[tasks.count];
        next = new int[tasks.count];
    }

    public static void apply(Run run, Budget budget, BooleanSupplier stop) {
        if (!run.instance.tasks.hasLots || budget.spent(0)) {
            return;
        }
        LotGathering own = new LotGathering(run);
        own.list.set(run.bestDecisions());
        own.timed.play(own.tasks.count);
        own.blocks = own.link(own.timed.kept);
        int first = own.blocks;
        long[] tried = {0};
        BooleanSupplier over = () -> stop.getAsBoolean() || budget.spent(tried[0]++ / (double) Walk.MOVES);
        for (int before = Integer.MAX_VALUE; own.blocks < before; ) {
            before = own.blocks;
            for (int task = 0; task < own.tasks.count; task++) {
                own.gather(task, over);
            }
        }
        if (own.blocks < first) {
            run.prefer(own.timed.kept.decisions());
        }
    }

    /** Returns the number of blocks, which are the runs of one step's lots on a line. */
    private int link(Timetable table) {
        int[] lastOn = new int[network.instance.lineCount];
        Arrays.fill(lastOn, -1);
        int count = 0;
        for (int task : table.order) {
            int last = lastOn[table.lineOf[task]];
            boolean joins = last >= 0 && tasks.lotGroup(task) > 0 && tasks.lotGroup(last) == tasks.lotGroup(task);
            previous[task] = joins ? last : -1;
            next[task] = -1;
            if (joins) {
                next[last] = task;
            }
            count += joins ? 0 : 1;
            lastOn[table.lineOf[task]] = task;
        }
        return count;
    }

    /** Tries the block that this task opens beside each other block of its step. */
    private void gather(int head, BooleanSupplier over) {
        int job = tasks.job(head);
        for (int other = tasks.first(job) + tasks.place(head);
                other <= tasks.last(job) && previous[head] < 0;
                other += tasks.perLot(job)) {
            if (other != head && previous[other] < 0 && !network.instance.isFixed(head) && !over.getAsBoolean()) {
                join(block(head), block(other));
            }
        }
    }

    private int[] block(int head) {
        return IntStream.iterate(head, task -> task >= 0, task -> next[task]).toArray();
    }

    /** An earlier block goes just before the other, and a later one just after it. */
    private void join(int[] moved, int[] staying) {
        boolean earlier = list.index[moved[0]] < list.index[staying[0]];
        int anchor = earlier ? staying[0] : staying[staying.length - 1];
        for (int k = 0; k < moved.length; k++) {
            int task = moved[earlier ? moved.length - 1 - k : k];
            int beside = list.index[anchor] + (earlier ? 0 : 1);
            list.shift(task, list.index[task] < beside ? beside - 1 : beside);
            list.mend(task);
            list.release(task);
            list.lineOf[task] = list.lineOf[anchor];
            list.tools[task] = list.tools[anchor];
            anchor = task;
        }
        if (timed.time((from, to) -> true) && run.isNoWorse(timed.trial.measures()) && link(timed.trial) < blocks) {
            timed.keep();
        } else {
            timed.restore();
        }
        blocks = link(timed.kept);
    }
}
