package dev.knack.io.internal.read;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.message.Note;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as a file gives it. It is checked only when finished, since an option may mend what the file lacks. */
public final class Draft {
    public final Problem.Builder builder = Problem.builder();
    public final List<Job> jobs = new ArrayList<>();
    public final List<Effect> effects = new ArrayList<>();
    public final List<Note> notes = new ArrayList<>();
    public final CalendarSettings calendar = new CalendarSettings();
    /** By job id: dates that become times once the calendar is known. */
    public final Map<String, Moment> dueDates = new HashMap<>();

    public final Map<String, Moment> deadlineDates = new HashMap<>();
    public final Map<String, Moment> releaseDates = new HashMap<>();
    /** A wait by the wall clock that is under way. Without a moment it counts from the plan's start. */
    public record Lapse(@Nullable Moment from, double time) {}

    /** By job id: what must be over before its first step. */
    public final Map<String, Lapse> lapses = new HashMap<>();

    public final MachineHours hours = new MachineHours();

    /** The people, and by name when each is away, which may need the calendar. */
    public Workforce workforce = Workforce.of(List.of());

    public final Map<String, List<MachineHours.Stretch>> absences = new HashMap<>();

    /** A workbook's holidays, which add to those of the options. */
    public final List<Period> plantStops = new ArrayList<>();

    public Details details = Details.NONE;

    /** Adds the changeovers of further tables, and notes what it finds. */
    public @Nullable Completion changeovers;

    /** A change that needs the finished problem. */
    public interface Completion {
        Problem apply(Problem problem, List<Note> notes);
    }

    /** Changes that need the finished problem: before those of the options, and after them. */
    public UnaryOperator<Reading> beforeOptions = UnaryOperator.identity();

    public UnaryOperator<Reading> afterOptions = UnaryOperator.identity();

    public @Nullable Objective objective;
    public boolean hasWeights;

    /** For each sequence, the job that is running, which no option may move. */
    public List<List<String>> running = List.of();

    /** Whether the file says that its times are a choice of machines, and no route. */
    public boolean parallel;

    /** Whether a table has lots, and so is planned as a job shop. */
    public boolean hasLots;

    private List<String> machines = List.of("1");

    public Draft(String name) {
        builder.name(name);
    }

    public Reading finish(Overrides overrides) {
        List<Note> all = new ArrayList<>(notes);
        CalendarSettings settings = overrides.calendar.over(calendar);
        plantStops.forEach(settings::addHoliday);
        MachineHours allHours = hours.and(overrides.hours);
        Map<String, Shifts> ownShifts =
                allHours.hasShifts() ? allHours.shifts(machines(overrides), details, settings.shifts) : Map.of();
        if (settings.shifts == null) {
            warnOfEndless(ownShifts, all);
        }
        if (!ownShifts.isEmpty()) {
            // Working time is every hour in which some machine works.
            settings.shifts = Shifts.union(ownShifts.values());
        }
        Optional<Dates> dates =
                settings.build().map(built -> new Dates(built, dueDates, deadlineDates, releaseDates, ownShifts));
        dates.ifPresent(known -> builder.calendar(known.calendar().model));
        ownShifts.forEach((machine, own) -> builder.shifts(machine, own.toString()));
        Objective chosen = overrides.objective != null ? overrides.objective : objective;
        if (chosen == null) {
            chosen = Objective.of(usualMeasure());
            all.add(Note.of("objective", "No objective was given, so it is " + chosen)
                    .or("objective", "", "changes it"));
        }
        Set<String> replaced = overrides.effects.stream().map(Draft::kind).collect(Collectors.toSet());
        List<Effect> kept = effects.stream()
                .filter(effect -> !replaced.contains(kind(effect)))
                .toList();
        if (!kept.isEmpty() && !replaced.isEmpty()) {
            all.add(Note.of("model", "The file's effects of other types apply together with those of the options."));
        }
        List<Job> timed =
                dated(dates).stream().map(job -> afterLapse(job, dates)).toList();
        builder.jobs(timed).objective(chosen).effects(kept);

        overrides.applyTo(builder, jobs, machines.equals(machines(overrides)));
        if ((overrides.shop == Shop.JOB || overrides.people != null || hasLots)
                && jobs.stream().allMatch(job -> job.route().isEmpty())) {
            Routes.give(
                    builder.workforce(Workforce.of(List.of())),
                    timed,
                    parallel || overrides.parallel != null,
                    overrides.fixed);
            all.add(
                    Note.of(
                            "model",
                            parallel || overrides.parallel != null
                                    ? "It is planned as a job shop in which each job has one step."
                                    : "It is planned as a job shop: each job passes its machines in order, and each machine has an order of its own."));
        } else if (!overrides.fixed.isEmpty()) {
            builder.fixed(afterRunning(Routes.named(overrides.fixed, jobs)));
        }
        Problem problem = builder.workforce(workforce(overrides, dates, all)).build();
        if (changeovers != null) {
            problem = changeovers.apply(problem, all);
        }
        problem = allHours.withDowntimes(problem, details, dates, date -> calendarFor("the downtimes", date, dates));
        Reading reading = new Reading(problem, all, Optional.ofNullable(settings.unit), dates, details);
        reading = beforeOptions.apply(reading);
        for (UnaryOperator<Reading> change : overrides.finishing) {
            reading = change.apply(reading);
        }
        reading = afterOptions.apply(reading);
        return reading.with(reading.problem(), Doubts.of(reading));
    }

