package dev.knack.testing;

import dev.knack.internal.effect.Input;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.PlantCalendar;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Adds deadlines, lots, and calendars with their waits to seeded random problems. */
public final class TermDraws {
    private TermDraws() {}

    /** Each deadline lies on or near the job's completion in one of two schedules, so that many bind. With {@code feasible} one schedule meets all. */
    public static Problem withDeadlines(Draws draws, Problem problem, boolean feasible) {
        Instance instance = new Instance(problem);
        Instance bare = instance.isStaffed ? new Instance(StaffedDraws.bare(problem)) : instance;
        List<double[]> ends = Stream.generate(
                        () -> Evaluator.completions(instance, draws.schedule(bare), Evaluator.NOBODY))
                .limit(feasible ? 1 : 2)
                .toList();
        List<Job> jobs = new ArrayList<>(problem.jobs());
        for (int job = 0; job < jobs.size(); job++) {
            double date = ends.get(draws.random.nextInt(ends.size()))[job]
                    * (draws.chance(0.4) ? 1 : draws.real(feasible ? 1 : 0.85, 1.2));
            if (job == 0 || draws.chance(0.6)) {
                jobs.set(job, jobs.get(job).toBuilder().deadline(date).build());
            }
        }
        return problem.toBuilder().jobs(jobs).build();
    }

    /** A job shop of about so many tasks, in which some jobs have lots. */
    public static Problem withLots(Draws draws, int tasks, boolean staffed) {
        Problem shop = Stream.generate(
                        () -> staffed ? StaffedDraws.any(draws, tasks / 2 + 1) : draws.linked(tasks / 2 + 1))
                .filter(problem -> problem.shop() == Shop.JOB)
                .filter(problem -> !new Instance(problem)
                        .any(machine -> machine.reads(Input.LOGWORK)
                                || machine.reads(Input.PAST_ORDER)
                                || machine.reads(Input.START)))
                .findFirst()
                .orElseThrow();
        List<Job> jobs = new ArrayList<>();
        long room = tasks - shop.operationCount();
        for (Job job : shop.jobs()) {
            int more = (int) Math.max(
                    0,
                    Math.min(
                            draws.between(jobs.isEmpty() ? 1 : 0, 3),
                            room / job.route().size()));
            room -= (long) more * job.route().size();
            jobs.add(job.toBuilder()
                    .quantity(job.quantity() + more)
                    .lots(1 + more)
                    .route(job.route().stream()
                            .map(step -> step.withSetup(Parameter.of(draws.oneOf(0, 3, 12))))
                            .toList())
                    .build());
        }
        // A fixed job that waits for another would also wait for that one's new lots.
        boolean linked = jobs.stream().anyMatch(job -> !job.after().isEmpty());
        return (linked ? shop.toBuilder().fixed(List.of()) : shop.toBuilder())
                .jobs(jobs)
                .build();
    }

    /** The times become hours, in a plant with nights and weekends. Some waits go by the wall clock, and some are steps of their own. */
    public static Problem withCalendar(Draws draws, Problem problem) {
        Supplier<Parameter> wait = () -> Parameter.of(draws.oneOf(0, 0, 5, 30));
        List<Job> jobs = new ArrayList<>();
        for (Job job : problem.jobs()) {
            List<RouteStep> route = new ArrayList<>();
            for (RouteStep step : job.route()) {
                if (draws.chance(0.3) && problem.fixed().isEmpty()) {
                    route.add(
                            RouteStep.withoutMachine().withWaitAfter(wait.get()).withWallWait(wait.get()));
                }
                route.add(step.withWallWait(wait.get()));
            }
            jobs.add((route.isEmpty()
                            ? job.toBuilder().wallWait(wait.get())
                            : job.toBuilder().route(route))
                    .build());
        }
        Problem.Builder builder = problem.toBuilder()
                .jobs(jobs)
                .calendar(
                        PlantCalendar.of(ZonedDateTime.parse("2027-03-25T00:00+01:00[Europe/Warsaw]"), ChronoUnit.HOURS)
                                .withShifts("Mon-Fri 06:00-22:00"));
        return (draws.chance(0.5) ? builder.shifts(problem.machines().get(0), "Mon-Sat 06:00-18:00") : builder).build();
    }
}
