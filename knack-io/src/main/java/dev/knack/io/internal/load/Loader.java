package dev.knack.io.internal.load;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.benchmark.BenchmarkReader;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.CsvSheet;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.sheet.XlsxSheets;
import dev.knack.io.internal.table.ChangeoverReader;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.TableReader;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a file's kind from its content, and hands it to its reader. */
public final class Loader {
    private static final Pattern JSON = Pattern.compile("\\s*+(?:(?://|```).*+\\s*+){0,20}+(\\{|\\[\\s*+[{\\]])");
    private static final int OLD_OFFICE = 0xD0CF11E0;

    private Loader() {}

    public static List<Draft> drafts(Source source, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        List<Draft> drafts;
        if (XlsxSheets.isZip(source.bytes())) {
            drafts = List.of(workbook(source, options));
        } else {
            drafts = fromText(source.name(), text(source, options, notes), options);
        }
        for (Draft draft : drafts) {
            draft.notes.addAll(notes);
            if (!draft.fromTable && !(options.columns.isEmpty() && options.machines.isEmpty())) {
                throw new InvalidInputException("this file is no table, so it has no column "
                        + Words.quote(Stream.concat(options.columns.keySet().stream(), options.machines.stream())
                                .findFirst()
                                .orElseThrow())
                        + "; leave that option out");
            }
            Source second = options.changeovers;
            if (second != null) {
                addChangeovers(
                        draft,
                        second.name(),
                        () -> sheet(second, options, name -> Vocabulary.is("changeovers", name)),
                        options);
            }
        }
        return drafts;
    }

    private static List<Draft> fromText(String name, String text, ReadOptions options) {
        if (JSON.matcher(text).lookingAt()) {
            return ProblemReader.read(name, text);
        }
        if (BenchmarkReader.recognises(text)) {
            try {
                return BenchmarkReader.read(name, text, options);
            } catch (InvalidInputException e) {
                // Rows of equal length are a table without a header, which a broken benchmark file never is.
                Sheet sheet = CsvSheet.read(text);
                if (BenchmarkReader.hasOwnWords(text)
                        || !sheet.rows().stream()
                                .allMatch(row -> row.cells().size()
                                                == sheet.rows().get(0).cells().size()
                                        && !row.at(0).text().contains(" "))) {
                    throw e;
                }
            }
        }
        return List.of(TableReader.read(name, CsvSheet.read(text), options));
    }

    public static String text(Source source, ReadOptions options, List<String> notes) {
        byte[] bytes = source.bytes();
        if (bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == OLD_OFFICE) {
            throw new InvalidInputException(
                    "this is an old xls workbook, or one with a password; save it as xlsx without one");
        }
        Charset charset = options.encoding;
        if (charset == null && !Decoder.isUnicode(bytes)) {
            charset = Encodings.of(bytes).orElse(null);
            if (charset != null) {
                notes.add("The text is not UTF-8 and was read as " + charset.name() + "; --encoding changes that.");
            }
        }
        String text = Decoder.text(bytes, charset);
        if (text.isBlank()) {
            throw new InvalidInputException("the file is empty; give a problem file, a job table or a benchmark file");
        }
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    /** A text file's table, or a workbook's only sheet, or the one whose name passes the test. */
    public static Sheet sheet(Source source, ReadOptions options, Predicate<String> named) {
        if (!XlsxSheets.isZip(source.bytes())) {
            return CsvSheet.read(text(source, options, new ArrayList<>()));
        }
        List<Sheet> sheets = XlsxSheets.read(source.bytes(), null);
        return only(
                sheets.size() == 1
                        ? sheets
                        : sheets.stream()
                                .filter(sheet -> named.test(sheet.name()))
                                .toList(),
                sheets);
    }

    private static Draft workbook(Source source, ReadOptions options) {
        List<Sheet> sheets = XlsxSheets.read(source.bytes(), options.sheet);
        options.sheetListener.accept(sheets.stream().map(Sheet::name).toList());
        Optional<Sheet> changeovers = options.changeoverSheet != null
                ? Optional.of(named(sheets, options.changeoverSheet))
                : sheets.stream()
                        .filter(sheet -> sheets.size() > 1
                                && Vocabulary.is("changeovers", sheet.name())
                                && ChangeoverReader.fits(sheet))
                        .findFirst();
        List<Sheet> others = sheets.stream()
                .filter(sheet -> changeovers
                        .filter(own -> own.name().equals(sheet.name()))
                        .isEmpty())
                .toList();
        Sheet chosen = options.sheet != null
                ? named(sheets, options.sheet)
                : only(
                        others.size() == 1
                                ? others
                                : others.stream().filter(Loader::looksLikeJobs).toList(),
                        others);
        Draft draft;
        try {
            draft = TableReader.read(source.name(), chosen, options);
        } catch (InvalidInputException e) {
            throw e.at("sheet " + Words.quote(chosen.name()));
        }
        if (sheets.size() > 1) {
            draft.notes.add("The jobs are from the sheet " + Words.quote(chosen.name()) + "; --sheet takes another.");
        }
        if (options.changeovers == null) {
            others.stream()
                    .filter(sheet -> changeovers.isEmpty()
                            && !sheet.name().equals(chosen.name())
                            && Vocabulary.is("changeovers", sheet.name()))
                    .forEach(
                            sheet -> draft.notes.add(
                                    "Warning: the sheet " + Words.quote(sheet.name())
                                            + " does not look like changeovers, and was not used; --changeover-sheet takes it all the same."));
            changeovers.ifPresent(
                    sheet -> addChangeovers(draft, "sheet " + Words.quote(sheet.name()), () -> sheet, options));
        }
        return draft;
    }

    private static boolean looksLikeJobs(Sheet sheet) {
        return sheet.rows().stream()
                                .limit(100)
                                .filter(row ->
                                        row.filled() > 1 && row.cells().stream().anyMatch(Cell::isValue))
                                .count()
                        > 1
                && sheet.rows().stream()
                        .limit(30)
                        .anyMatch(row -> row.cells().stream().noneMatch(Cell::isValue) && Table.known(row) > 0);
    }

    private static Sheet only(List<Sheet> fitting, List<Sheet> all) {
        if (fitting.size() != 1) {
            throw new InvalidInputException(
                    all.isEmpty()
                            ? "the workbook is empty; add the table"
                            : "which sheet holds the table? Name one of "
                                    + Words.some(
                                            all.stream()
                                                    .map(sheet -> Words.quote(sheet.name()))
                                                    .toList(),
                                            12) + " with --sheet");
        }
        return fitting.get(0);
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(k -> name.equals(Integer.toString(k + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(Words.unknown(
                        "or empty sheet", name, sheets.stream().map(Sheet::name).toList())));
    }

    private static void addChangeovers(Draft draft, String place, Supplier<Sheet> sheet, ReadOptions options) {
        draft.notes.add("The changeovers are from " + place + ", each from its row's family to the next.");
        draft.changeovers = (machines, unit) -> {
            try {
                return ChangeoverReader.read(sheet.get(), options, unit, machines);
            } catch (InvalidInputException e) {
                throw e.at("the changeovers in " + place);
            }
        };
    }
}
