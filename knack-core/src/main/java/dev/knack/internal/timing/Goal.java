package dev.knack.internal.timing;

import dev.knack.internal.objective.CompletionDifferences;
import dev.knack.internal.objective.Completions;
import dev.knack.internal.objective.CostParts;
import dev.knack.internal.objective.MeasureType;
import dev.knack.internal.objective.MeasureTypes;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The objective in the three parts that methods build up job by job: a sum of job costs, the peaks (latest end and
 * largest lateness), and the dispersion of the ends ({@code tadc}, a common due date or window). A custom objective has none
 * of these parts, and none of the properties that a method may ask for.
 */
public final class Goal {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Nothing writes to it once the goal is built. */
    public final CostParts parts;

    /** The price of a unit of setup, which only methods that name {@link Feature#SETUP_COST} count. */
    public final double setupRate;

    final Objective objective;
    final Map<MeasureType, Double> terms;

    /** For a search: the deadlines whose overrun is a part of the cost, and the price of a unit of it. */
    public final Deadlines priced;

    final double overrunPrice;

    /** The goal without that price. */
    public final Goal plain;

    /** Whether those deadlines stand in for their jobs' due dates, so that every kernel for tardiness serves. */
    private final boolean asTardiness;

    private final Set<Measure> measures;
    private final double[] weight;
    private final double[] due;
    private final double exponent;
    private final boolean linear;
    private final boolean custom;

    /** {@code madeUp} adds a measure that the problem cannot name. */
    Goal(Problem problem, Objective objective, double[] weight, double[] due, @Nullable MeasureType madeUp) {
        this.objective = objective;
        plain = this;
        priced = Deadlines.NONE;
        overrunPrice = 0;
        asTardiness = false;
        terms = new LinkedHashMap<>();
        measures = objective.terms().keySet();
        objective.terms().forEach((measure, share) -> terms.put(MeasureTypes.of(measure), share));
        if (madeUp != null) {
            terms.put(madeUp, 1.0);
        }
        CostParts declared = new CostParts(problem);
        terms.forEach((type, share) -> type.declare(declared, share));
        custom = declared.isOpaque || objective.cost().isPresent();
        parts = custom ? new CostParts(problem) : declared;
        this.weight = weight;
        this.due = isDated()
                ? Arrays.stream(due)
                        .map(date -> Double.isNaN(date) ? NEVER : date)
                        .toArray()
                : new double[due.length];
        exponent = problem.power().orElse(1);
        setupRate = parts.setup;
        linear = !custom && parts.squared == 0 && parts.powered == 0 && !chargesTardyJobs();
    }

    /** The same goal, plus this price for each unit of overrun. On schedules that meet the deadlines the two agree. */
    Goal(Goal plain, Deadlines deadlines, double price) {
        this.plain = plain;
        objective = plain.objective;
        terms = plain.terms;
        measures = plain.measures;
        custom = plain.custom;
        parts = plain.parts;
        weight = plain.weight;
        exponent = plain.exponent;
        setupRate = plain.setupRate;
        priced = deadlines;
        overrunPrice = price;
        asTardiness = !custom
                && !plain.chargesTardyJobs()
                && parts.lateness + parts.maxLateness + parts.maxTardiness == 0
                && Arrays.stream(deadlines.jobs)
                        .allMatch(job -> plain.tardyRate(job) == 0 || plain.due[job] >= deadlines.date(job));
        due = asTardiness
                ? IntStream.range(0, weight.length)
                        .mapToDouble(
                                job -> deadlines.has(job) || !plain.isDated() ? deadlines.date(job) : plain.due[job])
                        .toArray()
                : plain.due;
        linear = plain.linear && asTardiness;
    }

    /** Whether an overrun has a price that neither the rates nor a single peak express. */
    public boolean pricesOverrunApart() {
        return priced.any() && (!asTardiness || hasPeaks());
    }

    /** By when a rule of thumb should have the job complete: its due date, or a priced deadline before that. */
    public double target(int job) {
        return priced.any() && !isDated() ? priced.date(job) : Math.min(due[job], priced.date(job));
    }

    /** Whether a job's cost jumps when it turns tardy. */
    public boolean chargesTardyJobs() {
        return parts.tardyJob > 0 || parts.weightedTardyJob > 0;
    }

    public double tardyCharge(int job) {
        return parts.tardyJob + parts.weightedTardyJob * weight[job];
    }

    /** Whether due dates count. */
    public boolean isDated() {
        return asTardiness || measures.stream().anyMatch(Measure::needsDueDates);
    }

    public boolean isCustom() {
        return custom;
    }

