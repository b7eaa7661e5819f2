package dev.knack.model;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An order: its normal times, and what the objective and the effects need to know of it. */
public final class Job {
    private final String id;
    private final double[] times; // NaN where the job does not run
    private final boolean timesByMachine;
    private final double due; // NaN where there is none
    private final double deadline; // NaN where there is none
    private final double weight;
    private final double release;
    private final double ago;
    private final @Nullable String family;
    private final long quantity;
    private final int lots;
    private final Map<String, Parameter> parameters;
    private final List<RouteStep> route;
    private final List<String> after;
    private final Parameter setup;
    private final Parameter waitAfter;
    private final Parameter wallWait;

    private Job(Builder builder) {
        id = builder.id;
        times = builder.times;
        timesByMachine = builder.timesByMachine;
        due = builder.due;
        deadline = builder.deadline;
        weight = builder.weight;
        release = builder.release;
        ago = builder.ago;
        family = builder.family;
        quantity = builder.quantity;
        lots = builder.lots;
        route = builder.route;
        after = builder.after;
        setup = builder.setup;
        waitAfter = builder.waitAfter;
        wallWait = builder.wallWait;
        parameters = builder.parameters.isEmpty()
                ? Map.of()
                : Collections.unmodifiableMap(new TreeMap<>(builder.parameters));
    }

    /** Starts a job with this id. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from this job. */
    public Builder toBuilder() {
        Builder builder = new Builder(id)
                .weight(weight)
                .release(release)
                .quantity(quantity)
                .ago(ago);
        builder.times = times;
        builder.timesByMachine = timesByMachine;
        builder.due = due;
        builder.deadline = deadline;
        builder.family = family;
        builder.route = route;
        builder.after = after;
        builder.setup = setup;
        builder.waitAfter = waitAfter;
        builder.wallWait = wallWait;
        builder.lots = lots;
        builder.parameters.putAll(parameters);
        return builder;
    }

    /** The id, which is unique in its problem. */
    public String id() {
        return id;
    }

    /** Whether the job has a time on this machine, counted from 0. A job with a {@link #route} has its times there. */
    public boolean runsOn(int machine) {
        return times.length > 0 && !Double.isNaN(times[timesByMachine ? machine : 0]);
    }

    /** The normal time of the whole job on a machine that it {@linkplain #runsOn runs on}. */
    public double time(int machine) {
        if (!runsOn(machine)) {
            throw new IllegalArgumentException(this + " does not run on machine " + machine);
        }
        return times[timesByMachine ? machine : 0];
    }

    /** Whether the times were given as a list, and not as one number for all machines. */
    public boolean hasTimesByMachine() {
        return timesByMachine;
    }

    /** The due date, if there is one. */
    public OptionalDouble due() {
        return Double.isNaN(due) ? OptionalDouble.empty() : OptionalDouble.of(due);
    }

    /** The time by which the job must be complete, if there is one. It is independent of the due date. */
    public OptionalDouble deadline() {
        return Double.isNaN(deadline) ? OptionalDouble.empty() : OptionalDouble.of(deadline);
    }

    /** The weight; 1 unless set. */
    public double weight() {
        return weight;
    }

    /** The earliest start; 0 unless set. */
    public double release() {
        return release;
    }

    /** For a job in a past: how long before the plan it was done; 0 unless set. */
    public double ago() {
        return ago;
    }

    /** The family, for changeovers and unit learning. */
    public Optional<String> family() {
        return Optional.ofNullable(family);
    }

    /** The number of units; 1 unless set. */
    public long quantity() {
        return quantity;
    }

    /** The number of lots in which it is made; 1 unless set. */
    public int lots() {
        return lots;
    }

    /** The numbers that effects and setups can name. */
    public Map<String, Parameter> parameters() {
        return parameters;
    }

    /** The job's steps in a job shop; empty in the other shops. */
    public List<RouteStep> route() {
        return route;
    }

    /** The ids of the jobs that must be complete before this one starts. */
    public List<String> after() {
        return after;
    }

    /** The fixed setup before each of its operations, where it has no route; 0 unless set. */
    public Parameter setup() {
        return setup;
    }

    /** The wait after each of its operations, where it has no route; 0 unless set. */
    public Parameter waitAfter() {
        return waitAfter;
    }

    /** The wait by the wall clock that follows that one; 0 unless set. */
    public Parameter wallWait() {
        return wallWait;
    }

    /** In a job shop: each step on a machine, once for each lot. */
    long operationCount() {
        return lots * route.stream().filter(RouteStep::needsMachine).count();
    }

    int timeCount() {
        return times.length;
    }

    @Override
    public String toString() {
        return "job " + Words.quote(id);
    }

    /** Collects a job's data, and refuses each bad value as it is set. */
    public static final class Builder {
        private static final long MOST_UNITS = 1_000_000_000_000L;

