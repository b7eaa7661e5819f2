package dev.knack.io.internal.benchmark;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import java.util.Arrays;
import java.util.List;

/** Job shops whose rows of machine and time pairs do not all have a pair for each machine. A row may end with "-1 -1". */
final class UnevenRoutes {
    private UnevenRoutes() {}

    /** Whether some instance has such rows, in a file where each header is followed by a row for each job. */
    static boolean occurIn(List<Line> numeric) {
        int at = 0;
        while (at < numeric.size()) {
            double[] sizes = numeric.get(at++).numbers();
            if (!MatrixReader.isHeader(sizes) || sizes[0] > numeric.size() - at) {
                return false;
            }
            int jobs = (int) sizes[0];
            if (fit(numeric.subList(at, at + jobs), jobs, (int) sizes[1])) {
                return true;
            }
            at += jobs;
        }
        return false;
    }

    /** Most rows must name machines, so that a slip in one is refused as that, and a broken matrix of times is not taken for routes. */
    static boolean fit(List<Line> all, int jobs, int machines) {
        List<Line> rows = withoutEndMarks(all);
        return rows.size() == jobs
                && rows.stream().allMatch(row -> row.isNumeric() && row.numbers().length % 2 == 0)
                && all.stream().anyMatch(row -> row.numbers().length != 2 * machines || hasEndMark(row))
                // Rows as long as the header are a table of two columns.
                && all.stream().anyMatch(row -> row.numbers().length > 2)
                && 2
                                * rows.stream()
                                        .filter(row -> MatrixReader.namesMachines(row, machines))
                                        .count()
                        > jobs
                && !all.stream().allMatch(row -> RoutedReader.isFlexibleRow(row.numbers()));
    }

    static Draft read(String name, int machines, List<Line> all) {
        List<Line> rows = withoutEndMarks(all);
        Draft draft = RoutedReader.pairs(name, machines, rows);
        List<Line> odd = rows.stream()
                .filter(row -> row.numbers().length != 2 * machines)
                .toList();
        if (odd.size() == 1 && !hasEndMark(all.get(0))) {
            draft.notes.add(Note.warning(
                    "odd-route",
                    "only the job in line " + odd.get(0).number()
                            + " does not have a step for each machine; if that is a slip, correct its row."));
        }
        return draft;
    }

    private static boolean hasEndMark(Line row) {
        double[] numbers = row.numbers();
        return numbers.length > 2 && numbers[numbers.length - 2] == -1 && numbers[numbers.length - 1] == -1;
    }

    private static List<Line> withoutEndMarks(List<Line> rows) {
        return rows.stream()
                .map(row -> hasEndMark(row)
                        ? new Line(row.number(), row.text(), Arrays.copyOf(row.numbers(), row.numbers().length - 2))
                        : row)
                .toList();
    }
}
