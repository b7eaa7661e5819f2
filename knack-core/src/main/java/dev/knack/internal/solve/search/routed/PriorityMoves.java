package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Priorities;
import dev.knack.internal.timing.Skills;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws the changes that a {@link DecisionWalk} tries. Keys never fall along a route or a queue, so no change makes a circle. */
final class PriorityMoves {
    /** The shares of the kinds of change, each among those that are left and that the problem allows. */
    private static final double STOP = 0.1;

    private final double CREW = Knobs.of("crew", 0.1);
    private static final double TOOLS = 0.1;
    private final double SETUP = Knobs.of("setup", 0.05);
    private final double WHOLE_JOB = Knobs.of("job", 0.3);
    private final double OTHER_LINE = Knobs.of("line", 0.4);
    private final double FAMILY = Knobs.of("fam", 0.3);
    private final double EXCHANGE = Knobs.of("exch", 0.3);
    private final double TAIL = Knobs.of("tail", 1);
    private final double RUN = Knobs.of("run", 0.5);
    private static final int LONGEST_RUN = 20;

    private final Network network;
    private final Instance instance;
    private final Tasks tasks;
    private final Changes changes;
    private final Priorities priorities;
    private final boolean familiesMatter;
    private final boolean jobsMatter;
    private final int[] block = new int[LONGEST_RUN];

    /** The mean time between two tasks of a line, and a far smaller one that keeps keys apart. */
    private final double gap;

    private final double hair;

    PriorityMoves(Network network, Changes changes, double span) {
        this.network = network;
        this.changes = changes;
        instance = network.instance;
        tasks = network.tasks;
        priorities = changes.priorities;
        familiesMatter = instance.familiesMatter() || instance.has(Feature.MOUNTS);
        jobsMatter = network.count > instance.jobCount;
        gap = (span > 0 ? span : 1) * Math.min(instance.lineCount, network.count) / network.count;
        hair = 1e-6 * gap;
    }

    /** False where the change is impossible. The timetable is the kept one. */
    boolean draw(Timetable kept, SplittableRandom random) {
        int task = random.nextInt(network.count);
        int line = changes.lineOf[task];
        if (instance.has(Feature.MAINTENANCE) && random.nextDouble() < STOP) {
            return changeStop(task, random);
        }
        if (instance.staff.people.length > 1 && random.nextDouble() < CREW) {
            return changeCrew(task, kept, random);
        }
        if (instance.toolroom.settled(task) == null && random.nextDouble() < TOOLS) {
            return changeTools(task, random);
        }
        if (kept.crew(Parts.setup(task)).length > 0 && random.nextDouble() < SETUP) {
            boolean opened = changes.open(task);
            priorities.keys[Parts.setup(task)] += shift(random);
            return opened;
        }
        if (jobsMatter && random.nextDouble() < WHOLE_JOB) {
            return changeJob(task, random);
        }
        if (network.lines[task].length > 1 && random.nextDouble() < OTHER_LINE) {
            line = otherLine(task, random);
        }
        if (familiesMatter && random.nextDouble() < FAMILY) {
            return joinFamily(task, line, random);
        }
        int place = changes.placeFor(line, changes.key(task));
        int steps = random.nextBoolean() ? distance(random) : -distance(random);
        int other = changes.at(line, line == changes.lineOf[task] ? place + steps : place + steps - (steps > 0 ? 1 : 0));
        if (other < 0 || random.nextInt(4) == 0) {
            return move(task, line, changes.key(task) + (line == changes.lineOf[task] ? shift(random) : 0));
        }
        if (random.nextDouble() < EXCHANGE && network.choiceOf(other, changes.lineOf[task]) >= 0) {
            double key = changes.key(task);
            int source = changes.lineOf[task];
            return move(task, line, changes.key(other)) && move(other, source, key);
        }
        return move(task, line, beside(other, steps, random));
    }

    /** From 1 on, and above k with a chance of 1 / (k + 1). */
    private static int distance(SplittableRandom random) {
        return (int) Math.min(1_000, 1 / (1 - random.nextDouble()));
    }

    private double shift(SplittableRandom random) {
        return TAIL * gap * (random.nextDouble() - 0.5) * 2 / (1.02 - random.nextDouble());
    }

    /** A key between this task's and its neighbour's in that direction. */
    private double beside(int task, int direction, SplittableRandom random) {
        int neighbour = changes.at(changes.lineOf[task], changes.placeOf(task) + Integer.signum(direction));
        double far = neighbour < 0 ? changes.key(task) + Integer.signum(direction) * gap : changes.key(neighbour);
        return changes.key(task) + (0.01 + 0.5 * random.nextDouble()) * (far - changes.key(task));
    }

    /** The quicker of two draws. */
    private int otherLine(int task, SplittableRandom random) {
        int choices = network.lines[task].length;
        int own = network.choiceOf(task, changes.lineOf[task]);
        int first = (own + 1 + random.nextInt(choices - 1)) % choices;
        int second = (own + 1 + random.nextInt(choices - 1)) % choices;
        return network.lines[task][network.times[task][second] < network.times[task][first] ? second : first];
    }

    /** Moves the task, and pushes along those that must stay before or after it. */
    private boolean move(int task, int line, double key) {
        return changes.move(task, line, key) && push(task);
    }

    private boolean push(int task) {
        for (int earlier : tasks.before(task)) {
            if (changes.key(earlier) >= changes.key(task) && !move(earlier, changes.lineOf[earlier], changes.key(task) - hair)) {
                return false;
            }
        }
        for (int later : tasks.after(task)) {
            if (changes.key(later) <= changes.key(task) && !move(later, changes.lineOf[later], changes.key(task) + hair)) {
                return false;
            }
        }
        return true;
    }

