package dev.knack.io.internal.calendar;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The parts of a calendar that a file or the options give. */
public final class CalendarSettings {
    public @Nullable Moment start;
    public @Nullable Shifts shifts;
    public @Nullable ZoneId zone;
    public @Nullable Unit unit;
    public final Set<LocalDate> holidays = new TreeSet<>();

    /** Stops of the whole plant for part of a day. */
    public final List<Period> closures = new ArrayList<>();

    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw new InvalidInputException(Words.unknown("time zone", name, ZoneId.getAvailableZoneIds()));
        }
    }

    public void addHoliday(String text) {
        addHoliday(Period.parse(text, Moment::parse).asHoliday());
    }

    public void addHoliday(Period period) {
        if (period.isWholeDays()) {
            period.from().date().datesUntil(period.to().date().plusDays(1)).forEach(holidays::add);
        } else {
            closures.add(period);
        }
    }

    /** These settings, with the gaps filled from others. */
    public CalendarSettings over(CalendarSettings others) {
        CalendarSettings merged = new CalendarSettings();
        merged.start = start != null ? start : others.start;
        merged.shifts = shifts != null ? shifts : others.shifts;
        merged.zone = zone != null ? zone : others.zone;
        merged.unit = unit != null ? unit : others.unit;
        CalendarSettings stops = holidays.isEmpty() && closures.isEmpty() ? others : this;
        merged.holidays.addAll(stops.holidays);
        merged.closures.addAll(stops.closures);
        return merged;
    }

    public static InvalidInputException askForStart(String why) {
        return Refusal.asking(
                Note.question("start", why).or("start", "2027-03-01", "or any other date says when the plan begins"));
    }

    /** Empty where there is no start. */
    public Optional<WorkCalendar> build() {
        if (start == null) {
            if (shifts != null || !holidays.isEmpty() || !closures.isEmpty()) {
                throw askForStart("shifts and holidays need the plan's start");
            }
            return Optional.empty();
        }
        if (unit == null) {
            throw Refusal.asking(Note.question("time-unit", "dates need the unit of the times")
                    .or(Unit.remedies()));
        }
        if (unit == Unit.DAYS && shifts != null) {
            throw new InvalidInputException(
                    "with shifts, a day could be 24 hours or one day's work; give the times in hours");
        }
        return Optional.of(new WorkCalendar(
                start, shifts, holidays, closures, zone != null ? zone : ZoneId.systemDefault(), unit));
    }
}
