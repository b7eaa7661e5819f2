package dev.knack;

import dev.knack.internal.run.Run;
import dev.knack.internal.text.Words;
import java.util.List;
import java.util.OptionalDouble;

/** The best schedule of a solve, and what is known of it. */
public final class Result {
    private final Schedule schedule;
    private final Status status;
    private final OptionalDouble bound;
    private final List<String> conflict;
    private final String method;
    private final String reason;
    private final List<String> explanation;
    private final long nodes;
    private final long evaluations;
    private final double seconds;

    Result(Run run) {
        schedule = new Schedule(run.instance, run.bestDecisions());
        if (run.missesDeadlines()) {
            status = run.proven() ? Status.INFEASIBLE : Status.UNKNOWN;
        } else {
            status = run.proven() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        bound = run.missesDeadlines() ? OptionalDouble.empty() : run.knownBound();
        conflict = run.conflict().stream()
                .map(job -> run.instance.problem.jobs().get(job).id())
                .toList();
        method = run.method();
        reason = run.reason();
        explanation = run.explanation();
        nodes = run.nodes.sum();
        evaluations = run.evaluations.sum();
        seconds = run.seconds();
    }

    /** The schedule, timed by the plain evaluator. */
    public Schedule schedule() {
        return schedule;
    }

    /** The schedule's objective value. */
    public double objective() {
        return schedule.objective();
    }

    /** Whether the schedule meets all deadlines, and what is proven. */
    public Status status() {
        return status;
    }

    /**
     * Under {@link Status#INFEASIBLE}, the ids of jobs whose deadlines alone cannot be met; else empty. Time allowing, none of them can be left out.
     */
    public List<String> conflict() {
        return conflict;
    }

    /** A value that no schedule within the deadlines can beat, where one is known and the schedule is such a one. */
    public OptionalDouble bound() {
        return bound;
    }

    /** The method that gave the proof or, without one, the schedule. */
    public String method() {
        return method;
    }

    /** One sentence on why the schedule is optimal, or why the search stopped. */
    public String reason() {
        return reason;
    }

    /** What was tried, and why other methods did not apply. The wording is for people, and may change. */
    public List<String> explanation() {
        return explanation;
    }

    /** The number of partial schedules that an exact method looked at. */
    public long nodes() {
        return nodes;
    }

    /** The number of schedules that a search judged. */
    public long evaluations() {
        return evaluations;
    }

    /** The time that the solve took. */
    public double seconds() {
        return seconds;
    }

    /** A line for people, whose wording may change. */
    @Override
    public String toString() {
        return status + " " + Words.number(objective()) + " by " + method + ": " + reason;
    }
}