    private static void warnOfEndless(Map<String, Shifts> ownShifts, List<Note> all) {
        List<String> endless = ownShifts.entrySet().stream()
                .filter(own -> own.getValue().toString().equals(Shifts.ALWAYS))
                .map(own -> Words.quote(own.getKey()))
                .toList();
        if (!endless.isEmpty()) {
            all.add(Note.warning("no-shifts", Words.some(endless, 4) + " has no shifts, and so works around the clock")
                    .or("shifts", "", "gives the plant's"));
        }
    }

    /** An option replaces the file's effect of the same kind. */
    private static String kind(Effect effect) {
        return effect.type() + (effect.isOfPerson() ? " of a person" : "");
    }

    private Workforce workforce(Overrides overrides, Optional<Dates> dates, List<Note> all) {
        Integer count = overrides.people;
        if (count == null) {
            return workforce.withPeople(workforce.people().stream()
                    .map(person -> withAbsences(person, dates))
                    .toList());
        }
        if (!workforce.people().isEmpty()) {
            throw new InvalidInputException(
                    "--people gives like operators, but the file names its own people; leave the option out");
        }
        all.add(Note.of(
                "model",
                "W1" + (count > 1 ? " to W" + count + " run and set up" : " runs and sets up")
                        + " every machine, whenever it is up."));
        return workforce.withPeople(Operators.alike(count, machines(overrides)));
    }

    private Person withAbsences(Person person, Optional<Dates> dates) {
        List<MachineHours.Stretch> own = absences.get(person.name());
        return own == null
                ? person
                : person.toBuilder()
                        .absences(own.stream()
                                .map(stretch -> stretch.on(
                                        date -> calendarFor("the absences of " + person, date, dates),
                                        person.shifts().map(Shifts::new)))
                                .toList())
                        .build();
    }

    /** The names, as far as they are known before the problem is built. */
    private List<String> machines(Overrides overrides) {
        return overrides.parallel == null
                ? machines
                : IntStream.rangeClosed(1, overrides.parallel)
                        .mapToObj(Integer::toString)
                        .toList();
    }

    public List<String> machines() {
        return machines;
    }

    public void machines(List<String> names) {
        builder.machines(names);
        machines = names;
    }

    public void machines(int count) {
        Sizes.checkMachines(count);
        machines(IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    }

    private Solution afterRunning(Solution fixed) {
        for (int line = 0; line < running.size(); line++) {
            List<String> own = running.get(line);
            List<String> given =
                    line < fixed.sequences().size() ? fixed.sequences().get(line) : List.of();
            if (!own.isEmpty()
                    && (given.size() < own.size()
                            || !given.subList(0, own.size()).equals(own))) {
                throw new InvalidInputException("job " + Words.quote(own.get(0)) + " is running on "
                        + Words.quote(machines.get(line)) + "; begin that machine's --fixed with it");
            }
        }
        return fixed;
    }

    private static WorkCalendar calendarFor(String holders, Moment date, Optional<Dates> dates) {
        return dates.orElseThrow(() -> CalendarSettings.askForStart(holders + " have calendar dates, such as " + date))
                .calendar();
    }

    private List<Job> dated(Optional<Dates> dates) {
        Optional<Moment> any = Stream.of(dueDates, deadlineDates, releaseDates)
                .flatMap(own -> own.values().stream())
                .findFirst();
        if (any.isEmpty()) {
            return jobs;
        }
        WorkCalendar work = calendarFor("the jobs", any.get(), dates);
        Map<Moment, Double> dues = new HashMap<>();
        return jobs.stream()
                .map(job -> {
                    Job.Builder timed = job.toBuilder();
                    try {
                        Optional.ofNullable(dueDates.get(job.id()))
                                .ifPresent(date -> timed.due(dues.computeIfAbsent(date, work::due)));
                        Optional.ofNullable(deadlineDates.get(job.id()))
                                .ifPresent(date -> timed.deadline(dues.computeIfAbsent(date, work::due)));
                        Optional.ofNullable(releaseDates.get(job.id()))
                                .ifPresent(date -> timed.release(work.release(date)));
                    } catch (InvalidInputException e) {
                        throw e.at(job.toString());
                    }
                    return timed.build();
                })
                .toList();
    }

    private Job afterLapse(Job job, Optional<Dates> dates) {
        Lapse lapse = lapses.get(job.id());
        if (lapse == null) {
            return job;
        }
        double end = lapse.from != null
                ? calendarFor("the bookings", lapse.from, dates).after(lapse.from, lapse.time)
                : dates.map(Dates::calendar)
                        .map(work -> work.afterStart(lapse.time))
                        .orElse(lapse.time);
        return job.toBuilder().release(Math.max(job.release(), end)).build();
    }

    private Measure usualMeasure() {
        if (!dueDates.isEmpty() || jobs.stream().anyMatch(job -> job.due().isPresent())) {
            return hasWeights ? Measure.WEIGHTED_TARDINESS : Measure.TOTAL_TARDINESS;
        }
        return hasWeights ? Measure.WEIGHTED_COMPLETION : Measure.MAKESPAN;
    }
}
