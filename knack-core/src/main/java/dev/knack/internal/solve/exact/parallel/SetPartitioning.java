package dev.knack.internal.solve.exact.parallel;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact method for parallel machines, under a sum of job costs or the makespan: column generation, and then enumeration within the gap (van den Akker,
 * Hoogeveen and van de Velde 1999; Baldacci, Christofides and Mingozzi 2008). It takes exponential time, and hands over to another proof if its labels outgrow their room.
 *
 * <p>For any prices on the jobs, a schedule costs the sum of the prices plus its columns' reduced costs. So the least reduced costs give a lower bound, and a
 * better schedule uses only columns within the gap above them. Under the makespan, columns cost nothing and must end before the best schedule does.
 */
public final class SetPartitioning implements Proof, ExactCover.Referee {
    /** Under these, a machine that is free earlier after the same jobs ends nothing later. */
    private static final Scope SCOPE = Scope.SET_EFFECTS
            .and(Scope.SETUPS)
            .and(Scope.LINE_DATA)
            .and(Feature.PARALLEL, Feature.DETERIORATION, Feature.DEADLINES);

    private static final int MOST_MACHINES = 64;
    private static final double STEPS_PER_ITERATION = 1_000;
    private static final int[] WIDTHS = {60, 1_000};
    private static final int COLUMNS_PER_ROUND = 300;

    /** Prices are good enough once exact pricing lowers the relaxation's value by less than this share of the gap. */
    private static final double SETTLED = 0.2;

    /** Under the makespan exact pricing prunes little, so it lists the columns within this share of all prices too, which mostly saves another pass. */
    private static final double MARGIN = 0.003;

    private final Run run;
    private final Instance instance;
    private final boolean byMakespan;
    private final long mostLabels;
    private final Supplier<Proof> fallbacks;

    /** By line: its kind. Alike machines with no fixed jobs are of one kind. */
    private final int[] kindOf;

    private final int[] counts;
    private final Pricing[] pricings;

    /** By job; and by kind, the least reduced cost at those prices. */
    private final double[] prices;

    private final double[] least;
    private double priceSum;
    private double rounding;
    private final List<Column> pool = new ArrayList<>();
    private @Nullable MasterProblem master;
    private double masterCap;
    private boolean settled;
    private @Nullable ExactCover cover;
    private @Nullable Proof fallback;
    private Budget budget;
    private long steps;
    private long nextLook;
    private boolean paused;

    public SetPartitioning(Run run, long room, Supplier<Proof> fallbacks) {
        this.run = run;
        this.fallbacks = fallbacks;
        instance = run.instance;
        budget = run.budget;
        byMakespan = instance.goal.hasPeaks();
        mostLabels = room / Pricing.BYTES_PER_LABEL;
        int[] firstAlike = IntStream.range(0, instance.lineCount)
                .map(line -> IntStream.range(0, line)
                        .filter(other -> areAlike(line, other))
                        .findFirst()
                        .orElse(line))
                .toArray();
        int[] firsts = Arrays.stream(firstAlike).distinct().toArray();
        kindOf = Arrays.stream(firstAlike)
                .map(line -> Arrays.binarySearch(firsts, line))
                .toArray();
        counts = new int[firsts.length];
        Arrays.stream(kindOf).forEach(kind -> counts[kind]++);
        pricings = new Pricing[firsts.length];
        Arrays.setAll(pricings, kind -> new Pricing(instance, kind, firsts[kind], byMakespan));
        prices = new double[instance.freeTasks.length];
        least = new double[firsts.length];
    }

    public static boolean suits(Instance instance) {
        Goal goal = instance.goal;
        return instance.parallel
                && SCOPE.covers(instance)
                && goal.isRegular()
                && (!goal.hasPeaks() || goal.isOnly(Measure.MAKESPAN))
                && instance.freeTasks.length <= Tree.MOST_JOBS
                && instance.lineCount <= MOST_MACHINES;
    }

    private boolean areAlike(int line, int other) {
        return instance.fixed[line].length + instance.fixed[other].length == 0 && instance.interchangeable(line, other);
    }

    @Override
    public void search(Budget share) {
        budget = share;
        steps = 0;
        nextLook = 0;
        paused = false;
        while (fallback == null && !settled && !paused) {
            improvePrices();
        }
        if (fallback == null && cover == null && !paused) {
            cover = enumerate();
        }
        if (fallback != null) {
            fallback.search(share);
        } else if (cover != null && cover.search()) {
            run.prove(
                    Proof.NAME,
                    "No partition of the jobs among the machines is better, with each machine's jobs in their best order ("
                            + Words.count(run.nodes.sum(), "node") + " of a complete search).");
        }
    }

    private double cap() {
        return byMakespan ? run.cutoff() / instance.goal.endPeak(1) : Double.POSITIVE_INFINITY;
    }

