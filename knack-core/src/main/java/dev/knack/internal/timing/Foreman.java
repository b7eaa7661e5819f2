package dev.knack.internal.timing;

import java.util.Arrays;

/** Chooses tools and crews for a timetable's next parts, greedily: whatever and whoever should finish first. Not for sharing between threads. */
public final class Foreman {
    /** Somebody who comes later than the first by more than this share of the work is not weighed. */
    private static final double PATIENCE = 0.6;

    /** A crew is relieved until it covers so many times the work, since effects can lengthen it; but only so often. */
    private static final double MARGIN = 2;

    private static final int MOST_RELIEFS = 8;

    /** How much the time that a person needs counts, beside when they can begin. */
    double thrift = 1;

    /** How much later than another somebody who is wished for may come, and still get the work. */
    public double loyalty;

    private final Timetable table;
    private final Instance instance;
    private final Staff staff;
    private final double[] state;

    /** By person: the free time that the other two were found for, their first moment from then on, and when they next leave. */
    private final double[] known;

    private final double[] arrives;
    private final double[] leaves;
    private final int[] members = new int[1 + MOST_RELIEFS];

    public Foreman(Timetable table) {
        this.table = table;
        instance = table.instance;
        staff = instance.staff;
        state = table.state;
        known = new double[staff.people.length];
        arrives = known.clone();
        leaves = known.clone();
        Arrays.fill(known, Double.NaN);
    }

    /** The first moment from this one on at which the person is there and free. */
    double arrival(int person, double time) {
        Worker worker = staff.people[person];
        double free = state[worker.at + Resource.FREE];
        if (free != known[person]) {
            known[person] = free;
            arrives[person] = worker.up(free);
            leaves[person] = worker.nextStop(arrives[person]);
        }
        return time <= arrives[person] ? arrives[person] : time < leaves[person] ? time : worker.up(time);
    }

    /** When one of these can take up so much work, from this time on. One who is slower than the best counts as coming later. */
    double firstArrival(Skills skills, double time, double work) {
        int[] people = skills.people();
        double first = people.length == 0 ? time : Double.POSITIVE_INFINITY;
        for (int k = 0; k < people.length; k++) {
            double own = arrival(people[k], time) + thrift * work * (skills.slowness()[k] - skills.leastSlowness());
            first = own < first ? own : first;
        }
        return first;
    }

    /** The tools with which the task should be set up soonest. One of them is held only where there is no other. */
    int[] tools(int task, int line) {
        int[] settled = instance.toolroom.settled(task);
        if (settled != null) {
            return settled;
        }
        double free = table.of(line, Machine.FREE);
        double quantity = instance.quantity(task);
        return instance.toolroom.pick(
                task,
                tool -> Math.max(free, instance.toolroom.tools[tool].readyFor(state, quantity))
                        + (1 + thrift) * table.resources.mountTime(state, task, line, tool));
    }

    /** When the line and these tools are free for the task's setup. */
    double setupBegin(int task, int line, int[] tools) {
        double free = table.of(line, Machine.FREE);
        return tools.length == 0 ? free : Math.max(free, table.resources.toolsReady(state, task, tools));
    }

    /** The time that a person of efficiency 1 spends on the run, before any effect. */
    double attendedWork(int line, int slot) {
        return staff.attended[line] * table.steppers[line].route[0].load.times[slot];
    }

    /**
     * Who should do so much work from this time on.
     *
     * @param slot the run's slot on the line; negative for a setup
     * @param wished who should get it, as far as they can and do not keep it waiting
     */
    int[] crew(Skills skills, int line, int slot, double time, double work, int[] wished) {
        if (skills.people().length < 2) {
            return skills.people();
        }
        int lead = wishedLead(skills, time, wished);
        lead = lead < 0 ? lead(skills, line, slot, time, work) : lead;
        return staff.handover ? relieved(skills, lead, time, work, wished) : staff.people[skills.people()[lead]].alone;
    }

    private int wishedLead(Skills skills, double time, int[] wished) {
        int best = -1;
        double first = Double.POSITIVE_INFINITY;
        for (int person : wished) {
            double own = arrival(person, time);
            int place = own < first ? skills.placeOf(person) : -1;
            best = place < 0 ? best : place;
            first = place < 0 ? first : own;
        }
        return best < 0 || first <= time + loyalty || first <= firstArrival(skills, time, 0) + loyalty ? best : -1;
    }

