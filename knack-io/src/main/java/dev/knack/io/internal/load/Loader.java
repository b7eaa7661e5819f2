package dev.knack.io.internal.load;

import dev.knack.io.internal.benchmark.BenchmarkReader;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.table.TableReader;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's kind from its content, and hands it to its reader. */
public final class Loader {
    private static final Pattern JSON = Pattern.compile("\\s*+(?:(?://|```).*+\\s*+){0,20}+(\\{|\\[\\s*+[{\\]])");

    private Loader() {}

    public static List<Draft> drafts(Source source, ReadOptions options) {
        String text = Decoder.text(source.bytes(), options.encoding);
        if (text.isBlank()) {
            throw new InvalidInputException("the file is empty; give a problem file, a job table or a benchmark file");
        }
        if (JSON.matcher(text).lookingAt()) {
            return ProblemReader.read(source.name(), text);
        }
        if (BenchmarkReader.recognises(text)) {
            return BenchmarkReader.read(source.name(), text, options);
        }
        return List.of(TableReader.read(source.name(), text));
    }
}
