package dev.knack.io.internal.message;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import java.util.List;
import java.util.stream.Stream;

/**
 * A message.
 *
 * @param sentence its text; for the code {@link #COLUMN}, what follows the column's name
 */
public record Note(String code, Severity severity, Place place, String sentence, List<Remedy> remedies)
        implements Message {
    /** How a column is taken. Columns that are taken alike share a line. */
    public static final String COLUMN = "column";

    /** A file mentions people, or tools, and the plan has none. */
    public static final String PEOPLE_LEFT_OUT = "people-left-out";

    public static final String TOOLS_LEFT_OUT = "tools-left-out";

    public Note {
        sentence = sentence.endsWith(".") ? sentence.substring(0, sentence.length() - 1) : sentence;
    }

    public static Note of(String code, String text) {
        return new Note(code, Severity.NOTE, Place.NONE, text, List.of());
    }

    public static Note guess(String code, String text) {
        return new Note(code, Severity.GUESS, Place.NONE, text, List.of());
    }

    public static Note warning(String code, String text) {
        return new Note(code, Severity.WARNING, Place.NONE, text, List.of());
    }

    public static Note question(String code, String text) {
        return new Note(code, Severity.QUESTION, Place.NONE, text, List.of());
    }

    /** From all of its {@link #text}. */
    public static Note whole(String code, Severity severity, Place place, String text) {
        String subject = new Note(code, severity, place, "", List.of()).text();
        return new Note(
                code, severity, place, text.startsWith(subject) ? text.substring(subject.length()) : text, List.of());
    }

    public Note at(Place where) {
        return new Note(code, severity, where, sentence, remedies);
    }

    /** In this table, unless it names one. */
    public Note in(String table) {
        return at(place.in(table));
    }

    public Note or(String option, String value, String effect) {
        return or(List.of(new Remedy(option, value, effect)));
    }

    public Note or(List<Remedy> more) {
        return new Note(
                code,
                severity,
                place,
                sentence,
                Stream.concat(remedies.stream(), more.stream()).toList());
    }

    @Override
    public String table() {
        return place.table();
    }

    @Override
    public long row() {
        return place.row();
    }

    @Override
    public String column() {
        return place.column();
    }

    @Override
    public String value() {
        return place.value();
    }

    @Override
    public String text() {
        return code.equals(COLUMN) && severity == Severity.GUESS ? Words.quote(column()) + " = " + sentence : sentence;
    }

    @Override
    public String toString() {
        return Wording.line(this);
    }
}
