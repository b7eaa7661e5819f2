package dev.knack.internal.math;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The assignment problem by shortest augmenting paths (Jonker and Volgenant), in O(n^3) time. The column prices carry
 * over from one call to the next, so a similar problem is solved in few steps. A forbidden pair costs infinity.
 */
public final class Matching {
    /** Row by row; a call of size n reads the first n * n entries. */
    public final double[] cost;

    public final double[] columnPrice;
    public final double[] rowPrice;
    public final int[] columnOf;
    private final int[] rowOf;
    private final int[] via;
    private final int[] columns;
    private final double[] distance;

    public Matching(int capacity) {
        cost = new double[capacity * capacity];
        columnPrice = new double[capacity];
        rowPrice = new double[capacity];
        columnOf = new int[capacity];
        rowOf = new int[capacity];
        via = new int[capacity];
        columns = new int[capacity];
        distance = new double[capacity];
    }

    /** The least total cost; or a lower bound on it, as soon as one reaches the cutoff; or NaN if asked to stop. */
    public double solve(int size, double cutoff, BooleanSupplier stop) {
        double value = reduce(size);
        for (int row = 0; row < size && value < cutoff; row++) {
            if (columnOf[row] < 0) {
                if (size > 64 && stop.getAsBoolean()) {
                    return Double.NaN;
                }
                value += augment(size, row);
            }
        }
        if (value >= cutoff) {
            return value;
        }
        double total = 0;
        for (int row = 0; row < size; row++) {
            total += cost[row * size + columnOf[row]];
        }
        return total;
    }

    /** Prices each row at its cheapest column, takes that column where it is free, and returns the dual value. */
    private double reduce(int size) {
        Arrays.fill(rowOf, 0, size, -1);
        double value = 0;
        for (int row = 0; row < size; row++) {
            double least = Double.POSITIVE_INFINITY;
            int cheapest = 0;
            for (int column = 0; column < size; column++) {
                double reduced = cost[row * size + column] - columnPrice[column];
                if (reduced < least) {
                    least = reduced;
                    cheapest = column;
                }
            }
            rowPrice[row] = least;
            value += least + columnPrice[row];
            columnOf[row] = rowOf[cheapest] < 0 ? cheapest : -1;
            rowOf[cheapest] = rowOf[cheapest] < 0 ? row : rowOf[cheapest];
        }
        return value;
    }

    /** Matches a free row, and returns by how much the dual value rose. */
    private double augment(int size, int first) {
        for (int column = 0; column < size; column++) {
            columns[column] = column;
            distance[column] = Double.POSITIVE_INFINITY;
        }
        int row = first;
        int settled = 0;
        double reached = 0;
        while (row >= 0) {
            double offset = reached - rowPrice[row];
            int nearest = settled;
            reached = Double.POSITIVE_INFINITY;
            for (int k = settled; k < size; k++) {
                int column = columns[k];
                double length = offset + cost[row * size + column] - columnPrice[column];
                if (length < distance[column]) {
                    distance[column] = length;
                    via[column] = row;
                }
                if (distance[column] < reached) {
                    reached = distance[column];
                    nearest = k;
                }
            }
            if (reached == Double.POSITIVE_INFINITY) {
                return reached;
            }
            int column = columns[nearest];
            columns[nearest] = columns[settled];
            columns[settled++] = column;
            row = rowOf[column];
        }
        rowPrice[first] += reached;
        for (int k = 0; k < settled - 1; k++) {
            double slack = reached - distance[columns[k]];
            columnPrice[columns[k]] -= slack;
            rowPrice[rowOf[columns[k]]] += slack;
        }
        for (int column = columns[settled - 1]; column >= 0; ) {
            int taker = via[column];
            int released = columnOf[taker];
            rowOf[column] = taker;
            columnOf[taker] = column;
            column = released;
        }
        return reached;
    }
}
