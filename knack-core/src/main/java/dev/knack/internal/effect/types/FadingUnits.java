package dev.knack.internal.effect.types;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Since;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.math.Range;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unit learning that fades while the machine or person does other work or none. Jobs of one family may each have a half-life of their own, and
 * then each sees the whole past through it, so there is a counter for each pair of family and half-life. A counter holds the units
 * made, as far as they were remembered at the family's last end; the number of halvings until then; and that end.
 */
final class FadingUnits implements Factor {
    private static final int MADE = 0;
    private static final int HALVINGS = 1;
    private static final int LAST_END = 2;
    private static final int WIDTH = 3;

    private final UnitCurve[] curves;
    private final JobValue prior;
    private final double[] quantity;
    private final double[] ago;

    /** By slot; empty where the means are exact. */
    private final NearUnitCurve[] near;

    /** By slot: the units of its family, its own counter, and all counters of its family. */
    private final double[] familyUnits;

    private final int[] counter;
    private final int[][] familyCounters;
    private final double[] halfLives;

    /** Null where it fades in working time alone. */
    private final @Nullable PlantClock wallClock;

    private final int firstPast;

    FadingUnits(Binding binding, UnitCurve[] curves, JobValue prior) {
        if (binding.since() != Since.START) {
            throw binding.fault("since", "forgetting counts from the start, so leave out 'since' or 'half-life'");
        }
        this.prior = prior;
        wallClock = binding.wallClock();
        firstPast = binding.load.firstPast;
        JobValue halfLife = binding.positive("half-life", Double.NaN);
        int[] families = Workload.families(binding.jobs);
        this.curves = curves;
        near = new NearUnitCurve[0];
        ago = IntStream.range(0, families.length)
                .mapToDouble(slot -> slot < binding.load.firstPast
                        ? 0
                        : binding.jobs.get(slot).ago())
                .toArray();
        quantity = binding.jobs.stream().mapToDouble(Job::quantity).toArray();
        familyUnits = new double[families.length];
        counter = new int[families.length];
        familyCounters = new int[families.length][];
        List<Double> lives = new ArrayList<>();
        for (List<Integer> members : IntStream.range(0, families.length)
                .filter(binding.load::has)
                .boxed()
                .collect(Collectors.groupingBy(job -> families[job]))
                .values()) {
            Map<Double, Integer> own = new HashMap<>();
            for (int job : members) {
                if (binding.load.isOpen(job)) {
                    counter[job] = own.computeIfAbsent(halfLife.at(job), life -> {
                        lives.add(life);
                        return lives.size() - 1;
                    });
                }
            }
            int[] all = own.values().stream().mapToInt(number -> number).toArray();
            double units = members.stream().mapToDouble(job -> quantity[job]).sum();
            for (int job : members) {
                familyCounters[job] = all;
                familyUnits[job] = units;
            }
        }
        halfLives = lives.stream().mapToDouble(life -> life).toArray();
    }

    private FadingUnits(FadingUnits exact) {
        curves = exact.curves;
        prior = exact.prior;
        quantity = exact.quantity;
        ago = exact.ago;
        wallClock = exact.wallClock;
        firstPast = exact.firstPast;
        familyUnits = exact.familyUnits;
        counter = exact.counter;
        familyCounters = exact.familyCounters;
        halfLives = exact.halfLives;
        near = NearUnitCurve.of(curves);
    }

    @Override
    public Factor quickened(Workload load, Histories whole) {
        return new FadingUnits(this);
    }

    @Override
    public double at(History history) {
        int job = history.job;
        int at = history.memory + WIDTH * counter[job];
        double[] state = history.state;
        double halvings = (moment(job, history.start, false) - state[at + LAST_END]) / halfLives[counter[job]];
        double earlier = prior.at(job) == 0 ? 0 : prior.at(job) * kept(state[at + HALVINGS]);
        return mean(job, (earlier + state[at + MADE]) * kept(halvings));
    }

    /** On the clock of the half-life. The past ended at the plan's very start, though the plant may open later. */
    private double moment(int job, double time, boolean endsWork) {
        return wallClock == null || job >= firstPast ? time : wallClock.wall(time, endsWork);
    }

    private static double kept(double halvings) {
        return halvings == 0 ? 1 : Math.exp(-Math.log(2) * halvings);
    }

    private double mean(int job, double experience) {
        return near.length > 0
                ? near[job].mean(experience, quantity[job])
                : curves[job].sum(experience, quantity[job]) / quantity[job];
    }

    @Override
    public Range range(Histories box, int job) {
        return Range.between(mean(job, 0), mean(job, prior.at(job) + familyUnits[job] - quantity[job]));
    }

    @Override
    public Set<Input> reads() {
        return Set.of(Input.JOB, Input.START, Input.PAST_SET, Input.PAST_ORDER);
    }

    @Override
    public int memory() {
        return WIDTH * halfLives.length;
    }

    @Override
    public void remember(double[] state, int first, int job, Timing timing) {
        double start = moment(job, timing.start, false);
        double end = Math.max(start, moment(job, timing.end, true));
        for (int own : familyCounters[job]) {
            int at = first + WIDTH * own;
            double halvings = (start - state[at + LAST_END]) / halfLives[own];
            state[at + MADE] =
                    state[at + MADE] * kept(halvings) + timing.share * quantity[job] * kept(ago[job] / halfLives[own]);
            state[at + HALVINGS] += halvings;
            state[at + LAST_END] = end;
        }
    }
}
