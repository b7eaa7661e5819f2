package dev.knack.io.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * One model for all people and products: a unit takes the product's first time, times the person's pace, times min(n, knee)^a, where n counts the
 * units that they remember of it. The exponent is least squares for each half-life and knee of a grid. Intervals weigh all of those by their likelihood.
 */
public final class PeopleFit {
    private static final int FEWEST_RECORDS = 12;
    private static final int MOST_LEVELS = 600;

    /** How much people's paces are taken to differ, as a logarithm. */
    private static final double SPREAD_OF_PACES = 0.15;

    /** A record is set aside beyond so many times the usual error. */
    private static final double FAR = 4.5;

    /** Forgetting, or a knee, must be this much likelier than none, as a logarithm. */
    private static final double CLEAR = 2;

    private static final double NORMAL_95 = 1.96;

    /** The fit for one rate of forgetting, in halvings a day, and one knee. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Trial(
            double fading,
            double knee,
            double exponent,
            double sumOfSquares,
            double spread,
            double[] levelsOfUnits,
            double[] remembered) {}

    /** A value with its 95% interval. */
    record Estimate(double low, double value, double high) {}

    final Tickets tickets;

    /** The lots whose times are far from all others', such as a forgotten clock-off. */
    final List<Lot> setAside = new ArrayList<>();

    private int[] used;
    private Levels levels;
    private double[] logs = {};
    private double[] levelsOfTimes = {};
    private List<Trial> trials = List.of();
    private Trial best;

    private PeopleFit(Tickets tickets) {
        this.tickets = tickets;
        used = IntStream.range(0, tickets.lots.size())
                .filter(k -> tickets.lots.get(k).isTimed())
                .toArray();
        levels = new Levels(tickets, used, 1);
        best = search(4);
        double[] errors = errors(best);
        double usual = Math.max(
                0.02, 1.4826 * Arrays.stream(errors).map(Math::abs).sorted().toArray()[errors.length / 2]);
        int[] all = used;
        IntStream.range(0, all.length)
                .filter(k -> Math.abs(errors[k]) > FAR * usual)
                .forEach(k -> setAside.add(tickets.lots.get(all[k])));
        used = IntStream.range(0, all.length)
                .filter(k -> Math.abs(errors[k]) <= FAR * usual)
                .map(k -> all[k])
                .toArray();
        levels = new Levels(tickets, used, Math.pow(usual / SPREAD_OF_PACES, 2));
        best = search(used.length > 20_000 ? 3 : 1);
    }

    /** Empty unless the records name people and products, and no machines. */
    static Optional<PeopleFit> of(Records records) {
        List<Lot> lots = records.lots();
        if (records.numbersUnits()
                || lots.stream()
                        .anyMatch(lot -> lot.worker().isEmpty()
                                || lot.product().isEmpty()
                                || !lot.machine().isEmpty())) {
            return Optional.empty();
        }
        Tickets tickets =
                new Tickets(lots, records.unit().map(unit -> unit.seconds).orElse(0));
        int size = tickets.people.size() + tickets.products.size();
        boolean enough = lots.stream().filter(Lot::isTimed).count() >= FEWEST_RECORDS + size
                && lots.stream()
                                .filter(Lot::isTimed)
                                .map(Lot::product)
                                .distinct()
                                .count()
                        == tickets.products.size();
        return enough && size <= MOST_LEVELS ? Optional.of(new PeopleFit(tickets)) : Optional.empty();
    }

    /** Half-lives run from 3 days to 8 years, and knees from 3 units to the most that anyone made. */
    private Trial search(int stride) {
        logs = Arrays.stream(used)
                .mapToDouble(lot -> Math.log(tickets.lots.get(lot).time()))
                .toArray();
        levelsOfTimes = levels.of(logs);
        double[] restOfTimes = levels.rest(logs, levelsOfTimes);
        double most = Math.max(4, Arrays.stream(tickets.memory(0).last()).max().orElseThrow());
        int halfLives = Double.isNaN(tickets.lastDay) ? 0 : 60 / stride;
        int knees = 40 / stride;
        trials = IntStream.rangeClosed(0, halfLives)
                .parallel()
                .boxed()
                .flatMap(k -> {
                    double fading = k == 0 ? 0 : 1 / (3 * Math.pow(1_000, (k - 1.0) / (halfLives - 1)));
                    Tickets.Memory memory = tickets.memory(fading);
                    return IntStream.rangeClosed(0, knees)
                            .mapToObj(step -> trial(
                                    fading,
                                    step == knees
                                            ? Double.POSITIVE_INFINITY
                                            : 3 * Math.pow(most / 3, (double) step / knees),
                                    memory,
                                    restOfTimes));
                })
                .toList();
        return Collections.max(
                trials,
                Comparator.comparingDouble(own ->
                        logLikelihood(own) - (own.fading > 0 ? CLEAR : 0) - (Double.isFinite(own.knee) ? CLEAR : 0)));
    }

    private double[] logUnits(Tickets.Memory memory, double knee) {
        double[] units = new double[used.length];
        Arrays.setAll(
                units,
                k -> Tickets.logUnit(
                        memory.before()[used[k]], tickets.lots.get(used[k]).units(), knee));
        return units;
    }