    /** Of two who are as good, the one who fell free last, which leaves the other for work that can begin earlier. */
    private int lead(Skills skills, int line, int slot, double time, double work) {
        int[] people = skills.people();
        int best = 0;
        double first = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int k = 0; k < people.length; k++) {
            double own = arrival(people[k], time);
            second = own < first ? first : own < second ? own : second;
            best = own < first ? k : best;
            first = own < first ? own : first;
        }
        double latest = staff.handover
                ? first + PATIENCE * thrift * work * skills.slowness()[best]
                : staff.people[people[best]].after(first, work * skills.slowness()[best]);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < people.length && second <= latest; k++) {
            double begin = arrival(people[k], time);
            if (begin <= latest) {
                double own = work
                        * skills.slowness()[k]
                        * (slot < 0 ? 1 : table.resources.relay.pace(state, people[k], line, slot, begin));
                double score =
                        (staff.handover ? begin : staff.people[people[k]].after(begin, own) - own) + thrift * own;
                if (score < least || (score == least && known[people[k]] > known[people[best]])) {
                    least = score;
                    best = k;
                }
            }
        }
        return best;
    }

    /** Adds whoever should go on when the last one leaves. One who would stand idle until then counts as coming that much later. */
    private int[] relieved(Skills skills, int lead, double time, double work, int[] wished) {
        int[] people = skills.people();
        int count = 0;
        members[count++] = people[lead];
        double begun = arrival(people[lead], time);
        double now = begun;
        double left = MARGIN * work;
        for (int holder = lead, round = 0; round < MOST_RELIEFS; round++) {
            double stop = staff.people[people[holder]].nextStop(now);
            left -= (stop - now) * skills.efficiency()[holder];
            if (!(left > 0)) {
                break;
            }
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < people.length; k++) {
                double begin = arrival(people[k], stop);
                double idle = holds(members, count, people[k]) ? 0 : Math.max(0, stop - arrival(people[k], begun));
                double score = begin
                        + idle
                        + thrift * left / MARGIN * skills.slowness()[k]
                        - (holds(wished, wished.length, people[k]) ? loyalty : 0);
                if (score < least) {
                    least = score;
                    holder = k;
                    now = begin;
                }
            }
            if (!holds(members, count, people[holder])) {
                members[count++] = people[holder];
            }
        }
        if (count == 1) {
            return staff.people[members[0]].alone;
        }
        int[] crew = Arrays.copyOf(members, count);
        Arrays.sort(crew);
        return crew;
    }

    private static boolean holds(int[] crew, int count, int person) {
        for (int k = 0; k < count; k++) {
            if (crew[k] == person) {
                return true;
            }
        }
        return false;
    }

    /** Sets the task up, if that needs somebody, and returns whether it did. */
    boolean setUp(int task, int line) {
        return table.setUpOn(line) < 0 && setUp(task, line, tools(task, line), Staff.NONE);
    }

    private boolean setUp(int task, int line, int[] tools, int[] wished) {
        Skills setters = staff.setters(line);
        if (!setters.areNeeded()) {
            return false;
        }
        double length = table.resources.setupTime(state, task, line, instance.tasks.slot(task, line), tools);
        if (length > 0) {
            table.decide(
                    Parts.setup(task),
                    line,
                    tools,
                    crew(setters, line, -1, setupBegin(task, line, tools), length, wished));
        }
        return length > 0;
    }

    /** When the task's run could begin but for its people. The task is ready, and needs nobody for what is left of its setup. */
    double runBegin(int task, int line, int slot, int[] tools) {
        Machine machine = table.steppers[line].route[0];
        double setupEnd = table.setUpOn(line) >= 0
                ? table.setupEnd(line)
                : machine.after(
                        setupBegin(task, line, tools), table.resources.setupTime(state, task, line, slot, tools));
        double ready = table.readyTime(task);
        return machine.up(ready > setupEnd ? ready : setupEnd);
    }

    /** Places a ready task, none of whose tools another holds. */
    public void place(int task, int line) {
        place(task, line, Staff.NONE, Staff.NONE, Staff.NONE);
    }

    /** The same with these tools, if any are given, and with wishes for its two crews. */
    public void place(int task, int line, int[] given, int[] setters, int[] runners) {
        if (!instance.isStaffed) {
            table.append(task, line);
            return;
        }
        boolean isSetUp = table.setUpOn(line) >= 0;
        int[] tools = isSetUp ? table.tools(task) : given.length > 0 ? given : tools(task, line);
        if (!isSetUp) {
            setUp(task, line, tools, setters);
        }
        int slot = instance.tasks.slot(task, line);
        Skills skills = staff.runners(line, slot);
        int[] crew = skills.people().length < 2
                ? skills.people()
                : crew(skills, line, slot, runBegin(task, line, slot, tools), attendedWork(line, slot), runners);
        table.decide(Parts.run(task), line, tools, crew);
    }

    /** Of these lines, the one on which a ready task should end first. Its own time and setup count more, since they hold up other work. */
    public int line(int task, int[] lines) {
        int best = lines[0];
        double least = Double.POSITIVE_INFINITY;
        for (int line : lines.length > 1 ? lines : Staff.NONE) {
            int slot = instance.tasks.slot(task, line);
            int[] tools = tools(task, line);
            double setup = table.resources.setupTime(state, task, line, slot, tools);
            Skills skills = staff.runners(line, slot);
            double begin = firstArrival(skills, runBegin(task, line, slot, tools), attendedWork(line, slot));
            double score =
                    begin + (1 + thrift) * instance.normalTime(task, line) * skills.leastSlowness() + thrift * setup;
            if (score < least && table.admits(task, line)) {
                least = score;
                best = line;
            }
        }
        return best;
    }
}
