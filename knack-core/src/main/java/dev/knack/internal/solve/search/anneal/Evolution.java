package dev.knack.internal.solve.search.anneal;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A memetic algorithm for shops with changeovers or maintenance. It guarantees nothing, and runs for as long as its
 * budget lasts. Whole runs of a family must move at once there, so one long annealing stays in the first valley that
 * it finds.
 *
 * <p>Each member of a small population is the end of a short annealing. A child is one parent with a perturbation, or
 * with a part of another's plan, and is annealed in turn. Of two members within a distance of each other the worse
 * goes, and that distance shrinks to 0 as the budget is spent (after Constantino and Segura 2022).
 */
final class Evolution {
    private static final int SIZE = 20;

    /** A child's moves, times the square of the number of jobs; and the children below which one cooling does better. */
    private static final double MOVES = 2;

    private static final int FEWEST_CHILDREN = 100;

    /** Each child draws its first temperature from this wide range of multiples of the freezing one, since few jobs may be late or all. */
    private static final double HOTTEST = 2.5;

    private static final double COLDEST = 0.02;
    private static final double FALL = 0.05;
    private static final int STAGES = 12;

    private static final double NEAR = 0.5;
    private static final double CROSSED = 0.8;
    private static final int MOST_KICKS = 12;

    private final Run run;
    private final Walk[] walks;
    private final SplittableRandom[] randoms;
    private final double movesPerChild;
    private final double freezing;

    /** Best first. */
    private volatile List<Member> population = List.of();

    Evolution(Run run, Walk[] walks, SplittableRandom[] randoms) {
        this.run = run;
        this.walks = walks;
        this.randoms = randoms;
        movesPerChild = MOVES * Math.pow(Math.max(10, run.instance.freeTasks.length), 2);
        freezing = Temperature.freezing(run.instance, run.bestDecisions());
    }

    /** Whether so many moves, on all threads together, are enough for it. */
    boolean paysWith(double moves) {
        return moves >= FEWEST_CHILDREN * movesPerChild;
    }

    /** Threads wait for each other only in a counted run, which must be repeatable. */
    void evolve(Budget budget) {
        admit(run.best(), 0);
        if (!budget.counted()) {
            run.inParallel(k -> {
                while (!budget.expired() && !run.over()) {
                    admit(child(k, budget), NEAR * (1 - budget.used(0)));
                }
            });
            return;
        }
        int[][][] children = new int[walks.length][][];
        for (double done = 0; !budget.spent(done) && !run.over(); done += movesPerChild / Walk.MOVES) {
            run.inParallel(k -> children[k] = child(k, budget));
            for (int[][] child : children) {
                admit(child, NEAR * (1 - budget.used(done)));
            }
        }
    }

    private int[][] child(int thread, Budget budget) {
        Walk walk = walks[thread];
        SplittableRandom random = randoms[thread].split();
        List<Member> parents = population;
        Member parent = parents.get(Math.min(random.nextInt(parents.size()), random.nextInt(parents.size())));
        if (parents.size() >= SIZE && random.nextDouble() < CROSSED) {
            walk.moveTo(parent.crossedWith(parents.get(random.nextInt(parents.size())), run.instance.fixed, random));
        } else {
            walk.moveTo(parent.lines());
            for (int kicks = parents.size() < SIZE ? 4 * run.instance.jobCount : random.nextInt(2, MOST_KICKS);
                    kicks > 0;
                    kicks--) {
                // At this heat any move is taken, unless it makes the plan many times as costly.
                walk.step(Math.max(1e3 * freezing, Math.abs(parent.cost())), random);
            }
            walk.moveTo(walk.current());
        }
        double first = freezing * COLDEST * Math.pow(HOTTEST / COLDEST, random.nextDouble());
        long tried = 0;
        for (int stage = 0; stage < STAGES && !budget.expired() && !run.over(); stage++) {
            double temperature = first * Math.pow(FALL, stage / (STAGES - 1.0));
            while (tried < movesPerChild * (stage + 1) / STAGES) {
                tried += walk.step(temperature, random);
            }
        }
        run.evaluations.add(tried);
        return walk.best();
    }

    private synchronized void admit(int[][] child, double near) {
        List<Member> members = new ArrayList<>(population);
        members.add(Member.of(run.instance, child, run.offer(child, Annealer.NAME)));
        members.sort(Comparator.comparingDouble(Member::cost));
        if (members.size() > SIZE) {
            int leaving = members.size() - 1;
            double closest = Math.max(1e-9, near);
            for (int worse = 1; worse < members.size(); worse++) {
                for (int better = 0; better < worse; better++) {
                    double distance = members.get(better).distanceTo(members.get(worse));
                    leaving = distance < closest ? worse : leaving;
                    closest = Math.min(closest, distance);
                }
            }
            members.remove(leaving);
        }
        population = members;
    }
}
