package dev.knack.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Numbers;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads a clean table: a header, then a row for each job. A column with no known name holds a machine's times. */
public final class TableReader {
    private static final List<String> KNOWN = List.of("job", "due", "weight", "release", "family", "quantity");

    private TableReader() {}

    public static Draft read(String name, String text) {
        List<CsvRecord> rows = rows(text);
        List<String> header =
                rows.get(0).getFields().stream().map(String::strip).toList();
        List<String> roles = header.stream().map(TableReader::role).toList();
        List<String> machines = IntStream.range(0, header.size())
                .filter(k -> roles.get(k).isEmpty())
                .mapToObj(header::get)
                .toList();
        if (machines.isEmpty()
                || header.stream().allMatch(title -> !Double.isNaN(Numbers.parse(title)))
                || roles.stream().anyMatch(role -> !role.isEmpty() && roles.indexOf(role) != roles.lastIndexOf(role))) {
            throw new InvalidInputException("line 1 (" + Words.quote(String.join(",", header))
                    + ") is no header of a job table; write one such as job,p1,p2,due");
        }
        Draft draft = new Draft(name);
        draft.builder.machines(machines);
        draft.hasWeights = roles.contains("weight");
        draft.notes.add("Read as a job table with times in the columns " + String.join(", ", machines) + ".");
        for (CsvRecord row : rows.subList(1, rows.size())) {
            try {
                draft.jobs.add(job(row, header, roles, draft.jobs.size() + 1));
            } catch (InvalidInputException e) {
                throw e.at("line " + row.getStartingLineNumber());
            }
        }
        return draft;
    }

    private static String role(String title) {
        String key = title.toLowerCase(Locale.ROOT).replaceAll("[_ ]?date$", "");
        return key.equals("id") || key.isEmpty() ? "job" : KNOWN.contains(key) ? key : "";
    }

    private static List<CsvRecord> rows(String text) {
        String first = text.strip().lines().findFirst().orElse("");
        char separator = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
        try {
            return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream()
                    .toList();
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw new InvalidInputException(cause.getMessage() + "; give every row the header's number of cells");
        }
    }

    private static Job job(CsvRecord row, List<String> header, List<String> roles, int number) {
        Job.Builder job = Job.builder(
                roles.contains("job") ? row.getField(roles.indexOf("job")).strip() : Integer.toString(number));
        List<Double> times = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            String cell = row.getField(column).strip();
            try {
                switch (roles.get(column)) {
                    case "" -> times.add(number(cell));
                    case "due" -> job.due(number(cell));
                    case "weight" -> job.weight(number(cell));
                    case "release" -> job.release(number(cell));
                    case "quantity" -> job.quantity(Math.round(number(cell)));
                    case "family" -> job.family(cell);
                    default -> {}
                }
            } catch (InvalidInputException e) {
                throw e.at("column " + Words.quote(header.get(column)));
            }
        }
        return job.times(times).build();
    }

    private static double number(String cell) {
        double value = Numbers.parse(cell);
        if (Double.isNaN(value)) {
            throw new InvalidInputException(Words.quote(cell) + " is not a number; write one such as 12.5");
        }
        return value;
    }
}
