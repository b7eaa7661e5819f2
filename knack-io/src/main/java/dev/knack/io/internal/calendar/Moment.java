package dev.knack.io.internal.calendar;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as a planner writes it: perhaps with a time of day, and perhaps with an offset from UTC. */
public record Moment(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[+-]\\d\\d:\\d\\d)?)?");

    public static Moment parse(String text) {
        Matcher iso = ISO.matcher(text.strip());
        try {
            if (iso.matches()) {
                String time = iso.group(2);
                return new Moment(
                        LocalDate.parse(iso.group(1)),
                        time == null ? null : LocalTime.parse(time.indexOf(':') == 1 ? "0" + time : time),
                        iso.group(3) == null ? null : ZoneOffset.of(iso.group(3)));
            }
        } catch (DateTimeException e) {
            throw new InvalidInputException(Words.quote(text) + " is no day or time that exists; correct it");
        }
        throw new InvalidInputException(
                Words.quote(text) + " is not a date; write it as 2027-03-01 or 2027-03-01 08:00");
    }

    /** Without a time, the day's first instant. */
    Instant in(ZoneId zone) {
        return PlantClock.firstReached(
                date.atTime(time == null ? LocalTime.MIDNIGHT : time), offset == null ? zone : offset);
    }

    /** For putting moments in order. */
    public long epochSecond() {
        return in(ZoneOffset.UTC).getEpochSecond();
    }

    @Override
    public String toString() {
        return date + (time == null ? "" : "T" + time) + (offset == null ? "" : offset.toString());
    }
}
