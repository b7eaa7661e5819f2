package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.math.Range;
import dev.knack.model.Job;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mean of a position curve over the job's units, counted within its family. Its memory holds those counts. */
final class UnitsEffect implements Factor {
    static final EffectType TYPE = new EffectType(
            "units",
            "the mean of max(floor, M + (1 - M) * (u + prior)^a) over the job's unit numbers u in its family",
            "Crawford's unit curve",
            List.of(
                    Key.EXPONENT,
                    new Key("prior", "0", "the units made before this plan"),
                    Key.INCOMPRESSIBLE,
                    new Key("floor", "none", "the least factor of a unit"),
                    new Key("half-life", "none", "the time away from a family in which half of its experience is lost"),
                    new Key("clock", "working", "whether the half-life is 'working' time or 'wall' time")),
            "lower a",
            UnitsEffect::bind);

    /** Longer running sums would lose digits when two of them are subtracted. */
    private static final int LONGEST_TABLE = 1 << 14;

    private static final int ALONE = -1;

    private final JobValue a;
    private final JobValue prior;
    private final JobValue incompressible;
    private final JobValue floor;
    private final double[] quantity;
    private final double[] mostMade;
    private final int[] counter;
    private final int counters;
    private final double[] runningSum;
    /** By slot; empty where the means are exact. */
    private NearUnitCurve[] near = {};

    private static void bind(Binding binding) {
        if (binding.has("clock") && !binding.has("half-life")) {
            throw binding.fault("clock", "it is that of the half-life, so give 'half-life' too, or leave it out");
        }
        UnitsEffect lasting = new UnitsEffect(binding);
        binding.multiply(
                binding.has("half-life")
                        ? new FadingUnits(binding, lasting.curves(binding.load), lasting.prior)
                        : lasting);
    }

    private UnitsEffect(Binding binding) {
        a = binding.number("a");
        prior = binding.notNegative("prior", 0);
        incompressible = binding.share("incompressible", 0);
        floor = binding.notNegative("floor", 0);
        quantity = binding.jobs.stream().mapToDouble(Job::quantity).toArray();
        counter = new int[quantity.length];
        mostMade = new double[quantity.length];
        Map<Optional<String>, List<Integer>> families = IntStream.range(0, quantity.length)
                .filter(binding.load::has)
                .boxed()
                .collect(Collectors.groupingBy(job -> binding.jobs.get(job).family()));
        int used = 0;
        double mostUnits = 0;
        for (List<Integer> members : families.values()) {
            int slot = members.size() > 1 ? used++ : ALONE;
            double units = members.stream().mapToDouble(job -> quantity[job]).sum();
            for (int job : members) {
                counter[job] = slot;
                mostMade[job] = units - quantity[job];
            }
            mostUnits = Math.max(mostUnits, units);
        }
        counters = used;
        runningSum = binding.reading().contains(Input.JOB) ? new double[1] : table(mostUnits);
    }

    private UnitsEffect(UnitsEffect exact, NearUnitCurve[] tables) {
        a = exact.a;
        prior = exact.prior;
        incompressible = exact.incompressible;
        floor = exact.floor;
        quantity = exact.quantity;
        mostMade = exact.mostMade;
        counter = exact.counter;
        counters = exact.counters;
        runningSum = exact.runningSum;
        near = tables;
    }

    private double[] table(double units) {
        UnitCurve curve = curve(0);
        double[] sums = new double[1 + (int) Math.min(units, LONGEST_TABLE)];
        for (int unit = 1; unit < sums.length; unit++) {
            double value = curve.at(prior.at(0) + unit);
            if (value < 1e-5 * sums[unit - 1]) {
                return Arrays.copyOf(sums, unit);
            }
            sums[unit] = sums[unit - 1] + value;
        }
        return sums;
    }

    private UnitCurve curve(int job) {
        return new UnitCurve(a.at(job), incompressible.at(job), floor.at(job));
    }

    @Override
    public double at(History history) {
        int job = history.job;
        return mean(job, counter[job] == ALONE ? 0 : history.state[history.memory + counter[job]]);
    }

    private double mean(int job, double made) {
        double units = quantity[job];
        if (made + units < runningSum.length && made == (int) made) {
            return (runningSum[(int) (made + units)] - runningSum[(int) made]) / units;
        }
        return near.length > 0
                ? near[job].mean(prior.at(job) + made, units)
                : curve(job).sum(prior.at(job) + made, units) / units;
    }

    @Override
    public Range range(Histories box, int job) {
        return Range.between(mean(job, 0), mean(job, box.position().high() > 1 ? mostMade[job] : 0));
    }

    @Override
    public Factor quickened(Workload load, Histories whole) {
        return new UnitsEffect(this, NearUnitCurve.of(curves(load)));
    }

    /** A slot that no plan can use has no parameters, and takes the curve of one that has. */
    private UnitCurve[] curves(Workload load) {
        int any =
                IntStream.range(0, load.firstPast).filter(load::has).findFirst().orElse(0);
        Map<UnitCurve, UnitCurve> distinct = new HashMap<>();
        return IntStream.range(0, quantity.length)
                .mapToObj(slot -> distinct.computeIfAbsent(curve(load.isOpen(slot) ? slot : any), curve -> curve))
                .toArray(UnitCurve[]::new);
    }

    @Override
    public Set<Input> reads() {
        return EnumSet.of(Input.JOB, Input.PAST_SET);
    }

    @Override
    public int memory() {
        return counters;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        if (counter[job] != ALONE) {
            state[at + counter[job]] += timing.share * quantity[job];
        }
    }
}
