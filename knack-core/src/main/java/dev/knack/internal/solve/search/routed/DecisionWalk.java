package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.GenerationScheme;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Priorities;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The neighbourhood of the general search, for any shop, model and objective. It changes {@link Priorities}, a {@link GenerationScheme}
 * turns them into decisions, and the {@link Timetable} times those. It guarantees nothing. A trial goes on from the last saved state that
 * its changes leave true.
 */
final class DecisionWalk implements Walk {
    /** So many states of a schedule are saved. */
    private final int SAVED = (int) Knobs.of("saved", 10);

    private final double OBEDIENCE = Knobs.of("mu", 0.1);
    private final double THRIFT = Knobs.of("thrift", 1);
    private final boolean SYNC = Knobs.of("sync", 1) > 0;
    private final double CUT = Knobs.of("cut", 1e9);

    private final Network network;
    private final Instance instance;
    private final boolean serial;
    private final GuidedCost judge;
    private final Timetable table;
    private final GenerationScheme scheme;

    /** The states after each so many tasks, of the kept schedule and of the trial. The last is the whole schedule. */
    private final Timetable[] kept;

    private final Timetable[] tried;
    private final int stride;

    /** By part: when the trial took it up. */
    private final double[] starts;

    private final double[] lineEnds;
    private Changes changes;
    private PriorityMoves moves;
    private Decisions best;
    private double cost;
    private double guided;
    private double bestCost;

    /** A serial walk decides in the order of its keys, and keeps the crews and tools that it is given. The other lets free people take other work first. */
    DecisionWalk(Network network, LookupTables @Nullable [] shortcuts, boolean serial, Decisions start) {
        this.network = network;
        this.serial = serial;
        instance = network.instance;
        judge = new GuidedCost(network);
        table = new Timetable(instance, shortcuts);
        stride = (network.count + SAVED - 1) / SAVED;
        int count = (network.count + stride - 1) / stride + 1;
        kept = Stream.generate(() -> new Timetable(instance)).limit(count).toArray(Timetable[]::new);
        tried = Stream.generate(() -> new Timetable(instance)).limit(count).toArray(Timetable[]::new);
        starts = new double[2 * network.count];
        lineEnds = new double[instance.lineCount];
        best = start;
        changes = new Changes(instance, new Priorities(instance, start.lines()));
        moves = new PriorityMoves(network, changes, 1);
        scheme = new GenerationScheme(table, changes.priorities);
    }

    static Cooling cooling(Network network, boolean serial) {
        double heat = Math.min(1, Math.pow(300.0 / network.count, 0.75));
        return serial
                ? new Cooling(Knobs.of("srug", 0.5) * heat, Knobs.of("sheat", 2), 1, 20)
                : new Cooling(Knobs.of("rug", 1) * heat, Knobs.of("heat", 10), 1, (int) Knobs.of("regroup", 20));
    }

    @Override
    public void moveTo(int[][] lines) {
        moveTo(Evaluator.timed(instance, lines, Evaluator.NOBODY).decisions());
    }

    @Override
    public void moveTo(Decisions decisions) {
        Priorities priorities = new Priorities(instance, decisions.lines());
        priorities.obedience = serial ? 1 : OBEDIENCE;
        priorities.thrift = THRIFT;
        table.copyFrom(kept[0]);
        for (int k = 0; k < decisions.size(); k++) {
            int part = decisions.part(k);
            table.follow(decisions, k);
            starts[part] = table.lastStart(decisions.lineOf(Parts.task(part)));
            priorities.crews[part] = serial ? decisions.crew(part) : null;
            priorities.tools[Parts.task(part)] = serial ? decisions.tools(Parts.task(part)) : null;
        }
        takeKeys(priorities, table, 0);
        start(priorities);
    }

    @Override
    public void follow(Walk leader) {
        start(((DecisionWalk) leader).changes.priorities.copy(instance));
    }

    private void start(Priorities priorities) {
        changes = new Changes(instance, priorities);
        bestCost = Double.POSITIVE_INFINITY;
        time(0);
        moves = new PriorityMoves(network, changes, Arrays.stream(table.done).max().orElseThrow());
        keep(0, judge());
    }

    /** From this decision on, each part's key becomes its start, or a little more than the key before it where that is later. */
    private void takeKeys(Priorities priorities, Timetable timed, int first) {
        double last = first == 0 ? -1 : priorities.keys[timed.parts[first - 1]];
        for (int k = first; k < timed.decided; k++) {
            int part = timed.parts[k];
            last = Math.max(starts[part], last + 1e-9 * (1 + Math.abs(last)));
            priorities.keys[part] = last;
            if (!Parts.isSetup(part) && timed.crew(part - 1).length == 0) {
                priorities.keys[part - 1] = last;
            }
        }
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        if (!moves.draw(kept[kept.length - 1], random) || changes.isEmpty()) {
            changes.restore();
            return 1;
        }
        int first = kept.length - 2;
        while (kept[first].decided > changes.untouched) {
            first--;
        }
        double value = time(first) ? judge() : Double.POSITIVE_INFINITY;
        if (value <= guided + Temperature.allowance(temperature, random)) {
            keep(first, value);
        } else {
            changes.restore();
        }
        return 1;
    }

    /** Times the priorities from this saved state on. False where the queues wait for each other. */
    private boolean time(int first) {
        table.copyFrom(kept[first]);
        scheme.resume(changes.priorities);
        for (int next = first + 1; next < kept.length; next++) {
            for (int until = Math.min(network.count, next * stride); table.size < until; ) {
                int line = scheme.step();
                if (line < 0) {
                    return false;
                }
                starts[table.parts[table.decided - 1]] = table.lastStart(line);
            }
            tried[next].copyFrom(table);
        }
        return true;
    }

    private double judge() {
        for (int line = 0; line < lineEnds.length; line++) {
            lineEnds[line] = table.of(line, Machine.FREE);
        }
        return judge.of(table, lineEnds);
    }

    private void keep(int first, double value) {
        for (int k = first + 1; k < kept.length; k++) {
            Timetable old = kept[k];
            kept[k] = tried[k];
            tried[k] = old;
        }
        for (int k = kept[first].decided; k < table.decided; k++) {
            changes.decidedBy[Parts.task(table.parts[k])] = k + 1;
        }
        if (SYNC) {
            takeKeys(changes.priorities, table, kept[first].decided);
        }
        changes.keep();
        guided = value;
        cost = judge.objective;
        if (cost < bestCost) {
            bestCost = cost;
            best = table.decisions();
        }
    }

    @Override
    public void offerBest(Run run, String finder) {
        run.offer(best, finder);
    }

    Decisions currentDecisions() {
        return kept[kept.length - 1].decisions();
    }

    @Override
    public int[][] current() {
        return currentDecisions().lines();
    }

    @Override
    public double currentCost() {
        return cost;
    }

    @Override
    public int[][] best() {
        return best.lines();
    }

    @Override
    public double bestCost() {
        return bestCost;
    }
}
