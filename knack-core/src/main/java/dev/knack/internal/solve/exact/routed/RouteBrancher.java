package dev.knack.internal.solve.exact.routed;

import dev.knack.internal.bound.OperationGraph;
import dev.knack.internal.bound.RouteBound;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.tree.Brancher;
import dev.knack.internal.solve.exact.tree.Children;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.timing.Choices;
import dev.knack.internal.timing.Decision;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Timetable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The branching scheme for job shops, for jobs that wait for others, for maintenance, and for people and tools. A move is a
 * {@link Decision}. The tree is exponential in the tasks.
 *
 * <p>Every schedule is reached with its parts in the order of their starts, so all that is left starts no earlier than the last
 * part decided. That holds in any model but under handover. See "Routed shops" in docs/theory.md.
 */
public final class RouteBrancher implements Brancher {
    /** Of maintenance, crews and tools, for one task on one line. */
    private static final int MOST_WAYS = 1 << 10;

    private final Run run;
    private final Instance instance;
    private final RouteBound bound;
    private final Timetable table;
    private final Choices choices;

    /** Whoever relieves another may first finish a part that starts later. One line has one order anyway, and in a flow shop a later job may start first. */
    private final boolean byStart;

    /** By depth: the start of the part decided last. */
    private final double[] starts;

    private final int[][] linesOf;

    RouteBrancher(Run run, OperationGraph graph) {
        this.run = run;
        instance = run.instance;
        bound = new RouteBound(graph);
        table = Timetable.opened(instance);
        choices = new Choices(table);
        byStart = instance.lineCount > 1 && !instance.has(Feature.HANDOVER);
        starts = new double[instance.mostDecisions() - table.decided + 1];
        linesOf = IntStream.range(0, instance.tasks.count)
                .mapToObj(instance::linesOf)
                .toArray(int[][]::new);
    }

    public static boolean suits(Instance instance) {
        if (!OperationGraph.SCOPE.covers(instance) || instance.freeTasks.length > Tree.MOST_JOBS) {
            return false;
        }
        double ways = Choices.mostWays(instance)
                * (instance.has(Feature.MAINTENANCE) ? Math.pow(2, instance.route(0).length) : 1);
        return ways <= MOST_WAYS
                && ways * instance.tasks.count * instance.lineCount < Integer.MAX_VALUE
                && instance.mostDecisions() - Timetable.opened(instance).decided <= Tree.MOST_JOBS;
    }

    /** The whole proof, whose open nodes take so many bytes. */
    public static Proof tree(Run run, long room) {
        OperationGraph graph = new OperationGraph(run.instance);
        return new Tree(run, Proof.NAME, room, () -> new RouteBrancher(run, graph));
    }

    /** For the k-th of the task's {@linkplain Choices#of choices} on the line. */
    int move(int task, int line, int choice) {
        return (choice * linesOf.length + task) * instance.lineCount + line;
    }

    @Override
    public void step(int depth, int move) {
        backTo(depth);
        int line = move % instance.lineCount;
        int rest = move / instance.lineCount;
        apply(choices.of(rest % linesOf.length, line).get(rest / linesOf.length));
    }

    private void apply(Decision decision) {
        choices.apply(decision);
        starts[choices.depth()] = byStart ? table.lastStart(decision.line()) : 0;
    }

    private void backTo(int depth) {
        while (choices.depth() > depth) {
            choices.retract();
        }
    }

    @Override
    public void expand(int depth, Children children) {
        backTo(depth);
        if (table.size == instance.tasks.count) {
            run.offer(table.decisions(), Proof.NAME);
        }
        for (int task = 0; task < linesOf.length; task++) {
            for (int line : table.isPlaced(task) ? Staff.NONE : linesOf[task]) {
                List<Decision> decisions = choices.of(task, line);
                for (int choice = 0; choice < decisions.size(); choice++) {
                    double value = boundAfter(decisions.get(choice), depth);
                    if (!(value >= run.cutoff())) {
                        children.add(move(task, line, choice), value);
                    }
                }
            }
        }
    }

    /** Of two parts that start together and could be decided in either order, the one on the lower line goes first. */
    private double boundAfter(Decision decision, int depth) {
        boolean passedOver = choices.wasPassedOver(decision, byStart ? 1 : Integer.MAX_VALUE);
        apply(decision);
        boolean inOrder = starts[depth + 1] == starts[depth] ? !passedOver : starts[depth + 1] > starts[depth];
        double value = inOrder && !table.hadIdlers(decision) ? bound(depth + 1) : Double.POSITIVE_INFINITY;
        choices.retract();
        return value;
    }

    double bound(int depth) {
        return bound.of(table, starts[depth], run.cutoff());
    }
}
