package dev.knack.io.internal.read;

import dev.knack.io.Message;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Wording;
import dev.knack.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A problem, with what was assumed in reading it, and its unit and calendar where it has them. */
public record Reading(Problem problem, List<Note> notes, Optional<Unit> unit, Optional<Dates> dates, Details details) {
    public Reading(Problem problem) {
        this(problem, problem.calendar().map(WorkCalendar::of));
    }

    private Reading(Problem problem, Optional<WorkCalendar> calendar) {
        this(
                problem,
                List.of(),
                calendar.map(own -> own.unit),
                calendar.map(own -> new Dates(own, Map.of(), Map.of(), Map.of(), Map.of())),
                Details.NONE);
    }

    public Reading with(Problem changed, List<Note> moreNotes) {
        return new Reading(
                changed, Stream.concat(notes.stream(), moreNotes.stream()).toList(), unit, dates, details);
    }

    /** All its notes, as the command line words them. */
    public List<String> lines() {
        return Wording.lines(notes);
    }

    /** Those of one severity, without its name. */
    public List<String> lines(Message.Severity severity) {
        return Wording.lines(notes, severity);
    }
}
