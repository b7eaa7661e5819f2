package dev.knack.internal.cli;

import dev.knack.Progress;
import dev.knack.Solver;
import dev.knack.io.Plan;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.PlanOutput;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code knack solve}. */
@Command(
        description = "Finds the best order of work, and says whether it is proven optimal.",
        footer = {
            "",
            "Ctrl-C prints the best schedule so far. Example:",
            "  knack solve examples/workshop.csv --learning-rate 85%%"
        })
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Problem files, job tables, folders of tables or public benchmark files.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Option(
            names = "--from",
            paramLabel = "RESULT",
            description = "Starts from an earlier plan's JSON, and never ends worse than it.")
    @Nullable
    Path from;

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    PlanOutput output = new PlanOutput();

    @Option(names = "--explain", description = "Also says which methods were tried, and which conditions failed.")
    boolean explain;

    private final Terminal terminal;
    private int exitCode;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        // A wrong option is refused once, before any file is read.
        ProblemOptions.Prepared reader = problem.prepare();
        output.check(reader.inputsWith(
                Stream.concat(files.stream(), Stream.ofNullable(from)).toList()));
        output.checkCount(files.size());
        limits.seconds();
        Solver solver =
                limits.solver().withStopWhen(terminal.interruption::requested).withListener(this::show);

        for (Path file : files) {
            if (cutShort()) {
                break;
            }
            try {
                solveAll(file, reader, solver);
            } catch (InvalidInputException e) {
                exitCode = terminal.refuse(e);
            } catch (OutOfMemoryError e) {
                exitCode = terminal.refuse(file + ": " + Specs.OUT_OF_MEMORY);
            }
        }
        return exitCode;
    }

    private void solveAll(Path file, ProblemOptions.Prepared options, Solver solver) throws IOException {
        // The time limit counts from the last answer.
        AtomicLong asked = new AtomicLong();
        List<Supplier<ProblemInput>> inputs = terminal.reading(file, options, own -> {
            asked.set(System.nanoTime());
            List<Supplier<ProblemInput>> all = ProblemInput.readEach(file, own.toOptions());
            return all.size() == 1
                    ? Stream.of(all.get(0).get())
                            .<Supplier<ProblemInput>>map(input -> () -> input)
                            .toList()
                    : all;
        });
        long began = asked.get();
        output.checkCount(inputs.size());
        terminal.interruption.expect();
        for (int k = 0; k < inputs.size() && (k == 0 || !cutShort()); k++) {
            try {
                ProblemInput input = inputs.get(k).get();
                output.checkSize(input.problem());
                Solver started = from == null ? solver : solver.withStart(input.readSolution(from));
                Duration left = LimitOptions.duration(limits.seconds() - secondsSince(began));
                Plan plan = output.compares()
                        ? input.solveAndCompare(started, left)
                        : input.solve(started.withTimeLimit(left));
                terminal.show(plan, output, explain);
                exitCode = exitCode == 0 ? Main.exitCode(plan) : exitCode;
            } catch (InvalidInputException e) {
                exitCode = terminal.refuse(e);
            }
            began = System.nanoTime();
        }
    }

    private boolean cutShort() {
        if (terminal.interruption.requested() && exitCode != Interruption.CUT_SHORT) {
            terminal.say("stopped; the remaining problems were not solved");
            exitCode = Interruption.CUT_SHORT;
        }
        return exitCode == Interruption.CUT_SHORT;
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private void show(Progress progress) {
        if (terminal.interactive) {
            String bound =
                    progress.bound().isPresent() ? Figures.of(progress.bound().getAsDouble()) : "none yet";
            terminal.status(String.format(
                    Locale.ROOT,
                    "%.1f s   best %s   bound %s",
                    progress.seconds(),
                    Figures.of(progress.objective()),
                    bound));
        }
    }
}
