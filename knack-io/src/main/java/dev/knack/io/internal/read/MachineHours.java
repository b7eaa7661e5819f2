package dev.knack.io.internal.read;

import dev.knack.internal.limit.Sizes;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.model.Downtime;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When single machines do not work: their downtimes and their own shifts, by the name of a machine or a work centre. */
public final class MachineHours {
    static final String ALWAYS = "daily 00:00-24:00";

    /** Own shifts are laid out for so many times all the work, since effects can lengthen it. */
    private static final double MARGIN = 4;

    /** A downtime, given a way to the calendar for a date that needs one, and the machine's own shifts. */
    public interface Stretch {
        Downtime on(Function<Moment, WorkCalendar> calendar, Optional<Shifts> own);
    }

    private final List<Map.Entry<String, Stretch>> downtimes = new ArrayList<>();

    private final List<Map.Entry<String, Shifts>> shifts = new ArrayList<>();

    public void addDowntime(String machine, Stretch stretch) {
        downtimes.add(Map.entry(machine, stretch));
    }

    public void addDowntime(String machine, Period period) {
        addDowntime(machine, of(period));
    }

    public static Stretch of(Period period) {
        return (calendar, own) -> calendar.apply(period.from()).downtime(period, own);
    }

    public void addShifts(String machine, Shifts own) {
        shifts.add(Map.entry(machine, own));
    }

    /** Both together; the later shifts of a machine replace its earlier ones. */
    MachineHours and(MachineHours later) {
        MachineHours both = new MachineHours();
        for (MachineHours part : List.of(this, later)) {
            both.downtimes.addAll(part.downtimes);
            both.shifts.addAll(part.shifts);
        }
        return both;
    }

    boolean hasShifts() {
        return !shifts.isEmpty();
    }

    /** By machine; one without shifts of its own has the plant's. */
    Map<String, Shifts> shifts(List<String> machines, Details details, @Nullable Shifts plant) {
        Map<String, Shifts> all = new LinkedHashMap<>();
        machines.forEach(machine -> all.put(machine, plant == null ? new Shifts(ALWAYS) : plant));
        shifts.forEach(
                own -> details.machines(own.getKey(), machines).forEach(machine -> all.put(machine, own.getValue())));
        return all;
    }

    /** The calendar has every hour in which some machine works, and a machine is down in those that are not its own. */
    Problem applyTo(Problem problem, Details details, Optional<Dates> dates, Function<Moment, WorkCalendar> calendar) {
        if (downtimes.isEmpty() && shifts.isEmpty()) {
            return problem;
        }
        Map<String, List<Downtime>> all = new LinkedHashMap<>();
        problem.downtimes().forEach((machine, own) -> all.put(machine, new ArrayList<>(own)));
        long count = 0;
        for (var own : downtimes) {
            List<String> machines = details.machines(own.getKey(), problem.machines());
            count += machines.size();
            Sizes.checkDowntimes(count);
            for (String machine : machines) {
                all.computeIfAbsent(machine, none -> new ArrayList<>())
                        .add(own.getValue()
                                .on(
                                        calendar,
                                        dates.map(known -> known.ownShifts().get(machine))));
            }
        }
        double longest = hasShifts()
                ? MARGIN * allWork(problem)
                        + all.values().stream()
                                .flatMap(List::stream)
                                .mapToDouble(Downtime::to)
                                .max()
                                .orElse(0)
                : 0;
        for (Map.Entry<String, Shifts> own :
                dates.map(Dates::ownShifts).orElse(Map.of()).entrySet()) {
            List<Downtime> off = dates.orElseThrow().calendar().offShift(own.getValue(), longest);
            count += off.size();
            Sizes.checkDowntimes(count);
            all.computeIfAbsent(own.getKey(), none -> new ArrayList<>()).addAll(off);
        }
        Problem.Builder builder = problem.toBuilder();
        all.forEach(builder::downtime);
        return builder.build();
    }

    /** All operations one after another, each at its slowest, after the last release. */
    private static double allWork(Problem problem) {
        ToDoubleFunction<Parameter> most = value -> Collections.max(value.numbers());
        double changeover = problem.changeovers().values().stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(most)
                .max()
                .orElse(0);
        double sum = problem.jobs().stream().mapToDouble(Job::release).max().orElse(0);
        for (Job job : problem.jobs()) {
            for (RouteStep step : job.route()) {
                sum += Collections.max(step.times().values())
                        + most.applyAsDouble(step.setup())
                        + most.applyAsDouble(step.waitAfter())
                        + changeover;
            }
            DoubleSummaryStatistics times = IntStream.range(
                            0, job.route().isEmpty() ? problem.machines().size() : 0)
                    .filter(job::runsOn)
                    .mapToDouble(machine -> job.time(machine)
                            + job.setup().on(machine)
                            + job.waitAfter().on(machine)
                            + changeover)
                    .summaryStatistics();
            sum += problem.shop() == Shop.PARALLEL ? times.getMax() : times.getSum();
        }
        return sum;
    }
}
