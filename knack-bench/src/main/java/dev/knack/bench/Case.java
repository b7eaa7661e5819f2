package dev.knack.bench;

import dev.knack.Schedule;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import java.util.List;
import java.util.SplittableRandom;

/** A made-up flow shop for total tardiness, in which an operation takes (p + b * start) * r^a. */
record Case(Problem problem, double a, double b) {
    /** Times are uniform from 1 to 99, and due dates within a quarter of the makespan round its half. */
    static Case of(int jobs, int machines, double a, double b) {
        Problem undated = Shops.flow(jobs, machines, 1_000L * jobs + machines)
                .effect(a != 0 ? Effect.of("position").with("a", a) : Effect.deterioration(b))
                .build();
        double makespan = Schedule.evaluate(
                        undated, List.of(undated.jobs().stream().map(Job::id).toList()))
                .measure(Measure.MAKESPAN)
                .orElseThrow();
        SplittableRandom random = new SplittableRandom(jobs);
        List<Job> dated = undated.jobs().stream()
                .map(job -> job.toBuilder()
                        .due(Math.rint(makespan * random.nextDouble(0.25, 0.75)))
                        .build())
                .toList();
        return new Case(
                undated.toBuilder()
                        .name(jobs + " x " + machines + (a != 0 ? ", learning" : ", deterioration"))
                        .jobs(dated)
                        .build(),
                a,
                b);
    }

    int jobs() {
        return problem.jobs().size();
    }

    int machines() {
        return problem.machines().size();
    }

    double time(int job, int machine, int position) {
        return problem.jobs().get(job).time(machine) * Math.pow(position + 1, a);
    }

    double due(int job) {
        return problem.jobs().get(job).due().orElseThrow();
    }

    int[] byDueDate() {
        return Orders.by(jobs(), this::due);
    }

    double value(int[] order) {
        return Evaluator.value(new Instance(problem), new int[][] {order});
    }
}
