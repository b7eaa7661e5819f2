package dev.knack.io.internal.table;

import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.io.internal.sheet.Sheet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a column's cells say of it, whatever its name. */
public record Content(Table table) {
    private static final Pattern SHORT_DATE =
            Pattern.compile("(?:[0-2]?\\d|3[01])\\.(?:0[1-9]|1[0-2])|[0-5]?\\d\\.20\\d\\d|20[2-9]\\d\\.?[0-5]\\d");

    public boolean isUnique(int column) {
        long distinct = table.cells(column).map(Cell::text).distinct().count();
        return distinct >= table.rows.size() - 1L && table.cells(column).count() == distinct;
    }

    public boolean isCounter(int column) {
        return isCounter(table.rows.size(), k -> table.rows.get(k).at(column).text());
    }

    /** Whether the texts count up from 0 or from 1. */
    static boolean isCounter(int count, IntFunction<String> text) {
        return IntStream.of(0, 1)
                .anyMatch(from ->
                        IntStream.range(0, count).allMatch(k -> text.apply(k).equals(Integer.toString(from + k))));
    }

    /** The median's rough size, whatever the decimal mark. */
    public double typical(int column) {
        double[] sizes = table.cells(column)
                .limit(200)
                .mapToDouble(cell -> Numbers.parse(cell.text().replace(',', '.')))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sizes.length == 0 ? Double.NaN : sizes[(sizes.length - 1) / 2];
    }

    /** Leading zeros, or long whole numbers of one length that lie close together. */
    public boolean looksLikeCodes(int column) {
        List<String> texts = table.cells(column).limit(200).map(Cell::text).toList();
        DoubleSummaryStatistics values =
                texts.stream().mapToDouble(Numbers::parse).summaryStatistics();
        return texts.stream().anyMatch(text -> text.matches("0\\d{2,}"))
                || (texts.size() > 2
                        && texts.stream().allMatch(text -> text.matches("\\d{4,}"))
                        && (values.getMax() < 1.2 * values.getMin()
                                || (texts.get(0).length() > 4
                                        && texts.stream()
                                                .allMatch(text -> text.length()
                                                        == texts.get(0).length()))));
    }

    public boolean holdsDates(int column) {
        return table.cells(column).limit(20).anyMatch(Cell::isDate);
    }

    public boolean holdsClocks(int column) {
        return table.cells(column).limit(20).anyMatch(Durations::isClock);
    }

    /** Whether all cells are numbers, or all are {@link StepLabel}s with one prefix. */
    public boolean numbersSteps(int column) {
        List<Optional<String>> prefixes = table.cells(column)
                .limit(500)
                .map(cell -> StepLabel.of(cell).map(StepLabel::prefix))
                .distinct()
                .toList();
        return table.valueShare(column) == 1
                || (prefixes.size() == 1 && prefixes.get(0).isPresent());
    }

    /** Whether all cells could be dates cut short: 15.03 without a year, or weeks such as 12.2027 and 202712. */
    public boolean holdsShortDates(int column) {
        return !isEmpty(column)
                && table.cells(column)
                        .allMatch(cell -> SHORT_DATE.matcher(cell.text()).matches());
    }

    public boolean holdsPercentages(int column) {
        return table.cells(column).limit(20).anyMatch(cell -> cell.text().endsWith("%"));
    }

    /** Whether in each of the first rows the column is the sum of these others, perhaps in another unit. */
    public boolean sumsUp(int column, List<Integer> others) {
        List<Sheet.Row> rows = table.rows.subList(0, Math.min(50, table.rows.size()));
        return rows.size() > 2
                && others.size() > 1
                && DoubleStream.of(1, 60, 1 / 60.0)
                        .anyMatch(scale -> rows.stream().allMatch(row -> {
                            double sum = scale
                                    * others.stream()
                                            .mapToDouble(other -> row.at(other).rough())
                                            .sum();
                            return sum > 0
                                    && Math.abs(row.at(column).rough() - sum) <= (scale < 1 ? 0.0051 : 1e-9 * sum);
                        }));
    }

    public boolean isEmpty(int column) {
        return table.cells(column).findAny().isEmpty();
    }

    public boolean holdsDurations(int column) {
        return table.cells(column)
                .limit(20)
                .anyMatch(cell -> cell.kind() == Cell.Kind.DURATION
                        || !Durations.parts(cell.text()).isEmpty());
    }

    /** Whether all cells could be a spreadsheet's numbers for days. */
    public boolean holdsDayNumbers(int column) {
        return !isEmpty(column) && table.cells(column).allMatch(cell -> DateStyle.isDayNumber(cell.text()));
    }

    /** Whether a column of shares has them as 65, and not as 0.65 or 65%. */
    public boolean holdsBarePercentages(int column) {
        return table.cells(column).anyMatch(cell -> !cell.text().endsWith("%") && cell.rough() > 3);
    }

    /** The {@link Names#key}s of its cells. */
    public Set<String> keys(int column) {
        return table.cells(column).map(Cell::text).distinct().map(Names::key).collect(Collectors.toSet());
    }

    /** The keys of the names in cells that list several. */
    public Set<String> listed(int column) {
        return keys(column).stream()
                .flatMap(Pattern.compile("[,;|]")::splitAsStream)
                .collect(Collectors.toSet());
    }
}
