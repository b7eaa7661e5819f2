package dev.knack.io.internal.read;

import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Objective;
import dev.knack.model.Parameter;
import dev.knack.model.Penalties;
import dev.knack.model.Problem;
import dev.knack.model.Setup;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user says about the model, in place of what a file says. */
public final class Overrides {
    public @Nullable Objective objective;
    public @Nullable Shop shop;
    public @Nullable Setup setup;
    public @Nullable Double power;
    public @Nullable Penalties penalties;
    public @Nullable Double windowPenalty;
    /** The number of identical machines. */
    public @Nullable Integer parallel;
    /** The number of like operators. */
    public @Nullable Integer people;

    /** Each replaces the file's effects of its type. */
    public final List<Effect> effects = new ArrayList<>();

    public final List<List<String>> fixed = new ArrayList<>();
    public final CalendarSettings calendar = new CalendarSettings();
    public final MachineHours hours = new MachineHours();
    /** Last changes, in order, which need the finished problem. */
    public final List<UnaryOperator<Reading>> finishing = new ArrayList<>();

    /** The plant with what these say of its calendar. */
    public PlantData editing(PlantData plant) {
        Hours own = plant.hours();
        List<String> names = plant.machines().stream().map(Machine::name).toList();

        Details places = new Details(List.of(), Details.NONE.cells(), plant.centresByKey());
        Map<String, List<Hours.Shift>> shifts = new LinkedHashMap<>();
        for (Hours.Shift shift : own.shifts()) {
            List<String> found = shift.machine().isEmpty() ? List.of() : places.find(shift.machine(), names);
            (found.isEmpty() ? List.of(shift.machine()) : found)
                    .forEach(name -> shifts.computeIfAbsent(name, none -> new ArrayList<>())
                            .add(new Hours.Shift(name, shift.hours(), shift.origin())));
        }
        if (calendar.shifts != null) {
            shifts.put("", List.of(new Hours.Shift("", calendar.shifts.toString(), Origin.NONE)));
        }
        hours.shifts()
                .forEach(shift -> places.machines(shift.machine(), names)
                        .forEach(name -> shifts.put(name, List.of(new Hours.Shift(name, shift.hours(), Origin.NONE)))));
        Stream<Period> holidays = Stream.concat(
                calendar.holidays.stream()
                        .map(day -> new Moment(day, null, null))
                        .map(day -> new Period(day, day)),
                calendar.closures.stream());
        return plant.with(new Hours(
                calendar.start != null ? calendar.start : own.start(),
                calendar.zone != null ? calendar.zone : own.zone(),
                shifts.values().stream().flatMap(List::stream).toList(),
                Stream.of(
                                own.stops().stream(),
                                hours.stops().stream(),
                                holidays.map(period -> Hours.Stop.of("", period, Origin.NONE)))
                        .flatMap(stops -> stops)
                        .toList()));
    }

    /** {@code hasMachines} tells that the file has made the identical machines already. */
    void applyTo(Problem.Builder builder, List<Job> jobs, boolean hasMachines) {
        effects.forEach(builder::effect);
        if (parallel != null
                && !(hasMachines && jobs.stream().noneMatch(job -> job.route().isEmpty()))) {
            if (jobs.stream().anyMatch(job -> !job.route().isEmpty())) {
                throw new InvalidInputException(
                        "--parallel makes identical machines, but these jobs have routes; leave it out, and list each step's machines in the file");
            }
            if (jobs.stream().anyMatch(Job::hasTimesByMachine)) {
                throw new InvalidInputException(
                        "--parallel makes identical machines, so it needs one time for each job;"
                                + " with a time for each machine use --shop parallel");
            }
            builder.shop(Shop.PARALLEL).machines(parallel);
        }

        Optional.ofNullable(shop).ifPresent(builder::shop);
        Optional.ofNullable(setup).ifPresent(builder::setup);
        Optional.ofNullable(power).ifPresent(builder::power);
        Optional.ofNullable(penalties).ifPresent(builder::penalties);
        Optional.ofNullable(windowPenalty).ifPresent(builder::windowPenalty);
    }

    /** The job parameters that the effects and the setup may name, in formulas too. */
    public Set<String> parameterNames() {
        Set<String> names = new LinkedHashSet<>();
        Stream<Map.Entry<String, Parameter>> ofSetup = Stream.ofNullable(setup)
                .flatMap(own -> Stream.of(own.b(), own.power(), own.a()))
                .map(value -> Map.entry("b", value));
        Stream.concat(effects.stream().flatMap(effect -> effect.parameters().entrySet().stream()), ofSetup)
                .forEach(entry -> entry.getValue().text().ifPresent(text -> {
                    if (entry.getKey().equals("factor")) {
                        Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\()")
                                .matcher(text)
                                .results()
                                .map(name -> name.group())
                                .filter(name -> !name.matches("[rtpne]|work|logwork|actual|total"))
                                .forEach(names::add);
                    } else if (!List.of("basis", "since", "of", "clock", "z", "F", "G")
                            .contains(entry.getKey())) {
                        names.add(text);
                    }
                }));
        return names;
    }
}
