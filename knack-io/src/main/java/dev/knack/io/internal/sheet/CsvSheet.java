package dev.knack.io.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.knack.io.internal.message.Note;
import dev.knack.model.InvalidInputException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads separated text, and finds the separator: the one that parts the most lines into equally many cells. */
public final class CsvSheet {
    /** Where two do equally well the earlier wins, since commas also turn up in numbers. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[ ,;\\t]*+(?=[\\r\\n])");
    private static final String END = "end";
    private static final int SAMPLE = 200_000;
    private static final int SAMPLE_ROWS = 60;
    private static final int MOST_SHARED = 20_000;

    private CsvSheet() {}

    public static Sheet read(String whole) {
        Matcher declared = DECLARED.matcher(whole);
        String text = declared.lookingAt() ? whole.substring(declared.end()) : whole;
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separator(text);
        if (separator == ' ') {
            text = text.lines().map(line -> line.strip().replaceAll(" +", " ")).collect(Collectors.joining("\n"));
        } else if (separator == ',' || separator == ';') {
            // A space between the separator and a quote is common, and would make the quote a character.
            text = text.contains(separator + " \"")
                    ? text.replaceAll("(?<=" + separator + ") ++(?=\"[^\"" + separator + "\\r\\n][^\"\\r\\n]*+\")", "")
                    : text;
        }
        // FastCSV takes a quote that is never closed to run to the end, where it then swallows this line.
        boolean quoted = text.indexOf('"') >= 0;
        // After a lone carriage return within quotes, it would also take the next line feed for part of that.
        text = quoted ? text.replace("\r\n", "\n").replace('\r', '\n') : text;
        List<Sheet.Row> rows = new ArrayList<>();
        try {
            addRows(quoted ? text + "\n" + END : text, separator, Integer.MAX_VALUE, rows);
        } catch (CsvParseException e) {
            throw refusal(e);
        }
        Sheet.Row last = quoted ? rows.remove(rows.size() - 1) : null;
        if (last != null && !last.cells().equals(List.of(Cell.text(END)))) {
            throw new InvalidInputException(
                    last.place() + " opens a quote that is never closed; close it, or remove it");
        }
        return new Sheet("", rows, separator == ',', List.of(), quoted ? swallowedRows(rows, separator) : List.of());
    }

    private static InvalidInputException refusal(CsvParseException fault) {
        Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(fault.getMessage()));
        String cause = String.valueOf(
                Objects.requireNonNullElse(fault.getCause(), fault).getMessage());
        InvalidInputException refusal = cause.endsWith(" fields")
                ? Sheet.tooLarge()
                : new InvalidInputException(
                        cause.contains("after closing quote")
                                ? "text follows a closing quote; put the quotes round the whole cell, and double any within it"
                                : "a cell is past the limit of 16 million characters, or its quote is never closed; correct it");
        return refusal.at(line.find() ? line.group() : "line 1");
    }

    /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
    private static List<Note> swallowedRows(List<Sheet.Row> rows, char separator) {
        return rows.stream()
                .filter(row -> row.cells().size() > 1
                        && row.cells().stream()
                                .anyMatch(cell -> cell.text().indexOf(separator) >= 0
                                        && cell.text()
                                                .lines()
                                                .anyMatch(line -> looksLikeRow(
                                                        line,
                                                        separator,
                                                        row.cells().size()))))
                .limit(3)
                .map(row -> Note.warning(
                        "quoted-cell",
                        "a quoted cell in " + row.place()
                                + " holds what looks like a row of its own; if it is one, remove the quotes."))
                .toList();
    }

    private static boolean looksLikeRow(String line, char separator, int width) {
        String[] parts = line.split(Pattern.quote(String.valueOf(separator)), -1);
        return parts.length >= width
                && !Cell.text(line).isValue()
                && Stream.of(parts).anyMatch(part -> Cell.text(part).isValue());
    }

    /** Counts the cells of a text that begins like this, and keeps none. */
    public static void checkSize(String top, Reader text) {
        char separator = separator(top);
        long cells = 0;
        try {
            for (CsvRecord record : reader(separator).ofCsvRecord(text)) {
                // A run of spaces is one separator.
                cells +=
                        record.getFieldCount() - (separator == ' ' ? Collections.frequency(record.getFields(), "") : 0);
                if (cells > Sheet.MOST_CELLS) {
                    throw Sheet.tooLarge();
                }
            }
        } catch (CsvParseException e) {
            // The full reading mends some of these, and words the others.
            return;
        }
    }

    private static char separator(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = ',';
        double bestScore = 0;
        for (char separator : (SEPARATORS + " ").toCharArray()) {
            if (sample.indexOf(separator) < 0 || (separator == ' ' && (bestScore > 0 || !isSpaced(sample)))) {
                continue;
            }
            double score = separator == ' ' ? 1 : score(sample, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static double score(String sample, char separator) {
        List<Sheet.Row> rows = new ArrayList<>();
        double trust = 1;
        try {
            addRows(sample, separator, SAMPLE_ROWS, rows);
        } catch (CsvParseException e) {
            // It still beats no separator at all, and the full reading then names the line.
            trust = 1e-3;
        }
        List<Integer> widths = rows.stream()
                .map(row -> row.cells().size())
                .filter(width -> width > 1)
                .toList();
        int alike = widths.stream()
                .mapToInt(width -> Collections.frequency(widths, width))
                .max()
                .orElse(0);
        return 2 * widths.size() < rows.size() ? 0 : trust * (widths.size() + alike / 100.0);
    }

    /** Spaces part cells only where every line has equally many words, and no line's last word is a unit. */
    private static boolean isSpaced(String sample) {
        List<String> lines = sample.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_ROWS)
                .map(String::strip)
                .toList();
        return lines.stream().map(line -> line.split(" +").length).distinct().count() == 1
                && lines.stream().noneMatch(Durations::looksLike);
    }

    private static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static void addRows(String text, char separator, int most, List<Sheet.Row> rows) {
        long cells = 0;
        // Long tables repeat their values, and sharing those saves most of the memory.
        Map<String, Cell> shared = new HashMap<>();
        for (Iterator<CsvRecord> records = reader(separator).ofCsvRecord(text).iterator();
                rows.size() < most && records.hasNext(); ) {
            CsvRecord record = records.next();
            cells += record.getFieldCount();
            if (cells > Sheet.MOST_CELLS) {
                throw Sheet.tooLarge();
            }
            Cell[] row = new Cell[record.getFieldCount()];
            boolean any = false;
            for (int column = 0; column < row.length; column++) {
                String field = record.getField(column);
                Cell cell = shared.get(field);
                if (cell == null) {
                    cell = Cell.text(field);
                    if (shared.size() < MOST_SHARED) {
                        shared.put(field, cell);
                    }
                }
                row[column] = cell;
                any |= !row[column].isEmpty();
            }
            if (any) {
                rows.add(new Sheet.Row("line", record.getStartingLineNumber(), Arrays.asList(row)));
            }
        }
    }
}
