package dev.knack.internal.solve.assignment;

import java.util.function.BooleanSupplier;

/** Finds the best schedule for given numbers of free jobs on the machines. One for each thread. */
interface Placer {
    /** The least cost without the constant; or a bound on it that reaches the cutoff; or NaN if asked to stop. */
    double solve(int[] counts, double cutoff, BooleanSupplier stop);

    /** After a solve that stayed below its cutoff. */
    int[][] schedule(int[] counts);

    /** The sum of the jobs' dual prices from the last solve. */
    double priceSum();

    /** The least that any job costs beyond its price at this place of this machine, where the place has this weight. */
    double cheapest(int line, int place, double weight);
}
