package dev.knack.internal.timing;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.model.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The waits with which routes begin, before their first machine. Immutable. */
public final class LeadingWaits {
    /** By job; empty where no route begins with one. */
    private final List<Wait> waits;

    private final @Nullable PlantClock wallClock;

    /** Whether one follows other jobs, so that no release date can stand for it. */
    final boolean followJobs;

    LeadingWaits(List<Job> jobs, @Nullable PlantClock wallClock) {
        this.wallClock = wallClock;
        waits = jobs.stream().noneMatch(LeadingWaits::hasOne)
                ? List.of()
                : jobs.stream()
                        .map(job -> hasOne(job) ? MachineOperations.waitFrom(job.route(), 0, 0, false) : Wait.NONE)
                        .toList();
        followJobs = !waits.isEmpty()
                && jobs.stream().anyMatch(job -> hasOne(job) && !job.after().isEmpty());
    }

    private static boolean hasOne(Job job) {
        return !job.route().isEmpty() && !job.route().get(0).needsMachine();
    }

    /** When the job reaches its first machine, if it is free to go at this time. */
    public double after(int job, double time) {
        return waits.isEmpty() ? time : waits.get(job).after(time, wallClock);
    }
}
