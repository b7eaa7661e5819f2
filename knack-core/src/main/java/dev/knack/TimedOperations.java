package dev.knack;

import dev.knack.internal.effect.Timing;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the evaluator tells of a schedule's operations, sequence by sequence and job by job. */
final class TimedOperations implements Stepper.Observer {
    /** Where an operation's times are kept. A shop without people or tools keeps none from {@link #MACHINE_FREE} on. */
    static final int SETUP = 0;

    static final int START = 1;
    static final int END = 2;
    static final int SETUP_START = 3;
    static final int ACTUAL = 4;
    static final int MAINTENANCE_START = 5;
    private static final int MACHINE_FREE = 6;
    private static final int SETUP_END = 7;

    /** By operation. */
    final int[] tasks;

    final int[] machines;
    private final int width;
    private final double[] times;
    private final Instance instance;

    /** By line: its next operation. */
    private final int[] next;

    /** By task; and by task and tool. */
    private final Map<Integer, List<Stint>> stints = new HashMap<>();

    private final Map<List<Integer>, Double> services = new HashMap<>();

    TimedOperations(Instance instance, int[][] lines) {
        this.instance = instance;
        tasks = new int[(int) instance.problem.operationCount()];
        machines = new int[tasks.length];
        width = instance.isStaffed ? SETUP_END + 1 : MACHINE_FREE;
        times = new double[width * tasks.length];
        next = new int[lines.length];
        for (int line = 1; line < lines.length; line++) {
            next[line] = next[line - 1] + lines[line - 1].length;
        }
    }

    @Override
    public void operation(int task, Machine machine, int slot, Stepper step) {
        int index = next[next.length == 1 ? 0 : machine.index]++;
        tasks[index] = task;
        machines[index] = machine.index;
        int at = width * index;
        times[at + SETUP] = step.setup;
        times[at + START] = step.start;
        times[at + END] = step.end;
        times[at + SETUP_START] = step.setupStart;
        times[at + ACTUAL] = step.time;
        times[at + MAINTENANCE_START] = step.maintenanceStart;
        if (instance.isStaffed) {
            times[at + MACHINE_FREE] = step.free;
            times[at + SETUP_END] = step.setupEnd;
        }
    }

    @Override
    public void stint(int part, int person, Timing timing) {
        stints.computeIfAbsent(Parts.task(part), none -> new ArrayList<>())
                .add(new Stint(instance.staff.people[person].name, Parts.isSetup(part), timing));
    }

    @Override
    public void service(int task, int tool, double begin) {
        services.put(List.of(task, tool), begin);
    }

    double time(int index, int which) {
        return times[width * index + which];
    }

    double machineFree(int index) {
        return time(index, instance.isStaffed ? MACHINE_FREE : SETUP_START);
    }

    double setupEnd(int index) {
        return instance.isStaffed
                ? time(index, SETUP_END)
                : instance.machines[machines[index]].after(time(index, SETUP_START), time(index, SETUP));
    }

    double normalTime(int index) {
        return instance.machines[machines[index]].load.times[instance.tasks.slot(tasks[index], machines[index])];
    }

    int lot(int index) {
        return instance.tasks.lot(tasks[index]);
    }

    long quantity(int index) {
        return (instance.routed
                        ? instance.tasks.lotAsJob(tasks[index])
                        : instance.problem.jobs().get(tasks[index]))
                .quantity();
    }

    double waitEnd(int index) {
        return instance.machines[machines[index]].done(
                instance.tasks.slot(tasks[index], machines[index]), time(index, END));
    }

    /** A flow shop's task has several operations, which stand together. */
    int step(int index) {
        int first = index;
        while (first > 0 && tasks[first - 1] == tasks[index]) {
            first--;
        }
        return instance.tasks.step(tasks[index]) + index - first;
    }

    List<Stint> stints(int index) {
        return stints.getOrDefault(tasks[index], List.of()).stream()
                .sorted(Comparator.comparingDouble(Stint::start))
                .toList();
    }

    List<ToolUse> tools(int index, Decisions decisions) {
        return Arrays.stream(decisions.tools(tasks[index]))
                .mapToObj(tool -> new ToolUse(
                        instance.toolroom.tools[tool].name,
                        services.getOrDefault(List.of(tasks[index], tool), Double.NaN)))
                .toList();
    }
}
