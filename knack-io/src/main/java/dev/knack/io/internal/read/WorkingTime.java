package dev.knack.io.internal.read;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.NumberStyle;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.model.InvalidInputException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of working time as a planner writes it, such as {@code 40min}, {@code 1h30}, {@code 10 days} or a bare number. Days and weeks are those of the machine's shifts. */
public final class WorkingTime {
    private static final Pattern LONG = Pattern.compile("(?i)([\\d.]*+)\\s*+(?:working |work ?)?(d|days?|w|weeks?)");

    private static final Pattern WALL = Pattern.compile("(?i)([\\d.]++)\\s*+calendar\\s++(\\p{L}++)");

    private WorkingTime() {}

    /** Whether it says that it goes by the wall clock, as {@code 14 calendar days} does. */
    public static boolean isWallTime(String text) {
        return text.toLowerCase(Locale.ROOT).contains("calendar");
    }

    /** Such a time, in the problem's unit. */
    public static double parseWallTime(String text, Reading reading) {
        Matcher parts = WALL.matcher(text.strip());
        if (!parts.matches() || Double.isNaN(Numbers.parse(parts.group(1)))) {
            throw new InvalidInputException(
                    Words.quote(text.strip()) + " is no length of time; write one such as '14 calendar days'");
        }
        if (reading.dates().isEmpty()) {
            throw new InvalidInputException("calendar time needs the plan's start; give --start and --shifts");
        }
        double seconds =
                parts.group(2).matches("(?i)weeks?") ? 7.0 * Unit.DAYS.seconds : Unit.named(parts.group(2)).seconds;
        return Numbers.parse(parts.group(1)) * seconds / reading.dates().get().calendar().unit.seconds;
    }

    /** In the problem's unit. */
    public static double parse(String text, Reading reading, String machine) {
        String bare = text.strip();
        if (Numbers.parse(bare) >= 0) {
            return Numbers.parse(bare);
        }
        Matcher days = LONG.matcher(bare);
        double seconds = days.matches()
                ? Numbers.parse(days.group(1).isEmpty() ? "1" : days.group(1))
                        * secondsIn(Character.toLowerCase(days.group(2).charAt(0)) == 'w', reading, machine)
                : Durations.seconds(
                                Cell.text(Unit.spelt(bare).isPresent() ? "1 " + bare : bare),
                                new NumberStyle(null, true))
                        .orElse(Double.NaN);
        if (!(seconds >= 0)) {
            throw new InvalidInputException(
                    Words.quote(bare) + " is no length of time; write one such as 40min, 8h or '10 days'");
        }
        return seconds
                / reading.unit()
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        Words.quote(bare)
                                                + " has a unit, and the jobs' times have none; give theirs with --time-unit, or write a bare number"))
                        .seconds;
    }

    private static double secondsIn(boolean week, Reading reading, String machine) {
        if (reading.dates().isEmpty() && !reading.unit().equals(Optional.of(Unit.DAYS))) {
            throw new InvalidInputException(
                    "it is not known how much work a day holds; give --start and --shifts, or write hours, as in 8h");
        }
        return reading.dates()
                .flatMap(dates ->
                        Optional.ofNullable(dates.ownShifts().get(machine)).or(() -> dates.calendar().shifts))
                .map(shifts -> 60.0 * (week ? shifts.minutesInWeek() : shifts.minutesInDay()))
                .orElse(Unit.DAYS.seconds * (week ? 7.0 : 1));
    }
}
