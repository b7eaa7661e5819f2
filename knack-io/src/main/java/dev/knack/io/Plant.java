package dev.knack.io;

import dev.knack.io.internal.planning.LoadedPlant;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A plant as a value: typed tables of its orders, routings, machines, people, tools, curves, hours and changeovers, with real dates and one unit of time. Immutable. Wrong
 * input throws {@link dev.knack.model.InvalidInputException}.
 */
public sealed interface Plant permits LoadedPlant {

    /**
     * Reads a workbook, a table, a folder of tables or a plant file. It keeps the options on the calendar, such as {@code start} and {@code shifts}.
     * Those on the model, such as {@code objective}, are for {@link #input}.
     */
    static Plant read(Path file, Options options) {
        return LoadedPlant.read(file, options);
    }

    /**
     * The rows of {@code orders}, {@code routings}, {@code progress}, {@code machines}, {@code centres}, {@code people}, {@code tools},
     * {@code curves}, {@code shifts}, {@code stops} or
     * {@code changeovers}, as a copy. The fields are those of a plant file, with dates as {@code java.time} values.
     */
    List<Map<String, Object>> table(String name);

    /** A copy with these rows in one table. */
    Plant withTable(String name, List<? extends Map<String, ?>> rows);

    /** Where a field was read from, such as "sheet 'Orders', row 7, column 'Due'"; empty for a row that came from no file. Rows count from 0. */
    String sourceOf(String table, int row, String field);

    /** What was assumed in reading. */
    List<Message> messages();

    /** Its problem, with these options on the calendar and the model. */
    ProblemInput input(Options options);

    /** Writes a workbook if the name ends in .xlsx, and else a plant file; whole or not at all. */
    void write(Path file);
}
