package dev.knack.io.internal.xlsx;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.sheet.Cell;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ISO 8601 dates, times and durations of ods and strict xlsx. They become the cells that a usual workbook's day numbers do. */
final class IsoMoments {
    private static final String SECONDS = "(\\d{1,15}+(?:[.,]\\d++)?)";
    private static final String CLOCK = "(\\d\\d):([0-5]\\d)(?::" + SECONDS + ")?Z?";
    private static final Pattern TIME = Pattern.compile("T?" + CLOCK);
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T" + CLOCK + "|Z)?");
    private static final Pattern DURATION = Pattern.compile("(-?)P(?=.*\\d)(?:0++Y)?(?:0++M)?(?:(\\d{1,9})D)?(?:T(?:"
            + SECONDS + "H)?(?:" + SECONDS + "M)?(?:" + SECONDS + "S)?)?");
    private static final CellFormat TIME_ALONE = new CellFormat(false, true, "", 0, "");

    private IsoMoments() {}

    /** What is in none of these forms, such as a time with an offset, stays a text for the table to judge. */
    static Cell cell(String value, boolean showsTime, LocalDate epoch) {
        Matcher duration = DURATION.matcher(value);
        if (duration.matches()) {
            double days = number(duration.group(2)) + days(duration, 3);
            return TIME_ALONE.cell(duration.group(1).isEmpty() ? days : -days, epoch);
        }
        Matcher time = TIME.matcher(value);
        if (time.matches()) {
            return TIME_ALONE.cell(days(time, 1), epoch);
        }
        Matcher date = DATE.matcher(value);
        try {
            return date.matches() ? date(date, showsTime, epoch) : Cell.text(value);
        } catch (DateTimeException e) {
            return Cell.text(value);
        }
    }

    private static Cell date(Matcher date, boolean showsTime, LocalDate epoch) {
        long day = ChronoUnit.DAYS.between(epoch, LocalDate.parse(date.group(1)));
        double part = days(date, 2);
        // Before the epoch there are only dates, and no durations.
        return new CellFormat(true, day >= 0 && (showsTime || part > 0), "", 0, "").cell(day + part, epoch);
    }

    /** Of the hours, minutes and seconds in three groups in a row. */
    private static double days(Matcher found, int hours) {
        return (3_600 * number(found.group(hours))
                        + 60 * number(found.group(hours + 1))
                        + number(found.group(hours + 2)))
                / Unit.DAYS.seconds;
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
