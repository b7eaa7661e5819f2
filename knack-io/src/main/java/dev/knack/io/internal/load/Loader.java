package dev.knack.io.internal.load;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.benchmark.BenchmarkReader;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.interpret.PlantReader;
import dev.knack.io.internal.json.PlantFile;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.model.PlantModel;
import dev.knack.io.internal.plant.PlantData;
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
        List<Note> notes = new ArrayList<>();
        String text = source.isFolder() ? "" : FileText.of(source.bytes(), options, notes);
        List<Draft> drafts =
                text.isEmpty() || PlantFile.recognises(text) ? List.of() : problems(source.name(), text, options);
        if (drafts.isEmpty()) {
            return List.of(draft(plant(source, text, options, notes), options));
        }
        refuseColumns(options);
        Proposer proposer = new Proposer(options);
        addFiles(proposer, options);
        for (Draft draft : drafts) {
            Unit unit = options.unit != null ? options.unit : draft.calendar.unit;
            PlantModel.complete(
                    draft,
                    PlantReader.around(draft.machines(), unit, proposer.ofJobs(draft.jobs, unit != null), options),
                    options);
            draft.notes.addAll(notes);
        }
        return drafts;
    }

    public static PlantData plant(Source source, ReadOptions options) {
        List<Note> notes = new ArrayList<>();
        String text = source.isFolder() ? "" : FileText.of(source.bytes(), options, notes);
        if (!text.isEmpty()
                && !PlantFile.recognises(text)
                && !problems(source.name(), text, options).isEmpty()) {
            throw new InvalidInputException(
                    "this is a problem or benchmark file, and no plant; give a workbook, a table or a folder of tables");
        }
        return plant(source, text, options, notes);
    }

    public static Draft draft(PlantData plant, ReadOptions options) {
        if (options.unit != null && plant.unit() != null && options.unit != plant.unit()) {
            throw new InvalidInputException(
                    "the plant's times are in " + plant.unit().key() + "; leave --time-unit out");
        }
        return PlantModel.draft(plant, options);
    }

    private static PlantData plant(Source source, String text, ReadOptions options, List<Note> notes) {
        if (PlantFile.recognises(text)) {
            refuseColumns(options);
            if (!options.files.isEmpty()
                    || !options.stages.isEmpty()
                    || options.formula != null
                    || !options.ranLast.isEmpty()) {
                throw new InvalidInputException(
                        "a plant file has its own routings, machines and changeovers; leave out the options that give those, or edit the file");
            }
            return PlantFile.read(text);
        }
        Proposer proposer = new Proposer(options);
        proposer.addMain(
                source.name(), source.isFolder() ? FolderSheets.of(source, options, notes) : sheets(source, text));
        addFiles(proposer, options);
        try {
            return PlantReader.read(source.name(), proposer.ofTables(), options).noting(notes);
        } catch (InvalidInputException e) {
            throw Refusal.beside(e, proposer.unknownColumns());
        }
    }

    private static void addFiles(Proposer proposer, ReadOptions options) {
        options.files.forEach(file ->
                proposer.addFile(file.getKey(), file.getValue().name(), () -> sheets(file.getValue(), options)));
    }

    private static void refuseColumns(ReadOptions options) {
        Stream.concat(options.columns.keySet().stream(), options.machines.stream())
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException("this file is no table, so it has no column " + Words.quote(name)
                            + "; leave that option out");
                });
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
