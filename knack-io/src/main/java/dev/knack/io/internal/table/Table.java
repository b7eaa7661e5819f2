package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet reduced to a header and its data: without title, empty columns, totals and footnotes. */
public final class Table {
    private static final int ROWS_ABOVE = 30;
    private static final Pattern NUMBERED_JOB = Pattern.compile("(j|job|order|task|auftrag|zadanie|工件)\\d+");

    public final List<String> notes = new ArrayList<>();
    public List<Title> titles = List.of();
    public List<Sheet.Row> rows;
    public final boolean commaSeparated;
    public boolean hasHeader;

    public Table(Sheet sheet) {
        commaSeparated = sheet.commaSeparated();
        rows = withoutEmptyColumns(sheet);
        joinHeaderOfTwoRows();
        if (sheet.hiddenRows() > 0) {
            notes.add("Warning: the sheet hides " + Words.count(sheet.hiddenRows(), "row")
                    + ", and hidden rows are read too; delete any that should not count.");
        }
        int header = headerRow();
        hasHeader = header >= 0;
        int first = hasHeader
                ? header + 1
                : (int) rows.stream()
                        .takeWhile(row -> row.cells().stream().noneMatch(Cell::isValue))
                        .count();
        if (first == rows.size()) {
            throw new InvalidInputException(
                    "there is no row with a time in it; add a row for each job under a header such as job,cut,weld,due");
        }
        int skipped = hasHeader ? header : first;
        if (skipped > 0) {
            notes.add(
                    Words.count(skipped, "row") + " above the table " + (skipped == 1 ? "was" : "were") + " skipped.");
        }
        Sheet.Row head = hasHeader ? rows.get(header) : new Sheet.Row("", 0, List.of());
        rows = new ArrayList<>(rows.subList(first, rows.size()));
        rows.removeIf(row -> row.cells().equals(head.cells()));
        int width = Math.max(head.cells().size(), new Sheet("", rows, false).width());
        Sheet.Row units = hasHeader && rows.size() > 1 && isUnitRow(rows.get(0))
                ? rows.remove(0)
                : new Sheet.Row("", 0, List.of());
        titles = IntStream.range(0, width)
                .mapToObj(k -> Title.of(head.at(k).text()
                        + (Unit.spelt(bare(units.at(k))).isEmpty() ? "" : " (" + bare(units.at(k)) + ")")))
                .toList();
        if (hasHeader && sheet.name().isEmpty()) {
            rows.forEach(row -> checkLength(row, head));
        }
    }

    private static List<Sheet.Row> withoutEmptyColumns(Sheet sheet) {
        BitSet used = new BitSet();
        sheet.rows()
                .forEach(row -> IntStream.range(0, row.cells().size())
                        .filter(k -> !row.at(k).isEmpty())
                        .forEach(used::set));
        return used.cardinality() == sheet.width()
                ? sheet.rows()
                : sheet.rows().stream()
                        .map(row -> new Sheet.Row(
                                row.word(),
                                row.number(),
                                used.stream()
                                        .filter(k -> k < row.cells().size())
                                        .mapToObj(row::at)
                                        .toList()))
                        .toList();
    }

    /** Merged cells leave gaps in both rows: "Time" stands above the first of M1, M2 and M3, and nothing below "Job". */
    private void joinHeaderOfTwoRows() {
        int end = (int) rows.stream()
                .limit(ROWS_ABOVE)
                .takeWhile(row -> row.cells().stream().noneMatch(Cell::isValue))
                .count();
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
        rows = new ArrayList<>(rows);
        rows.set(end - 1, new Sheet.Row(lower.word(), lower.number(), joined));
        rows.remove(end - 2);
    }

    /** In a text file, a row of another length has lost or gained a separator, and its cells stand in the wrong columns. */
    private static void checkLength(Sheet.Row row, Sheet.Row head) {
        int length = head.cells().size();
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

    private static String bare(Cell cell) {
        return cell.text().replaceAll("[()\\[\\]]", "");
    }

    private static boolean isUnitRow(Sheet.Row row) {
        return row.cells().stream().noneMatch(Cell::isValue)
                && row.cells().stream()
                        .skip(1)
                        .anyMatch(cell -> Unit.spelt(bare(cell)).isPresent());
    }

    /** The row of names that has the most known ones, and comes before the first full row of values; or -1. */
    private int headerRow() {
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
                .filter(title -> title.role().isPresent() || title.isNumberedMachine())
                .count();
    }

    /** A header may number its machines or jobs, as in "job,1,2,3". */
    private static boolean countsUp(Sheet.Row row) {
        List<String> values =
                row.cells().stream().filter(Cell::isValue).map(Cell::text).toList();
        boolean counting = IntStream.of(0, 1)
                .anyMatch(from -> IntStream.range(0, values.size())
                        .allMatch(k -> values.get(k).equals(Integer.toString(from + k))));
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

    /** Drops rows that are labelled as totals, and lines of text under the table. */
    public void dropTotals() {
        for (int last = rows.size() - 1;
                last > 0
                        && titles.size() > 1
                        && rows.get(last).filled() == 1
                        && rows.get(last).cells().stream().noneMatch(Cell::isValue);
                last--) {
            notes.add("Warning: " + rows.get(last).place() + " has no times, and was skipped as a remark.");
            rows.remove(last);
        }
        Totals.drop(rows, notes);
    }

    /** Whether the first column names machines and attributes, and the header names jobs. */
    boolean looksTransposed() {
        if (titles.size() < 2 || rows.size() > 1_100) {
            return false;
        }
        List<Title> down = rows.stream().map(row -> Title.of(row.at(0).text())).toList();
        List<Title> across = titles.subList(1, titles.size());
        Predicate<Title> named =
                title -> title.isNumberedMachine() && !title.name().matches("\\d+");
        Predicate<Title> attribute = title -> title.role()
                .filter(role -> role == Role.DUE || role == Role.TIME || role == Role.WEIGHT)
                .isPresent();
        if (across.stream().anyMatch(named.or(attribute).or(title -> Vocabulary.is("process", title.name())))) {
            return false;
        }
        boolean saysJobs = titles.get(0).role().equals(Optional.of(Role.JOB))
                && !across.stream().allMatch(title -> title.name().matches("\\d+"));
        return down.stream().anyMatch(attribute)
                || titles.get(0).role().equals(Optional.of(Role.MACHINE))
                || across.stream()
                        .allMatch(title -> NUMBERED_JOB
                                .matcher(Vocabulary.key(title.name()))
                                .matches())
                || (!saysJobs && down.stream().allMatch(named.or(title -> Vocabulary.is("process", title.name()))));
    }

    void transpose() {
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
        notes.add("The table was read with a row for each machine and a column for each job.");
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

    /** Names the cell in any refusal. */
    public <T> T read(Sheet.Row row, int column, Function<Cell, T> reader) {
        try {
            return reader.apply(row.at(column));
        } catch (InvalidInputException e) {
            throw e.at(row.place() + ", " + (row.word().equals("column") ? "row " : "column ")
                    + Words.quote(label(column)));
        }
    }
}
