package dev.knack.internal.solve.search.routed;

import dev.knack.internal.effect.Timing;
import dev.knack.internal.lanes.Move;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Stepper;
import dev.knack.internal.timing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shop as one pipe, fitted to a schedule: each job has a size, which is its load on the busiest machines and people, and is done soon
 * after all sizes up to its own have flowed through. Under a sum of job costs this finds an order of the jobs. A walk finds one only slowly,
 * since moving a whole job upsets all the detail round it. Shared between threads.
 */
final class FluidShop {
    /** A machine or person counts by their utilisation to this power. */
    private static final double SHARPNESS = 4;

    /** The pipe's rate is measured up to this share of all sizes, before the shop runs empty. */
    private static final double BULK = 0.85;

    /** A task is listed about so many times its length before it is needed. */
    private static final double AHEAD = 2.5;

    private static final int POINTS = 2_048;
    private static final int MOVES_PER_JOB = 1_000;
    private static final int MOST_MOVES = 300_000;
    private static final int LONGEST_MOVE = 100;

    private final Network network;
    private final Instance instance;
    private final EvenClock clock;

    /** By task: its size, in the even clock's time; and the time that it takes, with its wait. */
    private final double[] size;

    private final double[] length;

    /** The time at each point of the even clock. */
    private final double[] times = new double[POINTS + 1];

    private record Load(int task, int resource, double time) {}

    FluidShop(Network network, EvenClock clock, Decisions schedule) {
        this.network = network;
        this.clock = clock;
        instance = network.instance;
        length = new double[network.count];
        size = new double[network.count];
        List<Load> loads = new ArrayList<>();
        Timetable table = Evaluator.timed(instance, schedule, new Stepper.Observer() {
            @Override
            public void operation(int task, Machine machine, int slot, Stepper step) {
                loads.add(new Load(task, machine.index, step.setup + step.time));
                length[task] += step.time + machine.waits.at(slot);
            }

            @Override
            public void stint(int part, int person, Timing timing) {
                loads.add(new Load(Parts.task(part), instance.machines.length + person, timing.time));
            }
        });
        double span = Arrays.stream(table.done).max().orElseThrow();
        double[] there = Stream.concat(Arrays.stream(instance.machines), Arrays.stream(instance.staff.people))
                .mapToDouble(resource -> resource.upTimeBy(span))
                .toArray();
        double[] busy = new double[there.length];
        loads.forEach(load -> busy[load.resource()] += load.time());
        loads.stream()
                .filter(load -> load.time() > 0)
                .forEach(load -> size[load.task()] +=
                        load.time() * Math.pow(busy[load.resource()] / there[load.resource()], SHARPNESS));
        double bulk = BULK * Arrays.stream(size).sum();
        double flowed = 0;
        double perSize = 0;
        for (int task : Orders.by(network.count, own -> table.done[own])) {
            flowed += size[task];
            if (flowed > bulk) {
                perSize = clock.at(table.done[task]) / flowed;
                break;
            }
        }
        for (int task = 0; task < size.length; task++) {
            size[task] *= perSize;
        }
        Arrays.setAll(times, k -> clock.timeOf(clock.span * k / POINTS));
    }

    /** Plans the list anew from this place on. The figures that the fit cannot tell are drawn, so that repeated plans differ. */
    void rearrange(TimedList timed, int first, SplittableRandom random) {
        DecisionList list = timed.list;
        int[] rest = Arrays.copyOfRange(list.order, first, network.count);
        double now = IntStream.range(Math.max(0, first - instance.lineCount), first)
                .mapToDouble(k -> clock.at(timed.kept.done[list.order[k]]))
                .average()
                .orElse(0);
        double[] planned = new JobOrder(rest, now, random).plan(random);
        double ahead = AHEAD * Math.exp(random.nextDouble(-0.5, 0.5));
        double[] keys = new double[network.count];
        boolean[] held = new boolean[network.count];
        for (int k = rest.length - 1; k >= 0; k--) {
            int task = rest[k];
            double needed = network.completes[task] >= 0 ? planned[network.completes[task]] : Double.POSITIVE_INFINITY;
            held[task] = instance.isFixed(task);
            for (int later : network.tasks.after(task)) {
                needed = Math.min(needed, keys[later]);
                held[task] |= held[later];
            }
            keys[task] = needed - ahead * length[task];
        }
        // Fixed tasks, and all that they wait for, keep their lines and their order at the head.
        for (int task : rest) {
            keys[task] = held[task]
                    ? Double.NEGATIVE_INFINITY
                    : network.release[task] > 0 ? Math.max(keys[task], clock.at(network.release[task])) : keys[task];
            for (int earlier : network.tasks.before(task)) {
                keys[task] = list.index[earlier] < first ? keys[task] : Math.max(keys[task], keys[earlier]);
            }
        }
        int place = first;
        for (int task : Orders.by(rest, own -> keys[own])) {
            list.put(task, place++);
            list.release(task);
            if (!held[task]) {
                list.open(task);
            }
        }
    }

