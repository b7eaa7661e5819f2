package dev.knack.internal.cli;

import dev.knack.io.Plan;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.PlanOutput;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.options.SequenceOptions;
import dev.knack.io.internal.options.Specs;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code knack evaluate}. */
@Command(description = "Times an order of work that you give.")
final class EvaluateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A problem file, a job table or a public benchmark file.")
    Path file = Path.of("");

    @Mixin
    SequenceOptions order = new SequenceOptions();

    @Option(names = "--from", paramLabel = "RESULT", description = "In place of --sequence: an earlier plan's JSON.")
    @Nullable
    Path from;

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Mixin
    PlanOutput output = new PlanOutput();

    private final Terminal terminal;

    EvaluateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Path earlier = from;
        if (earlier == null ? !order.hasSequences() : order.hasSequences() || order.hasMaintenance()) {
            throw new InvalidInputException(
                    "give the order of work either with --sequence (and --maintain), or with --from");
        }
        ProblemOptions.Prepared reader = problem.prepare();
        output.check(reader.inputsWith(
                Stream.concat(Stream.of(file), Stream.ofNullable(earlier)).toList()));
        ProblemInput input = terminal.reading(file, reader, own -> ProblemInput.read(file, own.toOptions()));
        output.checkSize(input.problem());
        Plan plan = earlier == null
                ? input.evaluate(Specs.in(file, () -> order.solution(input.problem())))
                : timedAgain(input, earlier);
        terminal.show(plan, output, false);
        return Main.exitCode(plan);
    }

    private static Plan timedAgain(ProblemInput input, Path earlier) {
        Solution solution = input.readSolution(earlier);
        try {
            return input.evaluate(solution);
        } catch (InvalidInputException e) {
            throw e.at(earlier + " does not fit (after a change of jobs or machines, use solve --from)");
        }
    }
}
