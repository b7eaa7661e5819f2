package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.message.TableName;
import dev.knack.model.InvalidInputException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The row that something was read from. */
public record Origin(Columns columns, long row) {
    public static final Origin NONE = new Origin(new Columns(TableName.MAIN, "row", Map.of()), 0);

    /**
     * What many rows share.
     *
     * @param rowWord what the table calls a row, such as "line"
     * @param labels by the name of a field, the header of its column
     */
    public record Columns(TableName table, String rowWord, Map<String, String> labels) {}

    public Place of(String field) {
        return new Place(columns.table.name(), row, columns.labels.getOrDefault(field, ""), "");
    }

    /** In words; empty for what came from no file. */
    public String cell(String field) {
        String column = of(field).column();
        return row == 0
                ? ""
                : Stream.of(columns.table.worded(), toString(), column.isEmpty() ? "" : "column " + Words.quote(column))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    public InvalidInputException fault(String message) {
        return placed(new InvalidInputException(message));
    }

    public InvalidInputException placed(InvalidInputException fault) {
        return row == 0 ? fault : columns.table.placed(Refusal.at(fault, of(""), toString()));
    }

    @Override
    public String toString() {
        return columns.rowWord + " " + row;
    }
}
