package dev.knack.internal.solve.exact.general;

import dev.knack.internal.bound.LowerBound;
import dev.knack.internal.bound.PartialSchedule;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.effect.Input;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.shape.Precedence;
import dev.knack.internal.solve.exact.tree.Brancher;
import dev.knack.internal.solve.exact.tree.Children;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The branching scheme for one machine, flow shops and parallel machines, under any model. A move appends a free job
 * to the open line, or closes that line and opens the next, so the tree holds every schedule and has up to n! leaves
 * for one line.
 *
 * <p>Bounds come from the effects' ranges. Partial schedules are compared only where {@link GeneralDominance#applies}
 * allows. See "Branch and bound" in docs/theory.md.
 */
public final class GeneralBrancher implements Brancher {
    static final int CLOSE = -1;

    private final Run run;
    private final Instance instance;

    private final Relaxation relaxation;
    private final LowerBound lowerBound;
    private final LabelStore store;
    private final @Nullable SubsetBound subsets;
    private final GeneralDominance dominance;
    private final boolean compares;
    private final Stepper[] steppers;
    private final DispersionBound dispersion;
    private final PartialSchedule[] partials;
    private final int[] moves;
    /** By depth: the free jobs placed, and those of them on the open line. */
    private final long[] placed;

    private final long[] onLine;
    private final long[] before;
    private final double[] label;

    GeneralBrancher(Run run, Relaxation relaxation, LabelStore store, @Nullable SubsetBound subsets) {
        this.subsets = subsets;
        this.run = run;
        this.relaxation = relaxation;
        this.store = store;
        instance = run.instance;

        lowerBound = new LowerBound(relaxation);
        dominance = new GeneralDominance(instance);
        compares = GeneralDominance.applies(instance);
        steppers = IntStream.range(0, instance.lineCount)
                .mapToObj(line -> new Stepper(instance, line))
                .toArray(Stepper[]::new);
        int depths = instance.freeTasks.length + instance.lineCount + 1;
        dispersion = new DispersionBound(instance, relaxation, depths);
        partials = Stream.generate(() -> new PartialSchedule(relaxation))
                .limit(depths)
                .toArray(PartialSchedule[]::new);
        before = Precedence.of(instance);
        moves = new int[depths];
        placed = new long[depths];
        onLine = new long[depths];
        label = new double[GeneralDominance.width(instance)];
    }

    /** The whole proof, whose tables, labels and open nodes share so many bytes. */
    public static Proof tree(Run run, long room) {
        Instance instance = run.instance;
        Relaxation relaxation = new Relaxation(instance);
        SubsetBound subsets = SubsetBound.suits(instance, room / 5 * 3)
                ? new SubsetBound(instance, new PartialSchedule(relaxation).state)
                : null;
        long left = subsets == null ? room : room - SubsetBound.bytes(instance);
        LabelStore store = new LabelStore(GeneralDominance.width(instance), left / 4 * 3);
        boolean compares = GeneralDominance.applies(instance);
        if (!compares) {
            run.explain("Exact method: bounds alone, because being earlier is not shown to be better in this model.");
        }
        return new Tree(
                run,
                Proof.NAME,
                compares ? left / 4 : left / 100,
                () -> new GeneralBrancher(run, relaxation, store, subsets));
    }

    @Override
    public void step(int depth, int move) {
        PartialSchedule child = partials[depth + 1];
        child.copyFrom(partials[depth]);
        moves[depth] = move;
        if (move == CLOSE) {
            child.openNextLine(relaxation);
            placed[depth + 1] = placed[depth];
            onLine[depth + 1] = 0;
            dispersion.openLine(depth, child.line);
        } else {
            int job = instance.freeTasks[move];
            double end = steppers[child.line].run(child.state, job);
            child.place(instance, job, end);
            placed[depth + 1] = placed[depth] | 1L << move;
            onLine[depth + 1] = onLine[depth] | 1L << move;
            dispersion.append(depth, end);
        }
    }

    @Override
    public void expand(int depth, Children children) {
        PartialSchedule node = partials[depth];
        if (node.leftCount == 0) {
            run.offer(schedule(depth), Proof.NAME);
            return;
        }
        if (subsets != null) {
            subsets.advance(run.bestValue());
        }
        if (subsetBound(depth) >= run.cutoff()) {
            return;
        }
        if (compares && store.dominated(placed[depth], describe(depth), label, dominance)) {
            return;
        }
        for (int move = node.line + 1 < instance.lineCount ? CLOSE : 0; move < instance.freeTasks.length; move++) {
            if (move == CLOSE
                    || (node.left[instance.freeTasks[move]]
                            && (before[move] & ~placed[depth]) == 0
                            && instance.mayRun(instance.freeTasks[move], node.line))) {
                step(depth, move);
                consider(depth + 1, move, children);
            }
        }
    }

    private void consider(int depth, int move, Children children) {
        if (partials[depth].sum == Double.POSITIVE_INFINITY || subsetBound(depth) >= run.cutoff()) {
            return;
        }
        // A label is kept even if its bound then fails: that spares bounding the worse ways to reach the same jobs.
        if (compares && !store.offer(placed[depth], describe(depth), label, dominance)) {
            return;
        }
        double bound = bound(depth);
        if (bound >= run.cutoff()) {
            return;
        }
        if (partials[depth].leftCount == 0) {
            run.offer(schedule(depth), Proof.NAME);
        } else {
            children.add(move, bound);
        }
    }

    double bound(int depth) {
        return Math.max(subsetBound(depth), dispersion.bound(depth, partials[depth]) + lowerBound.of(partials[depth]));
    }

    private double subsetBound(int depth) {
        return subsets == null
                ? Double.NEGATIVE_INFINITY
                : partials[depth].sum + subsets.after(placed[depth], partials[depth].state[Machine.FREE]);
    }

    /** Writes the label, and returns what else must be equal: as much of the open line's past as its effects can read. */
    private long describe(int depth) {
        PartialSchedule node = partials[depth];
        dominance.describe(node, steppers[node.line], dispersion.soFar(depth), label);
        boolean countSuffices = instance.machines[node.line].readsOnly(Input.POSITION, Input.JOB);
        return !instance.parallel ? 0 : countSuffices ? Long.bitCount(onLine[depth]) : onLine[depth];
    }

    int[][] schedule(int depth) {
        int[][] lines = instance.fixed.clone();
        int line = 0;
        for (int k = 0; k < depth; k++) {
            if (moves[k] == CLOSE) {
                line++;
            } else {
                lines[line] = Arrays.copyOf(lines[line], lines[line].length + 1);
                lines[line][lines[line].length - 1] = instance.freeTasks[moves[k]];
            }
        }
        return lines;
    }
}
