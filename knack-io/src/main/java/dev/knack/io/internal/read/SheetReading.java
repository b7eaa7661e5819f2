package dev.knack.io.internal.read;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a sheet, or a file with one table, is to be read. It is a plain value, which can be shown, saved and used again.
 *
 * @param turned for orders, that each job is a column; for changeovers, that a matrix runs from its columns to its rows
 * @param joins for routings and changeovers, the label of the orders' column whose values they name
 */
public record SheetReading(
        String name,
        Kind kind,
        Certainty certainty,
        String reason,
        boolean turned,
        String joins,
        List<ColumnReading> columns,
        Habits habits,
        List<Message.Remedy> remedies) {
    /** What a sheet holds. */
    public enum Kind {
        ORDERS,
        ROUTINGS,
        MACHINES,
        DOWNTIME,
        HOLIDAYS,
        SHIFTS,
        CHANGEOVERS,
        PEOPLE,
        TOOLS,
        CURVES,
        RECORDS,
        IGNORE;

        public static Kind named(String key) {
            return Arrays.stream(values())
                    .filter(kind -> kind.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(Words.unknown(
                            "kind of sheet",
                            key,
                            Arrays.stream(values()).map(Kind::key).toList())));
        }

        public boolean mayRepeat() {
            return this == DOWNTIME || this == HOLIDAYS || this == CHANGEOVERS || this == PEOPLE;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public SheetReading(String name, Kind kind, Certainty certainty, String reason) {
        this(name, kind, certainty, reason, false, "", List.of(), Habits.NONE, List.of());
    }

    public SheetReading with(List<ColumnReading> found, boolean isTurned) {
        return new SheetReading(name, kind, certainty, reason, isTurned, joins, found, habits, remedies);
    }

    public SheetReading joining(String column) {
        return new SheetReading(name, kind, certainty, reason, turned, column, columns, habits, remedies);
    }

    public SheetReading with(Habits other) {
        return new SheetReading(name, kind, certainty, reason, turned, joins, columns, other, remedies);
    }

    /** It could be one of the rivals instead. */
    public SheetReading guessed(String why, Kind... rivals) {
        return new SheetReading(
                name,
                kind,
                Certainty.GUESS,
                why,
                turned,
                joins,
                columns,
                habits,
                Stream.of(rivals)
                        .map(rival -> new Message.Remedy(
                                "use-sheet",
                                rival.key() + "=" + name,
                                rival == kind
                                        ? "confirms that"
                                        : rival == Kind.IGNORE ? "leaves it out" : "takes it as " + rival.key()))
                        .toList());
    }

    public String describe() {
        Map<Role, List<String>> labels = new EnumMap<>(Role.class);
        columns.forEach(column ->
                labels.computeIfAbsent(column.role(), none -> new ArrayList<>()).add(column.label()));
        return labels.entrySet().stream()
                .map(entry -> Words.some(entry.getValue(), 30) + " = "
                        + (kind == Kind.ROUTINGS && entry.getKey() == Role.JOB
                                ? "the orders' " + joins
                                : entry.getKey().meaning))
                .collect(Collectors.joining("; "));
    }

    /** Its guesses, or its questions. {@code table} is its name in messages. */
    public List<Note> doubts(Certainty wanted, String table) {
        return Stream.concat(
                        Stream.of(Note.guess(
                                                "sheet",
                                                Words.quote(name)
                                                        + (kind == Kind.IGNORE
                                                                ? " is not used"
                                                                : " is taken as " + kind.key())
                                                        + ". " + reason)
                                        .in(name)
                                        .or(remedies))
                                .filter(any -> certainty == wanted),
                        columns.stream()
                                .filter(column -> column.certainty() == wanted)
                                .map(column -> column.note(table)))
                .toList();
    }
}
