package dev.knack.internal.solve.search;

import java.util.SplittableRandom;

/**
 * The temperature of simulated annealing, steered so that a wanted share of the moves tried goes uphill. A share means
 * the same in every model and at every scale, which a temperature does not.
 */
final class Thermostat {
    private static final double FINEST_STEP = 0.02;

    private final double hottest;
    private double temperature;
    private double uphillShare;
    /** Coarse until the first uphill moves show where the temperature belongs. */
    private double step = 0.5;

    /** Starts cold, given the size of a cost that matters. */
    Thermostat(double scale) {
        hottest = scale;
        temperature = 1e-5 * scale;
    }

    void aimAt(double share) {
        uphillShare = share;
    }

    /** How much worse the next move may be. */
    double allowance(SplittableRandom random) {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    void tried(int moves) {
        temperature = Math.min(hottest, temperature * (1 + step * uphillShare * moves));
    }

    void wentUphill() {
        temperature = Math.max(1e-12 * hottest, temperature * (1 - step));
        step = Math.max(FINEST_STEP, 0.9 * step);
    }
}
