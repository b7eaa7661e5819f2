package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JSON value that knows where it stood, so that every complaint can name the place. */
public final class Node {
    private static final int DEEPEST = 20;
    private static final JsonFactory FACTORY = factory(100_000);

    /** Reads from a parser that stands on a value's first token. */
    public interface Reading<T> {
        T from(JsonParser parser) throws IOException;
    }

    private final String key;
    private final int line;
    private final int column;
    private final JsonToken token;
    private final List<Node> children;
    private String text = "";
    private double number;

    /** The value that begins at the parser's token, without its children. */
    Node(JsonParser parser, String key) throws IOException {
        this.key = key;
        JsonLocation location = parser.currentTokenLocation();
        line = location.getLineNr();
        column = location.getColumnNr();
        token = parser.currentToken();
        children = token.isStructStart() ? new ArrayList<>() : List.of();
        if (token.isScalarValue()) {
            text = parser.getText();
            number = token.isNumeric() ? parser.getDoubleValue() : 0;
        }
    }

    private static JsonFactory factory(int longestText) {
        return JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxStringLength(longestText)
                        .build())
                .build();
    }

    /** The values of a text that holds one or several. */
    public static List<Node> all(String text, String key) {
        return each(text, parser -> read(parser, key));
    }

    /** The values of a text whose strings may be this long. */
    public static List<Node> all(String text, String key, int longestText) {
        return each(factory(longestText), new StringReader(text), parser -> read(parser, key));
    }

    public static Node read(JsonParser parser, String key) throws IOException {
        Node node = new Node(parser, key);
        if (node.isObject()) {
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                node.children.add(read(parser, name));
            }
        } else if (node.isList()) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                node.children.add(read(parser, key));
            }
        }
        return node;
    }

    /** Reads each value of a text that holds one or several, and words any syntax error for people. */
    public static <T> List<T> each(String text, Reading<T> reading) {
        return each(new StringReader(text), reading);
    }

    static <T> List<T> each(Reader text, Reading<T> reading) {
        return each(FACTORY, text, reading);
    }

    private static <T> List<T> each(JsonFactory factory, Reader text, Reading<T> reading) {
        try (JsonParser parser = factory.createParser(text)) {
            List<T> values = new ArrayList<>();
            try {
                while (parser.nextToken() != null) {
                    values.add(reading.from(parser));
                }
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
                throw new InvalidInputException(
                        "line " + location.getLineNr() + ", column " + location.getColumnNr() + ": " + worded(e));
            }
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String worded(JsonProcessingException fault) {
        Matcher limit = Pattern.compile("(.*) \\(\\d+\\) exceeds the maximum allowed \\((\\d+)")
                .matcher(fault.getOriginalMessage());
        if (limit.lookingAt()) {
            String what = limit.group(1)
                    .replace("Document", "JSON")
                    .replace("String value", "a text's")
                    .replace("Number value", "a number's")
                    .replace("Name", "a key's");
            return String.format(
                    Locale.ROOT,
                    "%s is past the limit of %,d; simplify the file there",
                    what,
                    Long.parseLong(limit.group(2)));
        }
        String cause = fault.getOriginalMessage()
                .replaceAll("(?s)(:? enable `|, from `|\\(start marker|\\(not recognized).*", "");
        return "this is not valid JSON: " + Words.printable(cause.strip()) + "; correct the text there";
    }

    void add(Node child) {
        children.add(child);
    }

    public String key() {
        return key;
    }

    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    public boolean isBoolean() {
        return token.isBoolean();
    }

    public boolean isTrue() {
        return token == JsonToken.VALUE_TRUE;
    }

    public boolean isText() {
        return token == JsonToken.VALUE_STRING;
    }

    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    public double number() {
        if (!token.isNumeric() || !Double.isFinite(number)) {
            throw expected(isText() ? "a number, without quotes" : "a finite number");
        }
        return number;
    }

    public long whole() {
        if (number() != Math.rint(number) || Math.abs(number) > 1e15) {
            throw expected("a whole number");
        }
        return (long) number;
    }

    /** A text; a number counts as it was written. */
    public String text() {
        if (!isText() && !token.isNumeric()) {
            throw expected("a text in quotes");
        }
        return text;
    }

    public List<Node> items() {
        if (!isList()) {
            throw expected("a list in [ ]");
        }
        return children;
    }

    public List<Node> fields() {
        if (!isObject()) {
            throw expected("an object in { }");
        }
        return children;
    }

    /** This object, once its keys are found to be among these. */
    public Node only(List<String> known) {
        for (Node field : fields()) {
            if (!known.contains(field.key)) {
                throw field.fault(Words.unknown("key", field.key, known));
            }
        }
        return this;
    }

    /** A field; null counts as absent. */
    public Optional<Node> get(String name) {
        for (Node field : fields()) {
            if (field.key.equals(name) && !field.isNull()) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    public Node need(String name) {
        return get(name).orElseThrow(() -> fault("'" + name + "' is missing; add it"));
    }

    /** Gives this node's place to a refusal that has none yet. */
    public <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw String.valueOf(e.getMessage()).startsWith("line ") ? e : e.at(place());
        }
    }

    /** Uses the field if it is there, and places any refusal at it. */
    public void with(String name, Consumer<Node> use) {
        get(name)
                .ifPresent(field -> field.placing(() -> {
                    use.accept(field);
                    return field;
                }));
    }

    public InvalidInputException fault(String message) {
        return new InvalidInputException(message).at(place());
    }

    private String place() {
        return "line " + line + ", column " + column;
    }

    private InvalidInputException expected(String wanted) {
        String found = isObject() ? "an object" : isList() ? "a list" : isText() ? Words.quote(text) : text;
        return fault(Words.quote(key) + " has " + found + "; give " + wanted);
    }

    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return get(key).map(own -> own.placing(() -> parser.apply(own.text())));
    }

    double numberAt(String key) {
        return get(key).map(Node::number).orElse(Double.NaN);
    }

    public double amount(String key) {
        if (numberAt(key) < 0) {
            throw need(key).fault(Words.quote(key) + " is " + Words.number(numberAt(key)) + "; give 0 or more");
        }
        return get(key).map(Node::number).orElse(0.0);
    }

    public double positive(String key, double usual) {
        if (numberAt(key) <= 0) {
            throw need(key).fault(Words.quote(key) + " is " + Words.number(numberAt(key)) + "; give more than 0");
        }
        return get(key).map(Node::number).orElse(usual);
    }

    boolean isSet(String key) {
        if (get(key).filter(own -> !own.isBoolean()).isPresent()) {
            throw need(key).fault(Words.quote(key) + " is neither true nor false; write one of them, without quotes");
        }
        return get(key).map(Node::isTrue).orElse(false);
    }

    String textAt(String key) {
        return get(key).map(Node::text).orElse("");
    }

    List<String> texts(String key) {
        return itemsAt(key).stream().map(Node::text).toList();
    }

    List<Node> itemsAt(String key) {
        return get(key).map(Node::items).orElse(List.of());
    }

    List<Node> fieldsAt(String key) {
        return get(key).map(Node::fields).orElse(List.of());
    }
}
