package dev.knack.model;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A shop, its jobs, how their times change, and what to minimise. */
public final class Problem {
    private final String name;
    private final Shop shop;
    private final List<String> machines;
    private final List<Job> jobs;
    private final Objective objective;
    private final List<Effect> effects;
    private final @Nullable Setup setup;
    private final Map<String, Map<String, Parameter>> changeovers;
    private final Solution fixed;
    private final MachineFacts facts;
    private final @Nullable PlantCalendar calendar;
    private final Workforce workforce;
    private final List<Tool> tools;
    private final OptionalDouble power;
    private final @Nullable Penalties penalties;
    private final @Nullable Double windowPenalty;

    private Problem(Builder builder) {
        name = builder.name;
        machines = builder.machines;
        jobs = List.copyOf(builder.jobs);
        shop = builder.shop != null ? builder.shop : usualShop();
        objective = builder.objective;
        effects = List.copyOf(builder.effects);
        setup = builder.setup;
        changeovers = ChangeoverRule.frozen(builder.changeovers);
        fixed = shop == Shop.JOB ? FixedEntries.numbered(builder.fixed, jobs, machines) : builder.fixed;
        facts = builder.facts.copy();
        calendar = builder.calendar;
        workforce = builder.workforce;
        tools = builder.tools;
        power = builder.power;
        penalties = builder.penalties;
        windowPenalty = builder.windowPenalty;
    }

    private Shop usualShop() {
        if (!jobs.isEmpty() && !jobs.get(0).route().isEmpty()) {
            return Shop.JOB;
        }
        return machines.size() == 1 ? Shop.SINGLE : Shop.FLOW;
    }

