package dev.knack.internal.math;

/** A sum in which a large term that is added and taken away again leaves no rounding error (Neumaier's method). */
public final class RunningSum {
    private double sum;
    private double lost;

    public void add(double term) {
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    public double value() {
        return sum + lost;
    }
}
