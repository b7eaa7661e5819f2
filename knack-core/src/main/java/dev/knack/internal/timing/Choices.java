package dev.knack.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The decisions that are open to a timetable, and which of them can change places. For the methods that try them all. */
public final class Choices {
    private final Timetable table;
    private final Instance instance;
    private final Staff staff;

    /** The decisions made, from those that the timetable began with on; and the state before each. */
    private final List<Decision> made = new ArrayList<>();

    private final List<double[]> earlierStates = new ArrayList<>();

    /** By task, then line: its one decision, where nothing else can be chosen. Empty otherwise. */
    private final List<List<List<Decision>>> plain = new ArrayList<>();

    public Choices(Timetable table) {
        this.table = table;
        instance = table.instance;
        staff = instance.staff;
        boolean isPlain = !instance.isStaffed && !instance.has(Feature.MAINTENANCE);
        for (int task = 0; task < instance.tasks.count && isPlain; task++) {
            int part = Parts.run(task);
            plain.add(IntStream.range(0, table.isPlaced(task) ? 0 : instance.lineCount)
                    .mapToObj(line -> List.of(new Decision(part, line, 0, Staff.NONE, Staff.NONE)))
                    .toList());
        }
    }

    /** No fewer than the ways in which the task can be done on the line, but for maintenance. */
    public static double ways(Instance instance, int task, int line) {
        double count = 1;
        for (int[] need : instance.toolroom.needs(task)) {
            count *= need.length;
        }
        for (Skills skills :
                List.of(instance.staff.setters(line), instance.staff.runners(line, instance.tasks.slot(task, line)))) {
            count *= Math.max(
                    1, instance.staff.handover ? Math.pow(2, skills.people().length) - 1 : skills.people().length);
        }
        return count;
    }

    /** The most such ways of any task on any line. */
    public static double mostWays(Instance instance) {
        double most = 1;
        for (int task = 0; task < instance.tasks.count && instance.isStaffed; task++) {
            for (int line : instance.linesOf(task)) {
                most = Math.max(most, ways(instance, task, line));
            }
        }
        return most;
    }

    public int depth() {
        return made.size();
    }

    public void apply(Decision decision) {
        if (earlierStates.size() == made.size()) {
            earlierStates.add(new double[table.state.length]);
        }
        System.arraycopy(table.state, 0, earlierStates.get(made.size()), 0, table.state.length);
        made.add(decision);
        table.apply(decision);
    }

    public void retract() {
        made.remove(made.size() - 1);
        table.retract(earlierStates.get(made.size()));
    }

    /** Every way to take the task's next part next on a line that can do it, always in the same order. */
    public List<Decision> of(int task, int line) {
        if (!plain.isEmpty()) {
            return table.isReady(task) && table.admits(task, line)
                    ? plain.get(task).get(line)
                    : List.of();
        }
        int slot = instance.tasks.slot(task, line);
        List<Decision> all = new ArrayList<>();
        if (table.setUpOn(line) == task && table.isReady(task)) {
            addCrews(
                    all,
                    new Decision(Parts.run(task), line, 0, table.tools(task), Staff.NONE),
                    staff.runners(line, slot));
        }
        if (table.isPlaced(task) || table.setUpOn(line) >= 0 || !table.admits(task, line) || isSetUp(task)) {
            return all;
        }
        long open = openStops(line, slot);
        for (int[] tools : freeTools(task)) {
            boolean apart = staff.setters(line).areNeeded()
                    && table.resources.setupTime(table.state, task, line, slot, tools) > 0;
            long stops = 0;
            do {
                if (apart) {
                    addCrews(all, new Decision(Parts.setup(task), line, stops, tools, Staff.NONE), staff.setters(line));
                } else if (table.isReady(task)) {
                    addCrews(
                            all,
                            new Decision(Parts.run(task), line, stops, tools, Staff.NONE),
                            staff.runners(line, slot));
                }
                stops = (stops - open) & open;
            } while (stops != 0);
        }
        return all;
    }

    private boolean isSetUp(int task) {
        return instance.has(Feature.SETTERS)
                && Arrays.stream(instance.tasks.machines(task)).anyMatch(line -> table.setUpOn(line) == task);
    }

    /** The stages of the line, as bits, at which maintenance is a choice. For routes of up to 63 machines. */
    private long openStops(int line, int slot) {
        Stepper stepper = table.steppers[line];
        long stages = 0;
        for (int stage = 0; stage < stepper.route.length; stage++) {
            Machine machine = stepper.route[stage];
            if (machine.upkeep != null
                    && machine.load.has(slot)
                    && machine.upkeep.isOpenChoice(table.state, stepper.offsets[stage], slot)) {
                stages |= 1L << stage;
            }
        }
        return stages;
    }

    /** Each set of tools that serves the task, and of which no other task holds one. */
    private List<int[]> freeTools(int task) {
        List<int[]> sets = List.of(Staff.NONE);
        for (int[] need : instance.toolroom.needs(task)) {
            Set<int[]> longer = new TreeSet<>(Arrays::compare);
            for (int[] set : sets) {
                for (int tool : need) {
                    if (Arrays.binarySearch(set, tool) < 0
                            && table.state[instance.toolroom.tools[tool].at + Resource.FREE]
                                    < Double.POSITIVE_INFINITY) {
                        int[] more = Arrays.copyOf(set, set.length + 1);
                        more[set.length] = tool;
                        Arrays.sort(more);
                        longer.add(more);
                    }
                }
            }
            sets = List.copyOf(longer);
        }
        return sets;
    }

    private void addCrews(List<Decision> all, Decision bare, Skills skills) {
        int[] able = skills.people();
        if (able.length == 0) {
            all.add(bare);
        }
        for (int k = 1; k <= (staff.handover ? (1 << able.length) - 1 : able.length); k++) {
            int members = k;
            int[] crew = staff.handover
                    ? IntStream.range(0, able.length)
                            .filter(bit -> (members >> bit & 1) != 0)
                            .map(bit -> able[bit])
                            .toArray()
                    : staff.people[able[k - 1]].alone;
            all.add(new Decision(bare.part(), bare.line(), bare.stops(), bare.tools(), crew));
        }
    }

    /**
     * Whether this decision could have been made before one on a higher line, with the same schedule. A method that never makes such a
     * decision reaches each schedule once. It looks back over at most so many decisions.
     */
    public boolean wasPassedOver(Decision next, int reach) {
        for (int k = made.size() - 1; k >= Math.max(0, made.size() - reach) && commute(made.get(k), next); k--) {
            if (made.get(k).line() > next.line()) {
                return true;
            }
        }
        return false;
    }

    /** Two decisions can change places if they share no line, person or tool, and the later does not wait for the earlier. */
    private boolean commute(Decision earlier, Decision later) {
        if (earlier.line() == later.line() || !instance.sharesOnlyResources) {
            return false;
        }
        for (int awaited : instance.tasks.before(later.task())) {
            if (Parts.run(awaited) == earlier.part() && !Parts.isSetup(later.part())) {
                return false;
            }
        }
        return areApart(earlier.crew(), later.crew()) && areApart(earlier.tools(), later.tools());
    }

    private static boolean areApart(int[] some, int[] others) {
        for (int one : some) {
            if (Arrays.binarySearch(others, one) >= 0) {
                return false;
            }
        }
        return true;
    }
}
