package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Since;
import dev.knack.internal.math.Range;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A line's build-up: work goes at one pace in each period of time worked, and at full pace after the last.
 *
 * @param curves by slot, the paces
 */
public record RampUpEffect(double[][] curves, JobValue period, double[] times, Range range) implements Factor {
    static final EffectType TYPE = new EffectType(
            "ramp-up",
            "the time that p takes, over p, at paces[k] in the k-th period of time worked and at 1 afterwards",
            "a line's build-up after a change of style",
            List.of(
                    Key.required(
                            "paces",
                            "a list of shares of the full pace, such as [0.4,0.6,0.85], or the name of a job's list"),
                    Key.required("period", "the time worked at each pace"),
                    Key.since(Since.CHANGEOVER)),
            "give larger paces",
            binding -> binding.multiply(bind(binding)));

    private static Factor bind(Binding binding) {
        IntFunction<List<Double>> given = binding.listBySlot("paces");
        Map<List<Double>, double[]> distinct = new HashMap<>();
        double[][] curves = new double[binding.jobs.size()][];
        Arrays.setAll(
                curves,
                slot -> distinct.computeIfAbsent(
                        given.apply(slot),
                        paces -> paces.stream().mapToDouble(pace -> pace).toArray()));
        Range range = Range.ONE;
        for (double[] paces : distinct.values()) {
            for (double pace : paces) {
                if (pace <= 0) {
                    throw binding.fault("paces", "give shares above 0, such as [0.4,0.6,0.85]");
                }
                range = range.hull(Range.of(1 / pace));
            }
        }
        return new RampUpEffect(curves, binding.notNegative("period", Double.NaN), binding.load.times, range);
    }

    @Override
    public double at(History history) {
        return factor(history.job, history.actual);
    }

    /** For a job that begins after so much time worked. */
    public double factor(int job, double worked) {
        double normal = times[job];
        return normal == 0 || worked >= curves[job].length * period.at(job)
                ? 1
                : time(curves[job], period.at(job), worked, normal) / normal;
    }

    /** One job's paces on one machine, for those who have no instance. */
    public record Paces(List<Double> shares, double length) {
        /** Empty for any other effect. */
        public static Optional<Paces> of(Effect effect, Job job, int machine) {
            Function<String, Optional<Parameter>> value =
                    key -> Optional.ofNullable(effect.parameters().get(key))
                            .map(own -> own.text().isEmpty()
                                    ? own
                                    : job.parameters().get(own.text().get()));
            return value.apply("paces")
                    .filter(any -> effect.type().equals(TYPE.name()))
                    .flatMap(shares -> value.apply("period")
                            .filter(own -> !own.isList() || own.numbers().size() > machine)
                            .map(own -> new Paces(shares.numbers(), own.on(machine))));
        }

        /** What so much normal work takes. */
        public double time(double worked, double normal) {
            return RampUpEffect.time(shares.stream().mapToDouble(share -> share).toArray(), length, worked, normal);
        }

        /** The normal work that is done in so much time. */
        public double work(double worked, double time) {
            return time
                    - IntStream.range(0, shares.size())
                            .mapToDouble(k -> (1 - shares.get(k))
                                    * Math.max(
                                            0,
                                            Math.min(worked + time, (k + 1) * length) - Math.max(worked, k * length)))
                            .sum();
        }
    }

    private static double time(double[] paces, double length, double worked, double normal) {
        double left = normal;
        double time = 0;
        for (int k = 0; k < paces.length; k++) {
            double room = Math.min(length, (k + 1) * length - worked);
            if (room * paces[k] >= left) {
                return time + left / paces[k];
            }
            if (room > 0) {
                left -= room * paces[k];
                time += room;
            }
        }
        return time + left;
    }

    @Override
    public Range range(Histories box, int job) {
        return range;
    }

    @Override
    public Set<Input> reads() {
        return Set.of(Input.ACTUAL, Input.JOB);
    }
}
