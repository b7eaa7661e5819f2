package dev.knack.internal.options;

import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn working time into dates. */
final class CalendarOptions {
    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "When the plan begins: 2027-03-01 or '2027-03-01 08:00'.")
    @Nullable
    String start;

    @Option(
            names = "--shifts",
            paramLabel = "HOURS",
            description = "As in 'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00'. Default: around the clock.")
    @Nullable
    String shifts;

    @Option(
            names = "--holidays",
            paramLabel = "DATES",
            description = "Days without work, as in 2027-03-26,2027-08-02..2027-08-13.")
    List<String> holidays = new ArrayList<>();

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "seconds, minutes, hours or days: the unit of bare numbers, and of the result.")
    @Nullable
    String unit;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone, such as Europe/Warsaw. Default: this computer's.")
    @Nullable
    String zone;

    void applyTo(CalendarSettings settings) {
        settings.start = start == null ? null : Specs.read("--start", start, Moment::parse);
        settings.shifts = shifts == null ? null : Specs.read("--shifts", shifts, Shifts::new);
        settings.unit = unit == null ? null : Specs.read("--time-unit", unit, Unit::named);
        settings.zone = zone == null ? null : Specs.read("--zone", zone, CalendarSettings::zone);
        holidays.forEach(days -> Specs.read("--holidays", days, text -> {
            Specs.names(text).forEach(settings::addHoliday);
            return text;
        }));
    }
}
