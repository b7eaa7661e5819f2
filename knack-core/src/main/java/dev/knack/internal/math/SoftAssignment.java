package dev.knack.internal.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An assignment with an entropy term, by Sinkhorn's scaling. Every row takes an equal share of the columns. */
public final class SoftAssignment {
    private static final int SWEEPS = 25;

    private SoftAssignment() {}

    /** The rows' dual prices, where costs within {@code blur} of each other count as nearly equal. */
    public static double[] rowPrices(double[][] cost, double blur) {
        int columns = cost[0].length;
        double[] prices = Arrays.stream(cost)
                .mapToDouble(row -> Arrays.stream(row).sum() / columns)
                .toArray();
        double[] least = new double[columns];
        double[][] kernel = new double[cost.length][columns];
        double widest = IntStream.range(0, columns)
                .mapToDouble(k -> Math.abs(cost[0][k] - prices[0] - cost[cost.length - 1][k] + prices[cost.length - 1]))
                .max()
                .orElse(0);
        // From very soft to the blur asked for, since a sharp problem converges only from good prices.
        for (int stage = (int) Math.min(12, Math.max(0, Math.log(widest / blur) / Math.log(2.5)));
                stage >= 0;
                stage--) {
            double softness = blur * Math.pow(2.5, stage);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int row = 0; row < cost.length; row++) {
                for (int k = 0; k < columns; k++) {
                    least[k] = Math.min(least[k], cost[row][k] - prices[row]);
                }
            }
            for (int row = 0; row < cost.length; row++) {
                for (int k = 0; k < columns; k++) {
                    kernel[row][k] = Math.exp(Math.max(-40, (least[k] + prices[row] - cost[row][k]) / softness));
                }
            }
            double[] scale = balance(kernel);
            Arrays.setAll(prices, row -> prices[row] + softness * Math.log(scale[row]));
        }
        return prices;
    }

    private static double[] balance(double[][] kernel) {
        int columns = kernel[0].length;
        double[] scale = new double[kernel.length];
        double[] mass = new double[columns];
        Arrays.fill(scale, 1);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Arrays.fill(mass, 0);
            for (int row = 0; row < kernel.length; row++) {
                double[] line = kernel[row];
                double own = scale[row];
                for (int k = 0; k < columns; k++) {
                    mass[k] += own * line[k];
                }
            }
            for (int k = 0; k < columns; k++) {
                mass[k] = 1 / mass[k];
            }
            for (int row = 0; row < kernel.length; row++) {
                double[] line = kernel[row];
                double taken = 0;
                for (int k = 0; k < columns; k++) {
                    taken += line[k] * mass[k];
                }
                scale[row] = columns / (kernel.length * taken);
            }
        }
        return scale;
    }
}
