package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Habits;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.sheet.Names;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The readings of sheets, as saved settings and the API hold them. */
public final class ReadingJson {
    private ReadingJson() {}

    /** An empty column is left out, so that it is looked at anew once it is filled. */
    public static void write(JsonGenerator json, List<SheetReading> sheets) throws IOException {
        json.writeStartArray();
        for (SheetReading sheet : sheets) {
            json.writeStartObject();
            json.writeStringField("name", sheet.name());
            json.writeStringField("kind", sheet.kind().key());
            trust(json, sheet.certainty(), sheet.reason());
            json.writeBooleanField("turned", sheet.turned());
            json.writeStringField("joins", sheet.joins());
            write(json, sheet.habits());
            json.writeArrayFieldStart("columns");
            for (ColumnReading column : sheet.columns()) {
                if (!column.sample().isEmpty() && !isMatrix(sheet)) {
                    write(json, column);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Its columns are families, which come and go. */
    private static boolean isMatrix(SheetReading sheet) {
        return sheet.kind() == SheetReading.Kind.CHANGEOVERS
                && sheet.columns().stream().noneMatch(column -> column.role() == Role.TO);
    }

    private static void write(JsonGenerator json, Habits habits) throws IOException {
        if (habits.dateOrder() != null) {
            json.writeStringField("date-order", habits.dateOrder().name().toLowerCase(Locale.ROOT));
        }
        if (habits.decimal() != null) {
            json.writeStringField("decimal", habits.decimal() == '.' ? "point" : "comma");
        }
        if (!habits.statusWords().isEmpty()) {
            json.writeObjectFieldStart("status-words");
            for (Map.Entry<String, Progress.State> word : habits.statusWords().entrySet()) {
                json.writeStringField(word.getKey(), word.getValue().key());
            }
            json.writeEndObject();
        }
        if (!habits.droppedRows().isEmpty()) {
            json.writeFieldName("dropped-rows");
            JsonText.texts(json, habits.droppedRows());
        }
    }

    private static Habits habits(Node sheet) {
        Map<String, Progress.State> words = new TreeMap<>();
        sheet.get("status-words")
                .map(Node::fields)
                .orElse(List.of())
                .forEach(word ->
                        words.put(Names.key(word.key()), word.placing(() -> Progress.State.named(word.text()))));
        return new Habits(
                choice(
                        sheet,
                        "date-order",
                        Map.of("dmy", DateStyle.Order.DMY, "mdy", DateStyle.Order.MDY, "ymd", DateStyle.Order.YMD)),
                choice(sheet, "decimal", Map.of("point", '.', "comma", ',')),
                words,
                sheet.get("dropped-rows").map(Node::items).orElse(List.of()).stream()
                        .map(Node::text)
                        .toList());
    }

    private static <T> @Nullable T choice(Node sheet, String key, Map<String, T> choices) {
        return sheet.get(key)
                .map(node -> Optional.ofNullable(choices.get(node.text()))
                        .orElseThrow(
                                () -> node.fault(Words.unknown(key, node.text(), new TreeSet<>(choices.keySet())))))
                .orElse(null);
    }

    private static void write(JsonGenerator json, ColumnReading column) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", column.label());
        json.writeStringField("role", column.role().key());
        if (column.scale().unit().isPresent()) {
            json.writeStringField("unit", column.scale().unit().get().key());
        }
        if (column.scale().pieces() > 0) {
            JsonText.number(json, "pieces", column.scale().pieces());
        }
        if (column.scale().form() != Scale.Form.PLAIN) {
            json.writeStringField("form", column.scale().form().key());
        }
        if (!column.of().isEmpty()) {
            json.writeStringField("of", column.of());
        }
        trust(json, column.certainty(), column.reason());
        json.writeEndObject();
    }

    private static void trust(JsonGenerator json, Certainty certainty, String reason) throws IOException {
        json.writeBooleanField("sure", certainty == Certainty.SURE || certainty == Certainty.TOLD);
        json.writeStringField("reason", reason);
    }

    public static List<SheetReading> read(Node sheets) {
        return sheets.items().stream()
                .map(sheet -> sheet.only(List.of(
                                "name",
                                "kind",
                                "sure",
                                "reason",
                                "turned",
                                "joins",
                                "columns",
                                "date-order",
                                "decimal",
                                "status-words",
                                "dropped-rows"))
                        .placing(() -> new SheetReading(
                                sheet.need("name").text(),
                                SheetReading.Kind.named(sheet.need("kind").text()),
                                certainty(sheet),
                                sheet.textAt("reason"),
                                sheet.get("turned").map(Node::isTrue).orElse(false),
                                sheet.textAt("joins"),
                                sheet.get("columns").map(Node::items).orElse(List.of()).stream()
                                        .map(column -> column.placing(() -> column(column)))
                                        .toList(),
                                habits(sheet),
                                List.of())))
                .toList();
    }

    private static ColumnReading column(Node node) {
        String form = node.only(List.of("name", "role", "unit", "pieces", "form", "of", "sure", "reason"))
                .get("form")
                .map(Node::text)
                .orElse("plain");
        Scale scale = new Scale(
                node.get("unit").map(Node::text).map(Unit::named),
                node.get("pieces")
                        .map(Node::number)
                        .map(count -> Math.max(0, count))
                        .orElse(0.0),
                Arrays.stream(Scale.Form.values())
                        .filter(known -> known.key().equals(form))
                        .findFirst()
                        .orElseThrow(() -> node.fault(Words.unknown(
                                "form",
                                form,
                                Arrays.stream(Scale.Form.values())
                                        .map(Scale.Form::key)
                                        .toList()))));
        return new ColumnReading(
                node.need("name").text(),
                Role.named(node.need("role").text()),
                scale,
                node.textAt("of"),
                certainty(node),
                node.textAt("reason"),
                List.of(),
                List.of());
    }

    private static Certainty certainty(Node node) {
        return node.get("sure").map(Node::isTrue).orElse(true) ? Certainty.TOLD : Certainty.GUESS;
    }
}
