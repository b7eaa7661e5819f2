package dev.knack.io.internal.planning;

import dev.knack.io.Message;
import dev.knack.io.Options;
import dev.knack.io.Plant;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.json.PlantFile;
import dev.knack.io.internal.json.PlantWriter;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.options.Interview;
import dev.knack.io.internal.options.NamedOptions;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.report.PlantWorkbook;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A plant that has been read.
 *
 * @param inputs the files that it was read from
 */
public record LoadedPlant(PlantData data, List<Path> inputs) implements Plant {

    public static Plant read(Path file, Options options) {
        ProblemOptions.Prepared reader = NamedOptions.forProblems(options);
        return Specs.in(file, () -> {
            Source source = Loader.open(file);
            return new LoadedPlant(
                    Interview.run(reader, own -> own.overrides().editing(Loader.plant(source, own.options()))),
                    reader.inputsWith(List.of(file)));
        });
    }

    @Override
    public List<Map<String, Object>> table(String name) {
        return new PlantWriter(data).table(name);
    }

    @Override
    public Plant withTable(String name, List<? extends Map<String, ?>> rows) {
        PlantWriter writer = new PlantWriter(data);
        writer.table(name).clear();
        rows.forEach(row -> writer.table(name).add(new LinkedHashMap<>(row)));
        return new LoadedPlant(
                Specs.in("the new " + name + ", as a plant file has them", () -> PlantFile.read(writer.text())),
                inputs);
    }

    @Override
    public String sourceOf(String table, int row, String field) {
        PlantWriter writer = new PlantWriter(data);
        return writer.originOf(writer.table(table).get(row)).cell(field);
    }

    @Override
    public List<Message> messages() {
        return List.copyOf(data.notes());
    }

    @Override
    public ProblemInput input(Options options) {
        long began = System.nanoTime();
        ProblemOptions.Prepared reader = NamedOptions.forProblems(options);
        Reading reading = Interview.run(reader, own -> own.finish(Loader.draft(data, own.options())));
        return new LoadedProblem(
                reading, reader.then(), "", reader.inputsWith(inputs), (System.nanoTime() - began) / 1e9);
    }

    @Override
    public void write(Path file) {
        SafeFiles.write(
                file,
                file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
                        ? PlantWorkbook.bytes(data, List.of())
                        : new PlantWriter(data).text().getBytes(StandardCharsets.UTF_8));
    }
}
