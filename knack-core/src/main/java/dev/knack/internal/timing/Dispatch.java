package dev.knack.internal.timing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns an order of tasks into a schedule. */
public final class Dispatch {
    private Dispatch() {}

    /**
     * Adds tasks to these openings in this order; on parallel machines each goes where it would end first at the last pace. Where tasks
     * wait for each other, the order is the priority in each line's queue.
     */
    public static int[][] after(Instance instance, int[][] openings, int[] order) {
        if (instance.tasks.areLinked()) {
            int[] rank = new int[instance.tasks.count];
            IntStream.range(0, order.length).forEach(k -> rank[order[k]] = k);
            return new Dispatcher(instance)
                    .schedule(openings, DispatchRule.by(task -> rank[task]))
                    .lines();
        }
        if (!instance.parallel) {
            return new int[][] {
                IntStream.concat(Arrays.stream(openings[0]), Arrays.stream(order))
                        .toArray()
            };
        }
        Timetable table = new Timetable(instance).follow(openings);
        for (int job : order) {
            int chosen = -1;
            double earliest = Double.POSITIVE_INFINITY;
            for (int line = 0; line < instance.lineCount; line++) {
                Machine machine = instance.machines[line];
                double pace = pace(table, line);
                double free = table.of(line, Machine.FREE)
                        + machine.fixedSetups.at(job)
                        + instance.changeovers.between(
                                line, (int) table.of(line, Machine.FAMILY), instance.changeovers.family[job]);
                double start = Math.max(free, instance.release[job]);
                double time = pace * machine.load.times[job];
                double end = machine.after(start, time);
                if (instance.mayRun(job, line) && (chosen < 0 || end < earliest)) {
                    chosen = line;
                    earliest = end;
                }
            }
            table.append(job, chosen);
        }
        return table.lines();
    }

    /** The time that the line has taken so far for each unit of normal time. */
    static double pace(Timetable table, int line) {
        double work = table.of(line, Experience.WORK);
        return work > 0 ? table.of(line, Experience.ACTUAL) / work : 1;
    }
}
