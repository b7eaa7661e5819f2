package dev.knack.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Timetable;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * OR-Tools CP-SAT on a job shop for the makespan, with an optional interval for each step on each machine and with each person. Under
 * learning a circuit numbers the operations of each person, or without people of each machine, and times are scaled by 100. A dispatched
 * schedule is its hint.
 */
final class RoutedCpSat {
    /** No step takes longer, at the lowest efficiency. */
    private static final long LONGEST = 200;

    /** One step on one machine, or with one person. */
    private record Choice(int task, BoolVar chosen, IntVar position) {}

    private final Instance instance;
    private final double exponent;
    private final long scale;
    private final CpModel model;
    private final IntVar[] starts;
    private final IntVar[] lengths;
    private final IntVar[] ends;
    private final List<List<Choice>> byMachine = new ArrayList<>();
    private final List<List<Choice>> byPerson = new ArrayList<>();

    RoutedCpSat(Problem problem, double exponent) {
        Loader.loadNativeLibraries();
        instance = new Instance(problem);
        this.exponent = exponent;
        scale = exponent == 0 ? 1 : 100;
        model = new CpModel();
        long longest = scale * (instance.isStaffed ? LONGEST : LONGEST / 2);
        starts = variables(longest * instance.tasks.count);
        lengths = variables(longest);
        ends = variables(longest * instance.tasks.count);
        IntStream.range(0, instance.lineCount).forEach(this::addMachine);
        IntStream.range(0, instance.staff.people.length).forEach(this::addPerson);
        IntVar makespan = model.newIntVar(0, longest * instance.tasks.count, "");
        for (int task = 0; task < starts.length; task++) {
            int own = task;
            chooseOne(byMachine, task);
            if (instance.isStaffed) {
                chooseOne(byPerson, task);
            }
            model.addEquality(LinearExpr.sum(new IntVar[] {starts[task], lengths[task]}), ends[task]);
            Arrays.stream(instance.tasks.before(task))
                    .forEach(earlier -> model.addGreaterOrEqual(starts[own], ends[earlier]));
        }
        model.addMaxEquality(makespan, ends);
        model.minimize(makespan);
    }

    private IntVar[] variables(long most) {
        return Stream.generate(() -> model.newIntVar(0, most, ""))
                .limit(instance.tasks.count)
                .toArray(IntVar[]::new);
    }

    private void chooseOne(List<List<Choice>> resources, int task) {
        model.addExactlyOne(resources.stream()
                .flatMap(own -> choiceOf(own, task).stream())
                .map(Choice::chosen)
                .toArray(BoolVar[]::new));
    }

    private static Optional<Choice> choiceOf(List<Choice> choices, int task) {
        return choices.stream().filter(choice -> choice.task() == task).findFirst();
    }

    private List<Choice> choices(IntPredicate able, boolean learns) {
        int[] tasks = IntStream.range(0, starts.length).filter(able).toArray();
        List<Choice> choices = Arrays.stream(tasks)
                .mapToObj(task ->
                        new Choice(task, model.newBoolVar(""), model.newIntVar(0, learns ? tasks.length - 1 : 0, "")))
                .toList();
        if (learns) {
            numberPositions(choices);
        }
        return choices;
    }

    /** What the step takes at its position, among so many. */
    private IntVar length(Choice choice, double time, int positions) {
        long[] times = IntStream.rangeClosed(1, exponent == 0 ? 1 : positions)
                .mapToLong(position -> Math.round(scale * time * Math.pow(position, exponent)))
                .toArray();
        IntVar length = model.newIntVar(times[times.length - 1], times[0], "");
        model.addElement(choice.position(), times, length);
        return length;
    }

    private IntervalVar interval(Choice choice, IntVar length) {
        return model.newOptionalIntervalVar(starts[choice.task()], length, ends[choice.task()], choice.chosen(), "");
    }

    private void addMachine(int machine) {
        List<Choice> choices = choices(task -> instance.mayRun(task, machine), exponent != 0 && !instance.isStaffed);
        List<IntervalVar> intervals = new ArrayList<>();
        for (Choice choice : choices) {
            IntVar length = lengths[choice.task()];
            if (!instance.isStaffed) {
                length = length(choice, instance.normalTime(choice.task(), machine), choices.size());
                model.addEquality(lengths[choice.task()], length).onlyEnforceIf(choice.chosen());
            }
            intervals.add(interval(choice, length));
        }
        model.addNoOverlap(intervals);
        byMachine.add(choices);
    }

