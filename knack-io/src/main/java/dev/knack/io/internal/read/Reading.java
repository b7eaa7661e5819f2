package dev.knack.io.internal.read;

import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A problem, with what was assumed in reading it, and its unit and calendar where it has them. */
public record Reading(
        Problem problem, List<String> notes, Optional<Unit> unit, Optional<Dates> dates, Details details) {
    /** How a note begins that tells of a guess, and one that tells of something odd. */
    public static final String GUESS = "Guess: ";

    public static final String WARNING = "Warning: ";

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

    public Reading with(Problem changed, List<String> moreNotes) {
        return new Reading(
                changed, Stream.concat(notes.stream(), moreNotes.stream()).toList(), unit, dates, details);
    }

    /** The notes that begin like this, without that beginning. */
    public List<String> notes(String kind) {
        return notes.stream()
                .filter(note -> note.startsWith(kind))
                .map(note -> note.substring(kind.length()))
                .toList();
    }
}
