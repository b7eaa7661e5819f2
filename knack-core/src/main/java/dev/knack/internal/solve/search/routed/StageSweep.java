package dev.knack.internal.solve.search.routed;

import dev.knack.internal.lanes.Move;
import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves {@link WholeStages} one stage at a time, sweeping forwards and backwards. The stages behind it are scheduled from one end of
 * the plan and those ahead from the other, so each job has a head and a tail, and any order of this stage gives a schedule. A move is
 * thus judged on one stage alone. The guide is a soft maximum of end plus tail, which also rewards slack off the critical path.
 */
final class StageSweep implements Walk {
    private static final int MOVES_PER_JOB = 2;
    private static final int LONGEST_SPAN = 12;
    static final Cooling COOLING = new Cooling(0.03, 3, 1, 0);

    /** The softness is this times the geometric mean of the temperature and the mean time. */
    private static final double SOFTNESS = 10;

    /** The share of the guide that the jobs well after a move may still make up. */
    private static final double HOPE = 0.003;

    /** The exponential, in so many steps for each unit, from -16 to 16. */
    private static final int STEPS = 64;

    private static final double[] EXP = IntStream.rangeClosed(-16 * STEPS, 16 * STEPS)
            .mapToDouble(k -> Math.exp((double) k / STEPS))
            .toArray();

    private final WholeStages shop;
    private final double meanTime;
    private final int width;

    /** By stage: its order in the direction in which it was scheduled last, and by job its ends in that direction. */
    private final int[][] orders;

    private final int[][] ends;
    private final int[][] bestOrders;
    private final int[] none;
    private final int[] window = new int[LONGEST_SPAN];
    private final Move move = new Move();

    /** By position at this stage: the machines' free times before it, and the guide so far. */
    private final int[] free;

    private final double[] guide;
    private final int[] trialFree;
    private int[] heads;
    private int[] tails;
    private int stage;
    private long sharpness;
    private int makespan;
    private int bestMakespan;
    private boolean backwards;
    private boolean bestIsBackwards;

    StageSweep(WholeStages shop) {
        this.shop = shop;
        meanTime =
                Arrays.stream(shop.times).flatMapToInt(Arrays::stream).average().orElseThrow();
        width = shop.width;
        orders = new int[shop.count][shop.jobs];
        ends = new int[shop.count][shop.jobs];
        bestOrders = new int[shop.count][shop.jobs];
        none = new int[shop.jobs];
        heads = none;
        tails = none;
        free = new int[(shop.jobs + 1) * width];
        trialFree = new int[width];
        guide = new double[shop.jobs + 1];
    }

    @Override
    public void moveTo(int[][] lines) {
        backwards = false;
        System.arraycopy(shop.orders(lines, false), 0, orders, 0, orders.length);
        for (int turn = 0; turn < shop.count; turn++) {
            open(turn);
        }
        bestMakespan = Integer.MAX_VALUE;
        finishSweep();
    }

    /** One whole sweep. */
    @Override
    public int step(double temperature, SplittableRandom random) {
        double softness = Math.max(1, SOFTNESS * Math.sqrt(temperature / shop.unit * meanTime));
        sharpness = (long) (0x1p24 * STEPS / softness);
        backwards = !backwards;
        for (int turn = 0; turn < shop.count; turn++) {
            turnRound(orders[shop.stage(turn, backwards)], ends[shop.stage(turn, backwards)]);
            open(turn);
            for (int k = 0; k < MOVES_PER_JOB * shop.jobs; k++) {
                attempt(
                        guide[shop.jobs] * (1 + Temperature.allowance(temperature, random) / shop.unit / softness),
                        random);
            }
        }
        finishSweep();
        return MOVES_PER_JOB * shop.jobs * shop.count / 4 + 1;
    }

    /** By falling ends, which in the other direction are rising starts; then no job gets later than it was. */
    static void turnRound(int[] order, int[] ends) {
        for (int k = 0, other = order.length - 1; k < other; k++, other--) {
            int job = order[k];
            order[k] = order[other];
            order[other] = job;
        }
        for (int k = 1; k < order.length; k++) {
            int job = order[k];
            int place = k;
            for (; place > 0 && ends[order[place - 1]] < ends[job]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = job;
        }
    }

    private void open(int turn) {
        stage = shop.stage(turn, backwards);
        heads = turn == 0 ? none : ends[shop.stage(turn - 1, backwards)];
        tails = turn == shop.count - 1 ? none : ends[shop.stage(turn + 1, backwards)];
        Arrays.fill(free, Integer.MAX_VALUE);
        Arrays.fill(free, 0, shop.sizes[stage], 0);
        retime(0);
    }

    private void retime(int from) {
        int[] order = orders[stage];
        for (int k = from; k < order.length; k++) {
            int job = order[k];
            int end = Math.max(free[k * width], heads[job]) + shop.times[stage][job];
            WholeStages.replaceLeast(free, k * width, free, (k + 1) * width, shop.sizes[stage], end);
            ends[stage][job] = end;
            guide[k + 1] = guide[k] + weight(end + tails[job]);
        }
    }

    private double weight(int path) {
        return EXP[Math.max(0, Math.min(EXP.length - 1, 16 * STEPS + (int) (((path - makespan) * sharpness) >> 24)))];
    }

    private void attempt(double limit, SplittableRandom random) {
        int[] order = orders[stage];
        int[] times = shop.times[stage];
        int size = shop.sizes[stage];
        move.draw(random, Math.min(LONGEST_SPAN, order.length));
        int start = random.nextInt(order.length - move.span + 1);
        move.reorder(order, start, window);
        System.arraycopy(free, start * width, trialFree, 0, width);
        double sum = guide[start];
        for (int k = start; k < order.length; k++) {
            int job = k < start + move.span ? window[k - start] : order[k];
            int end = Math.max(trialFree[0], heads[job]) + times[job];
            WholeStages.replaceLeast(trialFree, 0, trialFree, 0, size, end);
            sum += weight(end + tails[job]);

            if (sum > limit
                    || (k >= start + move.span + size
                            && sum - guide[k + 1] > limit - (1 - HOPE) * guide[order.length])) {
                return;
            }
        }
        System.arraycopy(window, 0, order, start, move.span);
        retime(start);
    }

    private void finishSweep() {
        makespan = 0;
        for (int end : ends[stage]) {
            makespan = Math.max(makespan, end);
        }
        if (makespan < bestMakespan) {
            bestMakespan = makespan;
            bestIsBackwards = backwards;
            for (int k = 0; k < orders.length; k++) {
                System.arraycopy(orders[k], 0, bestOrders[k], 0, shop.jobs);
            }
        }
    }

    @Override
    public int[][] current() {
        return shop.schedule(orders, backwards);
    }

    @Override
    public double currentCost() {
        return shop.unit * makespan;
    }

    @Override
    public int[][] best() {
        return shop.schedule(bestOrders, bestIsBackwards);
    }

    @Override
    public double bestCost() {
        return shop.unit * bestMakespan;
    }
}
