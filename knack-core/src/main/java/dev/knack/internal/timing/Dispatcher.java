package dev.knack.internal.timing;

import dev.knack.internal.math.Heap;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs any shop as a foreman would: a task that becomes ready joins the queue of the line that should finish it first, and a free
 * line takes from its queue by a {@link DispatchRule}. No line waits while it has work, people and tools. O(tasks log tasks). Good for one schedule.
 */
public final class Dispatcher {
    /** A line weighs the prices for so many tasks near the head of its queue. */
    private static final int MOST_WEIGHED = 127;

    /** As a share of the time. */
    private static final double HAIR = 1e-9;

    private final Instance instance;
    private final Tasks tasks;
    private final Timetable table;
    private final Foreman foreman;
    private final Heap arrivals = new Heap();

    /** The lines with a queue, by when they choose next. */
    private final Heap choosing = new Heap();

    /** By line: that time. In {@link #choosing} a hair is added to it, so that the line with the most urgent task gets people first. */
    private final double[] clocks;

    private double[] hairs = {};

    private final Heap[] queues;

    /** By line: the normal times in its queue, and the task that joined it last. */
    private final double[] backlog;

    private final int[] lastQueued;

    /** By task: the line that it opens, or -1. By line: how far its opening is placed. */
    private final int[] openedLine;

    private final int[] cursors;

    /** Ready tasks that the openings hold up. */
    private final Deque<Integer> held = new ArrayDeque<>();

    private int[][] openings = {};
    private DispatchRule rule = DispatchRule.by(task -> task);

    public Dispatcher(Instance instance) {
        this(instance, null);
    }

    /** With shortcuts the times may be slightly off. */
    public Dispatcher(Instance instance, LookupTables @Nullable [] shortcuts) {
        this.instance = instance;
        tasks = instance.tasks;
        table = new Timetable(instance, shortcuts);
        foreman = new Foreman(table);
        clocks = new double[instance.lineCount];
        queues = Stream.generate(Heap::new).limit(instance.lineCount).toArray(Heap[]::new);
        backlog = new double[queues.length];
        lastQueued = new int[queues.length];
        cursors = new int[queues.length];
        openedLine = new int[tasks.count];
    }

    /** The lines begin with these openings, which hold the fixed tasks; the others in them give way where they would deadlock. */
    public Timetable schedule(int[][] lineOpenings, DispatchRule chosenRule) {
        openings = lineOpenings;
        rule = chosenRule;
        Arrays.fill(openedLine, -1);
        hairs = new double[instance.isStaffed ? tasks.count : 0];
        int[] byKey = Orders.by(hairs.length, rule.key());
        IntStream.range(0, hairs.length).forEach(rank -> hairs[byKey[rank]] = HAIR * rank / hairs.length);
        for (int line = 0; line < openings.length; line++) {
            for (int task : openings[line]) {
                openedLine[task] = line;
            }
        }
        for (int task :
                Orders.by(IntStream.range(0, tasks.count).filter(table::isReady).toArray(), rule.key())) {
            if (table.readyTime(task) == 0) {
                arrive(task, 0);
            } else {
                arrivals.add(task, table.readyTime(task));
            }
        }
        while (table.size < tasks.count) {
            if (arrivals.size() > 0 && arrivals.leastKey() <= choosing.leastKey()) {
                double now = arrivals.leastKey();
                arrive(arrivals.remove(0), now);
            } else if (choosing.size() > 0) {
                int line = choosing.remove(0);
                choose(line, clocks[line]);
            } else {
                breakDeadlock();
            }
        }
        return table;
    }

    private void arrive(int task, double now) {
        if (openedLine[task] >= 0) {
            followOpening(openedLine[task]);
        }
        if (table.isPlaced(task)) {
            return;
        }
        int line = openedLine[task] >= 0 ? -1 : bestLine(task, now, false);
        if (line < 0) {
            held.add(task);
            return;
        }
        boolean idle = queues[line].size() == 0 && table.setUpOn(line) < 0;
        queues[line].add(task, rule.key().applyAsDouble(task));
        if (idle) {
            wake(line, now);
        }
        backlog[line] += instance.normalTime(task, line);
        lastQueued[line] = task;
    }

