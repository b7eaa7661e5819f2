package dev.knack.io.internal.message;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The records behind an {@link InvalidInputException}, which has this as its cause. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String UNKNOWN_COLUMN = "unknown-column";

    private final transient List<Note> notes;

    /** Whether the exception's text already names the sheet or file. */
    private final boolean placed;

    private Refusal(List<Note> notes, boolean placed) {
        super(null, null, false, false);
        this.notes = notes;
        this.placed = placed;
    }

    private static InvalidInputException of(String text, List<Note> notes, boolean placed) {
        InvalidInputException refusal = new InvalidInputException(text);
        refusal.initCause(new Refusal(notes, placed));
        return refusal;
    }

    public static InvalidInputException asking(Note question) {
        return of(Wording.bare(question), List.of(question), false);
    }

    /** Several are numbered, and have a line each. */
    public static InvalidInputException asking(List<Note> questions) {
        List<String> lines = questions.stream()
                .map(note -> (note.table().isEmpty() ? "" : Words.quote(note.table()) + ": ")
                        + (note.row() == 0 ? "" : "row " + note.row() + ", column " + Words.quote(note.column()) + ": ")
                        + Wording.bare(note))
                .toList();
        return of(
                lines.size() == 1
                        ? lines.get(0)
                        : IntStream.range(0, lines.size())
                                .mapToObj(k -> "\n" + (k + 1) + ". " + lines.get(k))
                                .collect(Collectors.joining("", lines.size() + " questions are open:", "")),
                questions,
                true);
    }

    /** With the columns whose names are not known, since one of them may be what is missing. */
    public static InvalidInputException beside(InvalidInputException refusal, List<Place> unknown) {
        List<Note> own = notes(refusal);
        List<Note> more = unknown.stream()
                .filter(place -> own.stream()
                        .noneMatch(note -> note.severity() == Message.Severity.QUESTION
                                && note.column().equals(place.column())))
                .map(place -> Note.guess(
                                UNKNOWN_COLUMN,
                                "the name of the column " + Words.quote(place.column()) + " is not known")
                        .at(place))
                .toList();
        return more.isEmpty()
                ? refusal
                : of(
                        refusal.getMessage() + "\nThese names of columns are not known: "
                                + Words.some(
                                        more.stream()
                                                .map(note -> Words.quote(note.column()))
                                                .toList(),
                                        12) + "; --column KIND=NAME says what one holds",
                        Stream.concat(own.stream(), more.stream()).toList(),
                        isPlaced(refusal));
    }

    public static List<Place> unknownColumns(InvalidInputException refusal) {
        return notes(refusal).stream()
                .filter(note -> note.code().equals(UNKNOWN_COLUMN))
                .map(Note::place)
                .toList();
    }

    /** Its questions, or else its one fault; and then any columns that are not known. */
    public static List<Note> notes(InvalidInputException refusal) {
        return refusal.getCause() instanceof Refusal own && own.notes != null
                ? own.notes
                : List.of(new Note(
                        "input", Message.Severity.ERROR, Place.NONE, String.valueOf(refusal.getMessage()), List.of()));
    }

    public static List<Note> questions(InvalidInputException refusal) {
        return notes(refusal).stream()
                .filter(note -> note.severity() == Message.Severity.QUESTION)
                .toList();
    }

    /** At a row or a cell, which {@code worded} names in the text. The records keep a place that they have. */
    public static InvalidInputException at(InvalidInputException refusal, Place place, String worded) {
        return of(
                worded + ": " + refusal.getMessage(),
                notes(refusal).stream()
                        .map(note -> note.row() == 0 ? note.at(place) : note)
                        .toList(),
                isPlaced(refusal));
    }

    /** In a sheet or file, unless it is in one already. {@code worded} is empty for the main file's only table. */
    public static InvalidInputException in(InvalidInputException refusal, String table, String worded) {
        return worded.isEmpty() || isPlaced(refusal)
                ? refusal
                : of(
                        worded + ": " + refusal.getMessage(),
                        notes(refusal).stream().map(note -> note.in(table)).toList(),
                        true);
    }

    private static boolean isPlaced(InvalidInputException refusal) {
        return refusal.getCause() instanceof Refusal own && own.placed;
    }
}