    /** Shifts the job, or has it change places with another. */
    private boolean changeJob(int task, SplittableRandom random) {
        int job = tasks.job(task);
        double shift = 2 * shift(random);
        int line = changes.lineOf[task];
        int other = changes.at(line, changes.placeFor(line, changes.key(task) + shift));
        if (other >= 0 && tasks.job(other) != job && random.nextDouble() < EXCHANGE) {
            shift = changes.key(other) - changes.key(task);
            return shiftJob(job, shift) && shiftJob(tasks.job(other), -shift);
        }
        return shiftJob(job, shift);
    }

    private boolean shiftJob(int job, double shift) {
        for (int task = tasks.first(job); task <= tasks.last(job); task++) {
            if (!changes.move(task, changes.lineOf[task], changes.key(task) + shift)) {
                return false;
            }
        }
        return push(tasks.first(job)) && push(tasks.last(job));
    }

    private boolean areAkin(int task, int other) {
        int[][] needs = instance.toolroom.needs(task);
        return needs.length > 0 && instance.has(Feature.MOUNTS)
                ? Arrays.deepEquals(needs, instance.toolroom.needs(other))
                : network.family[task] == network.family[other];
    }

    /** Moves the task, or its family's whole run, next to the nearest other run of that family in one direction, or else past the next run. */
    private boolean joinFamily(int task, int line, SplittableRandom random) {
        int source = changes.lineOf[task];
        int first = changes.placeOf(task);
        int size = 1;
        if (random.nextDouble() < RUN) {
            for (; size < LONGEST_RUN && first > 0 && areAkin(task, changes.at(source, first - 1)); first--) {
                size++;
            }
            while (size < LONGEST_RUN && changes.at(source, first + size) >= 0 && areAkin(task, changes.at(source, first + size))) {
                size++;
            }
        }
        System.arraycopy(priorities.queues[source], first, block, 0, size);
        int direction = random.nextBoolean() ? 1 : -1;
        int place = line == source ? (direction > 0 ? first + size : first - 1) : changes.placeFor(line, changes.key(task));
        int target = changes.at(line, place);
        for (int k = size > 1 && random.nextBoolean() ? 0 : LONGEST_RUN; k > 0 && changes.at(line, place) >= 0; k--, place += direction) {
            if (areAkin(task, changes.at(line, place))) {
                target = changes.at(line, place);
                break;
            }
        }
        if (target < 0) {
            return false;
        }
        double key = beside(target, areAkin(task, target) && random.nextBoolean() ? -direction : direction, random);
        if (size == 1 && jobsMatter && random.nextBoolean()) {
            return changes.move(task, line, changes.key(task)) && shiftJob(tasks.job(task), key - changes.key(task));
        }
        for (int k = 0; k < size; k++) {
            if (network.choiceOf(block[k], line) < 0 || !move(block[k], line, key + k * hair)) {
                return false;
            }
        }
        return true;
    }

    /** Adds or removes the stop before the task, or passes it to a neighbour. */
    private boolean changeStop(int task, SplittableRandom random) {
        int line = changes.lineOf[task];
        Machine[] route = instance.route(line);
        int stage = random.nextInt(route.length);
        int other = changes.at(line, changes.placeOf(task) + (random.nextBoolean() ? distance(random) : -distance(random)));
        boolean passes = other >= 0 && priorities.stops.precedes(other, stage) != priorities.stops.precedes(task, stage);
        return route[stage].upkeep != null
                && changes.flipStop(task, stage)
                && (!passes || random.nextBoolean() || changes.flipStop(other, stage));
    }

    /** Leaves the choice to the foreman again, or brings somebody in: in place of one of the crew, or under handover beside them. */
    private boolean changeCrew(int task, Timetable kept, SplittableRandom random) {
        int line = changes.lineOf[task];
        boolean setup = kept.crew(Parts.setup(task)).length > 0 && instance.staff.setters(line).people().length > 1 && random.nextBoolean();
        int part = setup ? Parts.setup(task) : Parts.run(task);
        Skills skills = setup ? instance.staff.setters(line) : instance.staff.runners(line, tasks.slot(task, line));
        int[] able = skills.people();
        if (able.length < 2 || !changes.open(task)) {
            return false;
        }
        if (priorities.crews[part] != null && random.nextBoolean()) {
            priorities.crews[part] = null;
            return true;
        }
        int one = random.nextInt(able.length);
        int two = random.nextInt(able.length);
        int person = able[skills.efficiency()[two] > skills.efficiency()[one] ? two : one];
        int[] crew = kept.crew(part);
        boolean joins = Arrays.binarySearch(crew, person) < 0;
        int leaving = !joins ? person : instance.staff.handover && random.nextInt(3) == 0 ? -1 : crew[random.nextInt(crew.length)];
        int[] changed = IntStream.concat(Arrays.stream(crew).filter(own -> own != leaving), joins ? IntStream.of(person) : IntStream.empty())
                .sorted()
                .toArray();
        priorities.crews[part] = changed;
        return changed.length > 0;
    }

    private boolean changeTools(int task, SplittableRandom random) {
        boolean opened = changes.open(task);
        priorities.tools[task] = priorities.tools[task] != null && random.nextBoolean()
                ? null
                : instance.toolroom.pick(task, tool -> random.nextDouble());
        return opened;
    }
}
