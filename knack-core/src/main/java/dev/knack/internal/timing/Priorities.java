package dev.knack.internal.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a {@link GenerationScheme} is told: each line's queue, a key for each part, and the choices that are not left to the {@link Foreman}. */
public final class Priorities {
    /** By line: its tasks, in the first so many places. */
    public final int[][] queues;

    public final int[] lengths;
    public final Stops stops;

    /** By part: a time by which it should be taken up. */
    public final double[] keys;

    /** By part and by task; null leaves the choice to the foreman, and so does a crew that cannot do the part on its line. */
    public final int[] @Nullable [] crews;

    public final int[] @Nullable [] tools;

    /** How much a part's key counts beside when it can begin. Near 0 nobody waits while there is work; at 1 the keys alone give the order. */
    public double obedience = 1e-9;

    /** The {@linkplain Foreman#thrift foreman's}. */
    public double thrift = 1;

    /** These lines, with their stops, and every key 0. */
    public Priorities(Instance instance, int[][] lines) {
        stops = new Stops(instance).read(lines);
        queues = Arrays.stream(Stops.without(lines)).map(int[]::clone).toArray(int[][]::new);
        lengths = Arrays.stream(queues).mapToInt(queue -> queue.length).toArray();
        keys = new double[2 * instance.tasks.count];
        crews = new int[keys.length][];
        tools = new int[instance.tasks.count][];
    }

    /** These lines, where the job that is due first gets people and tools first. */
    static Priorities byDueDate(Instance instance, int[][] lines) {
        Priorities priorities = new Priorities(instance, lines);
        int[] order = Orders.by(instance.tasks.count, task -> instance.dueOrNever(instance.tasks.job(task)));
        for (int rank = 0; rank < order.length; rank++) {
            priorities.keys[Parts.setup(order[rank])] = rank;
            priorities.keys[Parts.run(order[rank])] = rank;
        }
        return priorities;
    }
}
