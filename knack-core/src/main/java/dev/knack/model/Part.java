package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The setup or the run of one step of a job: what a person does at a time. */
public final class Part {
    private final String job;
    private final int step;
    private final int lot;
    private final boolean setup;

    private Part(String job, int step, int lot, boolean setup) {
        this.job = Objects.requireNonNull(job);
        this.step = step;
        this.lot = lot;
        this.setup = setup;
    }

    /** The setup of this step of the job with this id. Steps count from 1. */
    public static Part setup(String job, int step) {
        return new Part(job, step, 1, true);
    }

    /** The run of that step. */
    public static Part run(String job, int step) {
        return new Part(job, step, 1, false);
    }

    /** The same part of this lot of the job. Lots count from 1. */
    public Part inLot(int number) {
        return new Part(job, step, number, setup);
    }

    /** The job's id. */
    public String job() {
        return job;
    }

    /** The step's number, from 1. */
    public int step() {
        return step;
    }

    /** The lot's number; 1 unless set. */
    public int lot() {
        return lot;
    }

    /** Whether this is the setup, and not the run. */
    public boolean isSetup() {
        return setup;
    }

    @Override
    @SuppressWarnings("exports") // A transitive JSpecify would make every user's build need it.
    public boolean equals(@Nullable Object other) {
        return other instanceof Part part
                && job.equals(part.job)
                && step == part.step
                && lot == part.lot
                && setup == part.setup;
    }

    @Override
    public int hashCode() {
        return Objects.hash(job, step, lot, setup);
    }

    @Override
    public String toString() {
        return (setup ? "the setup" : "the run") + " of step " + step + (lot == 1 ? "" : " of lot " + lot) + " of job "
                + Words.quote(job);
    }
}