        private final String id;
        private double[] times = {};
        private boolean timesByMachine;
        private double due = Double.NaN;
        private double deadline = Double.NaN;
        private double weight = 1;
        private double release;
        private double ago;
        private @Nullable String family;
        private long quantity = 1;
        private int lots = 1;
        private final Map<String, Parameter> parameters = new HashMap<>();
        private List<RouteStep> route = List.of();
        private List<String> after = List.of();
        private Parameter setup = Checks.ZERO;
        private Parameter waitAfter = Checks.ZERO;
        private Parameter wallWait = Checks.ZERO;

        private Builder(String id) {
            if (id.isBlank()) {
                throw new InvalidInputException("a job's id is empty; give it a name");
            }
            this.id = id;
        }

        /** One normal time for all machines. */
        public Builder time(double time) {
            times = new double[] {Checks.notNegative("the time", time)};
            timesByMachine = false;
            route = List.of();
            return this;
        }

        /** A normal time for each machine. */
        public Builder times(double... byMachine) {
            return times(Arrays.stream(byMachine).boxed().toList());
        }

        /** A normal time for each machine, or null where the job skips it (flow) or cannot run on it (parallel). */
        @SuppressWarnings("exports") // A transitive JSpecify would make every user's build need it.
        public Builder times(List<? extends @Nullable Double> byMachine) {
            times = new double[byMachine.size()];
            for (int machine = 0; machine < times.length; machine++) {
                Double time = byMachine.get(machine);
                times[machine] = time == null ? Double.NaN : Checks.notNegative("the time", time);
            }
            timesByMachine = true;
            route = List.of();
            return this;
        }

        /** The steps in order, for a job shop. They take the place of the job's times. */
        public Builder route(List<RouteStep> steps) {
            if (steps.isEmpty()) {
                throw new InvalidInputException(
                        "the route of job " + Words.quote(id) + " is empty; give it a step, or remove the job");
            }
            if (steps.stream().noneMatch(RouteStep::needsMachine)) {
                throw new InvalidInputException("the route of job " + Words.quote(id)
                        + " has only waits; give it a step on a machine, which may take no time");
            }
            route = List.copyOf(steps);
            times = new double[0];
            timesByMachine = false;
            return this;
        }

        /** The ids of the jobs that must be complete before this one starts. */
        public Builder after(List<String> ids) {
            after = List.copyOf(new LinkedHashSet<>(ids));
            return this;
        }

        /** A fixed setup before each operation: a number, or a list by machine. No effect changes it. */
        public Builder setup(Parameter time) {
            setup = Checks.duration("the setup", time);
            return this;
        }

        /** A time after each operation in which the job needs no machine: a number, or a list by machine. */
        public Builder waitAfter(Parameter time) {
            waitAfter = Checks.duration("the wait", time);
            return this;
        }

        /** A further wait after each operation, which goes on while the plant is closed: a number, or a list by machine. */
        public Builder wallWait(Parameter time) {
            wallWait = Checks.duration("the wait", time);
            return this;
        }

        /** The due date. */
        public Builder due(double date) {
            due = Checks.finite("the due date", date);
            return this;
        }

        /** The time by which the job must be complete. Schedules are compared first by how far they miss such times. */
        public Builder deadline(double date) {
            deadline = Checks.finite("the deadline", date);
            return this;
        }

        /** The weight, 0 or more. */
        public Builder weight(double value) {
            weight = Checks.notNegative("the weight", value);
            return this;
        }

        /** The earliest start, 0 or more. */
        public Builder release(double date) {
            release = Checks.notNegative("the release date", date);
            return this;
        }

        /** For a job in a past: how long before the plan it was done. Under a half-life, its quantity has faded for that long. */
        public Builder ago(double time) {
            ago = Checks.notNegative("'ago'", time);
            return this;
        }

        /** The family. */
        public Builder family(String name) {
            family = name;
            return this;
        }

        /** The number of units. The job's time stays that of all its units together. */
        public Builder quantity(long units) {
            if (units < 1 || units > MOST_UNITS) {
                throw new InvalidInputException(
                        "the quantity is " + units + "; give a whole number from 1 to " + MOST_UNITS);
            }
            quantity = units;
            return this;
        }

        /** Has a job with a route made in so many lots of nearly equal whole quantities, each of which goes through the route by itself. */
        public Builder lots(int count) {
            Sizes.checkLots(count);
            lots = count;
            return this;
        }

        /** A number, or a list by machine, that effects and setups can name. */
        public Builder parameter(String name, Parameter value) {
            parameters.put(name, Checks.numeric(name, value));
            return this;
        }

        /** The job. */
        public Job build() {
            if (lots > quantity) {
                throw new InvalidInputException("job " + Words.quote(id) + " has " + lots + " lots and a quantity of "
                        + quantity + "; give its quantity in pieces, and no more lots than that");
            }
            if (!route.isEmpty()) {
                if (!setup.isZero() || !waitAfter.isZero() || !wallWait.isZero()) {
                    throw new InvalidInputException("job " + Words.quote(id)
                            + " has a route, and a setup or wait of its own; give those to its steps");
                }
                return new Job(this);
            }
            for (double time : times) {
                if (!Double.isNaN(time)) {
                    return new Job(this);
                }
            }
            throw new InvalidInputException(
                    "job " + Words.quote(id) + " has no time on any machine; give it one, or remove the job");
        }
    }
}
