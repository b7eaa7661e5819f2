package dev.knack.internal.effect;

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
            binding -> new LearnForgetEffect(
                    binding.formula("F", "", List.of("y")),
                    binding.formula("G", "", List.of("y")),
                    binding.notNegative("k0", 0),
                    binding.reading(Input.WORK)));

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
        Range kept = Range.ONE.plus(
                Jet.of(learned, new Range[] {box.work()}, -1).value().negated());
        Range past = box.work().plus(Range.of(-threshold.at(job)));
        if (past.high() <= 0) {
            return kept;
        }
        Range lost = Jet.of(forgotten, new Range[] {past.map(y -> Math.max(0, y))}, -1)
                .value();
        return kept.plus(past.low() > 0 ? lost : lost.hull(Range.ZERO));
    }

    @Override
    public Optional<Shape> shape(Workload load, Histories whole) {
        boolean continuous = learned.isContinuous() && forgotten.isContinuous() && forgotten.value(new double[1]) == 0;
        Term past = FormulaParser.parse("max(0, y - " + threshold.at(0) + ")", List.of("y"));
        Term factor =
                FormulaParser.parse("1 - f + g", List.of("f", "g")).substitute(learned, forgotten.substitute(past));
        boolean convex = WorkGrid.fallsConvex(this, load, continuous)
                || (continuous && Convexity.fallsConvex(factor, new Range[] {whole.work()}, 0, -1));
        return convex ? Optional.of(Shape.convex(true, box -> 0, "Wu, Lai and Lee 2015")) : Optional.empty();
    }
}
