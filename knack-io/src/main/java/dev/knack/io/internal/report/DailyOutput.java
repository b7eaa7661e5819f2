package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Stint;
import dev.knack.internal.effect.types.RampUpEffect;
import dev.knack.internal.timing.Calendars;
import dev.knack.internal.timing.Outages;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Workforce;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The pieces that each machine is to make of each order on each day. An operation's are shared by the hours worked, at the paces of any ramp-up. */
final class DailyOutput {
    private static final int MOST_ROWS = 100_000;
    private static final double SAME = 1e-9;

    private final Outcome outcome;
    private final WorkCalendar calendar;
    private final Calendars calendars;
    private final Map<String, Job> jobs = new HashMap<>();

    /** By machine: its family, and the time that it has worked on that. */
    private final Map<String, Optional<String>> families = new HashMap<>();

    private final Map<String, Double> worked = new HashMap<>();
    private final List<WorkList.Row> rows = new ArrayList<>();

    private DailyOutput(Outcome outcome, WorkCalendar calendar) {
        this.outcome = outcome;
        this.calendar = calendar;
        calendars = new Calendars(outcome.problem());
        outcome.problem().jobs().forEach(job -> jobs.put(job.id(), job));
        outcome.problem().pasts().forEach((machine, past) -> past.forEach(job -> work(machine, job, job.time(0))));
    }

    /** Empty for a plan without dates or quantities, and for one with too many rows. */
    static Optional<WorkList> of(Outcome outcome) {
        if (outcome.reading().dates().isEmpty()
                || outcome.problem().jobs().stream().allMatch(job -> job.quantity() == 1)) {
            return Optional.empty();
        }
        DailyOutput own =
                new DailyOutput(outcome, outcome.reading().dates().get().calendar());
        List<Operation> operations = outcome.schedule().operations();
        List<String> machines = outcome.problem().machines();
        IntStream.range(0, operations.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                k -> machines.indexOf(operations.get(k).machine()))
                        .thenComparingDouble(k -> operations.get(k).start()))
                .takeWhile(k -> own.rows.size() <= MOST_ROWS)
                .forEach(k ->
                        own.add(operations.get(k), outcome.schedule().details().get(k)));
        return Optional.of(
                        new WorkList("Output by day", List.of("Machine", "Day", "Job", "Family", "Pieces"), own.rows))
                .filter(any -> own.rows.size() <= MOST_ROWS);
    }

    /** Returns the time worked on its family before. */
    private double work(String machine, Job job, double time) {
        double before = Objects.equals(families.put(machine, job.family()), job.family())
                ? worked.getOrDefault(machine, 0.0)
                : 0;
        worked.put(machine, before + time);
        return before;
    }

    private void add(Operation operation, OperationDetail detail) {
        Job job = Objects.requireNonNull(jobs.get(operation.job()));
        double before = work(operation.machine(), job, detail.actualTime());
        DoubleUnaryOperator hours = clock(operation, detail);
        double all = hours.applyAsDouble(operation.end());
        DoubleUnaryOperator made = time -> normalWork(job, operation.machine(), before, time);
        long counted = 0;
        for (LocalDate day = calendar.beginOf(operation.start()).toLocalDate();
                counted < detail.quantity() && rows.size() <= MOST_ROWS;
                day = day.plusDays(1)) {
            double midnight = calendar.release(new Moment(day.plusDays(1), null, null));
            double share = midnight >= operation.end() - SAME || all == 0 || detail.actualTime() == 0
                    ? 1
                    : made.applyAsDouble(detail.actualTime() * hours.applyAsDouble(midnight) / all)
                            / made.applyAsDouble(detail.actualTime());
            long pieces = (long) Math.floor(share * (double) detail.quantity() + SAME) - counted;
            if (pieces > 0) {
                rows.add(new WorkList.Row(
                        List.of(operation.machine(), day, job.id(), job.family().orElse(""), pieces), false));
                counted += pieces;
            }
        }
    }

    /** The hours in which the run can have gone on, up to a time: those of its people if they attend all of it, and else the machine's. */
    private DoubleUnaryOperator clock(Operation operation, OperationDetail detail) {
        Workforce workforce = outcome.problem().workforce();
        List<Stint> stints =
                detail.stints().stream().filter(stint -> !stint.isSetup()).toList();
        if (stints.isEmpty() || workforce.attended().getOrDefault(operation.machine(), 1.0) < 1) {
            return time -> upTime(calendars.ofMachine(operation.machine()), operation.start(), time);
        }
        return time -> stints.stream()
                .mapToDouble(stint -> {
                    Optional<Outages> away = workforce.people().stream()
                            .filter(person -> person.name().equals(stint.person()))
                            .findFirst()
                            .flatMap(calendars::of);
                    return stint.share()
                            * upTime(away, stint.start(), Math.min(time, stint.end()))
                            / Math.max(SAME, upTime(away, stint.start(), stint.end()));
                })
                .sum();
    }

    private static double upTime(Optional<Outages> away, double from, double to) {
        return Math.max(
                0, away.map(own -> own.upTimeBy(to) - own.upTimeBy(from)).orElse(to - from));
    }

    /** What is done in so much time, after so much on the family. */
    private double normalWork(Job job, String machine, double before, double time) {
        double lost = 0;
        for (Effect effect : outcome.problem().effects()) {
            Optional<RampUpEffect.Paces> paces = RampUpEffect.Paces.of(
                    effect, job, outcome.problem().machines().indexOf(machine));
            lost = Math.max(
                    lost, paces.map(own -> time - own.work(before, time)).orElse(0.0));
        }
        return time - lost;
    }
}
