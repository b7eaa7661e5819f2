package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.model.InvalidInputException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarTest {
    private static final String OFFICE = "Mon-Fri 08:00-12:00,13:00-17:00";

    private static WorkCalendar hours(String start, String shifts, String... holidays) {
        CalendarSettings settings = new CalendarSettings();
        settings.start = Moment.parse(start);
        settings.shifts = new Shifts(shifts);
        settings.zone = ZoneId.of("Europe/Berlin");
        settings.unit = Unit.HOURS;
        Arrays.stream(holidays).forEach(settings::addHoliday);
        return settings.build().orElseThrow();
    }

    @Test
    void workResumesAfterBreaksWeekendsAndHolidays() {
        WorkCalendar calendar = hours("2027-03-05 10:00", OFFICE, "2027-03-08..2027-03-09");
        assertEquals("Fri 2027-03-05 12:00", Dates.shown(calendar.endOf(2)));
        assertEquals("Fri 2027-03-05 13:00", Dates.shown(calendar.beginOf(2)));
        assertEquals("Wed 2027-03-10 08:30", Dates.shown(calendar.endOf(6.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-05,6,0",
        "2027-03-07,6,6",
        "2027-03-08,14,6",
        "2027-03-08 12:30,10,10",
        "2027-03-03,-10,0",
        "2027-03-08T08:00Z,7,7"
    })
    void aDueDayEndsWithItsWorkAndAReleaseDayBeginsWithIt(String date, double due, double release) {
        WorkCalendar calendar = hours("2027-03-05 10:00", OFFICE);
        assertEquals(due, calendar.due(Moment.parse(date)));
        assertEquals(release, calendar.release(Moment.parse(date)));
    }

    @ParameterizedTest
    @CsvSource({"2027-03-20,8", "2027-03-27,7", "2027-10-30,9"})
    void aNightShiftIsAsLongAsItReallyIs(String saturday, double length) {
        WorkCalendar calendar = hours(saturday + " 12:00", "daily 22:00-06:00");
        assertEquals(length, calendar.due(Moment.parse(saturday)));
        assertEquals(
                LocalDate.parse(saturday).plusDays(1).atTime(6, 0),
                calendar.endOf(length).toLocalDateTime());
    }

    @Property(tries = 200, seed = "1")
    void timesAndDatesConvertBothWays(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> patterns = List.of(OFFICE, "Fri-Mon 22:00-06:00; Sat 05:00-09:00", "Mon,Wed 6-14 14-22", "0-24");
        WorkCalendar calendar = hours("2027-03-20 03:00", patterns.get(random.nextInt(patterns.size())), "2027-04-05");
        double time = random.nextInt(20_000) / 4.0;
        for (ZonedDateTime clock : List.of(calendar.beginOf(time), calendar.endOf(time))) {
            assertEquals(time, calendar.due(new Moment(clock.toLocalDate(), clock.toLocalTime(), clock.getOffset())));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Mon-Fri", "Mon-Fry 8-16", "8-25", "Mon 08:70-09:00", "8-16 Sat", "08:00"})
    void refusesShiftsThatItCannotRead(String text) {
        assertTrue(assertThrows(InvalidInputException.class, () -> new Shifts(text))
                .getMessage()
                .contains("write shifts as in"));
    }
}