    private Trial trial(double fading, double knee, Tickets.Memory memory, double[] restOfTimes) {
        double[] units = logUnits(memory, knee);
        double[] levelsOfUnits = levels.of(units);
        double[] rest = levels.rest(units, levelsOfUnits);
        double spread = 1e-9 + dot(rest, rest);
        double exponent = dot(rest, restOfTimes) / spread;
        return new Trial(
                fading,
                knee,
                exponent,
                Math.max(1e-12, dot(restOfTimes, restOfTimes) - exponent * exponent * spread),
                spread,
                levelsOfUnits,
                memory.last());
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    private double[] errors(Trial trial) {
        double[] units = logUnits(tickets.memory(trial.fading), trial.knee);
        double[] errors = new double[used.length];
        Arrays.setAll(
                errors,
                k -> logs[k]
                        - level(trial, tickets.person[used[k]], tickets.product[used[k]])
                        - trial.exponent * units[k]);
        return errors;
    }

    private double level(Trial trial, int who, int what) {
        return levels.at(levelsOfTimes, who, what) - trial.exponent * levels.at(trial.levelsOfUnits, who, what);
    }

    private int freedom() {
        return Math.max(1, used.length - tickets.products.size() - 1);
    }

    private double logLikelihood(Trial trial) {
        return -0.5 * freedom() * Math.log(trial.sumOfSquares);
    }

    /** Of a quantity that is normal in each trial. The interval's ends are those of the trials' mixture. */
    private Estimate estimate(
            ToDoubleFunction<Trial> mean, ToDoubleFunction<Trial> varianceInRecords, DoubleUnaryOperator shown) {
        double top = trials.stream().mapToDouble(this::logLikelihood).max().orElseThrow();
        List<double[]> parts = trials.stream()
                .filter(own -> logLikelihood(own) > top - 10)
                .map(own -> new double[] {
                    Math.exp(logLikelihood(own) - top),
                    mean.applyAsDouble(own),
                    Math.sqrt(varianceInRecords.applyAsDouble(own) * own.sumOfSquares / freedom())
                })
                .toList();
        return new Estimate(
                shown.applyAsDouble(quantile(parts, 0.025)),
                shown.applyAsDouble(mean.applyAsDouble(best)),
                shown.applyAsDouble(quantile(parts, 0.975)));
    }

    /** Each part is a weight, a mean and a standard deviation. */
    private static double quantile(List<double[]> parts, double share) {
        NormalDistribution normal = new NormalDistribution();
        double low = parts.stream()
                .mapToDouble(part -> part[1] - NORMAL_95 * part[2])
                .min()
                .orElseThrow();
        double high = parts.stream()
                .mapToDouble(part -> part[1] + NORMAL_95 * part[2])
                .max()
                .orElseThrow();
        double wanted = share * parts.stream().mapToDouble(part -> part[0]).sum();
        for (int k = 0; k < 16; k++) {
            double middle = (low + high) / 2;
            boolean below = parts.stream()
                            .mapToDouble(part -> part[0] * normal.cumulativeProbability((middle - part[1]) / part[2]))
                            .sum()
                    < wanted;
            low = below ? middle : low;
            high = below ? high : middle;
        }
        return (low + high) / 2;
    }

    Estimate learningRate() {
        return estimate(Trial::exponent, own -> 1 / own.spread, exponent -> Math.pow(2, exponent));
    }

    /** The time of a person's next unit of a product, so many days after the last record. */
    Estimate next(int who, int what, double days) {
        ToDoubleFunction<Trial> unit = own -> Tickets.logUnit(
                own.remembered[tickets.pair(who, what)] * Math.pow(0.5, own.fading * days), 1, own.knee);
        return estimate(
                own -> level(own, who, what) + own.exponent * unit.applyAsDouble(own),
                own -> levels.variance(who, what)
                        + Math.pow(unit.applyAsDouble(own) - levels.at(own.levelsOfUnits, who, what), 2) / own.spread,
                Math::exp);
    }

    double firstTime(int who, int what) {
        return Math.exp(level(best, who, what));
    }

    /** For somebody of average pace. */
    double firstTime(int what) {
        return Math.exp(levelsOfTimes[what] - best.exponent * best.levelsOfUnits[what]);
    }

    /** At the end of the last record. */
    double remembered(int who, int what) {
        return best.remembered[tickets.pair(who, what)];
    }

    double exponent() {
        return best.exponent;
    }

    /** The share of the first time at which learning ends; 0 where the records show no end. */
    double floor() {
        return best.exponent < 0 ? Math.pow(best.knee, best.exponent) : 0;
    }

    /** In calendar days; empty where the records show no forgetting. */
    OptionalDouble halfLife() {
        return best.fading == 0 ? OptionalDouble.empty() : OptionalDouble.of(1 / best.fading);
    }

    /** The standard deviation of a record's logarithm. */
    double scatter() {
        return Math.sqrt(best.sumOfSquares / freedom());
    }
}
