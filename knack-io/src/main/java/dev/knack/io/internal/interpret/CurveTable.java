package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the curves: for each, the efficiency on every working day after a change of family. */
final class CurveTable {
    private static final int MOST_DAYS = 366;

    final Map<String, List<Double>> curves = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    CurveTable(Proposal proposal, ReadOptions options) {
        proposal.table(Kind.CURVES).ifPresent(table -> {
            Values values = table.placing(() -> new Values(table, options, null));
            for (Sheet.Row row : table.table().rows) {
                String name = table.has(Role.CURVE) ? table.name(row, table.of(Role.CURVE)) : "all";
                List<Double> days = curves.computeIfAbsent(
                        names.computeIfAbsent(Names.key(name), unseen -> name), none -> new ArrayList<>());
                for (int column : table.with(Role.DAY::equals)) {
                    boolean across = !table.has(Role.EFFICIENCY);
                    int level = across ? column : table.of(Role.EFFICIENCY);
                    if (!row.at(level).isBlank()) {
                        String day = (across
                                        ? table.at(column).label()
                                        : row.at(column).text())
                                .replaceAll("\\D", "");
                        if (!day.equals(Integer.toString(days.size() + 1)) || days.size() == MOST_DAYS) {
                            throw table.fault(
                                    row,
                                    "day " + (days.size() + 1) + " of the curve " + Words.quote(name)
                                            + " should come next; give each day once, in order, and " + MOST_DAYS
                                            + " at most");
                        }
                        days.add(table.read(row, level, cell -> share(cell, values)));
                    }
                }
                if (days.isEmpty()) {
                    throw table.fault(
                            row,
                            "the curve " + Words.quote(name)
                                    + " has no efficiencies; add columns such as Day 1 and Day 2");
                }
            }
        });
    }

    private static double share(Cell cell, Values values) {
        double number = Values.positive(values.numbers.read(cell), cell);
        return number > 3 ? number / 100 : number;
    }

    /** The only curve serves all orders that name none. */
    String named(String name, boolean mustExist) {
        String found = names.get(Names.key(name));
        if (found == null && !curves.isEmpty() && (mustExist || curves.size() > 1)) {
            throw new InvalidInputException(Words.unknown("curve", name, curves.keySet()));
        }
        return found != null ? found : curves.keySet().stream().findFirst().orElse("");
    }
}
