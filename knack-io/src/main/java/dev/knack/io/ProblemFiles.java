package dev.knack.io;

import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads and writes bare problems. For options, dates and reports, start at {@link ProblemInput}. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /**
     * The problems in a file, whose kind is told from its content. For a table, prefer {@link #read(Path, Consumer)}, which tells how
     * it was understood. One that needs options, as a table with dates does, is read by {@link ProblemInput}.
     *
     * @throws InvalidInputException where the file cannot be read, or is wrong
     */
    public static List<Problem> read(Path file) {
        return read(file, note -> {});
    }

    /**
     * The same, telling {@code notes} what was assumed: how each column was taken, and any warnings. Their wording may change.
     *
     * @throws InvalidInputException where the file cannot be read, or is wrong
     */
    public static List<Problem> read(Path file, Consumer<String> notes) {
        List<ProblemInput> inputs = ProblemInput.readEach(file, Options.none()).stream()
                .map(Supplier::get)
                .toList();
        inputs.stream().flatMap(input -> input.notes().stream()).distinct().forEach(notes);
        if (inputs.stream().anyMatch(input -> input.problem().calendar().isPresent())) {
            notes.accept("The times are working time; ProblemInput.read gives plans with dates.");
        }
        return inputs.stream().map(ProblemInput::problem).toList();
    }

    /**
     * Writes a problem file, whole or not at all.
     *
     * @throws InvalidInputException where the file cannot be written, or an effect or the objective is your own code
     */
    public static void write(Problem problem, Path file) {
        SafeFiles.write(file, Specs.in(file, () -> json(problem)));
    }

    /**
     * The text of a problem file.
     *
     * @throws InvalidInputException where an effect or the objective is your own code
     */
    public static String json(Problem problem) {
        if (problem.objective().cost().isPresent()
                || problem.effects().stream()
                        .anyMatch(effect ->
                                effect.factor().isPresent() || effect.curve().isPresent())) {
            throw new InvalidInputException(
                    "a problem file cannot hold code; use a built-in objective, and the effect 'formula'");
        }
        return ProblemWriter.text(problem);
    }
}
