package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.DispatchRule;
import dev.knack.internal.timing.Dispatcher;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Orders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A memetic search round the tabu search: a child lies midway between two members, and is improved before it may join. Members must
 * differ by a distance that shrinks to nothing as the budget runs out (after Constantino and Segura 2022). Threads share nothing
 * within a generation, which makes a counted run repeatable.
 */
final class Population {
    private static final String NAME = "search";
    private static final double STEPS_PER_TASK = 30;
    private static final double CHILDREN_PER_MEMBER = 20;

    /** The first least distance, as a share of the mean one among the founders. */
    private static final double SPACING = 0.3;

    private static final int MOST_MEMBERS = 30;
    private static final int FEWEST_GENERATIONS = 4;

    /** By task: its line, its position there, and its start. */
    private record Member(int[][] lines, int peak, int[] lineOf, int[] position, double[] start) {}

    private final Run run;
    private final Network network;
    private final TabuSearch[] searches;
    private final SplittableRandom random;
    private final List<Member> members = new ArrayList<>();
    private double firstSpacing = Double.NaN;

    Population(Run run, WholeShop shop) {
        this.run = run;
        network = shop.network;
        searches =
                Stream.generate(() -> new TabuSearch(shop)).limit(run.threads).toArray(TabuSearch[]::new);
        random = new SplittableRandom(run.seed);
    }

    /** The first member starts from the best schedule so far, and the others from random dispatching. */
    void evolve(Budget budget) {
        members.clear();
        firstSpacing = Double.NaN;
        double stepsPerIteration = (double) Walk.MOVES / TabuSearch.MOVES_PER_STEP;
        long steps = (long) Math.ceil(
                Math.min(STEPS_PER_TASK * network.count, budget.iterations() * stepsPerIteration / FEWEST_GENERATIONS));
        int born = 0;
        for (int generation = 1;
                !budget.spent((generation - 1) * steps / stepsPerIteration) && !run.over();
                generation++) {
            double used = budget.used((generation - 1) * steps / stepsPerIteration);
            int size = (int) Math.max(2, Math.min(MOST_MEMBERS, born / Math.max(used, 1e-9) / CHILDREN_PER_MEMBER));
            boolean founding = Double.isNaN(firstSpacing) && members.size() < size;
            if (!founding && Double.isNaN(firstSpacing)) {
                firstSpacing = SPACING * meanDistance();
            }
            Member[] children = new Member[searches.length];
            SplittableRandom[] randoms = random.splits(searches.length).toArray(SplittableRandom[]::new);
            int first = born;
            int[][] best = run.best();
            run.inParallel(k -> children[k] = improve(
                    searches[k],
                    !founding ? child(randoms[k]) : first + k == 0 ? best : founder(randoms[k]),
                    steps,
                    budget,
                    randoms[k]));
            born += children.length;
            for (Member child : children) {
                run.offer(child.lines(), NAME);
                members.add(child);
                if (!founding) {
                    members.remove(weakest(firstSpacing * Math.max(0, 1 - used / 0.9)));
                }
            }
        }
    }

    private int[][] founder(SplittableRandom own) {
        double[] keys = own.doubles(network.count).toArray();
        return new Dispatcher(network.instance)
                .schedule(
                        network.instance.fixed, new DispatchRule(task -> keys[task], 0, 0, 0, 1 + 4 * own.nextDouble()))
                .lines();
    }

    /** A mean of two members' starts never falls along an arc, so it orders the tasks. */
    private int[][] child(SplittableRandom own) {
        int one = own.nextInt(members.size());
        Member mother = members.get(one);
        Member father = members.get((one + 1 + own.nextInt(members.size() - 1)) % members.size());
        double share = own.nextDouble(0.35, 0.65);
        int[] lineOf = new int[network.count];
        Arrays.setAll(lineOf, task -> (own.nextDouble() < share ? mother : father).lineOf()[task]);
        int[] free = Arrays.stream(Orders.by(
                        network.byStart(mother.lines()),
                        task -> share * mother.start()[task] + (1 - share) * father.start()[task]))
                .filter(task -> !network.instance.isFixed(task))
                .toArray();
        int[][] lines = Orders.grouped(free, free.length, lineOf, network.instance.lineCount);
        Arrays.setAll(
                lines,
                line -> IntStream.concat(Arrays.stream(network.instance.fixed[line]), Arrays.stream(lines[line]))
                        .toArray());
        return free.length == network.count ? lines : Dispatch.after(network.instance, lines, new int[0]);
    }

    private Member improve(TabuSearch search, int[][] start, long steps, Budget budget, SplittableRandom own) {
        search.moveTo(start, own);
        int betweenLooks = Math.max(1, 50_000 / network.count);
        long done = 0;
        for (; done < steps && (done % betweenLooks != 0 || !(budget.expired() || run.over())); done++) {
            search.step();
        }
        run.evaluations.add(done * TabuSearch.MOVES_PER_STEP);
        int[][] lines = search.best();
        int[] position = new int[network.count];
        double[] starts = new double[network.count];
        int[] lineOf = Evaluator.timed(
                        network.instance, lines, (task, machine, slot, step) -> starts[task] = step.start)
                .lineOf;
        Arrays.stream(lines).forEach(line -> IntStream.range(0, line.length).forEach(k -> position[line[k]] = k));
        return new Member(lines, search.bestPeak(), lineOf, position, starts);
    }

    /** The worse of the two closest members where they are too close, and else the worst. Of equals, the older. */
    private int weakest(double spacing) {
        int worst = 0;
        int crowded = -1;
        double closest = spacing + 0.5;
        for (int k = 0; k < members.size(); k++) {
            worst = members.get(k).peak() > members.get(worst).peak() ? k : worst;
            for (int other = 0; other < k; other++) {
                double distance = distance(members.get(k), members.get(other));
                if (distance < closest) {
                    closest = distance;
                    crowded = members.get(k).peak() > members.get(other).peak() ? k : other;
                }
            }
        }
        return crowded >= 0 ? crowded : worst;
    }

    private double meanDistance() {
        double sum = members.stream()
                .flatMapToDouble(one -> members.stream().mapToDouble(other -> distance(one, other)))
                .sum();
        return sum / (members.size() * (members.size() - 1.0));
    }

    private double distance(Member one, Member other) {
        int distance = 0;
        for (int task = 0; task < network.count; task++) {
            distance += one.lineOf()[task] != other.lineOf()[task]
                    ? 3
                    : Math.abs(one.position()[task] - other.position()[task]);
        }
        return distance;
    }
}
