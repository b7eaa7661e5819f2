package dev.knack.io.internal.model;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Worker;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.MachineHours;
import dev.knack.io.internal.sheet.Names;
import dev.knack.model.Downtime;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds a plant's shifts and stops to a problem.
 *
 * @param startIsGiven whether an option gives the plan's start
 */
record PlantHours(PlantData plant, Draft draft, boolean startIsGiven) {
    void add() {
        Hours hours = plant.hours();
        if (hours.start() != null) {
            draft.calendar.start = hours.start();
        }
        if (hours.zone() != null) {
            draft.calendar.zone = hours.zone();
        }
        boolean dated = startIsGiven || draft.calendar.start != null;
        if (dated) {
            addShifts();
        } else {
            hours.shifts().stream().limit(1).forEach(shift -> needStart("shifts", shift.origin()));
        }
        for (Hours.Stop stop : hours.stops()) {
            try {
                if (!stop.machine().isEmpty()) {
                    addDowntime(stop);
                } else if (dated) {
                    draft.plantStops.add(stop.period().asHoliday());
                } else {
                    needStart("holidays", stop.origin());
                }
            } catch (InvalidInputException e) {
                throw stop.origin().placed(e);
            }
        }
    }

    private void needStart(String what, Origin origin) {
        String table = origin.columns().table().name();
        draft.notes.add(Note.warning(
                        "needs-start",
                        "the " + what + (table.isEmpty() ? "" : " in " + Words.quote(table))
                                + " count only in a plan with dates")
                .in(table)
                .or("start", "2027-03-01", "says when it begins"));
    }

    private void addShifts() {
        Map<String, Set<String>> own = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (Hours.Shift shift : plant.hours().shifts().stream()
                .filter(listed -> !isPerson(listed.machine()))
                .toList()) {
            List<String> machines =
                    shift.machine().isEmpty() ? List.of("") : draft.details.find(shift.machine(), draft.machines());
            machines.forEach(machine ->
                    own.computeIfAbsent(machine, none -> new LinkedHashSet<>()).add(shift.hours()));
            if (machines.isEmpty()) {
                unknown.add(Words.quote(shift.machine()));
            }
        }
        own.forEach((machine, hours) -> {
            Shifts joined = new Shifts(String.join("; ", hours));
            if (machine.isEmpty()) {
                draft.calendar.shifts = joined;
            } else {
                draft.hours.addShifts(machine, joined);
            }
        });
        if (!unknown.isEmpty()) {
            draft.notes.add(Note.warning(
                    "unused-shifts",
                    "there are shifts for "
                            + Words.some(unknown.stream().distinct().toList(), 6)
                            + ", and no order uses a machine of that name"));
        }
    }

    private boolean isPerson(String name) {
        return plant.means().people().stream().anyMatch(person -> person.name().equals(name));
    }

    /** A machine that no order uses may be no part of the problem. */
    private void addDowntime(Hours.Stop stop) {
        Optional<String> person = plant.means().people().stream()
                .map(Worker::name)
                .filter(name -> Names.key(name).equals(Names.key(stop.machine())))
                .findFirst();
        if (person.isPresent()) {
            draft.absences
                    .computeIfAbsent(person.get(), none -> new ArrayList<>())
                    .add(MachineHours.of(stop.period()));
            return;
        }
        if (draft.details.find(stop.machine(), draft.machines()).isEmpty()) {
            if (plant.machines().stream().anyMatch(machine -> machine.name().equals(stop.machine()))) {
                return;
            }
            List<String> people =
                    plant.means().people().stream().map(Worker::name).toList();
            throw new InvalidInputException(Words.unknown(
                    people.isEmpty() ? "machine" : "machine or person",
                    stop.machine(),
                    Stream.concat(draft.machines().stream(), people.stream()).toList()));
        }
        Moment end = stop.to();
        if (stop.from() != null) {
            draft.hours.addDowntime(stop.machine(), stop.period());
        } else {
            draft.hours.addDowntime(
                    stop.machine(),
                    (calendar, own) ->
                            new Downtime(0, Math.max(0, calendar.apply(end).due(end))));
        }
    }
}