    private void addPerson(int person) {
        Map<String, Double> runs =
                instance.problem.workforce().people().get(person).runs();
        IntToDoubleFunction efficiency =
                machine -> runs.getOrDefault(instance.problem.machines().get(machine), 0.0);
        List<Choice> choices = choices(
                task -> Arrays.stream(instance.linesOf(task))
                        .anyMatch(machine -> efficiency.applyAsDouble(machine) > 0),
                exponent != 0);
        for (Choice choice : choices) {
            for (int machine : instance.linesOf(choice.task())) {
                BoolVar there = choiceOf(byMachine.get(machine), choice.task())
                        .orElseThrow()
                        .chosen();
                if (efficiency.applyAsDouble(machine) == 0) {
                    model.addImplication(there, choice.chosen().not());
                } else {
                    double time = instance.normalTime(choice.task(), machine) / efficiency.applyAsDouble(machine);
                    model.addEquality(lengths[choice.task()], length(choice, time, choices.size()))
                            .onlyEnforceIf(new BoolVar[] {there, choice.chosen()});
                }
            }
        }
        model.addNoOverlap(choices.stream()
                .map(choice -> interval(choice, lengths[choice.task()]))
                .toList());
        byPerson.add(choices);
    }

    /** Node 0 stands before the first operation and after the last. */
    private void numberPositions(List<Choice> choices) {
        CircuitConstraint circuit = model.addCircuit();
        circuit.addArc(0, 0, model.newBoolVar(""));
        for (int from = 1; from <= choices.size(); from++) {
            Choice choice = choices.get(from - 1);
            BoolVar first = model.newBoolVar("");
            circuit.addArc(0, from, first);
            circuit.addArc(from, 0, model.newBoolVar(""));
            circuit.addArc(from, from, choice.chosen().not());
            model.addEquality(choice.position(), 0).onlyEnforceIf(first);
            for (int to = 1; to <= choices.size(); to++) {
                if (to != from) {
                    Choice next = choices.get(to - 1);
                    BoolVar follows = model.newBoolVar("");
                    circuit.addArc(from, to, follows);
                    model.addGreaterOrEqual(starts[next.task()], ends[choice.task()])
                            .onlyEnforceIf(follows);
                    model.addEquality(next.position(), LinearExpr.affine(choice.position(), 1, 1))
                            .onlyEnforceIf(follows);
                }
            }
        }
    }

    private void hint(List<Choice> choices, IntStream order, boolean learns) {
        List<Integer> tasks = order.boxed().toList();
        for (Choice choice : choices) {
            model.addHint(choice.chosen(), tasks.contains(choice.task()));
            model.addHint(choice.position(), learns ? Math.max(0, tasks.indexOf(choice.task())) : 0);
        }
    }

    /** The makespan of its best sequences under the true model, or of its hint where it finds none; and whether it proved them. */
    RoutedComparison.Outcome solve(double seconds, int threads) {
        Timetable hint = Evaluator.timed(
                instance, Dispatch.after(instance, instance.fixed, instance.freeTasks), Evaluator.NOBODY);
        for (int machine = 0; machine < byMachine.size(); machine++) {
            hint(byMachine.get(machine), Arrays.stream(hint.lines()[machine]), exponent != 0 && !instance.isStaffed);
        }
        for (int person = 0; person < byPerson.size(); person++) {
            int own = person;
            hint(
                    byPerson.get(person),
                    Arrays.stream(hint.order).filter(task -> hint.crew(Parts.run(task))[0] == own),
                    exponent != 0);
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(threads)
                .setRandomSeed(1);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new RoutedComparison.Outcome(hint.measures().objective(), "its hint");
        }
        Timetable table = new Timetable(instance);
        for (int task : Orders.by(starts.length, own -> (double) solver.value(starts[own]))) {
            table.decide(
                    Parts.run(task), chosen(solver, byMachine, task)[0], Staff.NONE, chosen(solver, byPerson, task));
        }
        return new RoutedComparison.Outcome(
                table.measures().objective(), status == CpSolverStatus.OPTIMAL ? "proven" : "");
    }

    private static int[] chosen(CpSolver solver, List<List<Choice>> resources, int task) {
        return IntStream.range(0, resources.size())
                .filter(own -> choiceOf(resources.get(own), task)
                        .filter(choice -> solver.booleanValue(choice.chosen()))
                        .isPresent())
                .toArray();
    }
}
