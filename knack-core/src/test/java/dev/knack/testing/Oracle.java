package dev.knack.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.bound.RouteBound;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Timetable;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** The truth for small problems: every schedule, through the plain evaluator and nothing else. */
public final class Oracle {
    private Oracle() {}

    /** Infinite for a schedule that misses a deadline. */
    static double value(Timetable table) {
        return table.measures().overrun() > 0
                ? Double.POSITIVE_INFINITY
                : table.measures().objective();
    }

    /** Infinite where no schedule meets the deadlines. */
    public static double optimum(Instance instance) {
        return instance.linesCommute ? bestCompletion(instance, instance.fixed) : DecisionOracle.optimum(instance);
    }

    /** The best schedule whose lines begin like these. */
    public static double bestCompletion(Instance instance, int[][] openings) {
        return bestCompletion(instance, openings, 0);
    }

    /** The same, where the lines before {@code firstOpen} take no more jobs. */
    public static double bestCompletion(Instance instance, int[][] openings, int firstOpen) {
        BitSet placed = new BitSet();
        Arrays.stream(openings).flatMapToInt(Arrays::stream).forEach(placed::set);
        int job = placed.nextClearBit(0);
        int[] kept = Arrays.stream(openings).mapToInt(line -> line.length).toArray();
        return insert(instance, openings.clone(), kept, firstOpen, placed, job);
    }

    private static double insert(Instance instance, int[][] lines, int[] kept, int firstOpen, BitSet placed, int job) {
        if (job >= instance.tasks.count) {
            boolean valid =
                    !instance.tasks.areLinked() || new Timetable(instance).follow(lines).size == instance.tasks.count;
            return valid ? UpkeepDraws.bestStops(instance, lines) : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int line = firstOpen; line < lines.length; line++) {
            int[] before = lines[line];
            for (int at = kept[line]; at <= before.length && instance.mayRun(job, line); at++) {
                lines[line] = Arrays.copyOf(before, before.length + 1);
                System.arraycopy(before, at, lines[line], at + 1, before.length - at);
                lines[line][at] = job;
                best = Math.min(best, insert(instance, lines, kept, firstOpen, placed, placed.nextClearBit(job + 1)));
            }
            lines[line] = before;
        }
        return best;
    }

    /** A run with no schedule yet, and no limit to speak of. */
    public static Run emptyRun(Instance instance, int threads) {
        return new Run(
                instance, Budget.of(Duration.ofMinutes(5), Budget.UNCOUNTED), threads, 1, () -> false, run -> {});
    }

    public static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, Double.isInfinite(expected) ? 0 : 1e-9 * Math.max(1, Math.abs(expected)));
    }

    public static void assertAtMost(double limit, double actual) {
        assertTrue(actual <= limit + 1e-9 * Math.max(1, Math.abs(limit)), () -> actual + " is above " + limit);
    }

    /** The root bound is below the optimum, and enumeration and this tree both find it. */
    public static void assertProofsFindTheOptimum(Instance instance, Consumer<Run> tree) {
        double optimum = optimum(instance);
        assertAtMost(optimum, RouteBound.atRoot(instance));
        try (Run enumerated = emptyRun(instance, 1);
                Run branched = emptyRun(instance, 1)) {
            Enumeration.prove(enumerated, enumerated.budget);
            assertClose(optimum, enumerated.bestValue());
            tree.accept(branched);
            assertClose(optimum, branched.bestValue());
        }
    }
}
