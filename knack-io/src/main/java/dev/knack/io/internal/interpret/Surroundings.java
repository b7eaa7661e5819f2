package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a problem from any file can be given: shifts, stops and changeovers. It also says how the tables were read. */
record Surroundings(Proposal proposal, ReadOptions options, Optional<ShiftTable> shiftTable, List<Note> notes) {

    Hours hours(List<Hours.Stop> ofMachines, Predicate<String> isMachine, boolean hasPeople) {
        List<Hours.Stop> stops = new ArrayList<>(ofMachines);
        for (Columns table : proposal.all(Kind.DOWNTIME)) {
            boolean ofPeople = table.has(Role.MACHINE)
                    && Vocabulary.isNumbered(
                            "worker", table.at(table.of(Role.MACHINE)).label());
            if (ofPeople && !hasPeople) {
                notes.add(Note.of(
                                Note.PEOPLE_LEFT_OUT,
                                Words.quote(table.reading().name())
                                        + " says when people are away, and no table lists them or their work")
                        .in(table.reading().name()));
            } else {
                stops.addAll(new StopTable(table, proposal, options).downtimes(isMachine));
            }
        }
        proposal.all(Kind.HOLIDAYS).forEach(table -> stops.addAll(new StopTable(table, proposal, options).holidays()));
        shiftTable.ifPresent(table -> {
            stops.addAll(table.holidays(proposal, options));
            notes.addAll(table.notes());
        });
        return new Hours(null, null, shiftTable.map(ShiftTable::shifts).orElse(List.of()), stops);
    }

    List<ChangeoverList> changeovers(List<String> machines, @Nullable Unit unit) {
        Integer count = options.parallel;
        List<String> all = count == null
                ? machines
                : IntStream.rangeClosed(1, Math.min(count, 1_000))
                        .mapToObj(Integer::toString)
                        .toList();
        List<ChangeoverList> lists = new ArrayList<>();
        for (Columns table : proposal.all(Kind.CHANGEOVERS)) {
            ChangeoverRows rows = new ChangeoverRows(table, options, unit);
            lists.add(rows.read(all));
            notes.add(rows.description());
        }
        return lists;
    }

    List<Note> description() {
        List<Note> said = new ArrayList<>();
        for (Columns table : proposal.tables()) {
            SheetReading sheet = table.reading();
            if (sheet.kind() == Kind.ORDERS) {
                said.add(Note.of("columns", "Columns: " + sheet.describe()));
                if (proposal.sheets().size() > 1 + options.files.size()) {
                    said.add(Note.of("sheet", "The jobs are from the sheet " + Words.quote(sheet.name()))
                            .or("sheet", "NAME", "takes another"));
                }
            } else if (sheet.kind() != Kind.CHANGEOVERS) {
                said.add(Note.of(
                                "columns",
                                "The " + sheet.kind().key() + " in " + Words.quote(sheet.name()) + ": "
                                        + sheet.describe())
                        .in(sheet.name()));
            }
            table.table().notes.stream()
                    .filter(note -> sheet.kind() != Kind.CHANGEOVERS || note.severity() != Message.Severity.NOTE)
                    .forEach(note -> said.add(note.in(table.place().name())));
        }
        List<String> unused = proposal.unused().stream()
                .filter(sheet -> sheet.certainty() == Certainty.SURE)
                .map(sheet -> Words.quote(sheet.name()))
                .toList();
        if (!unused.isEmpty()) {
            said.add(Note.of("unused-sheets", "Sheets that are not used: " + Words.some(unused, 12)));
        }
        proposal.tables()
                .forEach(table -> said.addAll(
                        table.reading().doubts(Certainty.GUESS, table.place().name())));
        proposal.unused().forEach(sheet -> said.addAll(sheet.doubts(Certainty.GUESS, sheet.name())));
        said.addAll(proposal.notes());
        said.addAll(notes);
        return said;
    }
}
