package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a guess of every unused column that could matter. Only a name that is known to be a remark, or cells of prose, let one pass without a word. */
final class UnusedColumns {
    private static final int ROWS_LOOKED_AT = 2_000;
    private static final List<String> HARMLESS = List.of(
            "filler",
            "numbered",
            "job",
            "family",
            "step",
            "quantity",
            "measure",
            "version",
            "line",
            "centre",
            "machine",
            "current",
            "upcoming");

    private final ColumnGuesses columns;
    private final Set<String> machines;

    /** {@code machines} are the keys of all machines' names. */
    UnusedColumns(ColumnGuesses columns, Set<String> machines) {
        this.columns = columns;
        this.machines = machines;
    }

    /** {@code joined} is the label of the column by which routings are looked up, or empty. */
    void doubt(String joined) {
        for (int k = 0; k < columns.table.titles.size(); k++) {
            if (columns.role(k) == Role.IGNORE
                    && columns.at(k).certainty() == Certainty.SURE
                    && !columns.content.isEmpty(k)
                    && !columns.table.label(k).equals(joined)) {
                doubt(k);
            }
        }
    }

    private void doubt(int column) {
        Title title = columns.title(column);
        Content content = columns.content;
        boolean numbers = columns.table.valueShare(column) > 0.5;
        boolean timed = content.holdsDurations(column)
                || (title.unit().isPresent() && !title.text().matches(".*[(\\[]m[)\\]]"));
        if (content.holdsDates(column)) {
            columns.guess(
                    column,
                    Role.IGNORE,
                    "It holds dates",
                    Stream.of(Role.RELEASE, Role.DUE, Role.DEADLINE)
                            .filter(role -> !columns.has(role))
                            .toArray(Role[]::new));
        } else if (numbers && timed) {
            if (!title.mentions("total") || !isSum(column)) {
                columns.guess(column, Role.IGNORE, "It holds times", Role.TIME, Role.SETUP, Role.WAIT);
            }
        } else if (!numbers
                && MarkColumns.holdsMarks(columns, column)
                && cells(column).anyMatch(cell -> Vocabulary.is("yes", cell.text()))) {
            columns.guess(column, Role.IGNORE, "It marks some rows, and those are read like all others");
        } else if (!numbers
                && cells(column)
                        .anyMatch(cell -> cell.text().length() > 3
                                && (Vocabulary.is("done", cell.text())
                                        || Vocabulary.mentions("cancelled", cell.text())
                                        || Vocabulary.mentions("held", cell.text())))) {
            columns.guess(
                    column,
                    Role.IGNORE,
                    "It says of some rows that they are done, cancelled or on hold, and those are planned like all others",
                    Role.STATUS);
        } else if (!numbers && namesMachines(column)) {
            columns.guess(column, Role.IGNORE, "It holds names of machines", Role.ALLOWED);
        } else if (!numbers && title.mentions("tool", "worker") && !title.mentions("other")) {
            columns.guess(
                    column,
                    Role.IGNORE,
                    "It names " + (title.mentions("tool") ? "tools" : "people")
                            + ", and the plan may need one in two places at once");
        } else if (!isRemark(title) && !content.isCounter(column) && !isProse(column)) {
            columns.guess(
                    column,
                    Role.IGNORE,
                    numbers
                            ? "It holds numbers, and its name is not known"
                            : "Its name is not known, and it could be a status, a family, a machine, a tool or a person",
                    numbers
                            ? new Role[] {Role.QUANTITY, Role.WEIGHT, Role.BASE}
                            : new Role[] {Role.STATUS, Role.FAMILY, Role.MACHINE});
        }
    }

    /** A total that is the only time besides those for each piece needs no check. */
    private boolean isSum(int column) {
        List<Integer> parts = columns.with(Role::isDuration);
        return parts.stream().anyMatch(k -> columns.role(k) == Role.UNIT_TIME)
                || columns.table.rows.size() < 3
                || columns.content.sumsUp(column, parts)
                || columns.content.sumsUp(column, columns.with(Role::isTime));
    }

    private static boolean isRemark(Title title) {
        return title.mentions("total", "money", "priority", "weight")
                || Vocabulary.mentions("other", title.text())
                || Vocabulary.is("label", title.name())
                || title.text().matches(".*[$€£¥].*")
                || (!title.text().isEmpty()
                        && title.text().length() > 1
                        && Vocabulary.leftOver(title.name(), HARMLESS).isEmpty()
                        && Vocabulary.tokens(title.name()).stream().anyMatch(word -> word.length() > 1));
    }

    private boolean namesMachines(int column) {
        return !machines.isEmpty()
                && columns.with(role -> role == Role.MACHINE || role == Role.CENTRE).stream()
                        .noneMatch(other -> isCopy(column, other))
                && cells(column)
                        .flatMap(cell -> Pattern.compile("[,;/|]").splitAsStream(cell.text()))
                        .map(Names::key)
                        .allMatch(machines::contains);
    }

    /** As the name of a step often is. */
    private boolean isCopy(int column, int other) {
        return columns.table.rows.stream()
                .limit(ROWS_LOOKED_AT)
                .allMatch(row -> Names.key(row.at(column).text())
                        .equals(Names.key(row.at(other).text())));
    }

    private boolean isProse(int column) {
        return cells(column)
                .allMatch(cell ->
                        cell.text().split(" ", 4).length == 4 && !cell.text().contains(","));
    }

    private Stream<Cell> cells(int column) {
        return columns.table.cells(column).limit(ROWS_LOOKED_AT).distinct();
    }

    /** The columns of people or tools, whatever else they serve for. */
    List<Note> leftOut(String table) {
        return IntStream.range(0, columns.table.titles.size())
                .filter(k -> EnumSet.of(Role.IGNORE, Role.TRAIT, Role.FAMILY).contains(columns.role(k))
                        && !columns.content.isEmpty(k)
                        && !columns.content.holdsDates(k))
                .filter(k ->
                        columns.title(k).unit().isEmpty() && !columns.title(k).mentions("money"))
                .boxed()
                .flatMap(k -> leftOut(columns.title(k), Place.column(table, columns.table.label(k))).stream())
                .toList();
    }

    static Optional<Note> leftOut(Title title, Place place) {
        boolean tools = title.mentions("tool");
        return tools || title.mentions("worker", "crew", "skills")
                ? Optional.of(Note.of(
                                tools ? Note.TOOLS_LEFT_OUT : Note.PEOPLE_LEFT_OUT,
                                Words.quote(title.text()) + " mentions " + (tools ? "tools" : "people")
                                        + ", and it is not checked that they are free")
                        .at(place))
                : Optional.empty();
    }
}
