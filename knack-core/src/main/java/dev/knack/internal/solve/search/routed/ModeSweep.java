package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Foreman;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * The tuned walk for a {@link ModeShop}. It sweeps over the list of tasks, forwards and backwards in turn. The tasks behind the sweep are
 * scheduled from one end of the plan and those ahead from the other, so each resource has a head and a tail. The longest path through the
 * next task is then known exactly, for each mode and each place that it can be put off to, in constant time.
 */
final class ModeSweep implements Walk {

    /** What a pool costs for each unit of time that it stands idle. */
    private static final double IDLE = 0.1;

    private static final int OTHER_LINES = 2;

    /** A task is put off by up to k times so many places with a chance of 1 / k. */
    private static final double REACH = 10;

    /** A task's place in {@link #tasks}: its job, line, person and time, and which of its modes' lists those are from. */
    private static final int JOB = 0;

    private static final int LINE = 1;
    private static final int PERSON = 2;
    private static final int TIME = 3;
    private static final int WIDTH = 4;

    private final ModeShop shop;
    private final SweepTuning tuning;
    private final int count;
    private final int row;
    private final int farthest;
    private final double meanTime;
    private final int[] order;
    private final int[] tasks;
    private final int[] bestOrder;
    private final int[] bestTasks;
    private final int[][] tried = new int[1 + OTHER_LINES][];
    private SweepSide heads;
    private SweepSide tails;
    private boolean backwards;
    private int makespan;
    private int bestMakespan;
    private int critical;
    private double heat;

    /** The best way found so far for the task in hand. */
    private double chosenCost;

    private int chosenPlace;
    private int chosenLine;
    private int chosenPerson;
    private int chosenTime;

    ModeSweep(ModeShop shop) {
        this.shop = shop;
        tuning = SweepTuning.of(shop);
        count = shop.network.count;
        row = shop.pool + 2;
        farthest = Math.min(count, 1_000);
        meanTime = Arrays.stream(shop.modes)
                .mapToInt(modes -> modes[0][2])
                .average()
                .orElseThrow();
        order = new int[count];
        tasks = new int[WIDTH * count];
        bestOrder = order.clone();
        bestTasks = tasks.clone();
        heads = new SweepSide(shop, WIDTH, farthest);
        tails = new SweepSide(shop, WIDTH, farthest);
    }

    @Override
    public void moveTo(int[][] lines) {
        moveTo(Evaluator.timed(shop.network.instance, lines, Evaluator.NOBODY).decisions());
    }

    @Override
    public void moveTo(Decisions decisions) {
        for (int k = 0; k < count; k++) {
            int task = Parts.task(decisions.part(k));
            int line = shop.firstLine + decisions.lineOf(task);
            int[] crew = decisions.crew(Parts.run(task));
            int person = shop.pool > 0 || crew.length == 0 ? line : shop.firstPerson + crew[0];
            int[] modes = Arrays.stream(shop.modes[task])
                    .filter(own -> own[0] == line)
                    .findFirst()
                    .orElseThrow();
            int at = 1;
            while (modes[at] != person) {
                at += 2;
            }
            order[k] = task;
            tasks[WIDTH * task + JOB] = shop.network.tasks.job(task);
            tasks[WIDTH * task + LINE] = line;
            tasks[WIDTH * task + PERSON] = person;
            tasks[WIDTH * task + TIME] = modes[at + 1];
        }
        backwards = false;
        open();
        for (int task : order) {
            schedule(task, 0, 0);
        }
        bestMakespan = Integer.MAX_VALUE;
        finishSweep();
    }

    @Override
    public void follow(Walk leader) {
        moveTo(((ModeSweep) leader).currentDecisions());
    }

    private void open() {
        Arrays.fill(heads.free, 0);
        System.arraycopy(shop.release, 0, heads.free, 0, backwards ? 0 : shop.release.length);
        Arrays.fill(heads.pool, 0, Math.min(heads.pool.length, row - 1), 0);
    }

    /** One whole sweep. */
    @Override
    public int step(double temperature, SplittableRandom random) {
        StageSweep.turnRound(order, heads.end);
        SweepSide done = heads;
        heads = tails;
        tails = done;
        backwards = !backwards;
        open();
        heat = temperature * shop.scale / shop.network.instance.goal.endPeak(1);
        critical = (int) (makespan - tuning.margin() * meanTime);
        int visits = 0;
        for (int place = 0; place < count; visits++) {
            place = putOff(place, random) + 1;
        }
        finishSweep();
        return visits;
    }

