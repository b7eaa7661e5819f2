package dev.knack.io;

import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Source;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.nio.file.Path;
import java.util.List;

/** Reads problem files, job tables and public benchmark files. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /**
     * The problems in a file, whose kind is told from its content.
     *
     * @throws InvalidInputException where the file cannot be read, or is wrong
     */
    public static List<Problem> read(Path file) {
        try {
            return Loader.drafts(Source.of(file), new ReadOptions()).stream()
                    .map(draft -> draft.finish(new Overrides()).problem())
                    .toList();
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }
}
