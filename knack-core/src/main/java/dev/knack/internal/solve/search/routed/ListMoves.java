package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Skills;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Tasks;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws the changes to a {@link DecisionList} that the general search tries. */
final class ListMoves {
    /** The shares of the kinds of change, each among those that are left and that the problem allows. */
    private static final double STOP = 0.1;

    private static final double TOOLS = 0.1;

    private static final double WHOLE_JOB = 0.06;
    private static final double OTHER_LINE = 0.3;
    private static final double FAMILY = 0.2;
    private static final double EXCHANGE = 0.35;

    /** The chances that a moved task gives up its people, and its line. */
    private static final double RELEASE = 0.7;

    private static final double OPEN_LINE = 0.6;

    /** In places of the list: how far half of the moves go, of a task and of a job. */
    private static final double REACH = 3;

    private static final double JOB_REACH = 6;

    /** The share of the moves for a family that take its whole run. */
    private static final double RUN = 0.3;

    private static final int LONGEST_RUN = 12;

    private final Network network;
    private final Instance instance;
    private final Tasks tasks;
    private final DecisionList list;
    private final double crewShare;
    private final boolean familiesMatter;
    private final boolean jobsMatter;
    private final boolean stopsMatter;
    private final int[] block = new int[LONGEST_RUN];

    /** With this share of changes to a crew. */
    ListMoves(Network network, DecisionList list, double crewShare) {
        this.crewShare = crewShare;
        this.network = network;
        this.list = list;
        instance = network.instance;
        tasks = network.tasks;
        familiesMatter = instance.familiesMatter() || instance.has(Feature.MOUNTS) || tasks.hasLots;
        jobsMatter = network.count > instance.jobCount;
        stopsMatter = instance.has(Feature.MAINTENANCE);
    }

    void draw(int task, SplittableRandom random) {
        if (stopsMatter && random.nextDouble() < STOP) {
            changeStop(task, random);
        } else if (instance.toolroom.settled(task) == null && random.nextDouble() < TOOLS) {
            list.touch(task);
            list.tools[task] = instance.toolroom.pick(task, tool -> random.nextDouble());
        } else if (instance.staff.people.length > 1 && random.nextDouble() < crewShare) {
            changeCrew(task, random);
        } else if (jobsMatter && random.nextDouble() < WHOLE_JOB) {
            changeJob(task, random);
        } else if (familiesMatter && random.nextDouble() < FAMILY) {
            joinFamily(task, random);
        } else if (network.lines[task].length > 1 && random.nextDouble() < OTHER_LINE) {
            list.touch(task);
            list.lineOf[task] = otherLine(task, random);
            if (random.nextBoolean()) {
                list.shift(task, list.index[task] + offset(REACH, random));
                list.mend(task);
            }
        } else {
            changePlace(task, random);
        }
    }

    /** Not 0, and beyond k times the reach with a chance of 1 / (k + 1). */
    private int offset(double reach, SplittableRandom random) {
        double share = random.nextDouble();
        int size = 1 + (int) (reach * share / (1 - share)) % network.count;
        return random.nextBoolean() ? size : -size;
    }

    private int near(int task, double reach, SplittableRandom random) {
        int offset = offset(reach, random);
        int place = list.index[task] + offset;
        return list.order[
                place >= 0 && place < list.length ? place : Math.max(0, Math.min(list.length - 1, place - 2 * offset))];
    }

    /** The quicker of two draws. */
    private int otherLine(int task, SplittableRandom random) {
        int choices = network.lines[task].length;
        int own = network.choiceOf(task, list.lineOf[task]);
        int first = (own + 1 + random.nextInt(choices - 1)) % choices;
        int second = (own + 1 + random.nextInt(choices - 1)) % choices;
        return network.lines[task][network.times[task][second] < network.times[task][first] ? second : first];
    }

    /** At its new place, other people and lines are free. */
    private void loosen(int task, SplittableRandom random) {
        if (random.nextDouble() < RELEASE) {
            list.release(task);
        }
        if (random.nextDouble() < OPEN_LINE) {
            list.open(task);
        }
    }

    private void changePlace(int task, SplittableRandom random) {
        int other = near(task, REACH, random);
        int place = list.index[task];
        list.shift(task, list.index[other]);
        if (random.nextDouble() < EXCHANGE) {
            list.shift(other, place);
            exchangeCrews(task, other);
            list.mend(other);
        } else {
            loosen(task, random);
        }
        list.mend(task);
    }

    private void exchangeCrews(int task, int other) {
        list.touch(task);
        list.touch(other);
        int[] crew = list.crews[Parts.run(task)];
        list.crews[Parts.run(task)] = list.crews[Parts.run(other)];
        list.crews[Parts.run(other)] = crew;
    }

