package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.Move;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Three classical heuristics in their standard forms, on one thread and for one sequence. They are here to be compared
 * with, so each starts from the due dates alone and gets no other help.
 */
public final class TextbookHeuristics {
    private static final Scope SCOPE =
            Scope.LINE_DATA.and(Scope.EFFECTS).and(Scope.SETUPS).and(Feature.FLOW, Feature.BY_RUN);
    private static final int PARTICLES = 30;
    private static final double LARGEST_VELOCITY = 4;

    private final Run run;
    private final Instance instance;
    private final String name;
    private final Timeline line;
    private final Splice change = new Splice();
    private final int first;
    private final int[] byDue;
    private final SplittableRandom random;
    private long evaluations;

    public TextbookHeuristics(Run run, String name) {
        if (!SCOPE.covers(run.instance)) {
            throw new InvalidInputException(
                    "the method " + name
                            + " orders one sequence of jobs that wait for no others, under a built-in objective and without maintenance or deadlines; use auto");
        }
        this.run = run;
        this.name = name;
        instance = run.instance;
        line = new SteppedTimeline(instance, 0, LookupTables.of(instance));
        first = instance.fixed[0].length;
        random = new SplittableRandom(run.seed);
        // Without due dates in the objective this is longest first, as Nawaz, Enscore and Ham have it.
        double[] size = Construction.sizes(instance);
        byDue = Orders.by(Orders.by(instance.freeTasks, job -> -size[job]), instance.goal::due);
        line.splice(0, instance.fixed[0], first, 0);
    }

    public void neh() {
        insertByDueDate();
        if (!run.over()) {
            run.endBecause("The heuristic ran to its end; it proves nothing.");
        }
    }

    /** Takes the jobs by due date, and inserts each where the schedule so far costs least. O(n^3 m). */
    public void insertByDueDate() {
        int done = 0;
        for (; done < byDue.length && !run.over(); done++) {
            int[] job = {byDue[done]};
            int chosen = first + done;
            double least = Double.POSITIVE_INFINITY;
            for (int at = first + done; at >= first && !run.over(); at--) {
                double value = evaluate(at, job, 1, at);
                if (value < least) {
                    least = value;
                    chosen = at;
                }
            }
            line.splice(chosen, job, 1, chosen);
        }
        line.splice(first + done, Arrays.copyOfRange(byDue, done, byDue.length), byDue.length - done, first + done);
        run.offer(new int[][] {Arrays.copyOf(line.jobs, instance.jobCount)}, name);
        run.evaluations.add(evaluations);
    }

    /** Random insertions and swaps, cooled geometrically from a tenth of a move's mean size to a thousandth of that. */
    public void annealing() {
        int count = byDue.length;
        line.splice(first, byDue, count, first);
        double cost = run.offer(instance.afterFixed(byDue), name);
        Move move = new Move();
        int[] window = new int[count];
        double meanChange = 0;
        while (count > 1 && running()) {
            int a = random.nextInt(count);
            int b = (a + 1 + random.nextInt(count - 1)) % count;
            move.span = Math.abs(a - b) + 1;
            move.lead = random.nextBoolean() ? 0 : a < b ? 1 : move.span - 1;
            int start = first + Math.min(a, b);
            move.reorder(line.jobs, start, window);
            double value = evaluate(start, window, move.span, start + move.span);
            meanChange += evaluations <= 100 ? (Math.abs(value - cost) - meanChange) / evaluations : 0;
            double temperature = 0.1 * meanChange * Math.pow(1e-3, used());
            if (value <= cost - temperature * Math.log(1 - random.nextDouble())) {
                line.splice(start, window, move.span, start + move.span);
                cost = value;
                if (cost < run.cutoff()) {
                    run.offer(new int[][] {Arrays.copyOf(line.jobs, instance.jobCount)}, name);
                }
            }
        }
        run.evaluations.add(evaluations);
    }

    /** A particle swarm on random keys: the job with the smallest coordinate goes first. Inertia falls from 0.9 to 0.4. */
    public void swarm() {
        int count = byDue.length;
        run.offer(instance.afterFixed(byDue), name);
        double[][] places = new double[PARTICLES][];
        Arrays.setAll(
                places, particle -> random.doubles(count, 0, LARGEST_VELOCITY).toArray());
        Arrays.sort(places[0]);
        double[][] velocities = new double[PARTICLES][count];
        double[][] ownBest = places.clone();
        double[] ownCost = new double[PARTICLES];
        Arrays.fill(ownCost, Double.POSITIVE_INFINITY);
        int leader = 0;
        for (int particle = 0; running(); particle = (particle + 1) % PARTICLES) {
            double[] place = places[particle];
            int[] order = Arrays.stream(Orders.by(count, k -> place[k]))
                    .map(k -> byDue[k])
                    .toArray();
            double value = evaluate(first, order, count, first);
            if (value < ownCost[particle]) {
                ownCost[particle] = value;
                ownBest[particle] = place.clone();
                leader = value < ownCost[leader] ? particle : leader;
            }
            if (value < run.cutoff()) {
                run.offer(instance.afterFixed(order), name);
            }
            double inertia = 0.9 - 0.5 * used();
            for (int k = 0; k < count; k++) {
                double velocity = inertia * velocities[particle][k]
                        + 2 * random.nextDouble() * (ownBest[particle][k] - place[k])
                        + 2 * random.nextDouble() * (ownBest[leader][k] - place[k]);
                velocities[particle][k] = Math.max(-LARGEST_VELOCITY, Math.min(LARGEST_VELOCITY, velocity));
                place[k] += velocities[particle][k];
            }
        }
        run.evaluations.add(evaluations);
    }

    private double evaluate(int from, int[] middle, int count, int resume) {
        evaluations++;
        line.attempt(change.over(from, resume).add(middle, 0, count), Double.POSITIVE_INFINITY);
        Timeline.Totals trial = line.trial;
        Goal goal = instance.goal;
        double value = trial.sum + goal.peaks(trial.latestEnd, trial.largestLateness);
        return goal.isRegular()
                ? value
                : value
                        + goal.lineSpread(trial.ends, trial.length)
                        + goal.commonSpread(Arrays.copyOf(trial.ends, trial.length));
    }

    private double used() {
        return run.budget.used((double) evaluations / Walk.MOVES);
    }

    private boolean running() {
        return !run.budget.spent((double) evaluations / Walk.MOVES) && !run.over();
    }
}
