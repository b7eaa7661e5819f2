package dev.knack.io.internal.options;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.json.ReadingJson;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.model.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * A plant's options and the reading of its tables, saved for next week's export.
 *
 * @param options by name without dashes, each value as on the command line; a flag has none
 */
public record Settings(Map<String, List<String>> options, List<SheetReading> sheets) {
    /** These belong to one day's plan. */
    private static final Set<String> OF_ONE_PLAN = Set.of("start", "ran-last", "fixed", "instance", "settings");

    private static final Set<String> FILES =
            Set.of("routings", "machine-list", "changeovers", "people-list", "tool-list", "effects-from");

    /** These add to the saved ones, and do not replace them. */
    private static final Set<String> ADDING =
            Set.of("column", "use-sheet", "stage", "down", "holidays", "shifts", "alias", "status", "drop-row");

    /** The options that were given. */
    static Settings of(Object given) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (CommandLine.Model.OptionSpec option :
                CommandLine.Model.CommandSpec.forAnnotatedObject(given).options()) {
            Object value = option.getValue();
            List<String> values = value instanceof List<?> list
                    ? list.stream().map(String::valueOf).toList()
                    : value == null || value instanceof Boolean ? List.of() : List.of(value.toString());
            if (!values.isEmpty() || Objects.equals(value, true)) {
                options.put(option.longestName().substring(2), values);
            }
        }
        return new Settings(options, List.of());
    }

    /** The files that it names lie relative to its own. */
    static Settings read(String text, Path file) {
        List<Node> all = ProblemReader.recognises(text) ? Node.all(text, "the settings") : List.of();
        if (all.size() != 1 || all.get(0).get("options").isEmpty()) {
            throw new InvalidInputException(
                    "these are no settings; write some with 'knack read FILE --out settings.json'");
        }
        Node root = all.get(0);
        ProblemReader.checkFormat(root);
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (Node option : root.only(List.of("format", "options", "sheets"))
                .need("options")
                .fields()) {
            if (!option.key().equals("settings") && (!option.isBoolean() || option.isTrue())) {
                options.put(
                        option.key(),
                        (option.isList() ? option.items() : option.isBoolean() ? List.<Node>of() : List.of(option))
                                .stream()
                                        .map(Node::text)
                                        .map(value -> FILES.contains(option.key()) ? beside(file, value) : value)
                                        .toList());
            }
        }
        return new Settings(options, root.get("sheets").map(ReadingJson::read).orElse(List.of()));
    }

    private static String beside(Path file, String name) {
        try {
            return file.resolveSibling(name).toString();
        } catch (InvalidPathException e) {
            throw new InvalidInputException(Words.quote(name) + " is no name of a file; correct it");
        }
    }

    Settings over(Settings saved) {
        Map<String, List<String>> merged = new LinkedHashMap<>(saved.options);
        options.forEach((name, values) -> merged.merge(
                name,
                values,
                (old, own) -> ADDING.contains(name)
                        ? Stream.concat(old.stream().filter(value -> !isReplaced(name, value, own)), own.stream())
                                .toList()
                        : own));
        return new Settings(merged, saved.sheets);
    }

    /** The plant has one set of shifts. */
    private static boolean isReplaced(String option, String saved, List<String> given) {
        return given.contains(saved)
                || (option.equals("shifts")
                        && !saved.contains("=")
                        && given.stream().anyMatch(own -> !own.contains("=")));
    }

    <T> T fill(T target) {
        return OptionFields.fill(target, options);
    }

    /** With this reading, for a file in this folder. */
    public String text(List<SheetReading> readings, Path folder) {
        return JsonText.of(json -> {
                    json.useDefaultPrettyPrinter().writeStartObject();
                    json.writeNumberField("format", ProblemReader.FORMAT);
                    json.writeObjectFieldStart("options");
                    for (Map.Entry<String, List<String>> option : options.entrySet()) {
                        List<String> values = option.getValue().stream()
                                .map(value -> FILES.contains(option.getKey())
                                        ? folder.relativize(Path.of(value).toAbsolutePath())
                                                .toString()
                                                .replace('\\', '/')
                                        : value)
                                .toList();
                        if (!OF_ONE_PLAN.contains(option.getKey())) {
                            json.writeFieldName(option.getKey());
                            if (values.isEmpty()) {
                                json.writeBoolean(true);
                            } else if (values.size() == 1) {
                                json.writeString(values.get(0));
                            } else {
                                JsonText.texts(json, values);
                            }
                        }
                    }
                    json.writeEndObject();
                    json.writeFieldName("sheets");
                    ReadingJson.write(json, readings);
                    json.writeEndObject();
                })
                + "\n";
    }
}
