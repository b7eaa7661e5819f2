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
import dev.knack.internal.formula.Jet;
import dev.knack.internal.formula.Term;
import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The user's own factor. The job parameters follow the built-in variables. */
record FormulaEffect(Term term, Workload load, int jobCount, JobValue[] own, Set<Input> reads) implements Factor {
    private static final List<String> BUILT_IN = List.of("r", "t", "work", "logwork", "actual", "p", "total", "n");
    private static final List<Input> INPUTS =
            List.of(Input.POSITION, Input.START, Input.WORK, Input.LOGWORK, Input.ACTUAL, Input.JOB);

    static final EffectType TYPE = EffectType.held(
            "formula",
            "factor",
            "Lee's general model",
            List.of(Key.required(
                    "factor", "a formula in r, t, p, work, logwork, actual, total, n and the job's params")),
            "make the formula defined and 0 or more for every order of the jobs, or set a floor and a cap",
            FormulaEffect::bind);

    private static Factor bind(Binding binding) {
        Set<String> ownNames = binding.parameterNames();
        List<String> names = Stream.concat(BUILT_IN.stream(), ownNames.stream()).toList();
        Term term = binding.formula("factor", "", names);
        if (term.reads(BUILT_IN.indexOf("total"))) {
            binding.requireMachine("a person has no 'total', so put a number in its place");
        }
        JobValue[] own = new JobValue[ownNames.size()];
        for (int k = 0; k < own.length; k++) {
            String name = names.get(BUILT_IN.size() + k);
            if (BUILT_IN.contains(name) && term.reads(BUILT_IN.indexOf(name))) {
                throw new InvalidInputException(
                        Words.quote(name) + " is both a variable and a job parameter; rename the parameter");
            }
            own[k] = term.reads(BUILT_IN.size() + k) ? binding.jobParameter(name) : JobValue.ZERO;
        }
        Input[] read = INPUTS.stream()
                .filter(input -> term.reads(INPUTS.indexOf(input)))
                .toArray(Input[]::new);
        Set<Input> reads = binding.reading(read);
        if (reads.contains(Input.LOGWORK)) {
            binding.requireLogarithms();
        }
        FormulaEffect effect =
                new FormulaEffect(term, binding.load, binding.allJobs().size(), own, reads);
        return effect.magnifiesRounding()
                ? new FormulaEffect(term, binding.load, binding.allJobs().size(), own, Rounding.withOrder(reads))
                : effect;
    }

    private boolean magnifiesRounding() {
        boolean work = reads.contains(Input.WORK) && !load.sumsAreExact();
        if (load.count == load.pastCount() || (!work && !reads.contains(Input.LOGWORK))) {
            return false;
        }
        double[] logs = Arrays.stream(load.times)
                .filter(time -> time > 0)
                .map(Math::log)
                .toArray();
        double below = Arrays.stream(logs).filter(log -> log < 0).sum();
        Range logwork = new Range(
                below < 0
                        ? below
                        : Arrays.stream(logs).filter(log -> log > 0).min().orElse(0),
                Arrays.stream(logs).filter(log -> log > 0).sum());
        Range[] all = variables(
                new Histories(new Range(1, load.count), Rounding.workDone(load), logwork, Range.NOT_NEGATIVE), 0);
        all[BUILT_IN.indexOf("p")] = new Range(load.shortest, load.longest);
        for (int k = 0; k < own.length; k++) {
            DoubleSummaryStatistics values = IntStream.range(0, load.times.length)
                    .filter(load::isOpen)
                    .mapToDouble(own[k]::at)
                    .summaryStatistics();
            all[BUILT_IN.size() + k] = new Range(values.getMin(), values.getMax());
        }
        return (work && Rounding.isMagnifiedBy(term, all, INPUTS.indexOf(Input.WORK)))
                || (reads.contains(Input.LOGWORK) && Rounding.isMagnifiedBy(term, all, INPUTS.indexOf(Input.LOGWORK)));
    }

    @Override
    public double at(History history) {
        return term.value(variables(history));
    }

    private double[] variables(History history) {
        double[] values = history.variables(BUILT_IN.size() + own.length);
        values[0] = history.position;
        values[1] = history.start;
        values[2] = history.work;
        values[3] = history.logwork;
        values[4] = history.actual;
        values[5] = load.times[history.job];
        values[6] = load.total;
        values[7] = jobCount;
        for (int k = 0; k < own.length; k++) {
            values[BUILT_IN.size() + k] = own[k].at(history.job);
        }
        return values;
    }

    private Range[] variables(Histories box, int job) {
        Stream<Range> builtIn = Stream.of(
                box.position(),
                Range.NOT_NEGATIVE,
                Rounding.padded(box.work(), reads),
                Rounding.padded(box.logwork(), reads),
                box.actual(),
                Range.of(load.times[job]),
                Range.of(load.total),
                Range.of(jobCount));
        return Stream.concat(builtIn, Arrays.stream(own).map(value -> Range.of(value.at(job))))
                .toArray(Range[]::new);
    }

    @Override
    public Range range(Histories box, int job) {
        return Jet.of(term, variables(box, job), -1).value();
    }

    @Override
    public boolean neverFallsWith(Input input, Histories box, int job) {
        return Jet.of(term, variables(box, job), INPUTS.indexOf(input)).slope().low() >= 0;
    }

    @Override
    public boolean isContinuous() {
        return term.isContinuous();
    }

    @Override
    public Optional<double[]> affineInStart(Histories whole) {
        Range slope =
                Jet.of(term, variables(whole, 0), INPUTS.indexOf(Input.START)).slope();
        boolean affine = reads.equals(Set.of(Input.START))
                && slope.low() == slope.high()
                && slope.low() >= 0
                && at(new History()) >= 0;
        return affine ? Optional.of(new double[] {at(new History()), slope.low()}) : Optional.empty();
    }

    /** Known for a formula in the position and one kind of experience; a logarithm adds enough only from 1 on. */
    @Override
    public Optional<Shape> shape(Workload workload, Histories whole) {
        List<Input> kinds =
                reads.stream().filter(input -> input != Input.POSITION).toList();
        if (kinds.size() != 1
                || reads.contains(Input.START)
                || (reads.contains(Input.LOGWORK) && load.shortest < Math.E)) {
            return Optional.empty();
        }
        int slot = INPUTS.indexOf(kinds.get(0));
        boolean convex = (reads.equals(Set.of(Input.WORK)) && WorkGrid.fallsConvex(this, load, term.isContinuous()))
                || Convexity.fallsConvex(term, variables(whole, 0), slot, reads.contains(Input.POSITION) ? 0 : -1);
        // A convex curve is steepest at its left end.
        ToDoubleFunction<Histories> steepest = box -> {
            Range[] leftEnd = variables(box, 0);
            leftEnd[slot] = Range.of(leftEnd[slot].low());
            return -Jet.of(term, leftEnd, slot).slope().low();
        };
        return convex ? Optional.of(Shape.convex(true, steepest, "after Lee 2011")) : Optional.empty();
    }
}
