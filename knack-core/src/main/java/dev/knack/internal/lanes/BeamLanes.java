package dev.knack.internal.lanes;

/**
 * Scores the children of one node of the beam, with a lane for each candidate job. This class is the scalar form, and gives
 * the same bits as its vector subclass. The caller fills the tables for each layer.
 */
public class BeamLanes {
    /** Candidates come in blocks of so many. */
    public static final int BLOCK = 32;

    /** By machine, then candidate, with {@link #width} candidates in a row. */
    public final float[] time;

    public final float[] growth;
    /** By candidate. */
    public final float[] release;

    public final float[] due;
    public final float[] tardyRate;
    public final float[] rate;
    public final float[] constant;
    public final float[] score;
    /** By machine: the price of its free time. */
    public final float[] price;

    public int width;

    BeamLanes(int jobs, int machines) {
        int most = padded(jobs);
        time = new float[machines * most];
        growth = time.clone();
        release = new float[most];
        due = release.clone();
        tardyRate = release.clone();
        rate = release.clone();
        constant = release.clone();
        score = release.clone();
        price = new float[machines];
    }

    public static BeamLanes of(int jobs, int machines, boolean vector) {
        return vector ? VectorBeamLanes.create(jobs, machines) : new BeamLanes(jobs, machines);
    }

    public static int padded(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Sets each score to the candidate's constant, its priced ends and its own cost, if it follows these free times. */
    public void score(float[] free, int at) {
        for (int column = 0; column < width; column++) {
            float end = release[column];
            float sum = constant[column];
            for (int i = 0, cell = column; i < price.length; i++, cell += width) {
                end = FloatShop.later(end, free[at + i]) * growth[cell] + time[cell];
                sum += end * price[i];
            }
            score[column] = Math.max(end - due[column], 0) * tardyRate[column] + end * rate[column] + sum;
        }
    }
}
