package dev.knack.io.internal.options;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.Node;
import dev.knack.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sets the fields of an object of options by their names, with no command line between. */
public final class OptionFields {
    private OptionFields() {}

    /** An option that cannot be repeated takes its last value, and a flag has none. */
    static <T> T fill(T target, Map<String, List<String>> options) {
        CommandSpec fields = CommandSpec.forAnnotatedObject(target);
        options.forEach((name, values) -> set(named(fields, name), name, values));
        return target;
    }

    /** From JSON fields. A list repeats the option. */
    public static <T> T fill(T target, List<Node> options) {
        CommandSpec fields = CommandSpec.forAnnotatedObject(target);
        for (Node option : options) {
            if (option.isNull() || (option.isBoolean() && !option.isTrue())) {
                continue;
            }
            OptionSpec field = named(fields, option.key());
            if (option.isList() && option.items().size() > 1 && !field.isMultiValue()) {
                throw option.fault(Words.quote(option.key())
                        + " has a list, but takes one value; write it as one text, as on the command line");
            }
            if (!option.isList() || !option.items().isEmpty()) {
                set(
                        field,
                        option.key(),
                        option.isBoolean()
                                ? List.of()
                                : (option.isList() ? option.items() : List.of(option))
                                        .stream().map(Node::text).toList());
            }
        }
        return target;
    }

    private static OptionSpec named(CommandSpec fields, String name) {
        return Optional.ofNullable(fields.optionsMap().get("--" + name))
                .orElseThrow(
                        () -> new InvalidInputException(
                                "Unknown option: " + Words.quote("--" + name)
                                        + "; the options are those of the command line, without their dashes, except those on limits and output"));
    }

    private static void set(OptionSpec field, String name, List<String> values) {
        boolean flag = field.typeInfo().isBoolean();
        if (values.isEmpty() && !flag) {
            throw new InvalidInputException("the option " + Words.quote("--" + name) + " needs a value; give it one");
        }
        Class<?> type = field.auxiliaryTypes()[0];
        List<Object> typed = values.stream()
                .map(value -> Specs.read("--" + name, value, text -> typed(text, type)))
                .collect(Collectors.toList());
        field.setValue(field.isMultiValue() ? typed : typed.isEmpty() ? (Object) true : typed.get(typed.size() - 1));
    }

    private static Object typed(String text, Class<?> type) {
        try {
            return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
                case "int", "integer" -> Integer.valueOf(text);
                case "long" -> Long.valueOf(text);
                case "double" -> Double.valueOf(text);
                case "path" -> Path.of(text);
                case "boolean" ->
                    Optional.of(text.toLowerCase(Locale.ROOT))
                            .filter(word -> word.matches("true|false|"))
                            .map(word -> !word.equals("false"))
                            .orElseThrow(IllegalArgumentException::new);
                default ->
                    type.isEnum()
                            ? Stream.of(type.getEnumConstants())
                                    .filter(own -> own.toString().equalsIgnoreCase(text))
                                    .findFirst()
                                    .orElseThrow(IllegalArgumentException::new)
                            : text;
            };
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("this is no "
                    + (type == Path.class
                            ? "name of a file"
                            : Number.class.isAssignableFrom(type) || (type.isPrimitive() && type != boolean.class)
                                    ? "number of the kind that it takes"
                                    : "value of that option")
                    + "; correct the value");
        }
    }
}
