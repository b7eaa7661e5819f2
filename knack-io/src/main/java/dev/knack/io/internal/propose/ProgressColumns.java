package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.table.StatusWords;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;

/** Proposes the columns that say how far the work has come, where that takes more than their names. */
final class ProgressColumns {
    private ProgressColumns() {}

    /** Dates that are booked when work begins or ends. A column with one in every row is a plan or a history. */
    static void findBookings(ColumnGuesses columns) {
        columns.open().stream()
                .filter(k -> columns.content.holdsDates(k)
                        && isBooked(columns.title(k))
                        && columns.table.cells(k).count() < columns.table.rows.size())
                .forEach(k -> columns.guess(
                        k,
                        Role.STATUS,
                        "A date in it counts as "
                                + (StatusWords.booked(columns.title(k)) == Progress.State.DONE ? "done" : "running"),
                        Role.IGNORE));
    }

    /** Only for a row for each order: where rows are operations, "Next operation" is the one after the row's. */
    static void findCurrentStep(ColumnGuesses columns, boolean ofRoutings) {
        for (String meaning : List.of("current", "upcoming")) {
            for (int k = 0; k < columns.table.titles.size(); k++) {
                if (!Vocabulary.isNumbered(meaning, columns.title(k).name()) || columns.content.isEmpty(k)) {
                    continue;
                }
                if (ofRoutings || columns.has(Role.CURRENT)) {
                    columns.sure(k, Role.IGNORE, "Nothing needs it");
                } else if (columns.namesMachines()
                        && !columns.with(Role::isTime).isEmpty()) {
                    columns.guess(k, Role.IGNORE, "The steps before this one may be done", Role.CURRENT);
                } else {
                    columns.guess(k, Role.CURRENT, "The steps before it count as done", Role.IGNORE);
                }
            }
        }
    }

    private static boolean isBooked(Title title) {
        return (title.mentions("recorded") && title.mentions("begins", "finish"))
                || Vocabulary.is("booked", title.name());
    }

    /** A status column is only as good as its words. */
    static void checkWords(ColumnGuesses columns) {
        for (int column : columns.with(Role.STATUS::equals)) {
            List<Cell> words = columns.table.cells(column).distinct().limit(200).toList();
            List<String> unknown = words.stream()
                    .filter(word -> !word.isDate()
                            && !columns.statusWords.containsKey(Names.key(word.text()))
                            && StatusWords.of(columns.title(column), word.text())
                                    .isEmpty())
                    .map(Cell::text)
                    .toList();
            if (unknown.size() == words.size() && !columns.isGiven(column)) {
                columns.guess(
                        column,
                        Role.IGNORE,
                        "None of its words, such as "
                                + Words.some(unknown.stream().map(Words::quote).toList(), 2)
                                + ", is known to mean done, running, open or cancelled");
                columns.offer(
                        column,
                        "status",
                        unknown.get(0) + "=open",
                        "or running, done or cancelled says what one means");
            } else if (!unknown.isEmpty()) {
                columns.table.notes.add(Note.guess(
                                "status-word",
                                "in " + columns.quoted(column) + ", "
                                        + Words.some(
                                                unknown.stream()
                                                        .map(Words::quote)
                                                        .toList(),
                                                4) + " is taken as not started")
                        .at(new Place("", 0, columns.table.label(column), unknown.get(0)))
                        .or("status", unknown.get(0) + "=open", "confirms that")
                        .or("status", unknown.get(0) + "=done", "or running or cancelled changes it"));
            }
        }
    }
}
