package dev.knack.internal.effect;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.formula.FormulaParser;
import dev.knack.internal.formula.Term;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One effect's parameters as they are for one machine or person, and what the effect adds there. */
public final class Binding {
    /** By slot of the workload. */
    public final List<Job> jobs;

    public final Workload load;
    public final IntUnaryOperator machineOf;
    private final Problem problem;
    private final @Nullable PlantClock wallClock;
    private final @Nullable Person person;
    private final Map<String, Parameter> parameters;
    private final int machineCount;
    private final List<JobValue> valuesRead = new ArrayList<>();
    private @Nullable Factor factor;
    private JobValue wear = JobValue.ZERO;
    private final boolean maintained;
    private Since since = Since.START;

    public Binding(Problem problem, Learner learner, Map<String, Parameter> parameters) {
        this.problem = problem;
        this.parameters = parameters;
        load = learner.load();
        jobs = load.jobs;
        machineOf = learner.machineOf();
        person = learner.person();
        wallClock = learner.wallClock();
        machineCount = problem.machines().size();
        maintained = person == null
                && problem.maintenance().containsKey(problem.machines().get(machineOf.applyAsInt(0)));
    }

    /** The same binding as if all the work were on this machine. */
    public Binding on(int machine) {
        return new Binding(problem, new Learner(load, slot -> machine, person, wallClock), parameters);
    }

    /** All the problem's jobs, on whatever machine. */
    public List<Job> allJobs() {
        return problem.jobs();
    }

    /** The names that a formula can use beside its variables. */
    public Set<String> parameterNames() {
        Set<String> names = new TreeSet<>();
        problem.jobs().forEach(job -> names.addAll(job.parameters().keySet()));
        if (person != null) {
            problem.workforce()
                    .people()
                    .forEach(any -> names.addAll(any.parameters().keySet()));
        }
        return names;
    }

    /** Refuses an effect of a person, for this reason and with this remedy. */
    public void requireMachine(String why) {
        if (person != null) {
            throw fault("of", why);
        }
    }

    public Optional<Factor> factor() {
        return Optional.ofNullable(factor);
    }

    public JobValue wear() {
        return wear;
    }

    /** Two machines with the same times and the same values behave alike. */
    public List<JobValue> valuesRead() {
        return valuesRead;
    }

    void readSince(String fallback) {
        String word = parameters.getOrDefault("since", Parameter.of(fallback)).toString();
        since = Arrays.stream(Since.values())
                .filter(known -> known.key().equals(word))
                .findFirst()
                .orElseThrow(() -> fault("since", "give 'start', 'maintenance' or 'changeover'"));
        if (since == Since.MAINTENANCE && has("since")) {
            requireMachine("a person has no maintenance, so give 'since' as 'start' or 'changeover'");
        }
    }

    /** As the effect states it. */
    public Since since() {
        return since;
    }

    /** Whether the effect can start afresh here. On a machine that is never maintained, the last maintenance is the start. */
    public boolean restarts() {
        return since == Since.CHANGEOVER || (since == Since.MAINTENANCE && maintained);
    }

    public void multiply(Factor value) {
        factor = restarts() ? RestartedFactor.of(value, since, load) : value;
    }

    public void addToTimePerStart(JobValue rate) {
        wear = rate;
    }

    public boolean has(String name) {
        return parameters.containsKey(name);
    }

    public JobValue number(String name, double fallback) {
        Parameter given = parameters.get(name);
        if (given != null && given.text().isPresent()) {
            return jobParameter(given.text().get());
        }
        if (given != null && given.isList() && given.numbers().size() != machineCount) {
            throw fault(
                    name,
                    "it lists " + Words.count(given.numbers().size(), "value") + " for "
                            + Words.count(machineCount, "machine") + ", so give one number, or one for each machine");
        }
        JobValue value = given != null && given.isList() && person != null
                ? JobValue.of(IntStream.range(0, jobs.size())
                        .mapToDouble(slot -> load.has(slot) ? given.on(machineOf.applyAsInt(slot)) : Double.NaN)
                        .toArray())
                : JobValue.of(given == null ? fallback : given.on(machineOf.applyAsInt(0)));
        valuesRead.add(value);
        return value;
    }

    /** A parameter that the catalogue marks as required. */
    public JobValue number(String name) {
        return number(name, Double.NaN);
    }

    /** A parameter whose valid values form an interval. */
    public JobValue number(String name, double fallback, DoublePredicate valid, String wanted) {
        return checked(name, number(name, fallback), valid, wanted);
    }

    private JobValue checked(String name, JobValue value, DoublePredicate valid, String wanted) {
        for (double extreme : new double[] {value.min(), value.max()}) {
            if (load.count > load.pastCount() && !valid.test(extreme)) {
                throw new InvalidInputException("'" + name + "' is " + Words.number(extreme) + "; give " + wanted);
            }
        }
        return value;
    }

