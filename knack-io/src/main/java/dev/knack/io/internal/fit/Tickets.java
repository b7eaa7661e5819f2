package dev.knack.io.internal.fit;

import dev.knack.io.internal.calendar.Unit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The records of people and products in the order made, as the numbers that {@link PeopleFit} works on. */
final class Tickets {
    /** A lot's mean logarithm is taken at so many of its units at most. */
    private static final int POINTS_IN_LOT = 4;

    final List<Lot> lots;
    final List<String> people;
    final List<String> products;

    /** By lot. */
    final int[] person;

    final int[] product;

    /** In days since 1970: the end of the last record. NaN without dates. */
    final double lastDay;

    private final double[] begins;
    private final double[] ends;

    /** {@code secondsInUnit} is 0 where the times have no unit. */
    Tickets(List<Lot> all, double secondsInUnit) {
        boolean dated = all.stream().noneMatch(lot -> Double.isNaN(lot.second()));
        lots = all.stream()
                .sorted(Comparator.comparingDouble(dated ? Lot::second : Lot::key))
                .toList();
        people = lots.stream().map(Lot::worker).distinct().sorted().toList();
        products = lots.stream().map(Lot::product).distinct().sorted().toList();
        person = lots.stream()
                .mapToInt(lot -> Collections.binarySearch(people, lot.worker()))
                .toArray();
        product = lots.stream()
                .mapToInt(lot -> Collections.binarySearch(products, lot.product()))
                .toArray();
        begins = lots.stream()
                .mapToDouble(lot -> dated ? lot.second() / Unit.DAYS.seconds : 0)
                .toArray();
        ends = new double[begins.length];
        Arrays.setAll(
                ends,
                k -> begins[k]
                        + (dated && lots.get(k).isTimed()
                                ? lots.get(k).length() * secondsInUnit / Unit.DAYS.seconds
                                : 0));
        lastDay = dated ? Arrays.stream(ends).max().orElseThrow() : Double.NaN;
    }

    int pair(int who, int what) {
        return who * products.size() + what;
    }

    /**
     * The units that are remembered, at this rate of halvings in a day.
     *
     * @param before by lot, when it begins
     * @param last by pair, at the end of the last record
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Memory(double[] before, double[] last) {}

    Memory memory(double fading) {
        double[] before = new double[lots.size()];
        double[] units = new double[people.size() * products.size()];
        double[] since = new double[units.length];
        for (int k = 0; k < before.length; k++) {
            int pair = pair(person[k], product[k]);
            before[k] = units[pair] * Math.pow(0.5, fading * Math.max(0, begins[k] - since[pair]));
            units[pair] = before[k] + lots.get(k).units();
            since[pair] = ends[k];
        }
        Arrays.setAll(
                units,
                pair -> fading == 0 ? units[pair] : units[pair] * Math.pow(0.5, fading * (lastDay - since[pair])));
        return new Memory(before, units);
    }

    /** The mean logarithm of the numbers of so many units, where none counts as more than the {@code knee}. */
    static double logUnit(double before, double units, double knee) {
        int points = (int) Math.min(POINTS_IN_LOT, Math.ceil(units));
        double sum = 0;
        for (int k = 0; k < points; k++) {
            sum += Math.log(Math.min(knee, Math.max(1, before + 0.5 + units * (k + 0.5) / points)));
        }
        return sum / points;
    }
}
