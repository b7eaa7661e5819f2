package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet reduced to a header and its data: without title, empty columns, totals and footnotes. */
public final class Table {

    public final List<Note> notes = new ArrayList<>();

    /** The first cells of rows that were dropped because they held sums. */
    public final List<String> dropped = new ArrayList<>();

    public List<Title> titles = List.of();
    public List<Sheet.Row> rows;
    public final boolean commaSeparated;
    public boolean hasHeader;
    /** The unit that the sheet's name or a line above or below the table gives, as in "Times in hours". */
    public final Optional<Unit> captionUnit;

    public Table(Sheet sheet) {
        this(sheet, false);
    }

    public Table(Sheet sheet, boolean mayBeEmpty) {
        commaSeparated = sheet.commaSeparated();
        notes.addAll(sheet.warnings());
        Header top = new Header(withoutEmptyColumns(MergedCells.filledDown(sheet, notes)));
        rows = top.rows;

        int header = top.index();
        hasHeader = header >= 0;
        int first = hasHeader
                ? header + 1
                : (int) rows.stream()
                        .takeWhile(row -> row.cells().stream().noneMatch(Cell::isValue))
                        .count();
        if (first == rows.size() && !(hasHeader && mayBeEmpty)) {
            throw new InvalidInputException(
                    "there is no row with a time in it; add a row for each job under a header such as job,cut,weld,due");
        }
        int skipped = hasHeader ? header : first;
        if (skipped > 0) {
            notes.add(Note.of(
                    "layout",
                    Words.count(skipped, "row") + " above the table " + (skipped == 1 ? "was" : "were") + " skipped."));
        }
        captionUnit = Stream.of(
                        Stream.of(sheet.name()),
                        rows.stream()
                                .limit(Math.min(skipped, 30))
                                .flatMap(row -> row.cells().stream().limit(10))
                                .map(Cell::text),
                        rows.subList(Math.max(first, rows.size() - 5), rows.size()).stream()
                                .filter(row -> row.filled() == 1)
                                .flatMap(row -> row.cells().stream())
                                .map(Cell::text))
                .flatMap(texts -> texts)
                .flatMap(text -> Pattern.compile("[;.]").splitAsStream(text).limit(5))
                .filter(text -> text.chars().noneMatch(Character::isDigit))
                .map(text -> Title.of(text.strip()))
                .filter(title -> title.unit().isPresent()
                        && Stream.of("time", "changeovers")
                                .anyMatch(meaning -> Vocabulary.mentions(meaning, title.name())))
                .findFirst()
                .flatMap(Title::unit);
        Sheet.Row head = hasHeader ? rows.get(header) : new Sheet.Row("", 0, List.of());
        rows = new ArrayList<>(rows.subList(first, rows.size()));
        rows.removeIf(row ->
                (row.at(0).text().equals(head.at(0).text()) && row.cells().equals(head.cells()))
                        || (row.at(0).isBlank() && row.cells().stream().allMatch(Cell::isBlank)));
        int width = Math.max(head.cells().size(), Sheet.width(rows));
        Sheet.Row units = hasHeader && rows.size() > 1 && Header.isUnitRow(rows.get(0))
                ? rows.remove(0)
                : new Sheet.Row("", 0, List.of());
        titles = IntStream.range(0, width)
                .mapToObj(k -> title(head.at(k), Header.bare(units.at(k))))
                .toList();
        if (hasHeader && head.word().equals("line")) {
            rows.forEach(row -> checkLength(row, head));
        }
        IntStream.range(0, hasHeader ? width : 0).forEach(this::movePerPieceToTitle);
    }

    private static Title title(Cell header, String below) {
        Title title = Title.of(header.text());
        Optional<Unit> unit = Unit.spelt(below);
        return unit.isEmpty() || unit.equals(title.unit()) ? title : Title.of(header.text() + " (" + below + ")");
    }

    /** A column of cells such as "3 min/piece" is one of "3 min" under a title that says "per piece". */
    private void movePerPieceToTitle(int column) {
        Predicate<Cell> marked =
                cell -> !Durations.parts(Title.withoutPerUnit(cell.text())).isEmpty() && !cell.isValue();
        if (cells(column).limit(1).noneMatch(marked)) {
            return;
        }
        rows.replaceAll(row -> {
            List<Cell> cells = new ArrayList<>(row.cells());
            if (marked.test(row.at(column))) {
                cells.set(column, Cell.text(Title.withoutPerUnit(row.at(column).text())));
            } else if (row.at(column).isValue() && !Totals.isNamedLikeTotal(row)) {
                throw new InvalidInputException(Words.quote(row.at(column).text())
                                + " is not marked as for one piece, and the column's first time is; write them alike")
                        .at(place(row, column));
            }
            return new Sheet.Row(row.word(), row.number(), cells);
        });
        List<Title> changed = new ArrayList<>(titles);
        Title old = titles.get(column);
        changed.set(column, new Title(old.text(), old.name(), old.unit(), 1));
        titles = changed;
    }

    private static List<Sheet.Row> withoutEmptyColumns(List<Sheet.Row> all) {
        BitSet used = Sheet.usedColumns(all);
        return used.cardinality() == Sheet.width(all)
                ? all
                : all.stream()
                        .map(row -> new Sheet.Row(
                                row.word(),
                                row.number(),
                                used.stream()
                                        .filter(k -> k < row.cells().size())
                                        .mapToObj(row::at)
                                        .toList()))
                        .toList();
    }

