package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Tasks;
import dev.knack.model.Measure;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws the changes that a {@link TaskWalk} tries. Each is a few moves of single tasks. */
final class Moves {
    /** The shares of the kinds of change, among those that the problem allows. */
    private static final double OTHER_LINE = 0.6;

    private static final double EXCHANGE = 0.25;
    private static final double WHOLE_JOB = 0.12;
    private static final double WHOLE_RUN = 0.3;
    private static final double STOP = 0.12;
    private static final double ONE_LOT = 0.3;
    private static final int LONGEST_RUN = 60;

    private final Network network;
    private final TaskList list;
    private final Clock clock;
    private final boolean familiesMatter;
    private final boolean jobsMatter;
    private final boolean stopsMatter;
    private final Machine[][] routes;

    Moves(Clock clock) {
        this.clock = clock;
        list = clock.list;
        network = clock.network;
        Instance instance = network.instance;
        familiesMatter = instance.familiesMatter() || network.tasks.hasLots;
        stopsMatter = instance.has(Feature.MAINTENANCE);
        routes =
                IntStream.range(0, instance.lineCount).mapToObj(instance::route).toArray(Machine[][]::new);
        jobsMatter = network.count > instance.jobCount && !instance.goal.isOnly(Measure.MAKESPAN);
    }

    /** Changes the list round this task. False where the change is impossible. */
    boolean draw(int task, SplittableRandom random) {
        if (stopsMatter) {
            int stage = random.nextInt(routes[0].length);
            if (random.nextDouble() < STOP) {
                return changeStop(task, stage, random);
            }
            // Mostly the maintenance stays where it is when the task after it leaves.
            if (list.stops.precedes(task, stage) && random.nextInt(4) > 0) {
                passStop(task, list.next[task], stage);
            }
        }
        if (jobsMatter && random.nextDouble() < WHOLE_JOB) {
            return shiftJob(task, random);
        }
        int choices = network.lines[task].length;
        int choice = list.choice[task];
        if (choices > 1 && random.nextDouble() < OTHER_LINE) {
            choice = otherChoice(task, random);
        }
        int line = network.lines[task][choice];
        int anchor = line == list.lineOf[task] ? nearOnLine(task, random) : nearInTime(task, line, random);
        if (familiesMatter && random.nextDouble() < WHOLE_RUN) {
            return moveRun(task, line, anchor, random);
        }
        if (random.nextDouble() < EXCHANGE) {
            return exchange(
                    task,
                    choice,
                    line == list.lineOf[task] && list.index[anchor] > list.index[task] ? anchor : list.next[anchor]);
        }
        return list.move(task, choice, anchor);
    }

    /** Adds or removes the stop before the task, or brings the next stop in one direction here. */
    private boolean changeStop(int task, int stage, SplittableRandom random) {
        if (!list.stops.precedes(task, stage) && routes[list.lineOf[task]][stage].upkeep == null) {
            return false;
        }
        int[] way = random.nextBoolean() ? list.next : list.previous;
        int other = task;
        for (int k = random.nextBoolean() ? 0 : LONGEST_RUN;
                k > 0 && list.isTask(other) && !list.stops.precedes(other, stage);
                k--) {
            other = way[other];
        }
        if (other != task && list.isTask(other) && list.stops.precedes(other, stage)) {
            passStop(other, task, stage);
        } else {
            list.flipStop(task, stage);
        }
        return true;
    }

    private void passStop(int from, int to, int stage) {
        list.flipStop(from, stage);
        if (list.isTask(to) && !list.stops.precedes(to, stage)) {
            list.flipStop(to, stage);
        }
    }

    /** The quicker of two draws, more often than not. */
    private int otherChoice(int task, SplittableRandom random) {
        int choices = network.lines[task].length;
        int first = (list.choice[task] + 1 + random.nextInt(choices - 1)) % choices;
        int second = (list.choice[task] + 1 + random.nextInt(choices - 1)) % choices;
        return network.times[task][second] < network.times[task][first] ? second : first;
    }

    /** From 1 on, and above k with a chance of 1 / (k + 1). */
    private static int distance(SplittableRandom random) {
        return (int) Math.min(1_000, 1 / (1 - random.nextDouble()));
    }

    private int nearOnLine(int task, SplittableRandom random) {
        int anchor = task;
        if (random.nextBoolean() ? list.isTask(list.next[task]) : !list.isTask(list.previous[task])) {
            for (int k = distance(random); k > 0 && list.isTask(list.next[anchor]); k--) {
                anchor = list.next[anchor];
            }
            return anchor;
        }
        for (int k = distance(random); k >= 0 && list.isTask(anchor); k--) {
            anchor = list.previous[anchor];
        }
        return anchor;
    }

