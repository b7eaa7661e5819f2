package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.StepLabel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Proposes which column puts a job's steps in order. Without one the rows' order does, which a sorted export has lost. */
final class StepColumns {
    private static final int ROWS_LOOKED_AT = 2_000;

    private StepColumns() {}

    /** "Operation" can name the machine, number the steps, or be a mere remark. */
    static void settle(ColumnGuesses columns) {
        int step = columns.of(Role.STEP);
        int owner = columns.has(Role.JOB) ? columns.of(Role.JOB) : columns.of(Role.FAMILY);
        boolean named = columns.namesMachines()
                || (columns.hasPeople
                        && step >= 0
                        && owner >= 0
                        && columns.content.numbersSteps(step)
                        && !columns.content.isUnique(owner));
        double numbers = step < 0 ? 0 : columns.table.valueShare(step);
        if (step >= 0 && !named && numbers == 0 && owner >= 0 && !columns.content.isUnique(owner)) {
            columns.sure(step, Role.MACHINE, "Each job has a row for each of its names");
        } else if (step >= 0 && named && numbers > 0 && !columns.content.numbersSteps(step)) {
            columns.guess(
                    step, Role.IGNORE, "Not all its cells are numbers, so the steps go in the order of their rows");
        } else if (step >= 0
                && !named
                && !columns.has(Role.JOB)
                && !columns.isGiven(step)
                && columns.content.isUnique(step)
                && !columns.content.isCounter(step)) {
            columns.guess(step, Role.JOB, "It numbers no steps on machines, and differs in every row", Role.IGNORE);
        } else if (step >= 0 && !(named && columns.content.numbersSteps(step))) {
            columns.sure(step, Role.IGNORE, "It numbers no steps on machines");
        }
        if (named && owner >= 0 && !columns.has(Role.STEP)) {
            columns.with(Role.IGNORE::equals).stream()
                    .filter(k -> columns.at(k).certainty() == Certainty.SURE
                            && !columns.title(k).mentions("other", "money", "total", "machine")
                            && columns.content.numbersSteps(k)
                            && reordersRows(columns.table.rows, owner, k))
                    .forEach(k -> columns.guess(
                            k,
                            Role.IGNORE,
                            "The steps go in the order of their rows, and not of its numbers",
                            Role.STEP));
        }
    }

    /** Whether each job's rows have different numbers in this column, and some job's do not rise. */
    private static boolean reordersRows(List<Sheet.Row> rows, int owner, int column) {
        Map<String, Double> last = new HashMap<>();
        Set<Map.Entry<String, Double>> seen = new HashSet<>();
        boolean falls = false;
        for (Sheet.Row row : rows.subList(0, Math.min(rows.size(), ROWS_LOOKED_AT))) {
            String job = row.at(owner).text();
            Optional<Double> number = StepLabel.of(row.at(column)).map(StepLabel::number);
            if (number.isEmpty() || !seen.add(Map.entry(job, number.get()))) {
                return false;
            }
            Double before = last.put(job, number.get());
            falls |= before != null && before > number.get();
        }
        return falls;
    }
}
