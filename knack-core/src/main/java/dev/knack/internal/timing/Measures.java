package dev.knack.internal.timing;

import dev.knack.internal.objective.Completions;
import dev.knack.internal.objective.MeasureType;
import dev.knack.internal.objective.MeasureTypes;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The measures of a timed schedule, each straight from its definition. */
public record Measures(Instance instance, Supplier<int[][]> lines, double[] completions, double setups) {
    /** With the price of the overrun, where the goal has one. */
    public double objective() {
        Goal goal = instance.goal;
        double total = goal.overrunPrice * goal.priced.overrun(completions);
        if (goal.objective.cost().isPresent()) {
            return total + customCost();
        }
        for (Map.Entry<MeasureType, Double> term : goal.terms.entrySet()) {
            total += term.getValue() * term.getKey().value(view());
        }
        if (!Double.isFinite(total)) {
            throw new InvalidInputException("the objective " + goal.objective + " overflows with a makespan of "
                    + Words.number(of(Measure.MAKESPAN)) + "; use a larger time unit or weaker effects");
        }
        return total;
    }

    /** The time by which deadlines are missed, summed. */
    public double overrun() {
        return instance.deadlines.overrun(completions);
    }

    /** The value of an objective that is {@linkplain Goal#isCustom custom}, for these ends by job. */
    public static double customCost(Instance instance, double[] ends) {
        return new Measures(instance, () -> new int[0][], ends, 0).objective();
    }

    private double customCost() {
        Objective objective = instance.goal.objective;
        double cost = objective.cost().orElseThrow().applyAsDouble(instance.problem.jobs(), completions.clone());
        if (!Double.isFinite(cost)) {
            throw new InvalidInputException(
                    "the objective " + Words.quote(objective.toString()) + " is " + Words.number(cost)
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
