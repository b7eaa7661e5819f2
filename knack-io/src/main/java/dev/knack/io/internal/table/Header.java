package dev.knack.io.internal.table;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header among its first rows. */
public final class Header {
    private static final int ROWS_ABOVE = 30;

    /** The table's rows, with a header of two rows joined into one. */
    final List<Sheet.Row> rows;

    Header(List<Sheet.Row> all) {
        rows = new ArrayList<>(all);
        joinTwoRows();
    }

    /** Merged cells leave gaps in both rows: "Time" stands above the first of M1, M2 and M3, and nothing below "Job". */
    private void joinTwoRows() {
        int end = endOfNames();
        if (end < 2 || end == rows.size() || rows.get(end).at(0).isEmpty()) {
            return;
        }
        Sheet.Row upper = rows.get(end - 2);
        Sheet.Row lower = rows.get(end - 1);
        if (upper.at(0).isEmpty()
                || !lower.at(0).isEmpty()
                || known(upper) == 0
                || upper.filled() < 2
                || lower.filled() < 2
                || isUnitRow(lower)
                || IntStream.range(0, lower.cells().size())
                        .noneMatch(k -> upper.at(k).isEmpty() && !lower.at(k).isEmpty())) {
            return;
        }
        List<Cell> joined = new ArrayList<>();
        Title above = Title.of("");
        for (int k = 0; k < Math.max(upper.cells().size(), lower.cells().size()); k++) {
            above = upper.at(k).isEmpty() ? above : Title.of(upper.at(k).text());
            // Under any heading but the times', the lower name alone would pass for a machine.
            String prefix = above.role().equals(Optional.of(Role.TIME)) ? "" : above.name() + " ";
            String unit =
                    above.unit().map(own -> " (" + own.key() + ")").orElse("") + (above.perUnit() ? " per piece" : "");
            joined.add(
                    lower.at(k).isEmpty()
                            ? upper.at(k)
                            : Cell.text(prefix + lower.at(k).text() + unit));
        }
        rows.set(end - 1, new Sheet.Row(lower.word(), lower.number(), joined));
        rows.remove(end - 2);
    }

    /** The first row of values. A short line such as "Printed, 2027-03-01" is passed over where two rows of names follow. */
    private int endOfNames() {
        int first = -1;
        int names = 0;
        for (int k = 0; k < Math.min(rows.size(), ROWS_ABOVE); k++) {
            if (rows.get(k).cells().stream().noneMatch(Cell::isValue)) {
                names++;
                continue;
            }
            if (rows.get(k).filled() > 2 && names >= 2) {
                return k;
            }
            first = first < 0 ? k : first;
            names = 0;
            if (rows.get(k).cells().stream().filter(Cell::isValue).count() > 2 || k - first > 8) {
                break;
            }
        }
        return first < 0 ? rows.size() : first;
    }

    static String bare(Cell cell) {
        return cell.text().replaceAll("[()\\[\\]]", "");
    }

    static boolean isUnitRow(Sheet.Row row) {
        return row.cells().stream().noneMatch(Cell::isValue)
                && row.cells().stream()
                        .skip(1)
                        .anyMatch(cell -> Unit.spelt(bare(cell)).isPresent());
    }

    /** The row of names that has the most known ones, and comes before the first full row of values; or -1. */
    int index() {
        long widest = rows.stream()
                .limit(2L * ROWS_ABOVE)
                .mapToLong(Sheet.Row::filled)
                .max()
                .orElse(0);
        int best = -1;
        long bestScore = 0;
        for (int k = 0; k < Math.min(rows.size(), ROWS_ABOVE); k++) {
            Sheet.Row row = rows.get(k);
            boolean names = row.cells().stream().noneMatch(Cell::isValue)
                    || (best < 0 && (countsUp(row) || listsCodes(k)) && 2 * row.filled() > widest);
            if (!names && row.filled() > 2 * widest / 3 && (best >= 0 || widest > 3 || !nextIsKnown(k))) {
                break;
            }
            long score = 2 * known(row) + row.filled();
            if (names
                    && 2 * row.filled() >= widest
                    && (row.filled() > 1 || widest == 1 || row.at(0).isEmpty() || known(row) > 0)
                    && score > bestScore) {
                best = k;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean nextIsKnown(int index) {
        return rows.stream()
                .skip(index + 1L)
                .limit(5)
                .anyMatch(row -> row.cells().stream().noneMatch(Cell::isValue) && known(row) >= 2);
    }

    /** How many of the row's cells are usual names of columns. */
    public static long known(Sheet.Row row) {
        return row.cells().stream()
                .limit(40)
                .filter(cell -> !cell.isEmpty() && !cell.isValue())
                .map(cell -> Title.of(cell.text()))
                .filter(title -> title.role().isPresent()
                        || title.isNumberedMachine()
                        || Stream.of(
                                        "shifts",
                                        "down",
                                        "last",
                                        "count",
                                        "efficiency",
                                        "worker",
                                        "tool",
                                        "skills",
                                        "trade",
                                        "fits",
                                        "copies",
                                        "valid")
                                .anyMatch(meaning -> Vocabulary.is(meaning, title.name())))
                .count();
    }

    /** A header may number its machines or jobs, as in "job,1,2,3". */
    private static boolean countsUp(Sheet.Row row) {
        List<String> values =
                row.cells().stream().filter(Cell::isValue).map(Cell::text).toList();
        boolean counting = Content.isCounter(values.size(), values::get);
        return known(row) >= 2
                || (counting
                        && (row.at(0).isEmpty()
                                || Title.of(row.at(0).text()).role().isPresent()));
    }

    /** Machines may have codes, as in "Job,101,205", and a matrix has the same ones above and beside it. */
    private boolean listsCodes(int index) {
        Cell corner = rows.get(index).at(0);
        List<String> codes =
                rows.get(index).cells().stream().skip(1).map(Cell::text).toList();
        Set<String> distinct = Set.copyOf(codes);
        return codes.size() > 1
                && distinct.size() == codes.size()
                && !corner.isValue()
                && ((corner.text().length() > 2
                                && Vocabulary.is("job", corner.text())
                                && codes.stream().allMatch(code -> code.matches("\\d+")))
                        || (rows.size() == index + 1 + codes.size()
                                && rows.stream()
                                        .skip(index + 1L)
                                        .map(row -> row.at(0).text())
                                        .collect(Collectors.toSet())
                                        .equals(distinct)));
    }
}