    /** Mostly between the tasks that it waits for and those that wait for it. */
    private int nearInTime(int task, int line, SplittableRandom random) {
        int lines = network.instance.lineCount;
        int span = lines * distance(random) * 2;
        int low = Math.max(0, list.index[task] - span);
        int high = Math.min(network.count - 1, list.index[task] + span);
        for (int earlier : network.tasks.before(task)) {
            low = Math.max(low, list.index[earlier] - lines / 2);
        }
        for (int later : network.tasks.after(task)) {
            high = Math.min(high, list.index[later]);
        }
        for (int k = low + random.nextInt(high - low + 1); k >= 0; k--) {
            if (list.lineOf[list.order[k]] == line) {
                return list.order[k];
            }
        }
        return list.standIn(line);
    }

    private boolean exchange(int task, int choice, int other) {
        int otherChoice = list.isTask(other) ? network.choiceOf(other, list.lineOf[task]) : -1;
        if (otherChoice < 0 || other == task) {
            return other != task && list.move(task, choice, list.previous[other]);
        }
        int place = list.previous[task];
        return list.move(task, choice, other)
                && (place == other ? list.move(other, otherChoice, task) : list.move(other, otherChoice, place));
    }

    /** Moves the task with some or all of its family's run, to the edge of a run there: of that family, if one is near. */
    private boolean moveRun(int task, int line, int near, SplittableRandom random) {
        int first = random.nextInt(4) == 0 ? task : edgeOfRun(task, list.previous);
        int last = random.nextInt(4) == 0 ? task : edgeOfRun(task, list.next);
        int anchor = near;
        int[] way = random.nextBoolean() ? list.next : list.previous;
        for (int other = near, k = random.nextBoolean() ? LONGEST_RUN : 0;
                k > 0 && list.isTask(other);
                k--, other = way[other]) {
            if (network.family[other] == network.family[task] && !isWithin(other, first, last)) {
                anchor = other;
                break;
            }
        }
        if (list.isTask(anchor)) {
            anchor = random.nextBoolean()
                    ? edgeOfRun(anchor, list.next)
                    : list.previous[edgeOfRun(anchor, list.previous)];
        }
        if (list.isTask(anchor) && isWithin(anchor, first, last)) {
            return false;
        }
        for (int member = first, stop = list.next[last]; member != stop; ) {
            int following = list.next[member];
            int choice = network.choiceOf(member, line);
            if (choice < 0 || !list.move(member, choice, anchor)) {
                return false;
            }
            anchor = member;
            member = following;
        }
        return true;
    }

    private boolean isWithin(int task, int first, int last) {
        return list.lineOf[task] == list.lineOf[first]
                && list.index[task] >= list.index[first]
                && list.index[task] <= list.index[last];
    }

    private int edgeOfRun(int task, int[] way) {
        int edge = task;
        for (int k = 0;
                k < LONGEST_RUN && list.isTask(way[edge]) && network.family[way[edge]] == network.family[task];
                k++) {
            edge = way[edge];
        }
        return edge;
    }

    /** Moves each operation of this one's job by about the same time, as far as the earlier ones allow; now and then those of its lot alone. */
    private boolean shiftJob(int member, SplittableRandom random) {
        Tasks tasks = network.tasks;
        int job = tasks.job(member);
        boolean whole = tasks.lots(job) == 1 || random.nextDouble() >= ONE_LOT;
        int first = whole ? tasks.first(job) : member - tasks.place(member);
        int last = whole ? tasks.last(job) : first + tasks.perLot(job) - 1;
        double shift = distance(random) * clock.time[first + random.nextInt(last - first + 1)];
        if (random.nextInt(3) == 0) {
            for (int task = last; task >= first; task--) {
                int anchor = task;
                while (list.isTask(list.next[anchor]) && clock.end[list.next[anchor]] <= clock.end[task] + shift) {
                    anchor = list.next[anchor];
                }
                if (!list.move(task, list.choice[task], anchor)) {
                    return false;
                }
            }
            return true;
        }
        double ready = 0;
        for (int task = first; task <= last; task++) {
            ready = tasks.place(task) == 0 ? network.ready(task, clock.done) : ready;
            double wanted = Math.max(ready, clock.end[task] - clock.time[task] - shift);
            int anchor = list.previous[task];
            while (list.isTask(anchor) && clock.end[anchor] - clock.time[anchor] / 2 > wanted) {
                anchor = list.previous[anchor];
            }
            if (!list.move(task, list.choice[task], anchor)) {
                return false;
            }
            ready = Math.max(ready, clock.end[anchor]) + clock.time[task] + clock.done[task] - clock.end[task];
        }
        return true;
    }
}