    /** In a text file, a row of another length has lost or gained a separator, and its cells stand in the wrong columns. */
    private static void checkLength(Sheet.Row row, Sheet.Row head) {
        int length = head.cells().size();
        if (row.cells().size() == length) {
            return;
        }
        boolean longer = row.cells().stream().skip(length).anyMatch(cell -> !cell.isEmpty());
        if (longer
                || (row.cells().size() < length
                        && !head.at(row.cells().size()).isEmpty()
                        && row.cells().stream().skip(1).anyMatch(Cell::isValue)
                        && !Totals.isTotal(row))) {
            throw new InvalidInputException(
                    row.place() + " has " + Words.count(row.cells().size(), "cell") + " but the header has " + length
                            + "; give each row as many, and put quotes round a cell that holds the separator");
        }
    }

    /** Drops rows that are labelled as totals, and lines of text under the table. */
    public void dropTotals() {
        for (int last = rows.size() - 1;
                last > 0
                        && titles.size() > 1
                        && rows.get(last).filled() == 1
                        && rows.get(last).cells().stream().noneMatch(Cell::isValue);
                last--) {
            notes.add(
                    Note.warning("remark-row", rows.get(last).place() + " has no times, and was skipped as a remark."));
            rows.remove(last);
        }
        dropped.addAll(Totals.drop(rows, notes));
    }

    /** Leaves out the rows whose first cell is one of these. */
    public void drop(List<String> labels) {
        Set<String> keys = labels.stream().map(Names::key).collect(Collectors.toSet());
        Predicate<Sheet.Row> named = row -> keys.contains(Names.key(Totals.label(row)));
        List<String> places = keys.isEmpty()
                ? List.of()
                : rows.stream().filter(named).map(Sheet.Row::place).toList();
        if (places.size() == rows.size() && !places.isEmpty()) {
            throw new InvalidInputException("all rows are to be left out; keep one");
        }
        if (!places.isEmpty()) {
            notes.add(Note.of("dropped-rows", "Left out by name: " + Words.some(places, 5)));
            rows.removeIf(named);
        }
    }

    /** Replaces each of these columns' cells that is a second name. */
    public void rename(Map<String, String> aliases, IntPredicate columns, Predicate<Cell> cells) {
        if (!aliases.isEmpty()) {
            rows.replaceAll(row -> new Sheet.Row(
                    row.word(),
                    row.number(),
                    IntStream.range(0, row.cells().size())
                            .mapToObj(k -> Optional.ofNullable(
                                            aliases.get(Names.key(row.at(k).text())))
                                    .filter(any -> columns.test(k) && cells.test(row.at(k)))
                                    .map(Cell::text)
                                    .orElse(row.at(k)))
                            .toList()));
        }
    }

    public void transpose() {
        List<Sheet.Row> old = rows;
        boolean labelled = hasHeader || !old.get(0).at(0).isValue();
        List<Title> ids = titles;
        boolean hasIds = hasHeader;
        rows = new ArrayList<>();
        for (int column = labelled ? 1 : 0; column < ids.size(); column++) {
            int k = column;
            Stream<Cell> id = hasIds ? Stream.of(Cell.text(ids.get(k).text())) : Stream.of();
            rows.add(new Sheet.Row(
                    "column",
                    k + 1L,
                    Stream.concat(id, old.stream().map(row -> row.at(k))).toList()));
        }
        titles = Stream.concat(
                        hasIds ? Stream.of("job") : Stream.of(),
                        old.stream().map(row -> labelled ? row.at(0).text() : ""))
                .map(Title::of)
                .toList();
        hasHeader = labelled;
        notes.add(Note.of("layout", "The table was read with a row for each machine and a column for each job."));
    }

    /** The column's header, or its number where it has none. */
    public String label(int column) {
        return titles.get(column).text().isEmpty()
                ? "#" + (column + 1)
                : titles.get(column).text();
    }

    /** The column with this header, or with this number after a "#". */
    public OptionalInt find(String name) {
        OptionalInt exact = IntStream.range(0, titles.size())
                .filter(k -> label(k).equals(name) || name.equals("#" + (k + 1)))
                .findFirst();
        return exact.isPresent()
                ? exact
                : IntStream.range(0, titles.size())
                        .filter(k -> titles.get(k).matches(name))
                        .findFirst();
    }

    public int column(String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException(Words.unknown(
                        "column",
                        name,
                        IntStream.range(0, titles.size()).mapToObj(this::label).toList())));
    }

    /** The column's cells that hold something. */
    public Stream<Cell> cells(int column) {
        return rows.stream().map(row -> row.at(column)).filter(cell -> !cell.isBlank());
    }

    /** The share of values among the first such cells; 0 for an empty column. */
    public double valueShare(int column) {
        return cells(column)
                .limit(500)
                .mapToInt(cell -> cell.isValue() || cell.kind() == Cell.Kind.ERROR ? 1 : 0)
                .average()
                .orElse(0);
    }

    public String name(Sheet.Row row, int column) {
        return read(row, column, Cell::name);
    }

    /** Names the cell in any refusal. */
    public <T> T read(Sheet.Row row, int column, Function<Cell, T> reader) {
        try {
            return reader.apply(row.at(column));
        } catch (InvalidInputException e) {
            throw Refusal.at(
                    e, new Place("", row.number(), label(column), row.at(column).text()), place(row, column));
        }
    }

    private String place(Sheet.Row row, int column) {
        return row.place() + ", " + (row.word().equals("column") ? "row " : "column ") + Words.quote(label(column));
    }

    /** The header and the rows, written so that they read back the same. */
    public List<List<String>> texts() {
        List<String> header = titles.stream()
                .map(title -> title.text()
                        + (title.perUnit() && !Title.of(title.text()).perUnit() ? " per piece" : ""))
                .toList();
        return Stream.concat(
                        Stream.of(header),
                        rows.stream()
                                .map(row -> IntStream.range(0, titles.size())
                                        .mapToObj(k -> row.at(k).written())
                                        .toList()))
                .toList();
    }
}
