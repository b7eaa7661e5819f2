package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;

/** The part of a {@link Timetable}'s transition for a job shop with people or tools, in which a setup and its run are timed apart. */
final class Resources {
    /** For each line the state has the task that it is set up for, or -1; when that setup ends; and when the line fell idle. */
    private static final int TASK = 0;

    private static final int SETUP_END = 1;
    private static final int IDLE_SINCE = 2;
    private static final int PER_LINE = 3;

    /** By part, those who worked on it; and by task, its tools. Empty where the problem has neither. */
    final int[][] crews;

    final int[][] tools;
    final Relay relay;

    /** Where its part of the state ends. */
    final int end;

    private final Instance instance;
    private final Staff staff;
    private final Toolroom.Fixture[] fixtures;
    private final Stepper[] steppers;
    private final int linesAt;

    Resources(Instance instance, Stepper[] steppers, boolean quick) {
        this.instance = instance;
        this.steppers = steppers;
        staff = instance.staff;
        fixtures = instance.toolroom.tools;
        relay = new Relay(staff, quick);
        tools = new int[instance.isStaffed ? instance.tasks.count : 0][];
        crews = new int[2 * tools.length][];
        Arrays.fill(tools, Staff.NONE);
        Arrays.fill(crews, Staff.NONE);
        linesAt = instance.toolroom.end;
        end = linesAt + (instance.isStaffed ? PER_LINE * steppers.length : 0);
    }

    void open(double[] state) {
        Arrays.stream(staff.people).forEach(person -> person.open(state));
        Arrays.stream(fixtures).forEach(fixture -> fixture.open(state, instance));
        for (int at = linesAt; at < end; at += PER_LINE) {
            state[at + TASK] = -1;
        }
    }

    void copyFrom(Resources other, int task) {
        if (tools.length > 0) {
            crews[Parts.setup(task)] = other.crews[Parts.setup(task)];
            crews[Parts.run(task)] = other.crews[Parts.run(task)];
            tools[task] = other.tools[task];
        }
    }

    int setUpOn(double[] state, int line) {
        return end == linesAt ? -1 : (int) state[linesAt + PER_LINE * line + TASK];
    }

    double setupEnd(double[] state, int line) {
        return state[linesAt + PER_LINE * line + SETUP_END];
    }

    /** The whole setup before the task, were it to come next on the line with these tools. */
    double setupTime(double[] state, int task, int line, int slot, int[] held) {
        double time = steppers[line].setupTime(state, 0, slot);
        for (int tool : held) {
            time += mountTime(state, task, line, tool);
        }
        return time;
    }

    double mountTime(double[] state, int task, int line, int tool) {
        return fixtures[tool].mountTime(state, line, operations(state, line), instance.quantity(task));
    }

    private double operations(double[] state, int line) {
        return state[steppers[line].offsets[0] + Experience.COUNT];
    }

    /** When all these tools can go on a machine for the task; infinite while one is held. */
    double toolsReady(double[] state, int task, int[] held) {
        double ready = 0;
        for (int tool : held) {
            ready = Math.max(ready, fixtures[tool].readyFor(state, instance.quantity(task)));
        }
        return ready;
    }

    /** A setup of no time needs nobody, and its crew is passed over. */
    void setUp(double[] state, int task, int line, int slot, int[] held, int[] crew, Stepper.Observer observer) {
        Stepper stepper = steppers[line];
        Machine machine = stepper.route[0];
        stepper.prepare(state, 0, slot);
        double begin = stepper.free;
        for (int tool : held) {
            Toolroom.Fixture fixture = fixtures[tool];
            double quantity = instance.quantity(task);
            double ready = fixture.readyFor(state, quantity);
            if (fixture.needsService(state, quantity)) {
                observer.service(task, tool, state[fixture.at + Resource.FREE]);
            }
            begin = Math.max(begin, ready);
            stepper.setup += mountTime(state, task, line, tool);
            fixture.hold(state, line, operations(state, line), quantity);
        }
        int part = Parts.setup(task);
        Skills skills = staff.setters(line);
        if (stepper.setup > 0 && skills.areNeeded()) {
            stepper.setupStart = relay.begin(state, machine, required(crew, part, line), begin);
            stepper.setupEnd = relay.perform(state, machine, skills, crew, stepper.setup, -1);
            crews[part] = relay.report(part, crew, observer);
        } else {
            stepper.setupStart = begin;
            stepper.setupEnd = machine.after(begin, stepper.setup);
            crews[part] = Staff.NONE;
        }
        tools[task] = held;
        int at = linesAt + PER_LINE * line;
        state[at + TASK] = task;
        state[at + SETUP_END] = stepper.setupEnd;
        state[at + IDLE_SINCE] = stepper.idleSince;
    }

    /** Runs the task that the line is set up for, whose job arrives at {@code ready}, and returns its end plus its wait. */
    double run(double[] state, int task, int line, int slot, double ready, int[] crew, Stepper.Observer observer) {
        Stepper stepper = steppers[line];
        Machine machine = stepper.route[0];
        int at = linesAt + PER_LINE * line;
        int part = Parts.run(task);
        double time = ready > state[at + SETUP_END] ? ready : state[at + SETUP_END];
        stepper.idleSince = state[at + IDLE_SINCE];
        Skills skills = staff.runners(line, slot);
        if (skills.areNeeded()) {
            stepper.start = relay.begin(state, machine, required(crew, part, line), time);
            double alone = stepper.timeAlone(state, 0, slot);
            double attended = staff.attended[line];
            double left = relay.perform(state, machine, skills, crew, attended * alone, slot);
            stepper.time = relay.spent + (1 - attended) * alone;
            stepper.end = machine.after(left, (1 - attended) * alone);
            crews[part] = relay.report(part, crew, observer);
        } else {
            stepper.start = machine.up(time);
            stepper.time = stepper.timeAlone(state, 0, slot);
            stepper.end = machine.after(stepper.start, stepper.time);
            crews[part] = Staff.NONE;
        }
        for (int tool : tools[task]) {
            state[fixtures[tool].at + Resource.FREE] = stepper.end;
        }
        state[at + TASK] = -1;
        return stepper.finish(state, 0, slot);
    }

    private int[] required(int[] crew, int part, int line) {
        if (crew.length == 0) {
            throw new InvalidInputException("nobody does " + instance.describePart(part) + " on machine "
                    + Words.quote(instance.machines[line].name) + "; add it to the list of somebody who can");
        }
        return crew;
    }
}
