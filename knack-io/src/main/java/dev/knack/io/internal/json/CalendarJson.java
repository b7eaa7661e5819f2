package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.read.Reading;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The "calendar" of a problem file. */
public final class CalendarJson {
    private CalendarJson() {}

    static void read(Node node, CalendarSettings settings) {
        node.only(List.of("start", "shifts", "holidays", "zone", "unit"));
        node.with("start", start -> settings.start = Moment.parse(start.text()));
        node.with("shifts", shifts -> settings.shifts = new Shifts(shifts.text()));
        node.with("holidays", holidays -> ProblemReader.texts(holidays).forEach(settings::addHoliday));
        node.with("zone", zone -> settings.zone = CalendarSettings.zone(zone.text()));
        node.with("unit", unit -> settings.unit = Unit.named(unit.text()));
    }

    /** Writes the field, where the problem has a unit. */
    public static void write(JsonGenerator json, Reading reading) throws IOException {
        if (reading.unit().isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("calendar");
        if (reading.dates().isPresent()) {
            WorkCalendar calendar = reading.dates().get().calendar();
            json.writeStringField("start", calendar.start.toString());
            if (calendar.shifts.isPresent()) {
                json.writeStringField("shifts", calendar.shifts.get().toString());
            }
            json.writeFieldName("holidays");
            JsonText.texts(
                    json,
                    Stream.concat(calendar.holidays.stream(), calendar.closures.stream())
                            .map(Object::toString)
                            .toList());
            json.writeStringField("zone", calendar.zone.getId());
        }
        json.writeStringField("unit", reading.unit().get().key());
        json.writeEndObject();
    }
}
