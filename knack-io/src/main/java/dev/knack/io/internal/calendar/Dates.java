package dev.knack.io.internal.calendar;

import dev.knack.internal.calendar.Shifts;
import dev.knack.model.Job;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A problem's calendar; the due dates, deadlines and release dates that were given as dates, by job id; and each machine's shifts, where they differ. */
public record Dates(
        WorkCalendar calendar,
        Map<String, Moment> dues,
        Map<String, Moment> deadlines,
        Map<String, Moment> releases,
        Map<String, Shifts> ownShifts) {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm", Locale.ENGLISH);

    /** To the nearest minute. */
    public static String shown(ZonedDateTime time) {
        return SHOWN.format(time.plusSeconds(30));
    }

    /** The job's due date as it was given, or as its working time comes out. */
    public Optional<Moment> dueOf(Job job) {
        return dateOf(dues.get(job.id()), job.due());
    }

    /** The same for its deadline. */
    public Optional<Moment> deadlineOf(Job job) {
        return dateOf(deadlines.get(job.id()), job.deadline());
    }

    private Optional<Moment> dateOf(@Nullable Moment given, OptionalDouble time) {
        return given != null || time.isEmpty()
                ? Optional.ofNullable(given)
                : calendar.dateOf(time.getAsDouble())
                        .map(end -> new Moment(end.toLocalDate(), end.toLocalTime(), null));
    }
}