    public boolean isOnly(Measure... allowed) {
        return !custom && !priced.any() && List.of(allowed).containsAll(measures);
    }

    /** Whether no job's earlier end can make the objective worse. */
    public boolean isRegular() {
        return !custom && parts.differences == 0 && parts.windows.isEmpty();
    }

    public boolean hasPeaks() {
        return parts.makespan > 0 || parts.maxLateness > 0 || parts.maxTardiness > 0;
    }

    /** Whether each job's cost is {@link #rate} * end + {@link #tardyRate} * tardiness + a constant. */
    public boolean hasLinearCosts() {
        return linear;
    }

    /** Whether the objective is a sum of such costs and nothing else. */
    public boolean isLinearSum() {
        return linear && isRegular() && !hasPeaks();
    }

    /** Whether the objective rises with the largest C - d alone; for the makespan, d is 0. */
    public boolean isOnePeak() {
        return isOnly(Measure.MAKESPAN) || isOnly(Measure.MAX_LATENESS, Measure.MAX_TARDINESS);
    }

    public boolean isConvex() {
        return !custom && !chargesTardyJobs() && (parts.powered == 0 || exponent >= 1);
    }

    /** The job's due date; 0 where the objective uses none, and infinite where only the job has none. */
    public double due(int job) {
        return due[job];
    }

    public double rate(int job) {
        return parts.completion + (due[job] == NEVER ? 0 : parts.lateness) + parts.weightedCompletion * weight[job];
    }

    public double tardyRate(int job) {
        return asTardiness && priced.has(job) ? overrunPrice : parts.tardiness + parts.weightedTardiness * weight[job];
    }

    public double cost(int job, double end) {
        double late = end - due[job];
        double cost = (parts.completion + parts.weightedCompletion * weight[job]) * end
                + (parts.lateness == 0 || due[job] == NEVER ? 0 : parts.lateness * late)
                + tardyRate(job) * Math.max(0, late);
        if (linear) {
            return cost;
        }
        return cost
                + curvedCost(end)
                + (asTardiness ? 0 : overrunPrice * priced.overrun(job, end))
                + (chargesTardyJobs() && Completions.isTardy(end, due[job]) ? tardyCharge(job) : 0);
    }

    /** The powers of the end, which are the same for all jobs. */
    public double curvedCost(double end) {
        return parts.squared * end * end + (parts.powered == 0 ? 0 : parts.powered * Math.pow(end, exponent));
    }

    public double constantCost(int job) {
        return due[job] == NEVER ? 0 : -parts.lateness * due[job];
    }

    /** A slope of the job's cost at this end, for a convex objective. */
    public double slope(int job, double end) {
        return rate(job)
                + (end > due[job] ? tardyRate(job) : 0)
                + (!asTardiness && priced.isMissed(job, end) ? overrunPrice : 0)
                + 2 * parts.squared * end
                + (parts.powered == 0 ? 0 : parts.powered * exponent * Math.pow(end, exponent - 1));
    }

    public double endPeak(double latestEnd) {
        return parts.makespan * latestEnd;
    }

    /** The largest lateness of no job at all is negative infinity. */
    public double latenessPeak(double largestLateness) {
        return (parts.maxLateness == 0 ? 0 : parts.maxLateness * largestLateness)
                + parts.maxTardiness * Math.max(0, largestLateness);
    }

    public double peaks(double latestEnd, double largestLateness) {
        return endPeak(latestEnd) + latenessPeak(largestLateness);
    }

    /** The {@code tadc} part for the first {@code count} ends of one line, which it may reorder. */
    public double lineSpread(double[] ends, int count) {
        return parts.differences == 0 ? 0 : parts.differences * CompletionDifferences.of(ends, count);
    }

    /** The part of a common due date or window, for the ends of all jobs, which it may reorder. */
    public double commonSpread(double[] ends) {
        double cost = 0;
        for (int k = 0; k < parts.windows.size(); k++) {
            cost += parts.windows.get(k).cost(ends);
        }
        return cost;
    }

    /** The dispersion's price for each unit of time between the end at this position, from 1, and the end before it. */
    public double gapPrice(int position, int count) {
        double price = parts.differences * (position - 1) * (count - position + 1);
        for (int k = 0; k < parts.windows.size(); k++) {
            price += parts.windows.get(k).gapPrice(position - 1, count);
        }
        return price;
    }

    /** A value that no schedule can beat, from the objective's form alone. */
    public double floor() {
        return custom || parts.lateness > 0 || parts.maxLateness > 0 ? Double.NEGATIVE_INFINITY : 0;
    }
}
