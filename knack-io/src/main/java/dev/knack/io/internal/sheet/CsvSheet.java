package dev.knack.io.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads separated text, and finds the separator: the one that parts the most lines into equally many cells. */
public final class CsvSheet {
    /** Where two do equally well the earlier wins, since commas also turn up in numbers. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[ ,;\\t]*+(?=[\\r\\n])");
    private static final int SAMPLE = 200_000;
    private static final int SAMPLE_ROWS = 60;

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
        try {
            return new Sheet("", rows(text, separator, Integer.MAX_VALUE), separator == ',');
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    e.getMessage() + " (a quote may be left open, or a cell too long); correct that line");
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
        try {
            List<Sheet.Row> rows = rows(sample, separator, SAMPLE_ROWS);
            long parted = rows.stream().filter(row -> row.cells().size() > 1).count();
            long alike = rows.stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            return 2 * parted < rows.size() ? 0 : parted + alike / 100.0;
        } catch (CsvParseException e) {
            return 0;
        }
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

    private static List<Sheet.Row> rows(String text, char separator, int most) {
        List<Sheet.Row> rows = new ArrayList<>();
        long cells = 0;
        CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text);
        for (Iterator<CsvRecord> records = reader.iterator(); rows.size() < most && records.hasNext(); ) {
            CsvRecord record = records.next();
            cells += record.getFieldCount();
            if (cells > Sheet.MOST_CELLS) {
                throw Sheet.tooLarge();
            }
            Cell[] row = new Cell[record.getFieldCount()];
            boolean any = false;
            for (int column = 0; column < row.length; column++) {
                row[column] = Cell.text(record.getField(column));
                any |= !row[column].isEmpty();
            }
            if (any) {
                rows.add(new Sheet.Row("line", record.getStartingLineNumber(), Arrays.asList(row)));
            }
        }
        return rows;
    }
}
