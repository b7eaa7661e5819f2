package dev.knack.internal.timing;

import dev.knack.internal.objective.Completions;
import dev.knack.internal.objective.MeasureType;
import dev.knack.internal.objective.MeasureTypes;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The measures of a timed schedule, each straight from its definition. */
public record Measures(Instance instance, Supplier<int[][]> lines, double[] completions, double setups) {
    public double objective() {
        if (instance.problem.objective().cost().isPresent()) {
            return customCost(instance.problem, completions.clone());
        }
        double total = 0;
        for (Map.Entry<MeasureType, Double> term : instance.goal.terms.entrySet()) {
            total += term.getValue() * term.getKey().value(view());
        }
        if (!Double.isFinite(total)) {
            throw new InvalidInputException(
                    "the objective " + instance.problem.objective() + " overflows with a makespan of "
                            + Words.number(of(Measure.MAKESPAN)) + "; use a larger time unit or weaker effects");
        }
        return total;
    }

    /** The value of an objective that is {@linkplain Goal#isCustom custom}, for these ends by job, which it may change. */
    public static double customCost(Instance instance, double[] ends) {
        return instance.problem.objective().cost().isPresent()
                ? customCost(instance.problem, ends)
                : new Measures(instance, () -> new int[0][], ends, 0).objective();
    }

    private static double customCost(Problem problem, double[] ends) {
        double cost = problem.objective().cost().orElseThrow().applyAsDouble(problem.jobs(), ends);
        if (!Double.isFinite(cost)) {
            throw new InvalidInputException(
                    "the objective " + Words.quote(problem.objective().toString()) + " is " + Words.number(cost)
                            + " for some schedule; make it return a finite number for every order of the jobs");
        }
        return cost;
    }

    /** NaN where the problem lacks the due dates, the power or the prices that the measure needs. */
    public double of(Measure measure) {
        if (measure.needsDueDates() && !instance.anyJobIsDue()) {
            return Double.NaN;
        }
        return MeasureTypes.of(measure).value(view());
    }

    private Completions view() {
        return new Completions(
                instance.problem,
                completions,
                instance.due,
                instance.weight,
                () -> instance.routed
                        ? List.of(completions.clone())
                        : Arrays.stream(lines.get())
                                .map(line -> Arrays.stream(line)
                                        .filter(entry -> !Stops.isStop(entry))
                                        .mapToDouble(job -> completions[job])
                                        .toArray())
                                .toList(),
                setups);
    }
}