    /** The jobs that have tasks left, in the order in which they flow through the pipe. */
    private final class JobOrder {
        private final int[] order;

        /** By job: the size that it has left; how long after that has flowed it is done; and the soonest that it can be. */
        private final double[] left = new double[instance.jobCount];

        private final double[] lag = new double[instance.jobCount];
        private final double[] soonest = new double[instance.jobCount];

        /** By place: when all before it has flowed, and its job's cost. */
        private final double[] flowed;

        private final double[] costs;

        JobOrder(int[] tasks, double now, SplittableRandom random) {
            double slowness = random.nextDouble(0.94, 1.04);
            double drag = random.nextDouble(0.4, 1.4);
            order = Arrays.stream(tasks)
                    .map(task -> network.completes[task])
                    .filter(job -> job >= 0)
                    .distinct()
                    .toArray();
            for (int task : tasks) {
                int job = network.tasks.job(task);
                left[job] += slowness * size[task];
                double own = length[task] / network.tasks.lots(job);
                lag[job] += drag * own;
                soonest[job] = Math.max(soonest[job], instance.release[job]) + own;
            }
            flowed = new double[order.length + 1];
            costs = new double[order.length];
            flowed[0] = now;
            retime(0, order.length);
        }

        private double completion(int job, double even) {
            double point = (even + lag[job]) * POINTS / clock.span;
            int k = (int) point;
            double time = k >= POINTS ? even + lag[job] : times[k] + (point - k) * (times[k + 1] - times[k]);
            return time > soonest[job] ? time : soonest[job];
        }

        private void retime(int from, int to) {
            for (int place = from; place < to; place++) {
                flowed[place + 1] = flowed[place] + left[order[place]];
                costs[place] = instance.goal.cost(order[place], completion(order[place], flowed[place + 1]));
            }
        }

        /** Anneals the order, and returns by job when it should be done, on the even clock. */
        double[] plan(SplittableRandom random) {
            int count = order.length;
            int[] window = new int[count];
            double each = (flowed[count] - flowed[0]) / count;
            double hottest = Arrays.stream(order)
                    .mapToDouble(job ->
                            Math.abs(instance.goal.cost(job, clock.span + each) - instance.goal.cost(job, clock.span)))
                    .average()
                    .orElse(0);
            Move move = new Move();
            int moves = count < 2 ? 0 : (int) Math.min(MOST_MOVES, (long) MOVES_PER_JOB * count);
            for (int k = 0; k < moves; k++) {
                move.draw(random, Math.min(LONGEST_MOVE, count));
                int start = random.nextInt(count - move.span + 1);
                move.reorder(order, start, window);
                double change = 0;
                double even = flowed[start];
                for (int place = 0; place < move.span; place++) {
                    even += left[window[place]];
                    change += instance.goal.cost(window[place], completion(window[place], even)) - costs[start + place];
                }
                if (change <= Temperature.allowance(hottest * Math.pow(1 - (double) k / moves, 2), random)) {
                    System.arraycopy(window, 0, order, start, move.span);
                    retime(start, start + move.span);
                }
            }
            double[] planned = new double[left.length];
            for (int place = 0; place < count; place++) {
                planned[order[place]] = clock.at(completion(order[place], flowed[place + 1]));
            }
            return planned;
        }
    }
}
