package dev.knack.internal.timing;

import dev.knack.internal.effect.Input;
import dev.knack.internal.objective.MeasureType;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as arrays, with jobs, {@linkplain Tasks tasks} and machines as numbers from 0. Nothing writes to the arrays once they
 * are built.
 */
public final class Instance {
    public final Problem problem;
    public final int jobCount;
    public final Tasks tasks;
    public final Machine[] machines;
    public final boolean parallel;

    /** Whether this is a job shop. */
    public final boolean routed;

    /** A line is a sequence with the machines that it passes: all of them, or one machine of a parallel or job shop. */
    public final int lineCount;

    /** When each job can begin, after any wait that its route begins with. */
    public final double[] release;

    public final LeadingWaits leadingWaits;
    public final double[] weight;

    /** NaN where there is none. */
    public final double[] due;

    public final Deadlines deadlines;

    /** For each line, the tasks that open it. */
    public final int[][] fixed;

    /** The other tasks, in the problem's order. */
    public final int[] freeTasks;

    public final Changeovers changeovers;
    public final Staff staff;
    public final Toolroom toolroom;

    /** Whether there are people or tools. */
    public final boolean isStaffed;

    /** Whether the lines' sequences alone decide the schedule, so that the order among lines is no choice. */
    public final boolean linesCommute;

    /** Whether that would be so but for people and tools. */
    final boolean sharesOnlyResources;

    final Coupling[] couplings;
    public final Goal goal;
    /** The part of the objective that a search can gain on: all of it, or what breaks its ties. */
    public final Goal softGoal;

    final Set<Feature> features;
    private final BitSet fixedTasks;

    public Instance(Problem problem) {
        this(problem, 1);
    }

    /** With each factor to this power, and the deterioration rates times it. Other strengths than 1 are for evaluating only. */
    public Instance(Problem problem, double strength) {
        this(problem, strength, null, List.of());
    }

    /** The problem as if its objective also had this measure. */
    public static Instance with(Problem problem, MeasureType measure) {
        return new Instance(problem, 1, measure, List.of());
    }

    private Instance(Problem problem, double strength, @Nullable MeasureType madeUp, List<Coupling> more) {

        this.problem = problem;
        List<Job> jobs = problem.jobs();
        jobCount = jobs.size();
        tasks = new Tasks(problem);
        parallel = problem.shop() == Shop.PARALLEL && problem.machines().size() > 1;
        routed = problem.shop() == Shop.JOB;
        lineCount = problem.sequenceCount();
        Calendars calendars = new Calendars(problem);
        leadingWaits = new LeadingWaits(jobs, calendars.wallClock());
        release = IntStream.range(0, jobCount)
                .mapToDouble(job -> leadingWaits.after(job, jobs.get(job).release()))
                .toArray();
        weight = jobs.stream().mapToDouble(Job::weight).toArray();
        due = jobs.stream().mapToDouble(job -> job.due().orElse(Double.NaN)).toArray();
        deadlines = Deadlines.of(jobs);
        changeovers = new Changeovers(problem);
        MachineOperations[] duties = MachineOperations.of(problem, tasks);
        machines = new Machine[duties.length];
        Arrays.setAll(machines, index -> new Machine(problem, index, duties[index], changeovers, calendars, strength));
        staff = new Staff(
                this,
                Arrays.stream(machines).mapToInt(machine -> machine.stateSize).sum(),
                calendars,
                strength);
        toolroom = new Toolroom(this, staff.end);
        isStaffed = staff.people.length + toolroom.tools.length > 0;
        couplings = more.toArray(Coupling[]::new);
        fixed = Arrays.copyOf(
                Entries.tasks(
                        this,
                        Solution.of(problem.fixed())
                                .withSteps(problem.fixedSteps())
                                .withLots(problem.fixedLots())),
                lineCount);
        Arrays.fill(fixed, problem.fixed().size(), lineCount, new int[0]);
        fixedTasks = new BitSet();
        Arrays.stream(fixed).flatMapToInt(Arrays::stream).forEach(fixedTasks::set);
        freeTasks =
                IntStream.range(0, tasks.count).filter(task -> !isFixed(task)).toArray();
        goal = new Goal(problem, problem.objective(), weight, due, madeUp);
        softGoal = goal;
        features = Feature.of(this);

        linesCommute = Scope.COMMUTING_LINES.covers(this);
        sharesOnlyResources = Scope.COMMUTING_LINES.and(Scope.RESOURCES).covers(this);
        if (has(Feature.FIXED) && tasks.areLinked()) {
            // Refuses fixed tasks that no schedule can follow.
            new Dispatcher(this).schedule(fixed, DispatchRule.by(task -> task));
        }
    }

