package dev.knack.io.internal.fit;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.propose.RecordColumns;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A table of past work.
 *
 * @param numbersUnits whether each record gives its unit's number
 * @param countsUnits whether experience is in units, and not in whole orders
 * @param marksToolChanges whether a lot's tool is a mark that the tool was changed before it, and not the tool's name
 */
public record Records(
        String name,
        List<Lot> lots,
        boolean numbersUnits,
        boolean countsUnits,
        boolean marksToolChanges,
        Optional<Unit> unit,
        List<Note> notes) {

    public static Records read(Source source, ReadOptions options) {
        return new RecordReader(RecordColumns.propose(source.name(), Loader.sheets(source, options), options), options)
                .read();
    }

    /** Without the times of these lots. */
    Records without(List<Lot> setAside) {
        Set<Lot> odd = Set.copyOf(setAside);
        return new Records(
                name,
                lots.stream()
                        .map(lot -> odd.contains(lot) ? lot.untimed() : lot)
                        .toList(),
                numbersUnits,
                countsUnits,
                marksToolChanges,
                unit,
                notes);
    }

    /** Each machine's lots in the order made. */
    Collection<List<Lot>> byMachine() {
        return grouped(lots, Lot::machine, Lot::when);
    }

    /** A series for each machine and product. Unit numbers count as they are. Anything else only gives the order, and a lot stands at its middle unit. Each worker counts from the start, and units without a time count too. */
    List<Series> series(List<Lot> some) {
        List<Series> series = new ArrayList<>();
        for (List<Lot> own : grouped(some, lot -> List.of(lot.machine(), lot.product()), Lot::key)) {
            Map<String, Double> made = new HashMap<>();
            List<double[]> points = new ArrayList<>();
            for (Lot lot : own) {
                double after = made.merge(lot.worker(), lot.units(), Double::sum);
                if (lot.isTimed()) {
                    points.add(new double[] {
                        numbersUnits ? lot.key() + (own.get(0).key() == 0 ? 1 : 0) : after - (lot.units() - 1) / 2,
                        lot.time()
                    });
                }
            }
            points.sort(Comparator.comparingDouble(point -> point[0]));
            if (!points.isEmpty()) {
                series.add(new Series(
                        own.get(0).machine(),
                        own.get(0).product(),
                        points.stream().mapToDouble(point -> point[0]).toArray(),
                        points.stream().mapToDouble(point -> point[1]).toArray()));
            }
        }
        return series;
    }

    private static Collection<List<Lot>> grouped(
            List<Lot> some, Function<Lot, Object> group, ToDoubleFunction<Lot> order) {
        Map<Object, List<Lot>> groups = new LinkedHashMap<>();
        some.forEach(lot -> groups.computeIfAbsent(group.apply(lot), unseen -> new ArrayList<>())
                .add(lot));
        groups.values().forEach(own -> own.sort(Comparator.comparingDouble(order)));
        return groups.values();
    }
}
