package dev.knack.io.internal.read;

import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.sheet.DateStyle;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was decided about a table beside its columns, so that next week's is read the same way.
 *
 * @param dateOrder null, like the decimal mark, where it was not settled
 * @param statusWords by the {@link Names#key} of a word, what it stands for
 * @param droppedRows the first cells of rows that are left out
 */
public record Habits(
        DateStyle.@Nullable Order dateOrder,
        @Nullable Character decimal,
        Map<String, Progress.State> statusWords,
        List<String> droppedRows) {
    public static final Habits NONE = new Habits(null, null, Map.of(), List.of());

    public Habits withStyles(DateStyle.@Nullable Order order, @Nullable Character mark) {
        return new Habits(order, mark, statusWords, droppedRows);
    }

    public Habits with(Map<String, Progress.State> words, List<String> rows) {
        Map<String, Progress.State> all = new TreeMap<>(statusWords);
        all.putAll(words);
        return new Habits(
                dateOrder,
                decimal,
                all,
                Stream.concat(droppedRows.stream(), rows.stream()).distinct().toList());
    }
}
