package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.BeamLanes;
import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.lanes.Move;
import dev.knack.internal.lanes.MoveLanes;
import dev.knack.internal.lanes.SequenceTables;
import dev.knack.internal.lanes.WarmUp;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Annealer;
import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.solve.search.beam.IteratedBeam;
import dev.knack.internal.solve.search.beam.WideningBeams;
import dev.knack.internal.solve.search.routed.RoutedSearch;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The anytime search: it improves the run's best schedule for as long as each budget lasts. */
public final class Search {
    private static final int FEWEST_JOBS_FOR_BEAM = 12;

    /** The beams' share of the budget. A peak is settled at both ends of the sequence, which a beam from the front cannot see. */
    private static final double SHARE_FOR_SUM = 0.6;

    private static final double SHARE_FOR_COMPLETION = 0.8;

    private static final double SHARE_FOR_PEAK = 0.2;
    private static final double SHARE_FOR_BOTH_ENDS = 0.8;

    /** With nearly as many machines as jobs, or more, most of the makespan is idle time, of which the beams' bound knows little. */
    private static final double SHARE_FOR_SQUARE_SHOP = 0.2;

    private static final double SQUARE_MACHINES_PER_JOB = 0.75;

    /** Times the square of the number of jobs. */
    private static final int SEED_MOVES = 6;

    private final Run run;
    private final Instance instance;
    /** Where there are deadlines it stands in for this search, and runs searches of its own on problems that have none. */
    private final @Nullable DeadlineSearch dated;

    private @Nullable Annealer annealer;
    private @Nullable RoutedSearch routed;
    private @Nullable WideningBeams widening;

    public Search(Run run) {
        this.run = run;
        instance = run.instance;
        dated = instance.has(Feature.DEADLINES) ? new DeadlineSearch(run) : null;
    }

    /** The whole search: in a flow shop, beams and then annealing from the best of them. */
    public void improve(Budget budget) {
        if (dated != null) {
            dated.improve(budget);
            return;
        }
        if (!LineWalk.SCOPE.covers(instance)) {
            if (!run.over() && !budget.spent(0)) {
                routed().improve(budget);
            }
            return;
        }
        if (RunExchange.matter(instance) && shopForMoves().isEmpty() && !instance.callsUser()) {
            if (!run.over() && !budget.spent(0)) {
                annealer().evolve(budget);
            }
            return;
        }
        boolean beams =
                !instance.parallel && instance.machines.length > 1 && instance.freeTasks.length >= FEWEST_JOBS_FOR_BEAM;
        if (beams && WideningBeams.suit(instance) && !run.over() && !budget.spent(0)) {
            double share = instance.machines.length > SQUARE_MACHINES_PER_JOB * instance.freeTasks.length
                    ? SHARE_FOR_SQUARE_SHOP
                    : SHARE_FOR_BOTH_ENDS;
            fromBothEnds().improve(budget.share(share));
            anneal(budget.share(budget.counted() ? 1 - share : 1));
            return;
        }
        Optional<FloatShop> shop =
                beams && !run.over() && !budget.spent(0) ? FloatShop.like(instance, run.best()) : Optional.empty();
        if (shop.isEmpty()) {
            anneal(budget);
            return;
        }
        WarmUp warmUp = warmUp(vector -> beamExercise(shop.get(), vector), "the beam");
        // Made now, so that its kernel warms up too.
        annealer();
        double share = shop.get().peak
                ? SHARE_FOR_PEAK
                : shop.get().exact && !instance.goal.isDated() ? SHARE_FOR_COMPLETION : SHARE_FOR_SUM;
        new IteratedBeam(run, best -> shop.get().exact ? shop : FloatShop.like(instance, best), warmUp::ready)
                .improve(budget.share(share));
        anneal(budget.share(budget.counted() ? 1 - share : 1));
    }

    /** A short turn between those of a proof. */
    public void takeTurn(Budget budget) {
        if (dated != null) {
            dated.takeTurn(budget);
        } else if (instance.freeTasks.length >= FEWEST_JOBS_FOR_BEAM && WideningBeams.suit(instance)) {
            improve(budget);
        } else {
            anneal(budget);
        }
    }

