package dev.knack.internal.lanes;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Until the JIT has compiled them, vector kernels are a hundred times slower than their scalar twins. So a solve begins with the
 * scalar ones, while a thread of its own exercises the vector ones and says when they have become the faster. Both give the
 * same bits, so the moment of the change leaves no trace.
 */
public final class WarmUp {
    private static final long PATIENCE_NANOS = 4_000_000_000L;
    private static final long SAMPLE_NANOS = 500_000;

    /** On two cores, compiling the vector kernels costs a fresh JVM more than they gain in so many seconds. */
    private static final double SECONDS_TO_PAY = 1.5;

    private static final long FIRST_USE = System.nanoTime();

    private volatile boolean ready;

    private WarmUp() {}

    /**
     * Starts the thread.
     *
     * @param exercise gives a piece of typical work, on the vector kernel for true and on the scalar one for false
     */
    public static WarmUp of(Function<Boolean, Runnable> exercise, BooleanSupplier stop, Runnable onReady) {
        WarmUp warmUp = new WarmUp();
        Thread thread = new Thread(
                () -> {
                    if (VectorModule.available() && overtakes(exercise.apply(true), exercise.apply(false), stop)) {
                        warmUp.ready = true;
                        onReady.run();
                    }
                },
                "knack-warm-up");
        thread.setDaemon(true);
        thread.start();
        return warmUp;
    }

    /** Whether a warm-up pays within this time. A program that has been solving for a while will likely go on. */
    public static boolean pays(double secondsLeft) {
        return (System.nanoTime() - FIRST_USE) / 1e9 + secondsLeft >= SECONDS_TO_PAY;
    }

    public static WarmUp none() {
        return new WarmUp();
    }

    private static boolean overtakes(Runnable vector, Runnable scalar, BooleanSupplier stop) {
        long began = System.nanoTime();
        double scalarNanos = Double.POSITIVE_INFINITY;
        for (int round = 0; !stop.getAsBoolean(); round++) {
            scalarNanos = round % 8 == 0 ? Math.min(scalarNanos, nanosOf(scalar)) : scalarNanos;
            double vectorNanos = nanosOf(vector);
            boolean patient = System.nanoTime() - began < PATIENCE_NANOS;
            if (!patient || (1.5 * vectorNanos < scalarNanos && 1.5 * vectorNanos < nanosOf(scalar))) {
                return vectorNanos < 2 * scalarNanos;
            }
            LockSupport.parkNanos(round < 100 ? 0 : SAMPLE_NANOS);
        }
        return false;
    }

    private static double nanosOf(Runnable work) {
        long began = System.nanoTime();
        int count = 0;
        do {
            work.run();
            count++;
        } while (System.nanoTime() - began < SAMPLE_NANOS);
        return (double) (System.nanoTime() - began) / count;
    }

    public boolean ready() {
        return ready;
    }
}
