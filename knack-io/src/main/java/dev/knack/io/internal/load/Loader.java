package dev.knack.io.internal.load;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.benchmark.BenchmarkReader;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.plant.PlantReader;
import dev.knack.io.internal.propose.Proposer;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.CsvSheet;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells a file's kind from its content, and hands it to its reader. */
public final class Loader {
    private Loader() {}

    /** The content of a file that may hold problems or a table, or of a folder of tables, unless it is past a limit. */
    public static Source open(Path file) {
        if (Files.isDirectory(file)) {
            return Folder.open(file);
        }
        Census.check(file);
        return Source.of(file);
    }

    public static List<Draft> drafts(Source source, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        String text = source.isFolder() ? "" : FileText.of(source.bytes(), options, notes);
        List<Draft> drafts = text.isEmpty() ? List.of() : problems(source.name(), text, options);
        Proposer proposer = new Proposer(options);
        if (source.isFolder()) {
            proposer.addMain(source.name(), FolderSheets.of(source, options, notes));
        } else if (drafts.isEmpty()) {
            proposer.addMain(source.name(), sheets(source, text));
        } else if (!(options.columns.isEmpty() && options.machines.isEmpty())) {
            throw new InvalidInputException("this file is no table, so it has no column "
                    + Words.quote(Stream.concat(options.columns.keySet().stream(), options.machines.stream())
                            .findFirst()
                            .orElseThrow())
                    + "; leave that option out");
        }
        options.files.forEach(file ->
                proposer.addFile(file.getKey(), file.getValue().name(), () -> sheets(file.getValue(), options)));
        if (drafts.isEmpty()) {
            drafts = List.of(PlantReader.read(source.name(), proposer.ofTables(), options));
        } else {
            drafts.forEach(draft -> PlantReader.complete(
                    draft, proposer.ofJobs(draft.jobs, options.unit != null || draft.calendar.unit != null), options));
        }
        drafts.forEach(draft -> draft.notes.addAll(notes));
        return drafts;
    }

    /** None where the text is a table. */
    private static List<Draft> problems(String name, String text, ReadOptions options) {
        if (ProblemReader.recognises(text)) {
            return ProblemReader.read(name, text);
        }
        if (!HtmlSheets.recognises(text) && BenchmarkReader.recognises(text)) {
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
        return List.of();
    }

    /** A workbook's sheets, a web page's tables, or a text's one table. */
    public static List<Sheet> sheets(Source source, ReadOptions options) {
        return sheets(source, FileText.of(source.bytes(), options, new ArrayList<>()));
    }

    private static List<Sheet> sheets(Source source, String text) {
        List<Sheet> sheets = FileSheets.of(source.bytes(), text);
        if (sheets.isEmpty() && !text.isEmpty()) {
            throw new InvalidInputException("this is a web page or XML without a table; give a CSV, xlsx or ods file");
        }
        return sheets;
    }
}
