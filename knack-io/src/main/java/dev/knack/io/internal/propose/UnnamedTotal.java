package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Values;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A last row without a name is a total if it holds the sums of the others. */
final class UnnamedTotal {
    private UnnamedTotal() {}

    static void drop(Columns orders, ReadOptions options) {
        List<Sheet.Row> rows = orders.table().rows;
        Sheet.Row last = rows.get(rows.size() - 1);
        List<Integer> times = orders.with(Role::isTime);
        boolean gaps = orders.with(role -> !role.isTime() && role != Role.IGNORE).stream()
                .anyMatch(column -> last.at(column).isEmpty());
        boolean unnamed = orders.has(Role.JOB) ? last.at(orders.of(Role.JOB)).isEmpty() : times.size() > 1 || gaps;
        if (rows.size() < 3 || !unnamed) {
            return;
        }
        boolean total = times.stream().allMatch(column -> last.at(column).isBlank())
                ? IntStream.range(0, last.cells().size())
                        .filter(column -> !last.at(column).isBlank())
                        .allMatch(column -> isSum(rows, row -> row.at(column).rough()))
                : sumsTimes(orders, times, options);
        if (total) {
            orders.table()
                    .notes
                    .add(Note.warning(
                                    "total-row",
                                    last.place()
                                            + " has no name and holds the sums of the rows above, so it was skipped")
                            .at(new Place("", last.number(), "", "")));
            rows.remove(rows.size() - 1);
        }
    }

    private static boolean sumsTimes(Columns orders, List<Integer> times, ReadOptions options) {
        List<Sheet.Row> rows = orders.table().rows;
        Sheet.Row last = rows.get(rows.size() - 1);
        // Most tables end here, before their cells are read a second time.
        if (times.stream()
                .anyMatch(column -> rows.stream()
                        .limit(100)
                        .anyMatch(row -> row.at(column).text().matches("\\d++")
                                && last.at(column).text().matches("\\d++")
                                && row.at(column).rough() > last.at(column).rough()))) {
            return false;
        }
        Values values = orders.placing(() -> new Values(orders, options, options.unit));
        return times.stream()
                .allMatch(column -> isSum(
                        rows,
                        row -> row.at(column).isBlank()
                                ? 0
                                : orders.read(row, column, cell -> values.time(row, column))));
    }

    private static boolean isSum(List<Sheet.Row> rows, ToDoubleFunction<Sheet.Row> value) {
        double last = value.applyAsDouble(rows.get(rows.size() - 1));
        return Math.abs(rows.stream().mapToDouble(value).sum() - 2 * last) <= 1e-6 * last;
    }
}
