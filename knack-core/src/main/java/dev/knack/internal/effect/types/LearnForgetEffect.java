package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Shape;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.formula.Convexity;
import dev.knack.internal.formula.FormulaParser;
import dev.knack.internal.formula.Jet;
import dev.knack.internal.formula.Term;
import dev.knack.internal.math.Range;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Learning from the work done, less what is forgotten once that work passes a threshold. */
record LearnForgetEffect(Term learned, Term forgotten, JobValue threshold, Set<Input> reads) implements Factor {
    static final EffectType TYPE = EffectType.held(
            "learn-forget",
            "1 - F(work) + G(work - k0), with G only past k0",
            "Wu, Lai and Lee",
            List.of(
                    Key.required("F", "what is learned, a formula in y"),
                    Key.required("G", "what is forgotten, a formula in y"),
                    new Key("k0", "0", "the work after which forgetting begins")),
            "keep F - G defined and at most 1, or set a floor",
            LearnForgetEffect::bind);

    private static Factor bind(Binding binding) {
        Term learned = binding.formula("F", "", List.of("y"));
        Term forgotten = binding.formula("G", "", List.of("y"));
        JobValue threshold = binding.notNegative("k0", 0);
        Set<Input> reads = binding.reading(Input.WORK);
        Range done = Rounding.workDone(binding.load);
        boolean magnifies = !binding.load.sumsAreExact()
                && (Rounding.isMagnifiedBy(learned, new Range[] {done}, 0)
                        || Rounding.isMagnifiedBy(
                                forgotten, new Range[] {threshold.is(0) ? done : new Range(0, done.high())}, 0)
                        || (!threshold.is(0) && forgotten.value(new double[1]) != 0));
        return new LearnForgetEffect(learned, forgotten, threshold, magnifies ? Rounding.withOrder(reads) : reads);
    }

    @Override
    public double at(History history) {
        double[] y = history.variables(1);
        y[0] = history.work;
        double value = 1 - learned.value(y);
        y[0] = history.work - threshold.at(history.job);
        return y[0] > 0 ? value + forgotten.value(y) : value;
    }

    @Override
    public Range range(Histories box, int job) {
        Range work = Rounding.padded(box.work(), reads);
        Range kept =
                Range.ONE.plus(Jet.of(learned, new Range[] {work}, -1).value().negated());
        Range past = work.plus(Range.of(-threshold.at(job)));
        if (past.high() <= 0) {
            return kept;
        }
        Range lost = Jet.of(forgotten, new Range[] {past.map(y -> Math.max(0, y))}, -1)
                .value();
        return kept.plus(past.low() > 0 ? lost : lost.hull(Range.ZERO));
    }

    @Override
    public Optional<Shape> shape(Workload load, Histories whole) {
        if (reads.contains(Input.PAST_ORDER)) {
            return Optional.empty();
        }
        boolean continuous = learned.isContinuous() && forgotten.isContinuous() && forgotten.value(new double[1]) == 0;
        Term past = FormulaParser.parse("max(0, y - " + threshold.at(0) + ")", List.of("y"));
        Term factor =
                FormulaParser.parse("1 - f + g", List.of("f", "g")).substitute(learned, forgotten.substitute(past));
        boolean convex = WorkGrid.fallsConvex(this, load, continuous)
                || (continuous && Convexity.fallsConvex(factor, new Range[] {whole.work()}, 0, -1));
        return convex ? Optional.of(Shape.convex(true, box -> 0, "Wu, Lai and Lee 2015")) : Optional.empty();
    }
}