    /** The problem as if it also had this coupling. */
    public static Instance with(Problem problem, Coupling coupling) {
        return new Instance(problem, 1, null, List.of(coupling));
    }

    /** The same shop with other aims. Its decisions are those of this one. */
    private Instance(Instance shop, double[] due, Deadlines deadlines, Goal goal, Goal softGoal) {
        problem = shop.problem;
        jobCount = shop.jobCount;
        tasks = shop.tasks;
        machines = shop.machines;
        parallel = shop.parallel;
        routed = shop.routed;
        lineCount = shop.lineCount;
        release = shop.release;
        leadingWaits = shop.leadingWaits;
        weight = shop.weight;
        fixed = shop.fixed;
        fixedTasks = shop.fixedTasks;
        freeTasks = shop.freeTasks;
        changeovers = shop.changeovers;
        staff = shop.staff;
        toolroom = shop.toolroom;
        isStaffed = shop.isStaffed;
        linesCommute = shop.linesCommute;
        sharesOnlyResources = shop.sharesOnlyResources;
        couplings = shop.couplings;
        this.due = due;
        this.deadlines = deadlines;
        this.goal = goal;
        this.softGoal = softGoal;
        features = Feature.of(this);
    }

    /** For an objective that is a large multiple of one that is settled, plus the second. */
    public Instance breakingTies(Objective both, Objective second) {
        return new Instance(this, due, deadlines, goalOf(both, due), goalOf(second, due));
    }

    /** With the soft goal as its whole one. */
    public Instance withSoftGoal() {
        return goal == softGoal ? this : new Instance(this, due, deadlines, softGoal, softGoal);
    }

    public Instance withoutDeadlines() {
        return new Instance(this, due, Deadlines.NONE, goal, softGoal);
    }

    /** For asking whether these deadlines can be met. The objective is one that every bound and tree takes. */
    public Instance keeping(Deadlines some) {
        Goal makespan = goalOf(Objective.of(Measure.MAKESPAN), due);
        return new Instance(this, due, some, makespan, makespan);
    }

    /** With the overrun as its whole objective: the total tardiness, where the deadlines are the due dates. */
    public Instance overrunAlone() {
        double[] dates = IntStream.range(0, jobCount)
                .mapToDouble(job -> deadlines.has(job) ? deadlines.date(job) : Double.NaN)
                .toArray();
        Goal tardiness = goalOf(Objective.of(Measure.TOTAL_TARDINESS), dates);
        return new Instance(this, dates, Deadlines.NONE, tardiness, tardiness);
    }

    /** For a search: with a price on each unit of overrun in place of the deadlines. */
    public Instance pricingOverrun(double price) {
        return new Instance(this, due, Deadlines.NONE, new Goal(goal, deadlines, price), softGoal);
    }

