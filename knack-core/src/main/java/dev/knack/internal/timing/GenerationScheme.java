package dev.knack.internal.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A schedule generation scheme: it turns {@link Priorities} into decisions. Each line offers the next part of its queue, and the one that
 * is best by its start and its key is decided. The two extremes are the parallel and the serial scheme. O(lines) for a
 * decision. Not for sharing between threads.
 *
 * <p>A task takes its tools only once all that it waits for is placed, so that only a circle in the queues can bring it to a halt.
 */
public final class GenerationScheme {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Timetable table;
    private final Instance instance;
    private final Staff staff;
    private final Foreman foreman;
    private Priorities priorities;

    /** By line, its offer: the part, which is -1 until it is worked out, and what goes with it. */
    private final int[] part;

    private final int[][] tools;
    private final Skills[] skills;
    private final int[] slot;
    private final double[] begin;
    private final double[] work;

    /** By line: a score that its offer has had. People only get busier, so it is no more than the present one. */
    private final double[] score;

    public GenerationScheme(Timetable table, Priorities priorities) {
        this.table = table;
        this.priorities = priorities;
        instance = table.instance;
        staff = instance.staff;
        foreman = new Foreman(table);
        part = new int[instance.lineCount];
        slot = part.clone();
        tools = new int[part.length][];
        Arrays.fill(tools, Staff.NONE);
        skills = new Skills[part.length];
        begin = new double[part.length];
        work = begin.clone();
        score = begin.clone();
        resume(priorities);
    }

    /** To be called after any other change to the timetable or the priorities. */
    public void resume(Priorities changed) {
        priorities = changed;
        foreman.thrift = changed.thrift;
        Arrays.fill(part, -1);
        Arrays.fill(score, -NEVER);
    }

    /** Decides all that can be decided. */
    public Timetable finish() {
        for (boolean more = true; more; ) {
            more = step() >= 0;
        }
        return table;
    }

    /** Makes the next decision and returns its line; -1 where none is left, or the queues wait for each other. */
    public int step() {
        int best = -1;
        double least = NEVER;
        for (int line = 0; line < part.length; line++) {
            if (score[line] < least) {
                score[line] = part[line] >= 0 || offer(line) ? score(line) : NEVER;
                if (score[line] < least) {
                    least = score[line];
                    best = line;
                }
            }
        }
        if (best >= 0) {
            decide(best);
        }
        return best;
    }

    /** Works out the line's offer, if it has one. */
    private boolean offer(int line) {
        if (table.lengths[line] == priorities.lengths[line]) {
            return false;
        }
        int task = priorities.queues[line][table.lengths[line]];
        slot[line] = instance.tasks.slot(task, line);
        boolean isSetUp = table.setUpOn(line) >= 0;
        int[] wished = isSetUp ? table.tools(task) : priorities.tools[task];
        int[] own = wished != null ? wished : foreman.tools(task, line);
        tools[line] = own;
        double setup = !isSetUp && staff.setters(line).areNeeded()
                ? table.resources.setupTime(table.state, task, line, slot[line], own)
                : 0;
        if ((!table.isReady(task) && (setup == 0 || own.length > 0)) || !table.admits(task, line)) {
            return false;
        }
        if (setup > 0) {
            skills[line] = staff.setters(line);
            begin[line] = table.steppers[line].route[0].up(foreman.setupBegin(task, line, own));
            work[line] = setup;
        } else if (instance.isStaffed) {
            skills[line] = staff.runners(line, slot[line]);
            begin[line] = foreman.runBegin(task, line, slot[line], own);
            work[line] = foreman.attendedWork(line, slot[line]);
        } else {
            skills[line] = Skills.NONE;
            begin[line] = Math.max(table.of(line, Machine.FREE), table.readyTime(task));
        }
        part[line] = begin[line] == NEVER ? -1 : setup > 0 ? Parts.setup(task) : Parts.run(task);
        return part[line] >= 0;
    }

    private double score(int line) {
        double key = priorities.keys[part[line]];
        if (priorities.obedience == 1) {
            return key;
        }
        int[] crew = wishedCrew(line);
        double start = crew == null ? foreman.firstArrival(skills[line], begin[line], work[line]) : NEVER;
        for (int k = 0; crew != null && k < crew.length; k++) {
            start = Math.min(start, foreman.arrival(crew[k], begin[line]));
        }
        return start + priorities.obedience * (key - start);
    }

    private int @Nullable [] wishedCrew(int line) {
        int[] crew = priorities.crews[part[line]];
        return crew != null && skills[line].admit(crew) ? crew : null;
    }

    private void decide(int line) {
        int own = part[line];
        int task = Parts.task(own);
        int[] crew = wishedCrew(line);
        if (crew == null) {
            crew = foreman.crew(
                    skills[line], line, Parts.isSetup(own) ? -1 : slot[line], begin[line], work[line], Staff.NONE);
        }
        if (table.setUpOn(line) < 0) {
            table.maintain(task, line, priorities.stops);
        }
        table.decide(own, line, tools[line], crew);
        boolean tookTools = tools[line].length > 0;
        for (int other = 0; other < part.length; other++) {
            if (other == line || (tookTools && tools[other].length > 0) || (part[other] < 0 && awaits(other, task))) {
                part[other] = -1;
                score[other] = -NEVER;
            }
        }
    }

    private boolean awaits(int line, int task) {
        for (int later : instance.tasks.after(task)) {
            if (table.lengths[line] < priorities.lengths[line]
                    && priorities.queues[line][table.lengths[line]] == later) {
                return true;
            }
        }
        return false;
    }
}
