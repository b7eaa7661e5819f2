package dev.knack.model;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Somebody who runs machines or sets them up, one part of an operation at a time. */
public final class Person {
    private final String name;
    private final Map<String, Double> runs;
    private final Map<String, Double> sets;
    private final List<Downtime> absences;
    private final @Nullable String shifts;
    private final List<Job> past;
    private final Map<String, Parameter> parameters;

    private Person(Builder builder) {
        name = builder.name;
        runs = Collections.unmodifiableMap(new LinkedHashMap<>(builder.runs));
        sets = Collections.unmodifiableMap(new LinkedHashMap<>(builder.sets));
        absences = builder.absences;
        shifts = builder.shifts;
        past = builder.past;
        parameters = Collections.unmodifiableMap(new TreeMap<>(builder.parameters));
    }

    /** Starts a person with this name. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** A builder that starts from this person. */
    public Builder toBuilder() {
        Builder builder = new Builder(name).absences(absences).past(past);
        builder.shifts = shifts;
        builder.runs.putAll(runs);
        builder.sets.putAll(sets);
        builder.parameters.putAll(parameters);
        return builder;
    }

    /** The name, which is unique among the problem's people. */
    public String name() {
        return name;
    }

    /** By the name of each machine that they can run, their efficiency there. */
    public Map<String, Double> runs() {
        return runs;
    }

    /** By the name of each machine that they can set up, their efficiency at that. */
    public Map<String, Double> sets() {
        return sets;
    }

    /** When they are away. */
    public List<Downtime> absences() {
        return absences;
    }

    /** Their weekly hours, if they are not the plant's. */
    public Optional<String> shifts() {
        return Optional.ofNullable(shifts);
    }

    /** What they did before the plan, oldest first. */
    public List<Job> past() {
        return past;
    }

    /** The numbers that their effects can name. */
    public Map<String, Parameter> parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        return "person " + Words.quote(name);
    }

    /** Collects a person's data, and refuses each bad value as it is set. */
    public static final class Builder {
        private final String name;
        private final Map<String, Double> runs = new LinkedHashMap<>();
        private final Map<String, Double> sets = new LinkedHashMap<>();
        private final Map<String, Parameter> parameters = new HashMap<>();
        private List<Downtime> absences = List.of();
        private @Nullable String shifts;
        private List<Job> past = List.of();

        private Builder(String name) {
            if (name.isBlank()) {
                throw new InvalidInputException("a person's name is empty; give an id or a role");
            }
            this.name = name;
        }

        /** They can run this machine, and times are divided by this efficiency. A machine that nobody runs runs alone. */
        public Builder runs(String machine, double efficiency) {
            runs.put(machine, checked(machine, efficiency));
            return this;
        }

        /** They can set this machine up, with this efficiency. A machine that nobody sets needs no one for its setups. */
        public Builder sets(String machine, double efficiency) {
            sets.put(machine, checked(machine, efficiency));
            return this;
        }

        private static double checked(String machine, double efficiency) {
            return Checks.efficiency("the efficiency on machine " + Words.quote(machine), efficiency);
        }

        /** When they are away. The stretches may overlap. */
        public Builder absences(List<Downtime> stretches) {
            absences = List.copyOf(stretches);
            return this;
        }

        /** Their weekly hours, written as the {@linkplain PlantCalendar#withShifts calendar's} are. They are away at all other times. */
        public Builder shifts(String hours) {
            shifts = new Shifts(hours).toString();
            return this;
        }

        /** What they did before the plan, oldest first. Each job has one time, and only its family, quantity, parameters and age count. */
        public Builder past(List<Job> done) {
            for (Job job : done) {
                if (job.hasTimesByMachine() || !job.route().isEmpty()) {
                    throw new InvalidInputException("the past of person " + Words.quote(name) + " has " + job
                            + ", with a route or times by machine; give it one time");
                }
            }
            past = List.copyOf(done);
            return this;
        }

        /** A number, or a list by machine, that their effects can name where the job has none of that name. */
        public Builder parameter(String key, Parameter value) {
            parameters.put(key, Checks.numeric(key, value));
            return this;
        }

        /** The person. */
        public Person build() {
            return new Person(this);
        }
    }
}