    /** Chooses a mode and a place from here on for the task at this place, schedules the list up to there, and returns that place. */
    private int putOff(int first, SplittableRandom random) {
        int task = order[first];
        int at = WIDTH * task;
        lift(task, 0, 0);
        int[][] modes = shop.modes[task];
        int lines = drawLines(modes, tasks[at + LINE], random);
        chosenCost = Double.POSITIVE_INFINITY;
        for (int k = 0; k < lines; k++) {
            weigh(task, tried[k], 0, random);
        }
        int reach = chosenCost < cost((int) (tuning.safe() * makespan), 0)
                ? 0
                : Math.min(count - 1 - first, (int) Math.min(farthest, REACH / (1 - random.nextDouble())));
        int passed = 0;
        while (passed < reach && tasks[WIDTH * order[first + passed + 1] + JOB] != tasks[at + JOB]) {
            int other = order[first + ++passed];
            lift(other, (passed - 1) * row, passed * row);
            schedule(other, (passed - 1) * row, passed * row);
            boolean shares =
                    shop.pool > 0 || tasks[WIDTH * other + PERSON] == tasks[at + PERSON] || shareTool(task, other);
            for (int k = 0; k < lines; k++) {
                if (shares || tried[k][0] == tasks[WIDTH * other + LINE]) {
                    weigh(task, tried[k], passed, random);
                }
            }
        }
        for (; passed > chosenPlace; passed--) {
            takeBack(order[first + passed]);
        }
        System.arraycopy(order, first + 1, order, first, passed);
        order[first + passed] = task;
        tasks[at + LINE] = chosenLine;
        tasks[at + PERSON] = chosenPerson;
        tasks[at + TIME] = chosenTime;
        schedule(task, passed * row, 0);
        System.arraycopy(tails.pool, shop.pool == 0 ? 0 : passed * row, tails.pool, 0, shop.pool == 0 ? 0 : row);
        return first + passed;
    }

    /** Its own line and a few others, mostly quick ones. */
    private int drawLines(int[][] modes, int own, SplittableRandom random) {
        int lines = 0;
        for (int k = 0; lines == 0; k++) {
            tried[0] = modes[k];
            lines = modes[k][0] == own ? 1 : 0;
        }
        for (int k = 0; k < OTHER_LINES && modes.length > 1; k++) {
            tried[lines] = modes[Math.min(random.nextInt(modes.length), random.nextInt(2 * modes.length))];
            lines += tried[lines] == tried[0] ? 0 : 1;
        }
        return lines;
    }

    private boolean shareTool(int task, int other) {
        for (int tool : shop.tools[task]) {
            if (heads.free[tool] == heads.end[other]) {
                return true;
            }
        }
        return false;
    }

    /** Considers the task on this line just here, with the person who suits best. */
    private void weigh(int task, int[] modes, int place, SplittableRandom random) {
        int[] head = heads.free;
        int[] tail = tails.free;
        int job = tasks[WIDTH * task + JOB];
        int ready = Math.max(head[job], head[modes[0]]);
        int needed = Math.max(tail[job], tail[modes[0]]);
        for (int tool : shop.tools[task]) {
            ready = Math.max(ready, head[tool]);
            needed = Math.max(needed, tail[tool]);
        }
        double noise = Temperature.allowance(heat, random);
        if (shop.pool > 0) {
            consider(pooledCost(ready, needed, modes[2], place * row) - noise, place, modes, 1);
        }
        for (int k = 1;
                shop.pool == 0
                        && k < modes.length
                        && cost(ready + modes[k + 1] + needed, modes[k + 1]) - noise < chosenCost;
                k += 2) {
            int path = Math.max(ready, head[modes[k]]) + modes[k + 1] + Math.max(needed, tail[modes[k]]);
            consider(cost(path, modes[k + 1]) - noise, place, modes, k);
        }
    }

    private double cost(int path, int time) {
        return tuning.slack() * path + (1 - tuning.slack()) * Math.max(path, critical) + tuning.thrift() * time;
    }

    private void consider(double cost, int place, int[] modes, int at) {
        if (cost < chosenCost) {
            chosenCost = cost;
            chosenPlace = place;
            chosenLine = modes[0];
            chosenPerson = modes[at];
            chosenTime = modes[at + 1];
        }
    }

    /** Whoever is free first goes on with the work that is needed first. The mean of those paths tells how long the pool stands idle. */
    private double pooledCost(int ready, int needed, int time, int from) {
        int[] free = heads.pool;
        int taken = heads.fit(from, ready);
        int end = Math.max(taken, ready) + time;
        int longest = end + needed;
        long sum = 0;
        for (int k = 1; k <= shop.pool; k++) {
            int own = free[from + k];
            int path = (own < taken ? own : Math.min(free[from + k + 1], Math.max(own, end)))
                    + tails.pool[from + row - 1 - k];
            longest = Math.max(longest, path);
            sum += path;
        }
        return cost(longest, time) + IDLE * sum / shop.pool;
    }

