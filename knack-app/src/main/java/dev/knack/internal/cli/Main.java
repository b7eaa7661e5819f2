package dev.knack.internal.cli;

import dev.knack.internal.release.Version;
import dev.knack.internal.study.Runner;
import dev.knack.io.Plan;
import dev.knack.io.internal.options.Specs;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It turns every failure into a message and an exit code. */
@Command(
        name = "knack",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        description = "Sequences jobs whose times depend on what came before: learning, wear, forgetting and setups.")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAULT = 1;

    static final int DEADLINE_MISSED = 3;

    private Main() {}

    static int exitCode(Plan plan) {
        return plan.schedule().overrun() > 0 ? DEADLINE_MISSED : 0;
    }

    public static void main(String[] arguments) {
        runAndExit(null, arguments);
    }

    /** A study's runs go to this runner, or else to this machine's cores. */
    public static void runAndExit(@Nullable Runner runner, String... arguments) {
        // Saves start-up time: no option has these types.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        Terminal terminal = Terminal.standard();
        terminal.interruption.exit(run(terminal, runner, arguments));
    }

    public static int run(Terminal terminal, @Nullable Runner runner, String... arguments) {
        try {
            return commandLine(terminal, runner, arguments).execute(arguments);
        } catch (OutOfMemoryError e) {
            return terminal.refuse(Specs.OUT_OF_MEMORY);
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    static CommandLine commandLine(Terminal terminal, @Nullable Runner runner, String... arguments) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal));
        commands.put("evaluate", () -> new EvaluateCommand(terminal));
        commands.put("fit", () -> new FitCommand(terminal));
        commands.put("read", () -> new ReadCommand(terminal));
        commands.put("template", () -> new TemplateCommand(terminal));
        commands.put("convert", () -> new ConvertCommand(terminal));
        commands.put("generate", () -> new GenerateCommand(terminal));
        commands.put("study", () -> new StudyCommand(terminal, runner));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("effects", () -> new EffectsCommand(terminal));
        commands.put("check-rule", () -> new CheckRuleCommand(terminal));
        commands.put("completion", () -> new CompletionCommand(terminal, () -> commandLine(terminal, runner)));
        // Reading a command's options takes time, so only the one that is named is read.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        return line.setOut(terminal.out)
                .setErr(terminal.err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((fault, given) -> misuse(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(terminal, fault));
    }

    private static int misuse(Terminal terminal, CommandLine.ParameterException fault) {
        terminal.refuse(String.valueOf(fault.getMessage()));
        CommandLine command = fault.getCommandLine();
        if (command.getParent() == null) {
            command.usage(terminal.err);
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(fault, terminal.err);
            terminal.err.println("'knack " + command.getCommandName() + " --help' lists the options.");
        }
        return BAD_INPUT;
    }

    private static int failure(Terminal terminal, Exception fault) {
        if (fault instanceof InvalidInputException refusal) {
            return terminal.refuse(refusal);
        }
        if (fault instanceof IOException) {
            terminal.refuse(String.valueOf(fault.getMessage()));
            return FAULT;
        }
        terminal.err.println("knack: this is a fault in Knack; please report it with your input and the lines below.");
        fault.printStackTrace(terminal.err);
        return FAULT;
    }
}
