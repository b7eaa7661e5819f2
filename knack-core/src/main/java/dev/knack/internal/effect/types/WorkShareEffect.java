package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.MonotoneFactor;
import dev.knack.internal.effect.Shape;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A power of the share of the work that is still to do. */
record WorkShareEffect(JobValue a, JobValue k, Set<Input> reads) implements MonotoneFactor {
    static final EffectType TYPE = EffectType.held(
            "work-share",
            "(1 - work / k)^a",
            "Koulamas and Kyparisis; Janiak and Rudek",
            List.of(
                    Key.required("a", "the exponent: above 0 is learning"),
                    new Key("k", "total", "the work at which the factor reaches 0")),
            "raise k above the total work",
            WorkShareEffect::bind);

    private static Factor bind(Binding binding) {
        if (!binding.has("k")) {
            binding.requireMachine("a person has no total of work, so give 'k'");
        }
        Workload load = binding.load;
        JobValue a = binding.number("a");
        JobValue k = binding.positive("k", load.total);
        for (int job = 0; job < load.firstPast; job++) {
            double before = load.total - load.times[job];
            if (before > k.at(job) * (1 + 1e-12) || (before >= k.at(job) && a.at(job) < 0)) {
                throw new InvalidInputException("the work before " + binding.jobs.get(job) + " can reach "
                        + Words.number(before) + ", which uses up k = " + Words.number(k.at(job))
                        + " and leaves the time undefined; raise k above " + Words.number(load.total));
            }
        }
        Set<Input> reads = binding.reading(Input.WORK);
        boolean steep = IntStream.range(0, load.times.length)
                .filter(load::isOpen)
                .anyMatch(job -> {
                    double leastShare = Math.max(0, 1 - (load.total - load.times[job]) / k.at(job) - 1e-12);
                    return a.at(job) != 0
                            && Rounding.isSteep(Math.abs(a.at(job)) * Math.pow(leastShare, a.at(job) - 1));
                });
        return new WorkShareEffect(a, k, steep && !load.sumsAreExact() ? Rounding.withOrder(reads) : reads);
    }

    @Override
    public boolean isMonotone() {
        return !reads.contains(Input.PAST_ORDER);
    }

    @Override
    public Range range(Histories box, int job) {
        return MonotoneFactor.super.range(
                new Histories(box.position(), Rounding.padded(box.work(), reads), box.logwork(), box.actual()), job);
    }

    @Override
    public double at(History history) {
        // Only rounding can take the share below 0.
        return Math.pow(Math.max(0, 1 - history.work / k.at(history.job)), a.at(history.job));
    }

    @Override
    public Optional<Shape> shape(Workload load, Histories whole) {
        double power = a.at(0);
        return power > 0 && power < 1
                ? Optional.empty()
                : Optional.of(Shape.convex(power >= 0, box -> 0, "Koulamas and Kyparisis 2007"));
    }
}
