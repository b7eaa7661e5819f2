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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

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
        double[] paces = curves[job];
        double normal = times[job];
        double length = period.at(job);
        if (normal == 0 || worked >= paces.length * length) {
            return 1;
        }
        double left = normal;
        double time = 0;
        for (int k = 0; k < paces.length; k++) {
            double room = Math.min(length, (k + 1) * length - worked);
            if (room * paces[k] >= left) {
                return (time + left / paces[k]) / normal;
            }
            if (room > 0) {
                left -= room * paces[k];
                time += room;
            }
        }
        return (time + left) / normal;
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
