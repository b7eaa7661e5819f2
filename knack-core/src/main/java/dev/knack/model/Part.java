package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The setup or the run of one step of a job: what a person does at a time. */
public final class Part {
    private final String job;
    private final int step;
    private final boolean setup;

    private Part(String job, int step, boolean setup) {
        this.job = Objects.requireNonNull(job);
        this.step = step;
        this.setup = setup;
    }

    /** The setup of this step of the job with this id. Steps count from 1. */
    public static Part setup(String job, int step) {
        return new Part(job, step, true);
    }

    /** The run of that step. */
    public static Part run(String job, int step) {
        return new Part(job, step, false);
    }

    /** The job's id. */
    public String job() {
        return job;
    }

    /** The step's number, from 1. */
    public int step() {
        return step;
    }

    /** Whether this is the setup, and not the run. */
    public boolean isSetup() {
        return setup;
    }

    @Override
    @SuppressWarnings("exports") // A transitive JSpecify would make every user's build need it.
    public boolean equals(@Nullable Object other) {
        return other instanceof Part part && job.equals(part.job) && step == part.step && setup == part.setup;
    }

    @Override
    public int hashCode() {
        return Objects.hash(job, step, setup);
    }

    @Override
    public String toString() {
        return (setup ? "the setup" : "the run") + " of step " + step + " of job " + Words.quote(job);
    }
}
