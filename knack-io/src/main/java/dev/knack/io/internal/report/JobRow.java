package dev.knack.io.internal.report;

import dev.knack.internal.timing.Measures;
import dev.knack.model.Job;

/** A job in a schedule, from its first start to its last end. */
public record JobRow(Job job, String firstMachine, double start, double end) {
    public boolean isLate() {
        return job.due().isPresent() && Measures.isTardy(end, job.due().getAsDouble());
    }

    public double tardiness() {
        return isLate() ? end - job.due().getAsDouble() : 0;
    }
}
