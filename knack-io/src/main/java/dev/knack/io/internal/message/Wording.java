package dev.knack.io.internal.message;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Messages as the command line words them, with their remedies as flags. */
public final class Wording {
    private static final int MOST_COLUMNS = 6;

    private Wording() {}

    /** Each begins with "Guess: " or "Warning: " if it is one. */
    public static List<String> lines(List<? extends Message> messages) {
        return merged(messages.stream().map(Note.class::cast).toList()).stream()
                .map(Wording::line)
                .toList();
    }

    /** Those of one severity, without its name. */
    public static List<String> lines(List<Note> notes, Message.Severity severity) {
        return merged(notes).stream()
                .filter(note -> note.severity() == severity)
                .map(note -> bare(note) + ".")
                .toList();
    }

    static String line(Note note) {
        return switch (note.severity()) {
                    case GUESS -> "Guess: ";
                    case WARNING -> "Warning: ";
                    default -> "";
                }
                + bare(note) + ".";
    }

    /** Without the severity and the full stop. */
    public static String bare(Note note) {
        return withRemedies(note.text(), note.remedies());
    }

    public static String withRemedies(String text, List<Message.Remedy> remedies) {
        List<String> worded = remedies.stream()
                .map(remedy -> flag(remedy) + " " + remedy.effect())
                .toList();
        int last = worded.size() - 1;
        return last < 0
                ? text
                : text
                        + (text.endsWith("?") ? " " : "; ")
                        + (last == 0 ? "" : String.join(", ", worded.subList(0, last)) + ", and ")
                        + worded.get(last);
    }

    /** As it is typed in a shell. */
    public static String flag(Message.Remedy remedy) {
        String value = remedy.value();
        int equals = value.indexOf('=') + 1;
        return "--" + remedy.option() + (value.isEmpty() ? "" : " ")
                + (isPlain(value.substring(0, equals))
                        ? value.substring(0, equals) + quoted(value.substring(equals))
                        : quoted(value));
    }

    private static boolean isPlain(String text) {
        return text.matches("[\\w.,:/=-]*+");
    }

    private static String quoted(String text) {
        return isPlain(text) ? text : "'" + Words.printable(text).replace("'", "'\\''") + "'";
    }

    private static List<Note> merged(List<Note> notes) {
        Map<Object, List<Note>> alike = new LinkedHashMap<>();
        for (Note note : notes) {
            Object key = note.code().equals(Note.COLUMN) && note.severity() == Message.Severity.GUESS
                    ? List.of(
                            note.table(),
                            note.sentence(),
                            note.remedies().stream().map(Message.Remedy::effect).toList())
                    : note;
            alike.computeIfAbsent(key, none -> new ArrayList<>()).add(note);
        }
        return alike.values().stream()
                .map(same -> same.stream().distinct().toList())
                .map(same -> same.size() == 1 ? same.get(0) : ofColumns(same))
                .toList();
    }

    private static Note ofColumns(List<Note> same) {
        Note first = same.get(0);
        return Note.guess(
                        "columns",
                        Words.some(
                                        same.stream()
                                                .map(note -> Words.quote(note.column()))
                                                .toList(),
                                        MOST_COLUMNS) + " = " + first.sentence())
                .or(first.remedies().stream()
                        .map(remedy -> remedy.option().equals("column")
                                ? new Message.Remedy(
                                        "column",
                                        remedy.value()
                                                        .substring(
                                                                0,
                                                                remedy.value().indexOf('=')) + "=NAME",
                                        remedy.effect())
                                : remedy)
                        .toList());
    }
}