    private Goal goalOf(Objective objective, double[] dates) {
        return new Goal(problem, objective, weight, dates, null);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether it can pay to keep a family's jobs together. */
    public boolean familiesMatter() {
        return has(Feature.CHANGEOVERS)
                || Arrays.stream(staff.people).anyMatch(person -> person.experience.reads.contains(Input.RUN))
                || has(Feature.BY_RUN)
                || has(Feature.BY_PAST_SET)
                || has(Feature.BY_PAST_ORDER);
    }

    public Machine[] route(int line) {
        return parallel || routed ? new Machine[] {machines[line]} : machines;
    }

    public boolean isFixed(int task) {
        return fixedTasks.get(task);
    }

    public boolean mayRun(int task, int line) {
        if (!routed) {
            return !parallel || machines[line].load.has(task);
        }
        int slot = tasks.slot(task, line);
        return slot >= 0 && !staff.bars(line, slot);
    }

    /** When the task reaches its line, if all that it waits for is done then. */
    public double arrival(int task, double done) {
        int job = tasks.job(task);
        double time = leadingWaits.followJobs && tasks.place(task) == 0 ? leadingWaits.after(job, done) : done;
        return time > release[job] ? time : release[job];
    }

    /** The lines that can do the task, rising. */
    public int[] linesOf(int task) {
        return routed && !isStaffed
                ? tasks.machines(task)
                : (routed ? Arrays.stream(tasks.machines(task)) : IntStream.range(0, lineCount))
                        .filter(line -> mayRun(task, line))
                        .toArray();
    }

    /** The normal time of a task on a line that can do it. */
    public double normalTime(int task, int line) {
        if (parallel || routed) {
            return machines[line].load.times[tasks.slot(task, line)];
        }
        double sum = 0;
        for (Machine machine : machines) {
            sum += machine.load.has(task) ? machine.load.times[task] : 0;
        }
        return sum;
    }

    /** The fixed jobs of a shop with one line, then these. */
    public int[][] afterFixed(int[] order) {
        return Dispatch.after(this, fixed, order);
    }

    public boolean anyJobIsDue() {
        return !Arrays.stream(due).allMatch(Double::isNaN);
    }

    /** The job's due date, for sorting: infinite where it has none. */
    public double dueOrNever(int job) {
        return Double.isNaN(due[job]) ? Double.POSITIVE_INFINITY : due[job];
    }

    /** Whether timing a schedule calls the user's code, which may take any time. */
    public boolean callsUser() {
        return goal.isCustom()
                || problem.effects().stream().anyMatch(effect -> effect.factor().isPresent());
    }

    public boolean all(Predicate<Machine> test) {
        return Arrays.stream(machines).allMatch(test);
    }

    public boolean any(Predicate<Machine> test) {
        return Arrays.stream(machines).anyMatch(test);
    }

    /** Whether the two machines have the same times, effects, past-sequence setups and changeovers. */
    public boolean alike(int machine, int other) {
        return machines[machine].sameAs(machines[other]) && changeovers.same(machine, other);
    }

    /** Whether they are alike in all else too, so that any sequence takes the same course on either. */
    public boolean interchangeable(int machine, int other) {
        Machine one = machines[machine];
        Machine two = machines[other];
        return alike(machine, other)
                && one.fixedSetups.equals(two.fixedSetups)
                && one.waits.equals(two.waits)
                && Stream.of(one, two)
                        .allMatch(own -> own.outages == null && own.upkeep == null && own.load.pastCount() == 0);
    }

    /** The length of the longest list of decisions. */
    public int mostDecisions() {
        return (has(Feature.SETTERS) ? 2 : 1) * tasks.count;
    }

    /** In a job shop. */
    double quantity(int task) {
        return tasks.lotAsJob(task).quantity();
    }

    String describePart(int part) {
        return (Parts.isSetup(part) ? "the setup of " : "the run of ") + describe(Parts.task(part));
    }

    public String describe(int task) {
        return (routed ? "step " + tasks.step(task) + " of " : "")
                + (tasks.lots(tasks.job(task)) > 1 ? "lot " + tasks.lot(task) + " of " : "")
                + problem.jobs().get(tasks.job(task));
    }
}
