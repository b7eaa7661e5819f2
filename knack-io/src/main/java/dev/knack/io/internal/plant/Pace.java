package dev.knack.io.internal.plant;

/** What times are divided by. Each is NaN where it is not given. */
public record Pace(double efficiency, double speed, double crew) {
    public static final Pace NONE = new Pace(Double.NaN, Double.NaN, Double.NaN);

    public boolean isGiven() {
        return !(Double.isNaN(efficiency) && Double.isNaN(speed) && Double.isNaN(crew));
    }

    /** With the gaps filled from another. */
    public Pace over(Pace other) {
        return other.isGiven()
                ? new Pace(or(efficiency, other.efficiency), or(speed, other.speed), or(crew, other.crew))
                : this;
    }

    public double of(double time) {
        return time / or(crew, 1) / or(efficiency, 1) / or(speed, 1);
    }

    private static double or(double value, double other) {
        return Double.isNaN(value) ? other : value;
    }
}
