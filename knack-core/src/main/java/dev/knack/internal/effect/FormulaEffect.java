package dev.knack.internal.effect;

import dev.knack.internal.formula.Term;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The user's own factor. The job parameters follow the built-in variables. */
record FormulaEffect(Term term, Workload load, JobValue[] own, Set<Input> reads) implements Factor {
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
        Set<String> ownNames = new TreeSet<>();
        binding.jobs.forEach(job -> ownNames.addAll(job.parameters().keySet()));
        List<String> names = Stream.concat(BUILT_IN.stream(), ownNames.stream()).toList();
        Term term = binding.formula("factor", "", names);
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
        return new FormulaEffect(term, binding.load, own, reads);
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
        values[7] = load.times.length;
        for (int k = 0; k < own.length; k++) {
            values[BUILT_IN.size() + k] = own[k].at(history.job);
        }
        return values;
    }
}