    public JobValue notNegative(String name, double fallback) {
        return number(name, fallback, value -> value >= 0, "0 or more");
    }

    public JobValue share(String name, double fallback) {
        return number(name, fallback, value -> value >= 0 && value <= 1, "a share from 0 to 1");
    }

    public JobValue positive(String name, double fallback) {
        return number(name, fallback, value -> value > 0, "a number above 0");
    }

    /** A parameter that later operations feel, so that the machine's past needs it too. */
    public JobValue remembered(String name, DoublePredicate valid, String wanted) {
        Parameter given = parameters.get(name);
        return checked(
                name,
                given != null && given.text().isPresent()
                        ? jobParameter(given.text().get(), jobs.size())
                        : number(name),
                valid,
                wanted);
    }

    public JobValue jobParameter(String name) {
        return jobParameter(name, load.firstPast);
    }

    private JobValue jobParameter(String name, int slots) {
        double[] values = new double[jobs.size()];
        for (int job = 0; job < values.length; job++) {
            if (job >= slots || !load.has(job)) {
                values[job] = Double.NaN;
                continue;
            }
            Parameter own = named(name, job);
            if (own.isList() && own.numbers().size() != machineCount) {
                throw new InvalidInputException(Words.quote(name) + " of " + jobs.get(job)
                        + " holds the paces of a ramp-up, and cannot also go by machine; give the two different names");
            }
            values[job] = own.on(machineOf.applyAsInt(job));
        }
        JobValue value = JobValue.of(values);
        valuesRead.add(value);
        return value;
    }

    /** The job's parameter of this name, or else the person's. */
    private Parameter named(String name, int slot) {
        Parameter own = jobs.get(slot).parameters().get(name);
        if (own == null && person != null) {
            own = person.parameters().get(name);
        }
        if (own == null) {
            throw new InvalidInputException(jobs.get(slot) + " has no parameter " + Words.quote(name)
                    + (person == null
                            ? "; add it to the job's"
                            : ", nor has the person; add it to the job's or the person's")
                    + " 'params', or give a number in place of the name");
        }
        return own;
    }

    /** By slot, a list that is given or named. The slots that no plan can use get an empty one. */
    public IntFunction<List<Double>> listBySlot(String name) {
        Optional<String> text = Optional.ofNullable(parameters.get(name)).flatMap(Parameter::text);
        if (text.isEmpty()) {
            List<Double> shared = list(name);
            return slot -> shared;
        }
        return slot -> load.isOpen(slot) ? named(text.get(), slot).numbers() : List.of();
    }

    public List<Double> list(String name) {
        Parameter given = parameters.get(name);
        if (given == null || !given.isList()) {
            throw fault(name, "give a list of numbers, such as [1,0.5], and not a text or one number");
        }
        return given.numbers();
    }

    public Term formula(String name, String fallback, List<String> variables) {
        Parameter given = parameters.getOrDefault(name, Parameter.of(fallback));
        if (given.isList()) {
            throw fault(name, "give a formula in " + String.join(", ", variables));
        }
        try {
            return FormulaParser.parse(given.text().orElseGet(() -> Double.toString(given.on(0))), variables);
        } catch (InvalidInputException e) {
            throw e.at("'" + name + "'");
        }
    }

    /** The plant's clock where the effect goes by the wall clock, and that differs from working time; else null. */
    public @Nullable PlantClock wallClock() {
        return switch (parameters.getOrDefault("clock", Parameter.of("working")).toString()) {
            case "working" -> null;
            case "wall" -> wallClock;
            default -> throw fault("clock", "give 'working' or 'wall'");
        };
    }

    public Input basis() {
        return switch (parameters.getOrDefault("basis", Parameter.of("normal")).toString()) {
            case "normal" -> Input.WORK;
            case "actual" -> Input.ACTUAL;
            default -> throw fault("basis", "give 'normal' or 'actual'");
        };
    }

    /** These inputs, and the job if any parameter read so far differs between jobs. */
    public Set<Input> reading(Input... inputs) {
        Set<Input> all = EnumSet.noneOf(Input.class);
        all.addAll(List.of(inputs));
        if (valuesRead.stream().anyMatch(JobValue::varies)) {
            all.add(Input.JOB);
        }
        return all;
    }

    /** Refuses a time of 0 that another job could follow. */
    public void requireLogarithms() {
        for (int job = 0; job < jobs.size(); job++) {
            if (load.times[job] == 0 && load.count > 1) {
                throw new InvalidInputException(jobs.get(job) + " has the time 0, whose logarithm is undefined;"
                        + " give it a time of 1 or more, or null if it skips the machine");
            }
        }
    }

    public InvalidInputException fault(String name, String remedy) {
        return new InvalidInputException(
                "'" + name + "' is " + Words.quote(String.valueOf(parameters.get(name))) + "; " + remedy);
    }
}
