package dev.knack.bench;

import dev.knack.Result;
import dev.knack.Solver;
import dev.knack.Status;
import dev.knack.internal.run.Budget;
import dev.knack.model.Effect;
import dev.knack.model.Problem;
import java.util.List;
import java.util.Locale;

/** Runs Knack and CP-SAT on made-up job shops, one after the other on all cores, and prints those tables of docs/benchmarks.md. */
public final class RoutedComparison {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** Jobs, machines, the other machines that can do a step, and people. */
    private static final int[][] SIZES = {{10, 10, 0, 0}, {20, 15, 0, 0}, {10, 6, 2, 0}, {30, 10, 2, 0}};

    private static final int[][] STAFFED_SIZES = {{6, 6, 0, 3}, {10, 10, 0, 6}, {10, 6, 2, 4}, {20, 10, 2, 6}};

    record Outcome(double makespan, String remark) {
        String shown(double ours) {
            return String.format(
                    Locale.ROOT, "%,.1f (%.2f)%s", makespan, makespan / ours, remark.isEmpty() ? "" : ", " + remark);
        }
    }

    private RoutedComparison() {}

    /** Takes {@code routes SECONDS} or {@code people SECONDS}. */
    public static void main(String[] arguments) {
        boolean staffed = arguments[0].equals("people");
        double seconds = Double.parseDouble(arguments[1]);
        System.out.println("| jobs × machines | machines for a step | " + (staffed ? "people | " : "")
                + "learning | Knack | CP-SAT |\n" + "|---".repeat(staffed ? 6 : 5) + "|");
        for (double exponent : new double[] {0, -0.152}) {
            for (int[] size : staffed ? STAFFED_SIZES : SIZES) {
                Problem problem = Shops.routed(size[0], size[1], size[2], 1)
                        .workforce(Shops.workforce(size[3], size[1], 1))
                        .effects(
                                exponent == 0
                                        ? List.of()
                                        : List.of(Effect.of("position")
                                                .with("a", exponent)
                                                .with("of", staffed ? "person" : "machine")))
                        .build();
                Result result =
                        new Solver().withTimeLimit(Budget.duration(seconds)).solve(problem);
                System.out.printf(
                        Locale.ROOT,
                        "| %d × %d | %s | %s | %,.1f%s | %s |%n",
                        size[0],
                        size[1],
                        (size[2] + 1) + (staffed ? " | " + size[3] : ""),
                        exponent == 0 ? "none" : "90%",
                        result.objective(),
                        result.status() == Status.OPTIMAL ? ", proven" : "",
                        new RoutedCpSat(problem, exponent)
                                .solve(seconds, THREADS)
                                .shown(result.objective()));
            }
        }
    }
}
