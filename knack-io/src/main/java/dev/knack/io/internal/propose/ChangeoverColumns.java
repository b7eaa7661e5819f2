package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes how changeovers are laid out: a matrix, or rows of from, to and a time for all or each machine. */
final class ChangeoverColumns {
    private ChangeoverColumns() {}

    /** Whether some name stands both above and beside the sheet's numbers. */
    static boolean isMatrix(Sheet sheet) {
        List<List<String>> rows = sheet.rows().stream()
                .limit(100)
                .map(row -> row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(cell -> Names.key(cell.text()))
                        .toList())
                .toList();
        return IntStream.range(0, rows.size())
                .anyMatch(k -> rows.stream()
                        .skip(k + 1L)
                        .anyMatch(below -> below.size() > 1 && rows.get(k).lastIndexOf(below.get(0)) > 0));
    }

    /** Whether a header has columns for from and to, or a corner that says both. */
    static boolean saysFromAndTo(List<Title> titles) {
        return !titles.isEmpty()
                && (Stream.of("from", "to").allMatch(meaning -> titles.stream().anyMatch(title -> says(meaning, title)))
                        || corner(titles, "from", "to")
                        || corner(titles, "to", "from"));
    }

    private static boolean corner(List<Title> titles, String first, String second) {
        List<String> words = Vocabulary.tokens(titles.get(0).text());
        return words.size() > 1
                && Vocabulary.is(first, words.get(0))
                && words.stream().skip(1).anyMatch(word -> Vocabulary.is(second, word));
    }

    /** "From", "From shade" or "Colour from". */
    private static boolean says(String meaning, Title title) {
        List<String> words = Vocabulary.tokens(title.name());
        return Vocabulary.is(meaning, title.name())
                || (words.size() > 1
                        && words.size() < 4
                        && Stream.of(words.get(0), words.get(words.size() - 1))
                                .anyMatch(word -> Vocabulary.is(meaning, word)));
    }

    /** {@code traits} has, by the label of each column that describes the jobs, the keys of its values; the family's comes first. */
    static SheetReading propose(
            ColumnGuesses columns,
            SheetReading sheet,
            Map<String, Supplier<Set<String>>> traits,
            boolean jobsHaveUnit) {
        Table table = columns.table;
        if (!table.hasHeader || table.titles.size() < 2) {
            throw new InvalidInputException(
                    "there is no header; write from,to,time or a matrix with the families above and beside it");
        }
        boolean turned = corner(table.titles, "to", "from")
                || (says("to", columns.title(0)) && table.titles.stream().noneMatch(title -> says("from", title)));
        boolean named = !turned && !corner(table.titles, "from", "to") && saysFromAndTo(table.titles);
        if (!named && !columns.has(Role.TO)) {
            findUnnamedPairs(columns);
        }
        boolean pairs = named || columns.has(Role.TO);
        columns.find(Role.FROM, k -> pairs ? says("from", columns.title(k)) : k == 0);
        columns.find(Role.TO, k -> pairs && says("to", columns.title(k)));
        columns.find(Role.MACHINE, k -> pairs && MachineColumns.namesMachine(columns.title(k)));
        if (pairs) {
            UnitColumns.find(columns);
            columns.find(
                    Role.BOTH_WAYS, k -> columns.title(k).mentions("both-ways") && MarkColumns.holdsMarks(columns, k));
        }
        for (int column : columns.open()) {
            if (!pairs
                    || (table.valueShare(column) > 0 && !columns.title(column).mentions("money"))) {
                columns.sure(column, Role.TIME, "It holds the times");
            }
            // Jobs without a unit can only be meant in the changeovers' own.
            columns.change(
                    column,
                    old -> old.in(new Scale(
                            old.scale()
                                    .unit()
                                    .or(() -> Optional.of(columns.title(0))
                                            .filter(any -> !pairs)
                                            .flatMap(Title::unit)
                                            .or(() -> table.captionUnit)
                                            .filter(any -> jobsHaveUnit)),
                            0,
                            old.scale().form())));
        }
        UnitColumns.attach(columns);
        if (!columns.has(Role.FROM)) {
            throw new InvalidInputException("the rows have no names; put the families in the first column");
        }
        Set<String> names = new HashSet<>(columns.content.keys(columns.of(Role.FROM)));
        names.addAll(
                pairs && columns.has(Role.TO)
                        ? columns.content.keys(columns.of(Role.TO))
                        : table.titles.stream()
                                .skip(1)
                                .map(title -> Names.key(title.text()))
                                .toList());
        String hint = table.label(columns.of(Role.FROM)) + " " + sheet.name();
        return join(sheet.with(columns.readings(), turned && !pairs), names, traits, Vocabulary.tokens(hint));
    }

    /** A matrix has one column of names. Two of them, with some name in both, are pairs in a language that we have no words for. */
    private static void findUnnamedPairs(ColumnGuesses columns) {
        List<Integer> names = columns.open().stream()
                .filter(k -> !columns.content.isEmpty(k) && columns.table.valueShare(k) == 0)
                .toList();
        if (names.size() == 2
                && !Collections.disjoint(columns.content.keys(names.get(0)), columns.content.keys(names.get(1)))) {
            columns.guess(names.get(0), Role.FROM, "It is the first of two columns of names", Role.TO);
            columns.guess(names.get(1), Role.TO, "It is the second of two columns of names", Role.FROM);
        }
    }

    /** A cycle is counted in seconds, and a changeover hardly ever. */
    static void doubtSeconds(ColumnGuesses columns, SheetReading sheet) {
        boolean bare = !columns.has(Role.TIME_UNIT)
                && columns.with(Role::isTime).stream()
                        .anyMatch(k -> columns.at(k).scale().unit().isEmpty() && !columns.content.holdsDurations(k));
        if (bare) {
            columns.table.notes.add(
                    Note.guess(
                            "time-unit",
                            "the changeovers in " + Words.quote(sheet.name())
                                    + " have no unit, and are taken in seconds like the jobs' times; put their unit in a header or in the sheet's name"));
        }
    }

    /** The column that has the most of the table's names; of several, one that the table's own name or header mentions. */
    private static SheetReading join(
            SheetReading sheet, Set<String> names, Map<String, Supplier<Set<String>>> traits, List<String> hint) {
        String best = "";
        double most = -1;
        for (Map.Entry<String, Supplier<Set<String>>> trait : traits.entrySet()) {
            String label = Vocabulary.key(trait.getKey());
            double score =
                    trait.getValue().get().stream().filter(names::contains).count()
                            + (hint.stream().anyMatch(word -> !label.isEmpty() && word.startsWith(label)) ? 0.5 : 0);
            best = score > most ? trait.getKey() : best;
            most = Math.max(most, score);
        }
        return sheet.joins().isEmpty() || !traits.containsKey(sheet.joins()) ? sheet.joining(best) : sheet;
    }
}
