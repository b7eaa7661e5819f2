package dev.knack.io.internal.load;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a folder's files as the sheets of one workbook. */
final class FolderSheets {
    private static final int LINES_LOOKED_AT = 40;

    private final ReadOptions options;
    private final List<Note> notes = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final Set<String> takenNames = new HashSet<>();
    private long cellCount;

    private FolderSheets(ReadOptions options) {
        this.options = options;
    }

    static List<Sheet> of(Source folder, ReadOptions options, List<Note> notes) {
        FolderSheets reader = new FolderSheets(options);
        reader.leftOut.addAll(folder.otherFiles());
        folder.tableFiles().forEach((file, bytes) -> {
            try {
                reader.add(file, bytes);
            } catch (InvalidInputException e) {
                throw e.at(Words.printable(file));
            }
        });
        String unread =
                "a workbook in an old or binary format is not read, so save " + listed(reader.unread) + " as xlsx";
        if (reader.sheets.isEmpty()) {
            throw new InvalidInputException(
                    reader.unread.isEmpty()
                            ? "the folder holds no table"
                                    + (reader.leftOut.isEmpty() ? "" : ", only " + listed(reader.leftOut))
                                    + "; put the orders in it as a CSV, xlsx or ods file, or name a file"
                            : unread);
        }
        if (!reader.leftOut.isEmpty()) {
            notes.add(Note.of("folder", "Left out of the folder, as no table: " + listed(reader.leftOut) + "."));
        }
        if (!reader.unread.isEmpty()) {
            notes.add(Note.warning("unread-file", unread + " if the plan needs it."));
        }
        notes.addAll(reader.notes);
        return Sheet.filled(reader.sheets);
    }

    private static String listed(List<String> files) {
        return Words.some(files.stream().sorted().map(Words::quote).toList(), 12);
    }

    private void add(String file, byte[] bytes) {
        String top = FileText.top(bytes);
        String ending = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (ending.equals("xlsb")
                || (ending.equals("xls") && ForeignFormats.refusal(bytes, top).isPresent())) {
            unread.add(file);
            return;
        }
        List<Sheet> own = List.of();
        if (!isNoTable(ending, bytes, top)) {
            List<Note> ownNotes = new ArrayList<>();
            own = FileSheets.of(bytes, FileText.of(bytes, options, ownNotes)).stream()
                    .filter(sheet -> !sheet.rows().isEmpty())
                    .toList();
            ownNotes.forEach(note -> notes.add(Note.of(note.code(), Words.printable(file) + ": " + note.text())
                    .in(file)
                    .or(note.remedies())));
        }
        if (own.isEmpty()) {
            leftOut.add(file);
        }
        String stem = file.substring(0, file.lastIndexOf('.'));
        for (Sheet sheet : own) {
            keep(
                    sheet,
                    own.size() == 1 ? stem : XlsxSheets.isZip(bytes) ? sheet.name() : stem + " " + sheet.tab(),
                    file);
        }
    }

    private void keep(Sheet sheet, String name, String file) {
        cellCount += sheet.rows().stream().mapToLong(row -> row.cells().size()).sum();
        if (cellCount > Sheet.MOST_CELLS) {
            throw Sheet.tooLarge();
        }
        // Options choose a sheet by its name, so no two may share one.
        sheets.add(sheet.named(takenNames.add(Names.key(name)) ? name : name + " (" + file + ")"));
    }

    private static boolean isNoTable(String ending, byte[] bytes, String top) {
        if (XlsxSheets.isZip(bytes) || HtmlSheets.recognises(top)) {
            return false;
        }
        return (top.isBlank() && bytes.length < 1_000)
                || (ending.equals("txt") && (ProblemReader.recognises(top) || isProse(top)));
    }

    /** A table has mostly lines with a value in a cell, or of equally many cells. It is judged unparsed, since prose may not parse. */
    private static boolean isProse(String top) {
        List<String> lines = top.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(LINES_LOOKED_AT)
                .toList();
        long withValue = lines.stream()
                .filter(line -> Stream.of(line.split("[\t;|,\"]", -1))
                        .anyMatch(cell -> Cell.text(cell).isValue()))
                .count();
        return 2 * withValue < lines.size()
                && Stream.of("\t", ";", "\\|", ",", " +").noneMatch(separator -> isEven(lines, separator));
    }

    private static boolean isEven(List<String> lines, String separator) {
        List<Integer> widths =
                lines.stream().map(line -> line.split(separator, -1).length).toList();
        int needed = Math.max(2, separator.equals(" +") ? lines.size() : lines.size() / 2 + 1);
        return widths.stream().anyMatch(width -> width > 1 && Collections.frequency(widths, width) >= needed);
    }
}