    /** Starts a problem: one machine and the makespan, until told otherwise. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this problem. */
    public Builder toBuilder() {
        Builder builder = new Builder().name(name).shop(shop).machines(machines).jobs(jobs);
        builder.objective(objective)
                .effects(effects)
                .fixed(fixed)
                .workforce(workforce)
                .tools(tools)
                .changeovers(changeovers);
        builder.facts = facts.copy();
        builder.calendar = calendar;
        builder.setup = setup;
        builder.power = power;
        builder.penalties = penalties;
        builder.windowPenalty = windowPenalty;
        return builder;
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** The kind of shop. */
    public Shop shop() {
        return shop;
    }

    /** The machines' names, in order. */
    public List<String> machines() {
        return machines;
    }

    /** The number of sequences in a solution: one for each machine of a parallel or job shop, else one. */
    public int sequenceCount() {
        return shop == Shop.PARALLEL || shop == Shop.JOB ? machines.size() : 1;
    }

    /** The number of operations in a schedule. */
    public long operationCount() {
        return switch (shop) {
            case SINGLE, PARALLEL -> jobs.size();
            case FLOW ->
                jobs.stream()
                        .mapToLong(job -> IntStream.range(0, machines.size())
                                .filter(job::runsOn)
                                .count())
                        .sum();
            case JOB -> jobs.stream().mapToLong(Job::operationCount).sum();
        };
    }

    /** When the plant works, if that is given. */
    public Optional<PlantCalendar> calendar() {
        return Optional.ofNullable(calendar);
    }

    /** By the machine's name, its own weekly hours; machines that have the calendar's may be missing. */
    public Map<String, String> shifts() {
        return Collections.unmodifiableMap(facts.shifts);
    }

    /** By the machine's name, when it is down beyond what its {@link #shifts} say; machines that never are may be missing. */
    public Map<String, List<Downtime>> downtimes() {
        return Collections.unmodifiableMap(facts.downtimes);
    }

    /** By the machine's name, what it did before the plan, oldest first; machines without a past may be missing. */
    public Map<String, List<Job>> pasts() {
        return Collections.unmodifiableMap(facts.pasts);
    }

    /** By the machine's name, its maintenance; machines without any are missing. */
    public Map<String, Maintenance> maintenance() {
        return Collections.unmodifiableMap(facts.maintenance);
    }

    /** The people and their rules; there are no people unless set. */
    public Workforce workforce() {
        return workforce;
    }

    /** The tools that the steps share. */
    public List<Tool> tools() {
        return tools;
    }

    /** The jobs, in the order given. */
    public List<Job> jobs() {
        return jobs;
    }

    /** What to minimise. */
    public Objective objective() {
        return objective;
    }

    /** The effects, all of which apply. */
    public List<Effect> effects() {
        return effects;
    }

    /** The past-sequence setup, if there is one. */
    public Optional<Setup> setup() {
        return Optional.ofNullable(setup);
    }

    /** The time from a job of one family to a job of another; 0 for a pair that is not listed. */
    public Map<String, Map<String, Parameter>> changeovers() {
        return changeovers;
    }

    /** For the first sequences, the ids of the jobs that open them. */
    public List<List<String>> fixed() {
        return fixed.sequences();
    }

    /** In a job shop, the step numbers that go with {@link #fixed}; else empty. */
    public List<List<Integer>> fixedSteps() {
        return fixed.steps();
    }

    /** Where a job has lots, the lot numbers that go with {@link #fixed}; else empty. */
    public List<List<Integer>> fixedLots() {
        return fixed.lots();
    }

    /** The exponent of {@link Measure#POWER_COMPLETION}. */
    public OptionalDouble power() {
        return power;
    }

    /** The prices of {@link Measure#COMMON_DUE_DATE}. */
    public Optional<Penalties> penalties() {
        return Optional.ofNullable(penalties);
    }

    /** The price of the window's length under {@link Measure#DUE_WINDOW}, for each job and unit of time. */
    public OptionalDouble windowPenalty() {
        return windowPenalty == null ? OptionalDouble.empty() : OptionalDouble.of(windowPenalty);
    }

    /** Collects a problem's parts. {@link #build} checks that they fit together. */
    public static final class Builder {
        private String name = "problem";
        private @Nullable Shop shop;
        private List<String> machines = List.of("1");
        private List<Job> jobs = new ArrayList<>();
        private Objective objective = Objective.of(Measure.MAKESPAN);
        private List<Effect> effects = new ArrayList<>();
        private @Nullable Setup setup;
        private Map<String, Map<String, Parameter>> changeovers = new LinkedHashMap<>();
        private Solution fixed = Solution.of(List.of());
        private MachineFacts facts = new MachineFacts();
        private @Nullable PlantCalendar calendar;
        private Workforce workforce = Workforce.NONE;
        private List<Tool> tools = List.of();
        private OptionalDouble power = OptionalDouble.empty();
        private @Nullable Penalties penalties;
        private @Nullable Double windowPenalty;

        private Builder() {}

        /** The name. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** The kind of shop; unless set, job where the jobs have routes, and else single for one machine and flow for several. */
        public Builder shop(Shop value) {
            shop = value;
            return this;
        }

        /** This many machines, named 1, 2 and so on. */
        public Builder machines(int count) {
            Sizes.checkMachines(count);
            return machines(
                    IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
        }

        /** The machines, by name. */
        public Builder machines(List<String> names) {
            Sizes.checkMachines(names.size());
            machines = List.copyOf(names);
            return this;
        }

        /** When the plant works. */
        public Builder calendar(PlantCalendar value) {
            calendar = value;
            return this;
        }

        /** The weekly hours of the machine with this name, in place of the {@linkplain PlantCalendar#withShifts calendar's}. */
        public Builder shifts(String machine, String hours) {
            facts.shifts.put(machine, new Shifts(hours).toString());
            return this;
        }

        /** When the machine with this name does nothing. The stretches may overlap. */
        public Builder downtime(String machine, List<Downtime> stretches) {
            facts.downtimes.put(machine, List.copyOf(stretches));
            return this;
        }

        /**
         * What the machine with this name did before the plan, oldest first. Those jobs take no time now, but teach and wear, and the
         * last decides the first changeover. Only their time, family, quantity and parameters count.
         */
        public Builder past(String machine, List<Job> done) {
            facts.pasts.put(machine, List.copyOf(done));
            return this;
        }

        /** The maintenance that the machine with this name can have. */
        public Builder maintenance(String machine, Maintenance kind) {
            facts.maintenance.put(machine, kind);
            return this;
        }

        /** The people who run the machines of a job shop and set them up. */
        public Builder workforce(Workforce value) {
            workforce = value;
            return this;
        }

        /** The tools that the steps of a job shop share. */
        public Builder tools(List<Tool> all) {
            Sizes.checkTools(all.size());
            tools = List.copyOf(all);
            return this;
        }

        /** Adds a job. */
        public Builder job(Job job) {
            jobs.add(job);
            return this;
        }

        /** Replaces the jobs. */
        public Builder jobs(List<Job> all) {
            jobs = new ArrayList<>(all);
            return this;
        }

        /** Minimises one measure. */
        public Builder objective(Measure measure) {
            return objective(Objective.of(measure));
        }

        /** What to minimise. */
        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        /** Adds an effect. */
        public Builder effect(Effect effect) {
            effects.add(effect);
            return this;
        }

        /** Replaces the effects. */
        public Builder effects(List<Effect> all) {
            effects = new ArrayList<>(all);
            return this;
        }

        /** The past-sequence setup. */
        public Builder setup(Setup value) {
            setup = value;
            return this;
        }

        /** The time from a job of one family to a job of another: a number, or a list by machine. */
        public Builder changeover(String from, String to, Parameter time) {
            changeovers = ChangeoverRule.thawed(changeovers);
            Checks.putChangeover(changeovers, from, to, time);
            return this;
        }

        /** All changeovers, by the family before and then the family after, in place of those so far. */
        public Builder changeovers(Map<String, Map<String, Parameter>> times) {
            changeovers = Checks.changeovers(times);
            return this;
        }

        /** For each sequence, the ids of the jobs that open it, in order. */
        public Builder fixed(List<List<String>> openings) {
            return fixed(Solution.of(openings));
        }

        /** The same with step and lot numbers, for a job shop. Without its number, a step is the job's first free one that the machine can do. */
        public Builder fixed(Solution openings) {
            fixed = openings;
            return this;
        }

        /** The positive exponent of {@link Measure#POWER_COMPLETION}. */
        public Builder power(double exponent) {
            if (Checks.finite("the power", exponent) <= 0) {
                throw new InvalidInputException("the power is " + Words.number(exponent) + "; give a number above 0");
            }
            power = OptionalDouble.of(exponent);
            return this;
        }

        /** The prices of {@link Measure#COMMON_DUE_DATE}. */
        public Builder penalties(Penalties prices) {
            penalties = prices;
            return this;
        }

        /** Sets the price of the window's length, which {@link Measure#DUE_WINDOW} needs beside the {@link #penalties}. */
        public Builder windowPenalty(double price) {
            Checks.notNegative("the penalty 'window'", price);
            windowPenalty = price;
            return this;
        }

        /**
         * The problem.
         *
         * @throws InvalidInputException where its parts do not fit together
         */
        public Problem build() {
            Problem problem = new Problem(this);
            Consistency.check(problem);
            return problem;
        }
    }
}
