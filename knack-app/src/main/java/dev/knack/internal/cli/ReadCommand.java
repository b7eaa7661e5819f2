package dev.knack.internal.cli;

import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.ReadingPreview;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.output.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code knack read}. */
@Command(
        description =
                "Shows how each sheet and column is read, and why; and saves that with the options, for next week's file.")
final class ReadCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A workbook, a table or a folder of tables.")
    Path file = Path.of("");

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the reading and the options, for --settings.")
    @Nullable
    Path out;

    private final Terminal terminal;

    ReadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ProblemOptions.Prepared reader = problem.prepare();
        Path target = out;
        if (target != null) {
            SafeFiles.check(
                    target,
                    reader.inputsWith(List.of(file)).stream()
                            .filter(input ->
                                    !input.equals(problem.settingsFile().orElse(null)))
                            .toList());
        }
        ReadingPreview preview = terminal.reading(file, reader, own -> {
            ReadingPreview shown = new ReadingPreview(own, () -> ProblemInput.read(file, own.toOptions()));
            try {
                shown.print(terminal.out);
            } finally {
                terminal.out.flush();
            }
            return shown;
        });
        if (target != null) {
            preview.saveSettings(target);
        }
        terminal.flushOutput();
        return 0;
    }
}
