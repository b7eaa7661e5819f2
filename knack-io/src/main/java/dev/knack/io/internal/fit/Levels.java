package dev.knack.io.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Least squares for a level of each product and a pace of each person, on logarithms. Paces are drawn toward the average, so that thin records borrow from the rest. */
final class Levels {
    private final Tickets tickets;
    private final int[] used;
    private final int products;
    private final double pull;
    private final double[][] inverse;

    /** {@code used} are the lots that count, and {@code pull} is the weight of an average pace, in records. */
    Levels(Tickets tickets, int[] used, double pull) {
        this.tickets = tickets;
        this.used = used;
        this.pull = pull;
        products = tickets.products.size();
        int size = products + tickets.people.size();
        double[][] normal = new double[size][size];
        for (int lot : used) {
            int what = tickets.product[lot];
            int who = products + tickets.person[lot];
            normal[what][what]++;
            normal[who][who]++;
            normal[what][who]++;
            normal[who][what]++;
        }
        IntStream.range(0, size).forEach(k -> normal[k][k] += k < products ? 1e-6 : pull);
        inverse = new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal))
                .getSolver()
                .getInverse()
                .getData();
    }

    /** The products' levels, and then the people's, that explain these values of the used lots best. */
    double[] of(double[] values) {
        double[] sums = new double[inverse.length];
        for (int k = 0; k < used.length; k++) {
            sums[tickets.product[used[k]]] += values[k];
            sums[products + tickets.person[used[k]]] += values[k];
        }
        double[] levels = new double[sums.length];
        for (int row = 0; row < sums.length; row++) {
            for (int column = 0; column < sums.length; column++) {
                levels[row] += inverse[row][column] * sums[column];
            }
        }
        return levels;
    }

    double at(double[] levels, int who, int what) {
        return levels[what] + levels[products + who];
    }

    /** What those levels leave of the values; and then of the paces, as if each were a record that says "average". */
    double[] rest(double[] values, double[] levels) {
        double[] rest = new double[used.length + tickets.people.size()];
        Arrays.setAll(
                rest,
                k -> k < used.length
                        ? values[k] - at(levels, tickets.person[used[k]], tickets.product[used[k]])
                        : -Math.sqrt(pull) * levels[products + k - used.length]);
        return rest;
    }

    /** Of a pair's level, as a share of a record's. */
    double variance(int who, int what) {
        return inverse[what][what] + 2 * inverse[what][products + who] + inverse[products + who][products + who];
    }
}
