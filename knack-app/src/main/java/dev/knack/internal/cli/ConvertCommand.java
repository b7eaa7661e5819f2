package dev.knack.internal.cli;

import dev.knack.io.Plant;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code knack convert}. */
@Command(description = "Writes any input, with the options applied, as a problem file.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A problem file, a job table or a public benchmark file.")
    Path file = Path.of("");

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it; default: standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--plant",
            description =
                    "Writes the plant's tables instead: as a workbook if --out ends in .xlsx, and else as a plant file.")
    boolean plant;

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ProblemOptions.Prepared reader = problem.prepare();
        if (out != null) {
            SafeFiles.check(out, reader.inputsWith(List.of(file)));
        }
        if (plant) {
            return writePlant(reader);
        }
        List<ProblemInput> inputs = terminal.reading(
                file,
                reader,
                own -> ProblemInput.readEach(file, own.toOptions()).stream()
                        .map(Supplier::get)
                        .toList());
        String text = inputs.stream().map(ProblemInput::json).collect(Collectors.joining());
        inputs.stream().flatMap(input -> input.notes().stream()).distinct().forEach(terminal::say);
        terminal.deliver(text, out);
        return 0;
    }

    private int writePlant(ProblemOptions.Prepared reader) {
        Path target = out;
        if (target == null) {
            throw new InvalidInputException(
                    "--plant needs a file; add one, as in --out plant.xlsx or --out plant.json");
        }
        Plant read = terminal.reading(file, reader, own -> Plant.read(file, own.toOptions()));
        read.write(target);
        Wording.lines(read.messages()).forEach(terminal::say);
        terminal.say(
                "Options on the model, such as --objective and --learning-rate, are no part of a plant; give them again when you solve it.");
        return 0;
    }
}