    /** Takes the first task ahead off the tails. The pool goes from one row to another. */
    private void lift(int task, int from, int to) {
        int at = WIDTH * task;
        for (int k = JOB; k <= PERSON; k++) {
            tails.free[tasks[at + k]] = tails.before[at + k];
        }
        for (int k = 0; k < shop.tools[task].length; k++) {
            tails.free[shop.tools[task][k]] = tails.toolsBefore[task][k];
        }
        int[] free = tails.pool;
        for (int k = shop.pool; k > 0; k--) {
            int own = free[from + k];
            free[to + k] =
                    own > tails.end[task] ? own : Math.max(free[from + k - 1], Math.min(own, tails.before[at + TIME]));
        }
    }

    /** Adds the task to the heads. */
    private void schedule(int task, int from, int to) {
        int at = WIDTH * task;
        int[] head = heads.free;
        int[] tools = shop.tools[task];
        int start = 0;
        for (int k = JOB; k <= PERSON; k++) {
            heads.before[at + k] = head[tasks[at + k]];
            start = Math.max(start, heads.before[at + k]);
        }
        for (int k = 0; k < tools.length; k++) {
            heads.toolsBefore[task][k] = head[tools[k]];
            start = Math.max(start, head[tools[k]]);
        }
        int[] free = heads.pool;
        int taken = shop.pool == 0 ? 0 : heads.fit(from, start);
        int end = Math.max(start, taken) + tasks[at + TIME];
        for (int k = 1; k <= shop.pool; k++) {
            int own = free[from + k];
            free[to + k] = own < taken ? own : Math.min(free[from + k + 1], Math.max(own, end));
        }
        heads.before[at + TIME] = taken;
        heads.end[task] = end;
        for (int k = JOB; k <= PERSON; k++) {
            head[tasks[at + k]] = end;
        }
        for (int tool : tools) {
            head[tool] = end;
        }
    }

    /** Undoes the last lifting and scheduling, but for the pool, whose earlier row still stands. */
    private void takeBack(int task) {
        int at = WIDTH * task;
        for (int k = JOB; k <= PERSON; k++) {
            heads.free[tasks[at + k]] = heads.before[at + k];
            tails.free[tasks[at + k]] = tails.end[task];
        }
        for (int k = 0; k < shop.tools[task].length; k++) {
            heads.free[shop.tools[task][k]] = heads.toolsBefore[task][k];
            tails.free[shop.tools[task][k]] = tails.end[task];
        }
    }

    private void finishSweep() {
        makespan = 0;
        for (int job = 0; job < shop.firstLine; job++) {
            makespan = Math.max(makespan, heads.free[job] + (backwards ? shop.release[job] : 0));
        }
        if (makespan < bestMakespan) {
            bestMakespan = makespan;
            System.arraycopy(byStart(), 0, bestOrder, 0, count);
            System.arraycopy(tasks, 0, bestTasks, 0, tasks.length);
        }
    }

    /** The tasks from the start of the plan on, in an order in which a pool that takes them greedily makes none later. */
    private int[] byStart() {
        if (!backwards) {
            return Orders.by(order, task -> heads.end[task] - tasks[WIDTH * task + TIME]);
        }
        int[] turned = order.clone();
        StageSweep.turnRound(turned, heads.end);
        return turned;
    }

    private Decisions decisions(int[] list, int[] chosen) {
        Instance instance = shop.network.instance;
        Timetable table = new Timetable(instance);
        Foreman foreman = new Foreman(table);
        for (int task : list) {
            int line = chosen[WIDTH * task + LINE] - shop.firstLine;
            int person = chosen[WIDTH * task + PERSON] - shop.firstPerson;
            if (person < 0) {
                foreman.place(task, line);
            } else {
                table.decide(
                        Parts.run(task),
                        line,
                        Objects.requireNonNull(instance.toolroom.settled(task)),
                        instance.staff.people[person].alone);
            }
        }
        return table.decisions();
    }

    Decisions currentDecisions() {
        return decisions(byStart(), tasks);
    }

    @Override
    public void offerBest(Run run, String finder) {
        run.offer(decisions(bestOrder, bestTasks), finder);
    }

    @Override
    public int[][] current() {
        return currentDecisions().lines();
    }

    @Override
    public double currentCost() {
        return shop.network.instance.goal.endPeak(makespan / shop.scale);
    }

    @Override
    public int[][] best() {
        return decisions(bestOrder, bestTasks).lines();
    }

    @Override
    public double bestCost() {
        return shop.network.instance.goal.endPeak(bestMakespan / shop.scale);
    }
}
