package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Vocabulary;

/** Proposes the columns of a table of tools. One that has each tool's cycle is the routings too. */
final class ToolColumns {
    private ToolColumns() {}

    static void propose(ColumnGuesses columns) {
        Table table = columns.table;
        columns.find(
                Role.TOOL, k -> Vocabulary.isNumbered("tool", columns.title(k).name()));
        columns.find(Role.TOOL, k -> k == 0);
        columns.find(
                Role.USED,
                k -> table.valueShare(k) > 0
                        && !columns.content.holdsDates(k)
                        && columns.title(k).mentions("since"));
        columns.find(
                Role.LIFE,
                k -> table.valueShare(k) > 0
                        && columns.title(k).unit().isEmpty()
                        && columns.title(k).mentions("life"));
        columns.find(
                Role.SERVICE_TIME,
                k -> isTimed(columns, k)
                        && columns.title(k).mentions("service")
                        && !columns.title(k).mentions("life"));
        columns.find(Role.MOUNT, k -> isTimed(columns, k) && columns.title(k).mentions("mount", "setup"));
        columns.find(
                Role.MOUNTED_ON, k -> columns.title(k).mentions("mounted", "last") && !columns.content.holdsDates(k));
        columns.find(
                Role.COUNT,
                k -> table.valueShare(k) > 0
                        && (Vocabulary.is("copies", columns.title(k).name())
                                || (Vocabulary.is("count", columns.title(k).name())
                                        && !columns.title(k).mentions("machine"))));
        columns.find(
                Role.CAVITIES, k -> table.valueShare(k) > 0 && columns.title(k).mentions("cavities"));
        columns.find(
                Role.ALLOWED,
                k -> columns.title(k).mentions("fits", "allowed", "machines", "machine")
                        || MachineColumns.namesMachine(columns.title(k)));
        for (int column : columns.open()) {
            table.cells(column)
                    .filter(cell -> Vocabulary.mentions("broken", cell.text()))
                    .findFirst()
                    .ifPresent(
                            cell -> columns.guess(
                                    column,
                                    Role.IGNORE,
                                    "It says " + Words.quote(cell.text())
                                            + ", and that tool is planned as if it were ready; give its orders a release date"));
        }
        for (int column : columns.with(role -> role == Role.LIFE || role == Role.USED)) {
            if (columns.has(Role.CAVITIES)
                    && !table.label(column).isEmpty()
                    && !Vocabulary.mentions("shots", table.label(column))
                    && !Vocabulary.mentions("quantity", table.label(column))) {
                columns.guess(
                        column,
                        columns.role(column),
                        "It is taken to count shots, and not pieces; put (pieces) in its header if it does");
            }
        }
    }

    /** Once it is known whether the table serves as routings, which then answer for the other columns. */
    static void doubtUnused(ColumnGuesses columns) {
        columns.open().stream()
                .filter(k -> !columns.content.isEmpty(k)
                        && !Vocabulary.mentions("other", columns.table.label(k))
                        && !columns.title(k).mentions("family", "numbered"))
                .forEach(k -> columns.guess(
                        k,
                        Role.IGNORE,
                        "Its name is not one for a tool's copies, machines, mounting or service",
                        Role.COUNT,
                        Role.ALLOWED,
                        Role.MOUNT,
                        Role.LIFE,
                        Role.USED,
                        Role.SERVICE_TIME));
    }

    static boolean hasWork(ColumnGuesses tools) {
        return tools.open().stream()
                .anyMatch(k -> tools.table.valueShare(k) > 0
                        && (Candidates.isPerPiece(tools.title(k))
                                || tools.title(k).perUnit()
                                || tools.title(k).rateUnit().isPresent()));
    }

    /** Begins the reading of the same table as routings. */
    static void share(ColumnGuesses tools, ColumnGuesses routings) {
        for (int column : tools.with(role -> role != Role.CAVITIES)) {
            Role role = tools.role(column);
            if (!routings.isGiven(column)) {
                routings.set(
                        column,
                        role == Role.TOOL ? Role.JOB : role == Role.ALLOWED ? role : Role.IGNORE,
                        Certainty.TOLD,
                        "The tools are read from it");
            }
        }
    }

    private static boolean isTimed(ColumnGuesses columns, int column) {
        return columns.table.valueShare(column) > 0 && !columns.content.holdsDates(column);
    }
}
