package dev.knack.io.drawn;

import dev.knack.internal.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The kinds of file that an export can come in. Text has a file for each sheet, in a folder. */
enum FileForm {
    COMMAS,
    SEMICOLONS,
    TABS_IN_UTF16,
    WEB_PAGE,
    XLSX,
    ODS;

    Path write(Map<String, List<List<Object>>> sheets, Path folder) throws IOException {
        if (this == XLSX || this == ODS) {
            return Files.write(
                    folder.resolve("plant." + name().toLowerCase(Locale.ROOT)),
                    this == XLSX ? xlsx(sheets) : ods(sheets));
        }
        Path file = folder;
        for (Map.Entry<String, List<List<Object>>> sheet : sheets.entrySet()) {
            file = Files.writeString(
                    folder.resolve(sheet.getKey() + (this == WEB_PAGE ? ".html" : ".csv")),
                    text(sheet.getValue()),
                    this == TABS_IN_UTF16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        }
        return sheets.size() == 1 ? file : folder;
    }

    private static String joined(
            List<List<Object>> columns, Function<Object, String> cell, String between, String before, String after) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream()
                        .map(column -> cell.apply(column.get(row)))
                        .collect(Collectors.joining(between, before, after)))
                .collect(Collectors.joining());
    }

    private String text(List<List<Object>> columns) {
        return this == WEB_PAGE
                ? "<html><meta charset=utf-8><table>" + joined(columns, this::text, "<td>", "<tr><td>", "\n")
                        + "</table>"
                : joined(columns, this::text, this == COMMAS ? "," : this == SEMICOLONS ? ";" : "\t", "", "\r\n");
    }

    private String text(Object cell) {
        if (cell instanceof LocalDate date) {
            return date.format(DateTimeFormatter.ofPattern(
                    this == SEMICOLONS ? "dd.MM.yyyy" : this == WEB_PAGE ? "d MMM yyyy" : "yyyy-MM-dd",
                    Locale.ENGLISH));
        }
        return cell instanceof Number number
                ? Words.number(number.doubleValue()).replace('.', this == SEMICOLONS ? ',' : '.')
                : cell.toString();
    }

    private static byte[] xlsx(Map<String, List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            sheets.forEach((name, columns) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int k = 0; k < columns.size(); k++) {
                    for (int row = 0; row < columns.get(k).size(); row++) {
                        Object cell = columns.get(k).get(row);
                        if (cell instanceof LocalDate date) {
                            sheet.value(row, k, date);
                            sheet.style(row, k).format("m/d/yy").set();
                        } else if (cell instanceof Number number) {
                            sheet.value(row, k, number);
                        } else {
                            sheet.value(row, k, cell.toString());
                        }
                    }
                }
            });
        }
        return out.toByteArray();
    }

    /** Numbers and dates are shown as a question mark, so that only their values can be read. */
    private static byte[] ods(Map<String, List<List<Object>>> sheets) throws IOException {
        Function<Object, String> cell = value -> (value instanceof String
                        ? "<table-cell><p>" + value
                        : value instanceof Number
                                ? "<table-cell value-type='float' value='" + value + "'><p>?"
                                : "<table-cell value-type='date' date-value='" + value + "'><p>?")
                + "</p></table-cell>";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(sheets.entrySet().stream()
                    .map(sheet -> "<table name='" + sheet.getKey() + "'>"
                            + joined(sheet.getValue(), cell, "", "<table-row>", "</table-row>") + "</table>")
                    .collect(Collectors.joining("", "<d>", "</d>"))
                    .getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }
}
