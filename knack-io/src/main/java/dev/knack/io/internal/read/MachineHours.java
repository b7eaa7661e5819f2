package dev.knack.io.internal.read;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Origin;
import dev.knack.model.Downtime;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** When single machines do not work: their downtimes and their own shifts, by the name of a machine or a work centre. */
public final class MachineHours {
    /** A downtime, given a way to the calendar for a date that needs one, and the machine's own shifts. */
    public interface Stretch {
        Downtime on(Function<Moment, WorkCalendar> calendar, Optional<Shifts> own);
    }

    private final List<Map.Entry<String, Stretch>> downtimes = new ArrayList<>();

    private final List<Hours.Stop> dated = new ArrayList<>();
    private final List<Map.Entry<String, Shifts>> shifts = new ArrayList<>();

    public void addDowntime(String machine, Stretch stretch) {
        downtimes.add(Map.entry(machine, stretch));
    }

    public void addDowntime(String machine, Period period) {
        addDowntime(machine, of(period));
        dated.add(Hours.Stop.of(machine, period, Origin.NONE));
    }

    /** The downtimes that have dates. */
    List<Hours.Stop> stops() {
        return dated;
    }

    List<Hours.Shift> shifts() {
        return shifts.stream()
                .map(own -> new Hours.Shift(own.getKey(), own.getValue().toString(), Origin.NONE))
                .toList();
    }

    public static Stretch of(Period period) {
        return (calendar, own) -> calendar.apply(period.from()).downtime(period, own);
    }

    public void addShifts(String machine, Shifts own) {
        shifts.add(Map.entry(machine, own));
    }

    /** Both together; the later shifts of a machine replace its earlier ones. */
    MachineHours and(MachineHours later) {
        MachineHours both = new MachineHours();
        for (MachineHours part : List.of(this, later)) {
            both.downtimes.addAll(part.downtimes);
            both.shifts.addAll(part.shifts);
        }
        return both;
    }

    boolean hasShifts() {
        return !shifts.isEmpty();
    }

    /** By machine; one without shifts of its own has the plant's. */
    Map<String, Shifts> shifts(List<String> machines, Details details, @Nullable Shifts plant) {
        Map<String, Shifts> all = new LinkedHashMap<>();
        machines.forEach(machine -> all.put(machine, plant == null ? new Shifts(Shifts.ALWAYS) : plant));
        shifts.forEach(
                own -> details.machines(own.getKey(), machines).forEach(machine -> all.put(machine, own.getValue())));
        return all;
    }

    Problem withDowntimes(
            Problem problem, Details details, Optional<Dates> dates, Function<Moment, WorkCalendar> calendar) {
        if (downtimes.isEmpty()) {
            return problem;
        }
        Map<String, List<Downtime>> all = new LinkedHashMap<>();
        problem.downtimes().forEach((machine, own) -> all.put(machine, new ArrayList<>(own)));
        long count = 0;
        for (var own : downtimes) {
            List<String> machines = details.machines(own.getKey(), problem.machines());
            count += machines.size();
            Sizes.checkDowntimes(count);
            for (String machine : machines) {
                all.computeIfAbsent(machine, none -> new ArrayList<>())
                        .add(own.getValue()
                                .on(
                                        calendar,
                                        dates.map(known -> known.ownShifts().get(machine))));
            }
        }
        Problem.Builder builder = problem.toBuilder();
        all.forEach(builder::downtime);
        return builder.build();
    }
}
