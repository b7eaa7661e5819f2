package dev.knack.io.internal.options;

import dev.knack.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Overrides;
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
            description =
                    "As in 'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00'. Default: around the clock. May be repeated as MACHINE=HOURS.")
    List<String> shifts = new ArrayList<>();

    @Option(
            names = "--down",
            paramLabel = "MACHINE=DATES",
            description =
                    "When a machine is down, as in 'Mill 2=2027-03-03' or 'Saw=2027-03-03 08:00-12:00'; may be repeated.")
    List<String> down = new ArrayList<>();

    @Option(
            names = "--holidays",
            paramLabel = "DATES",
            description =
                    "Days or hours without work, as in '2027-03-26,2027-08-02..2027-08-13,2027-03-01 10:00-11:00'.")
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

    void applyTo(Overrides overrides) {
        CalendarSettings settings = overrides.calendar;
        settings.start = start == null ? null : Specs.read("--start", start, Moment::parse);
        shifts.stream()
                .filter(text -> !text.contains("="))
                .forEach(text -> settings.shifts = Specs.read("--shifts", text, Shifts::new));
        Specs.pairs(
                "--shifts",
                shifts.stream().filter(text -> text.contains("=")).toList(),
                "'Mill=Mon-Fri 06:00-22:00'",
                (machines, hours) -> Specs.names(machines)
                        .forEach(machine -> overrides.hours.addShifts(machine, new Shifts(hours))));
        Specs.pairs(
                "--down",
                down,
                "'Mill 2=2027-03-03'",
                (machine, periods) -> Specs.names(periods)
                        .forEach(period -> overrides.hours.addDowntime(machine, Period.parse(period, Moment::parse))));
        settings.unit = unit == null ? null : Specs.read("--time-unit", unit, Unit::named);
        settings.zone = zone == null ? null : Specs.read("--zone", zone, CalendarSettings::zone);
        holidays.forEach(days -> Specs.read("--holidays", days, text -> {
            Specs.names(text).forEach(settings::addHoliday);
            return text;
        }));
    }
}