    /** Among the lines that are through their openings, or with {@code pushIn} through their fixed tasks; -1 if there is none. */
    private int bestLine(int task, double now, boolean pushIn) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int line : instance.linesOf(task)) {
            if (pushIn ? table.admits(task, line) : cursors[line] == openings[line].length) {
                Machine machine = table.steppers[line].route[0];
                double pace = Dispatch.pace(table, line);
                double setup = queues[line].size() == 0 ? setup(task, line) : setupAfter(lastQueued[line], task, line);
                double own = setup + pace * instance.normalTime(task, line);
                double begin = Math.max(now, free(line));
                double work = pace * backlog[line] + own;
                double end = machine.after(begin, work) + (rule.thrift() - 1) * own;
                if (best < 0 || end < least) {
                    best = line;
                    least = end;
                }
            }
        }
        return best;
    }

    /** The fixed setup and the changeover, were the task to come next on the line. */
    private double setup(int task, int line) {
        Stepper stepper = table.steppers[line];
        return stepper.route[0].fixedSetup(table.state, stepper.offsets[0], tasks.slot(task, line))
                + changeover((int) table.of(line, Machine.FAMILY), task, line);
    }

    private double setupAfter(int earlier, int task, int line) {
        boolean spared = tasks.lotGroup(task) > 0 && tasks.lotGroup(task) == tasks.lotGroup(earlier);
        return (spared ? 0 : table.steppers[line].route[0].fixedSetups.at(tasks.slot(task, line)))
                + changeover(instance.changeovers.family[tasks.job(earlier)], task, line);
    }

    private double changeover(int family, int task, int line) {
        return instance.changeovers.between(
                table.steppers[line].route[0].index, family, instance.changeovers.family[tasks.job(task)]);
    }

    private double free(int line) {
        return table.setUpOn(line) >= 0 ? table.setupEnd(line) : table.of(line, Machine.FREE);
    }

    /** Has a line that has work choose again, once it is free from this time on. */
    private void wake(int line, double time) {
        int task = table.setUpOn(line) >= 0 ? table.setUpOn(line) : queues[line].size() > 0 ? queues[line].item(0) : -1;
        if (task >= 0) {
            clocks[line] = Math.max(time, free(line));
            choosing.add(line, instance.isStaffed ? clocks[line] + (1 + clocks[line]) * hairs[task] : clocks[line]);
        }
    }

    private void choose(int line, double now) {
        int setUp = table.setUpOn(line);
        double staffed = instance.isStaffed ? staffedFrom(setUp >= 0 ? setUp : queues[line].item(0), line, now) : now;
        if (staffed > now) {
            wake(line, staffed);
            return;
        }
        if (setUp >= 0) {
            place(setUp, line);
            wake(line, now);
            return;
        }
        int best = weigh(line, now);
        double equipped = equippedFrom(queues[line].item(best), line, now);
        if (equipped > now) {
            wake(line, equipped);
            return;
        }
        int task = queues[line].remove(best);
        backlog[line] -= instance.normalTime(task, line);
        // A task with tools runs at once, so that no other finds them held.
        if (instance.toolroom.needs(task).length > 0 || !foreman.setUp(task, line)) {
            place(task, line);
        }
        wake(line, now);
    }

    /** When somebody is there for the task's next part. */
    private double staffedFrom(int task, int line, double now) {
        Skills setters = instance.staff.setters(line);
        boolean setsUp = setters.areNeeded() && table.setUpOn(line) < 0 && setup(task, line) > 0;
        return foreman.firstArrival(setsUp ? setters : instance.staff.runners(line, tasks.slot(task, line)), now, 0);
    }

    private double equippedFrom(int task, int line, double now) {
        return instance.toolroom.needs(task).length == 0
                ? now
                : Math.max(now, foreman.setupBegin(task, line, foreman.tools(task, line)));
    }

    /** The place in the line's queue of the best task among those whose tools come first. */
    private int weigh(int line, double now) {
        Heap queue = queues[line];
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double first = Double.POSITIVE_INFINITY;
        boolean plain = rule.setupPrice() == 0 && rule.timePrice() == 0 && instance.toolroom.tools.length == 0;
        for (int place = 0; place < Math.min(queue.size(), plain ? 0 : MOST_WEIGHED); place++) {
            int task = queue.item(place);
            double equipped = equippedFrom(task, line, now);
            double score = Math.max(queue.key(place), now + rule.urgency())
                    + rule.setupPrice() * (setup(task, line) + mounts(task, line))
                    + rule.timePrice()
                            * instance.normalTime(task, line)
                            / Math.max(instance.weight[tasks.job(task)], Double.MIN_NORMAL);
            if (equipped < first || (equipped == first && score < least)) {
                first = equipped;
                least = score;
                best = place;
            }
        }
        return best;
    }

    private double mounts(int task, int line) {
        double time = 0;
        for (int tool : foreman.tools(task, line)) {
            time += table.resources.mountTime(table.state, task, line, tool);
        }
        return time;
    }

    private void place(int task, int line) {
        foreman.place(task, line);
        for (int later : tasks.after(task)) {
            if (table.isReady(later)) {
                arrivals.add(later, table.readyTime(later));
            }
        }
    }

    private void followOpening(int line) {
        int[] opening = openings[line];
        int before = cursors[line];
        for (; cursors[line] < opening.length; cursors[line]++) {
            int task = opening[cursors[line]];
            if (table.isReady(task)) {
                place(task, line);
            } else if (!table.isPlaced(task)) {
                return;
            }
        }
        // The line has just become free for other tasks, so those that were held try again.
        for (int count = before < opening.length ? held.size() : 0; count > 0; count--) {
            int task = held.remove();
            if (!table.isPlaced(task)) {
                arrivals.add(task, table.readyTime(task));
            }
        }
    }

    /** Placing a task never holds up another, so if none can be placed here, no schedule follows the fixed tasks. */
    private void breakDeadlock() {
        for (int count = held.size(); count > 0; count--) {
            int task = held.remove();
            int line = table.isPlaced(task) ? -1 : bestLine(task, table.readyTime(task), true);
            if (line >= 0) {
                place(task, line);
                followOpening(openedLine[task] >= 0 ? openedLine[task] : line);
                return;
            }
            if (!table.isPlaced(task)) {
                held.add(task);
            }
        }
        List<String> stuck = IntStream.range(0, queues.length)
                .filter(line -> table.lengths[line] < instance.fixed[line].length)
                .map(line -> instance.fixed[line][table.lengths[line]])
                .mapToObj(task -> instance.describe(task) + " waits for "
                        + instance.describe(Arrays.stream(tasks.before(task))
                                .filter(earlier -> !table.isPlaced(earlier))
                                .findFirst()
                                .orElse(task)))
                .toList();
        throw new InvalidInputException("'fixed' leaves no schedule: " + Words.some(stuck, 6)
                + ", which cannot come before it; fix that earlier, or fix less");
    }
}