    /** Shifts the job, or has it change places with another. */
    private void changeJob(int task, SplittableRandom random) {
        int other = near(task, JOB_REACH, random);
        int offset = list.index[other] - list.index[task];
        if (tasks.job(other) != tasks.job(task) && random.nextDouble() < EXCHANGE) {
            offset = list.length < network.count
                    ? offset
                    : list.index[tasks.last(tasks.job(other))] - list.index[tasks.last(tasks.job(task))];
            shiftJob(tasks.job(other), -offset, random);
        }
        shiftJob(tasks.job(task), offset, random);
    }

    private void shiftJob(int job, int offset, SplittableRandom random) {
        int first = tasks.first(job);
        int last = tasks.last(job);
        for (int k = 0; k <= last - first; k++) {
            int task = offset < 0 ? first + k : last - k;
            if (list.index[task] < list.length) {
                list.shift(task, list.index[task] + offset);
                list.mend(task);
                loosen(task, random);
            }
        }
    }

    private boolean areAkin(int task, int other) {
        int[][] needs = instance.toolroom.needs(task);
        return (needs.length > 0 && instance.has(Feature.MOUNTS))
                ? Arrays.deepEquals(needs, instance.toolroom.needs(other))
                : network.family[task] == network.family[other];
    }

    /** The next task on the same line in this direction, or -1. */
    private int neighbour(int task, int direction) {
        for (int k = list.index[task] + direction; k >= 0 && k < list.length; k += direction) {
            if (list.lineOf[list.order[k]] == list.lineOf[task]) {
                return list.order[k];
            }
        }
        return -1;
    }

    /** Puts the task beside the nearest of its family on a line that can do it; or moves its whole run of that family. */
    private void joinFamily(int task, SplittableRandom random) {
        int direction = random.nextBoolean() ? 1 : -1;
        int size = 0;
        boolean whole = random.nextDouble() < RUN;
        for (int own = task;
                own >= 0 && size < (whole ? LONGEST_RUN : 1) && areAkin(task, own);
                own = neighbour(own, direction)) {
            block[size++] = own;
        }
        if (size > 1) {
            int offset = offset(JOB_REACH, random);
            for (int k = 0; k < size; k++) {
                int own = block[offset * direction > 0 ? size - 1 - k : k];
                list.shift(own, list.index[own] + offset);
                list.mend(own);
                list.release(own);
            }
            return;
        }
        for (int k = list.index[task] + direction, skip = random.nextInt(3) / 2;
                k >= 0 && k < list.length;
                k += direction) {
            int other = list.order[k];
            if (areAkin(task, other)
                    && (tasks.job(other) != tasks.job(task) || tasks.step(other) == tasks.step(task))
                    && other != task
                    && network.choiceOf(task, list.lineOf[other]) >= 0
                    && skip-- == 0) {
                int place = k + (random.nextBoolean() ? 1 : -1) * random.nextInt(4);
                if (jobsMatter && tasks.job(other) != tasks.job(task) && random.nextBoolean()) {
                    shiftJob(tasks.job(task), place - list.index[task], random);
                } else {
                    list.shift(task, place);
                    list.mend(task);
                }
                list.lineOf[task] = list.lineOf[other];
                list.tools[task] = Staff.NONE;
                list.crews[Parts.run(task)] = list.crews[Parts.run(other)];
                return;
            }
        }
    }

    /** Adds or removes the stop before the task, or passes it to a neighbour. */
    private void changeStop(int task, SplittableRandom random) {
        Machine[] route = instance.route(list.lineOf[task]);
        int stage = random.nextInt(route.length);
        if (route[stage].upkeep == null) {
            return;
        }
        boolean stops = list.stops.precedes(task, stage);
        int other = random.nextBoolean() ? -1 : neighbour(task, random.nextBoolean() ? 1 : -1);
        list.touch(task);
        list.stops.set(task, stage, !stops);
        if (other >= 0) {
            list.touch(other);
            list.stops.set(other, stage, stops);
        }
    }

    /** Wishes for another person, or exchanges crews with a task nearby. */
    private void changeCrew(int task, SplittableRandom random) {
        int line = list.lineOf[task];
        boolean setup = list.crews[Parts.setup(task)].length > 0
                && instance.staff.setters(line).people().length > 1
                && random.nextInt(3) == 0;
        Skills skills = setup ? instance.staff.setters(line) : instance.staff.runners(line, tasks.slot(task, line));
        if (!setup && random.nextBoolean()) {
            exchangeCrews(task, near(task, 2, random));
        } else if (skills.people().length > 1) {
            int one = random.nextInt(skills.people().length);
            int two = random.nextInt(skills.people().length);
            int person = skills.people()[skills.efficiency()[two] > skills.efficiency()[one] ? two : one];
            list.touch(task);
            list.crews[setup ? Parts.setup(task) : Parts.run(task)] = instance.staff.people[person].alone;
        }
    }
}
