package dev.knack.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningListVariable;
import org.optaplanner.core.api.score.buildin.simplelong.SimpleLongScore;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/**
 * OptaPlanner with a list variable, its default phases and incremental scoring. Jobs are offered by due date, so its construction
 * inserts them as NEH does. Each thread is a solver with a seed of its own.
 */
public final class OptaPlanner implements Contestant {
    /** A job, by number. */
    public static final class Item {
        final int job;

        Item(int job) {
            this.job = job;
        }
    }

    /** The sequence. */
    @PlanningEntity
    public static class Line {
        @PlanningListVariable(valueRangeProviderRefs = "items")
        List<Item> items = new ArrayList<>();
    }

    /** The solution. */
    @PlanningSolution
    public static class Plan {
        @Nullable
        Case shop;

        @ProblemFactCollectionProperty
        @ValueRangeProvider(id = "items")
        List<Item> items = List.of();

        @PlanningEntityProperty
        Line line = new Line();

        @PlanningScore
        @Nullable
        SimpleLongScore score;
    }

    /** Keeps the ends by position, and recomputes them from the first position that changed. */
    public static class Tardiness implements IncrementalScoreCalculator<Plan, SimpleLongScore> {
        private Line line = new Line();
        private double[][] times = {};
        private double[] dues = {};
        private double[] factors = {};
        private double growth;
        private double[][] ends = {};
        private double[] total = {};
        private int valid;

        @Override
        public void resetWorkingSolution(Plan plan) {
            Case shop = Objects.requireNonNull(plan.shop);
            line = plan.line;
            times = IntStream.range(0, shop.jobs())
                    .mapToObj(job -> IntStream.range(0, shop.machines())
                            .mapToDouble(i -> shop.time(job, i, 0))
                            .toArray())
                    .toArray(double[][]::new);
            dues = IntStream.range(0, shop.jobs()).mapToDouble(shop::due).toArray();
            factors = IntStream.rangeClosed(1, shop.jobs())
                    .mapToDouble(r -> Math.pow(r, shop.a()))
                    .toArray();
            growth = 1 + shop.b();
            ends = new double[shop.jobs() + 1][shop.machines()];
            total = new double[shop.jobs() + 1];
            valid = 0;
        }

        @Override
        public SimpleLongScore calculateScore() {
            for (int r = valid; r < line.items.size(); r++) {
                int job = line.items.get(r).job;
                double[] own = times[job];
                double[] before = ends[r];
                double[] row = ends[r + 1];
                double end = 0;
                for (int i = 0; i < own.length; i++) {
                    end = (end > before[i] ? end : before[i]) * growth + own[i] * factors[r];
                    row[i] = end;
                }
                total[r + 1] = total[r] + Math.max(0, end - dues[job]);
            }
            valid = line.items.size();
            return SimpleLongScore.of(-(long) Math.ceil(1e6 * total[valid]));
        }

        @Override
        public void afterListVariableChanged(Object entity, String variable, int from, int to) {
            valid = Math.min(valid, from);
        }

        @Override
        public void beforeEntityAdded(Object entity) {}

        @Override
        public void afterEntityAdded(Object entity) {}

        @Override
        public void beforeVariableChanged(Object entity, String variable) {}

        @Override
        public void afterVariableChanged(Object entity, String variable) {}

        @Override
        public void beforeEntityRemoved(Object entity) {}

        @Override
        public void afterEntityRemoved(Object entity) {}
    }

    @Override
    public boolean solve(Case shop, double seconds, int threads, DoubleConsumer found) {
        found.accept(shop.value(shop.byDueDate()));
        IntStream.range(0, threads)
                .mapToObj(seed -> CompletableFuture.runAsync(
                        () -> solveOnce(shop, seconds, seed, found), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return false;
    }

    private static void solveOnce(Case shop, double seconds, long seed, DoubleConsumer found) {
        Solver<Plan> solver = SolverFactory.<Plan>create(new SolverConfig()
                        .withSolutionClass(Plan.class)
                        .withEntityClasses(Line.class)
                        .withScoreDirectorFactory(
                                new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(Tardiness.class))
                        .withRandomSeed(seed)
                        .withTerminationSpentLimit(Duration.ofMillis((long) (1_000 * seconds))))
                .buildSolver();
        solver.addEventListener(event -> {
            if (event.getNewBestSolution().line.items.size() == shop.jobs()) {
                found.accept(-((SimpleLongScore) event.getNewBestScore()).score() / 1e6);
            }
        });
        Plan plan = new Plan();
        plan.shop = shop;
        plan.items = Arrays.stream(shop.byDueDate()).mapToObj(Item::new).toList();
        solver.solve(plan);
    }
}