    /** A short descent, for a tree that is too small to wait for the search. */
    public void seed() {
        if (LineWalk.SCOPE.covers(instance) && !instance.callsUser()) {
            Walk walk = new LineWalk(instance, null);
            SplittableRandom random = new SplittableRandom(run.seed);
            walk.moveTo(run.best());
            for (int move = 0;
                    move < SEED_MOVES * instance.freeTasks.length * instance.freeTasks.length && !run.over();
                    move++) {
                walk.step(0, random);
            }
            run.offer(walk.best(), Construction.NAME);
        }
    }

    private void anneal(Budget budget) {
        if (run.over() || budget.spent(0)) {
            return;
        }
        if (LineWalk.SCOPE.covers(instance)) {
            annealer().cool(budget);
        } else {
            routed().moveTasks(budget);
        }
    }

    private WideningBeams fromBothEnds() {
        if (widening == null) {
            run.explain("Search: beams from both ends of the sequence.");
            widening = new WideningBeams(run);
        }
        return widening;
    }

    private RoutedSearch routed() {
        if (routed == null) {
            routed = new RoutedSearch(run);
        }
        return routed;
    }

    private Annealer annealer() {
        if (annealer == null) {
            annealer = new Annealer(run, Cooling.OF_LINES, walks());
        }
        return annealer;
    }

    private Supplier<Walk> walks() {
        String threads = ", on " + Words.count(run.threads, "thread") + ".";
        Optional<double[]> steady = Dynasearch.suited(instance);
        if (steady.isPresent()) {
            run.explain("Search: iterated dynasearch" + threads);
            return () -> new Dynasearch(instance, steady.get());
        }
        Optional<FloatShop> shop = shopForMoves();
        if (shop.isEmpty()) {
            run.explain("Search: on the general path" + threads);
            LookupTables[] shortcuts = LookupTables.of(instance);
            return () -> new LineWalk(instance, shortcuts);
        }
        int[] sequence = run.best()[0];
        WarmUp warmUp = warmUp(vector -> moveExercise(shop.get(), sequence, vector), "the moves");
        if (shop.get().exact) {
            run.explain("Search: on the tuned path" + threads);
            return () -> new LaneWalk(shop.get(), instance.fixed[0].length, warmUp::ready);
        }
        run.explain("Search: on the general path, with moves screened in a surrogate model" + threads);
        LookupTables[] shortcuts = LookupTables.of(instance);
        return () -> new SurrogateWalk(instance, shortcuts, warmUp::ready);
    }

    /** One machine is timed so quickly that it gets no surrogate model. */
    private Optional<FloatShop> shopForMoves() {
        if (instance.freeTasks.length < 2 || instance.parallel) {
            return Optional.empty();
        }
        return instance.machines.length > 1 ? FloatShop.like(instance, run.best()) : FloatShop.of(instance, run.best());
    }

    private WarmUp warmUp(Function<Boolean, Runnable> exercise, String what) {
        if (!WarmUp.pays(run.budget.secondsLeft())) {
            return WarmUp.none();
        }
        return WarmUp.of(exercise, run::closed, () -> run.explain("Search: " + what + " ran on vector lanes."));
    }

    /** Moves near the end, so that one exercise is short however long the sequence. */
    private static Runnable moveExercise(FloatShop shop, int[] sequence, boolean vector) {
        SequenceTables tables = new SequenceTables(shop);
        tables.set(sequence);
        MoveLanes lanes = MoveLanes.of(tables, vector);
        Move move = new Move();
        move.span = Math.min(3, shop.jobs);
        return () -> {
            for (move.lead = 0; move.lead < 2; move.lead++) {
                lanes.judge(move, Math.max(0, shop.jobs - MoveLanes.COUNT - move.span), Float.MAX_VALUE);
            }
        };
    }

    private static Runnable beamExercise(FloatShop shop, boolean vector) {
        BeamLanes lanes = BeamLanes.of(2 * BeamLanes.BLOCK, shop.machines, vector);
        lanes.width = 2 * BeamLanes.BLOCK;
        float[] free = new float[shop.machines];
        return () -> lanes.score(free, 0);
    }
}
