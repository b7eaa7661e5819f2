package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Finds the rows that sum up others. */
final class Totals {
    private static final int LONGEST_LABEL = 80;
    private static final int MOST_COLUMNS = 50;

    private Totals() {}

    /** Whether the row is called a total, and nothing else. */
    static boolean isTotal(Sheet.Row row) {
        return isWord(label(row));
    }

    static boolean isNamedLikeTotal(Sheet.Row row) {
        return isTotal(row) || hasWordAtAnEnd(label(row));
    }

    private static boolean hasWordAtAnEnd(String label) {
        return label.indexOf(' ') > 0
                && (isWord(label.substring(0, label.indexOf(' ')))
                        || isWord(label.substring(label.lastIndexOf(' ') + 1)));
    }

    /** A row such as "Total hours" or "Acme Total" could be a job, and is dropped only if it holds a sum of the rows above. Returns such labels. */
    static List<String> drop(List<Sheet.Row> rows, List<Note> notes) {
        List<Sheet.Row> kept = new ArrayList<>(rows.size());
        List<String> dropped = new ArrayList<>();
        List<String> doubted = new ArrayList<>();
        List<String> bySum = new ArrayList<>();
        int groupStart = 0;
        for (Sheet.Row row : rows) {
            String label = label(row);
            boolean suspect = doubted.size() < 100 && hasWordAtAnEnd(label);
            if (isWord(label)
                    || (suspect
                            && lacksNames(row, kept)
                            && (sums(row, kept.subList(groupStart, kept.size())) || sums(row, kept)))) {
                dropped.add(row.place());
                bySum.addAll(isWord(label) ? List.of() : List.of(label));
                groupStart = kept.size();
            } else {
                doubted.addAll(suspect ? List.of(Words.quote(label)) : List.of());
                kept.add(row);
            }
        }
        if (!dropped.isEmpty()) {
            notes.add(Note.of("total-row", "Skipped as totals: " + Words.some(dropped, 5) + "."));
            if (groupStart > 0 && groupStart < kept.size()) {
                notes.add(Note.warning(
                        "after-total",
                        Words.some(
                                        kept.subList(groupStart, kept.size()).stream()
                                                .limit(1_000)
                                                .map(Sheet.Row::place)
                                                .toList(),
                                        4)
                                + " came after the last total and counted all the same; delete any remarks there."));
            }
            rows.clear();
            rows.addAll(kept);
        }
        if (!doubted.isEmpty()) {
            notes.add(Note.warning(
                    "named-like-total",
                    Words.some(doubted, 5) + " is named like a total but holds no sum, so it was kept."));
        }
        return bySum;
    }

    static String label(Sheet.Row row) {
        for (Cell cell : row.cells()) {
            if (!cell.isEmpty()) {
                return cell.text().length() < LONGEST_LABEL ? cell.text() : "";
            }
        }
        return "";
    }

    private static boolean isWord(String text) {
        return !text.isEmpty()
                && text.length() < 20
                && Character.isLetter(text.charAt(0))
                && !Character.isDigit(text.charAt(text.length() - 1))
                && Vocabulary.is("total", text);
    }

    /** A row that names as much as the one above, such as its order and its product, is none of their sums. */
    private static boolean lacksNames(Sheet.Row row, List<Sheet.Row> above) {
        ToLongFunction<Sheet.Row> names = own -> own.cells().stream()
                .filter(cell -> !cell.isBlank() && !cell.isValue())
                .count();
        return above.isEmpty() || names.applyAsLong(row) < Math.max(2, names.applyAsLong(above.get(above.size() - 1)));
    }

    private static boolean sums(Sheet.Row row, List<Sheet.Row> above) {
        return IntStream.range(0, Math.min(MOST_COLUMNS, row.cells().size())).anyMatch(column -> {
            double own = row.at(column).rough();
            return own > 0
                    && Math.abs(above.stream()
                                            .mapToDouble(
                                                    other -> other.at(column).rough())
                                            .sum()
                                    - own)
                            <= 1e-6 * own;
        });
    }
}
