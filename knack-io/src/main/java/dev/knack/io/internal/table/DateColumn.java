package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.model.InvalidInputException;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column of due or release dates. A number in it is working time from the start, so one that means something else must not pass. */
public final class DateColumn {
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])");

    private final Values values;
    /** Whether the column is one of dates, so that 20270304 is a date too. */
    private final boolean dated;

    private final boolean dayNumbers;

    /** Whether some date has a time of day. A workbook's midnight is then one too, where its format shows it. */
    private final boolean timed;

    public DateColumn(Columns columns, int column, Values values) {
        Table table = columns.table();
        dayNumbers = columns.at(column).scale().form() == Scale.Form.DAY_NUMBERS;
        timed = table.cells(column)
                .anyMatch(cell -> cell.kind() == Cell.Kind.DATE && cell.text().contains("T"));
        this.values = values;
        dated = table.cells(column).allMatch(DateColumn::isCompact)
                || table.cells(column).limit(1_000).anyMatch(values::isDate);
        Title title = table.titles.get(column);
        String label = Words.quote(table.label(column));
        Optional<Cell> bare = table.cells(column)
                .limit(100)
                .filter(cell -> !dayNumbers
                        && !(dated && isCompact(cell))
                        && !values.isDate(cell)
                        && Durations.parts(cell.text()).isEmpty())
                .findFirst();
        boolean days = Vocabulary.mentions("days", title.name()) && !values.unit.equals(Optional.of(Unit.DAYS));
        if (bare.isPresent()
                && title.unit().isEmpty()
                && (Vocabulary.mentions("weeks", title.name()) || (days && values.unit.isPresent()))) {
            throw new InvalidInputException("the column " + label + " counts days or weeks, as in "
                    + Words.quote(bare.get().text())
                    + ", and it is not known how much work those hold; give dates or hours of work, or use --column ignore="
                    + label);
        }
        if (bare.isPresent() && days) {
            table.notes.add(Note.warning("days", label + " counts days, so the times are taken to be days too."));
        }
        if (table.cells(column).limit(100).anyMatch(Durations::isClock)) {
            table.notes.add(Note.warning(
                    "clock-times",
                    label + " counts hours of work from the start; for a time of day, write the date before it."));
        }
    }

    private static boolean isCompact(Cell cell) {
        return cell.text().length() == 8 && COMPACT.matcher(cell.text()).matches();
    }

    /** Empty where the cell holds a length of time. */
    public Optional<Moment> date(Cell cell) {
        if (dayNumbers && DateStyle.isDayNumber(cell.text())) {
            return Optional.of(DateStyle.ofDayNumber(cell.text()));
        }
        if (timed
                && cell.kind() == Cell.Kind.DATE
                && cell.number() > 0
                && !cell.text().contains("T")) {
            return Optional.of(values.date(cell.text() + "T00:00"));
        }
        if (values.isDate(cell) || (dated && isCompact(cell))) {
            return Optional.of(
                    values.date(isCompact(cell) ? COMPACT.matcher(cell.text()).replaceAll("$1-$2-$3") : cell.text()));
        }
        if (dated && DateStyle.isDayNumber(cell.text())) {
            throw new InvalidInputException(
                    Words.quote(cell.text())
                            + " stands among dates, and looks like one that lost its format; write it as a date, or if it is working time add its unit");
        }
        if (!cell.isValue() && cell.kind() == Cell.Kind.TEXT) {
            throw new InvalidInputException(Words.quote(cell.text())
                    + " is not a number or a whole date; write one such as 12.5 or 2027-03-01");
        }
        return Optional.empty();
    }
}
