package dev.knack.internal.options;

import dev.knack.io.internal.json.Node;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** Options of the command line, given as JSON fields without their dashes. A list repeats the option. */
public final class JsonOptions {
    private JsonOptions() {}

    /** Fills an object that has picocli options. */
    public static <T> T fill(T target, List<Node> options) {
        List<String> arguments = new ArrayList<>();
        for (Node option : options) {
            if (option.isBoolean()) {
                arguments.addAll(option.isTrue() ? List.of("--" + option.key()) : List.of());
            } else if (!option.isNull()) {
                (option.isList() ? option.items() : List.of(option))
                        .forEach(value -> arguments.add("--" + option.key() + "=" + value.text()));
            }
        }
        try {
            new CommandLine(target)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .parseArgs(arguments.toArray(new String[0]));
            return target;
        } catch (CommandLine.ParameterException e) {
            throw new InvalidInputException(
                    e.getMessage() + "; the options are those of the command line, without their dashes");
        }
    }
}