    /** One round of column generation. Narrow beams look for columns first, and only where they fail is the pricing exact. */
    private void improvePrices() {
        MasterProblem relaxation = solvedMaster();
        for (int width : WIDTHS) {
            List<Column> found = price(kind -> relaxation.duals[prices.length + kind], width);
            if (found == null || addBest(found, relaxation)) {
                return;
            }
        }
        Arrays.setAll(least, kind -> relaxation.duals[prices.length + kind]);
        double hoped = gap();
        for (int kind = 0; kind < pricings.length; kind++) {
            pricings[kind].tighten(least[kind], run::over);
        }
        double[] thresholds = Arrays.stream(least)
                .map(value -> value + (byMakespan ? Math.max(0, hoped) + MARGIN : 0))
                .toArray();
        List<Column> found = price(kind -> thresholds[kind], Integer.MAX_VALUE);
        if (found == null) {
            return;
        }
        found.forEach(column -> least[column.kind()] = Math.min(least[column.kind()], column.reducedCost()));
        settled = !addBest(found, relaxation) || gap() <= Math.max(0, (1 + SETTLED) * hoped);
        if (!byMakespan) {
            run.raiseBound(bound());
        } else if (IntStream.range(0, least.length).allMatch(kind -> least[kind] + gap() <= thresholds[kind])) {
            settled = true;
            cover = new ExactCover(prices.length, counts, least, found, this);
        }
    }

    /** Takes its prices. Once the cap has fallen it starts afresh, from the columns that are still allowed. */
    private MasterProblem solvedMaster() {
        MasterProblem relaxation = master;
        double[] ends = run.best().length == 0
                ? new double[] {0}
                : Evaluator.completions(instance, run.best(), Evaluator.NOBODY);
        if (relaxation == null || masterCap != cap()) {
            double scale = byMakespan
                    ? 1
                    : 1e-6
                            + IntStream.range(0, ends.length)
                                    .mapToDouble(job -> Math.abs(instance.goal.cost(job, ends[job])))
                                    .sum();
            relaxation = new MasterProblem(
                    prices.length,
                    counts,
                    Arrays.stream(pricings)
                            .mapToDouble(pricing -> pricing.idle.cost())
                            .toArray(),
                    scale);
            if (byMakespan) {
                relaxation.maximiseCover();
            }
            pool.stream().filter(this::allows).forEach(relaxation::add);
            master = relaxation;
            masterCap = cap();
        }
        relaxation.solve();
        System.arraycopy(relaxation.duals, 0, prices, 0, prices.length);
        priceSum = Arrays.stream(prices).sum();
        rounding =
                1e-12 * (Arrays.stream(relaxation.duals).map(Math::abs).sum() + Double.MIN_NORMAL) * instance.lineCount
                        + Double.MIN_NORMAL;
        double horizon = (byMakespan ? 1 : 1.5) * Arrays.stream(ends).max().orElseThrow();
        Arrays.stream(pricings)
                .forEach(pricing -> pricing.completion.price(prices, cap(), horizon > 1e-100 ? horizon : 1));
        return relaxation;
    }

    /** The columns of all kinds below their thresholds. Null after a pause, and where the fallback takes over. */
    private @Nullable List<Column> price(IntToDoubleFunction thresholds, int width) {
        List<Column> found = new ArrayList<>();
        for (int kind = 0; kind < pricings.length; kind++) {
            List<Column> own = pricings[kind].columns(
                    new Pricing.Request(
                            prices, cap(), thresholds.applyAsDouble(kind), width, mostLabels - found.size()),
                    () -> stops(1));
            if (own == null) {
                if (!paused) {
                    run.explain(
                            "Exact method: set partitioning has filled its share of the heap, so the general tree goes on.");
                    fallback = fallbacks.get();
                }
                return null;
            }
            found.addAll(own);
        }

        return found;
    }

    private boolean addBest(List<Column> found, MasterProblem relaxation) {
        List<Column> best = found.stream()
                .filter(relaxation::gainsBy)
                .sorted(Comparator.comparingDouble(
                        column -> column.reducedCost() - relaxation.duals[relaxation.jobs + column.kind()]))
                .limit(COLUMNS_PER_ROUND)
                .toList();
        best.forEach(relaxation::add);
        pool.addAll(best);
        return !best.isEmpty();
    }

    private @Nullable ExactCover enumerate() {
        double gap = gap();
        List<Column> columns = gap > 0 ? price(kind -> least[kind] + gap, Integer.MAX_VALUE) : List.of();
        return columns == null ? null : new ExactCover(prices.length, counts, least, columns, this);
    }

    /** Lowered by the rounding error of its sums. */
    private double bound() {
        double sum = priceSum - rounding;
        for (int kind = 0; kind < counts.length; kind++) {
            sum += counts[kind] * least[kind];
        }
        return sum;
    }

    @Override
    public double gap() {
        return (byMakespan ? 0 : run.cutoff()) - bound();
    }

    @Override
    public boolean allows(Column column) {
        return column.latestEnd() < cap();
    }

    @Override
    public void offer(List<Column> columns) {
        int[][] lines = new int[instance.lineCount][];
        for (Column column : columns) {
            int line = IntStream.range(0, lines.length)
                    .filter(any -> lines[any] == null && kindOf[any] == column.kind())
                    .findFirst()
                    .orElseThrow();
            lines[line] =
                    Arrays.copyOf(instance.fixed[line], instance.fixed[line].length + Long.bitCount(column.set()));
            for (int k = 0; k < column.order().length; k++) {
                lines[line][instance.fixed[line].length + k] = instance.freeTasks[column.order()[k]];
            }
        }
        run.offer(lines, Proof.NAME);
    }

    @Override
    public boolean stops(int more) {
        steps += more;
        run.nodes.increment();
        if (steps >= nextLook) {
            nextLook = steps + 200;
            paused |= run.over() || budget.spent((steps - more) / STEPS_PER_ITERATION);
        }
        return paused;
    }
}
