package dev.knack.io.internal.read;

import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A problem, with what was assumed in reading it, and its unit and calendar where it has them. */
public record Reading(Problem problem, List<String> notes, Optional<Unit> unit, Optional<Dates> dates) {
    public Reading(Problem problem) {
        this(problem, List.of(), Optional.empty(), Optional.empty());
    }

    public Reading with(Problem changed, List<String> moreNotes) {
        return new Reading(
                changed, Stream.concat(notes.stream(), moreNotes.stream()).toList(), unit, dates);
    }
}
