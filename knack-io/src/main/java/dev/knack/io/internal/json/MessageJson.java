package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Messages as results, the API and saved plants hold them. */
public final class MessageJson {
    private MessageJson() {}

    /** As the field {@code messages}. What a message lacks is left out. */
    public static void write(JsonGenerator json, List<Note> notes) throws IOException {
        json.writeArrayFieldStart("messages");
        for (Note note : notes) {
            json.writeStartObject();
            json.writeStringField("code", note.code());
            json.writeStringField("severity", key(note.severity()));
            text(json, "table", note.table());
            if (note.row() > 0) {
                json.writeNumberField("row", note.row());
            }
            text(json, "column", note.column());
            text(json, "value", note.value());
            json.writeStringField("text", note.text());
            json.writeArrayFieldStart("remedies");
            for (Message.Remedy remedy : note.remedies()) {
                json.writeStartObject();
                json.writeStringField("option", remedy.option());
                json.writeStringField("value", remedy.value());
                json.writeStringField("effect", remedy.effect());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void text(JsonGenerator json, String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    private static String key(Message.Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    static Note read(Node node) {
        node.only(List.of("code", "severity", "table", "row", "column", "value", "text", "remedies"));
        String severity = node.need("severity").text();
        List<Message.Severity> kept = List.of(Message.Severity.NOTE, Message.Severity.GUESS, Message.Severity.WARNING);
        return Note.whole(
                        node.need("code").text(),
                        kept.stream()
                                .filter(own -> key(own).equals(severity))
                                .findFirst()
                                .orElseThrow(() -> node.fault(Words.unknown(
                                        "severity",
                                        severity,
                                        kept.stream().map(MessageJson::key).toList()))),
                        new Place(
                                node.textAt("table"),
                                node.get("row").map(Node::whole).orElse(0L),
                                node.textAt("column"),
                                node.textAt("value")),
                        node.need("text").text())
                .or(node.get("remedies").map(Node::items).orElse(List.of()).stream()
                        .map(remedy -> new Message.Remedy(
                                remedy.need("option").text(), remedy.textAt("value"), remedy.textAt("effect")))
                        .toList());
    }
}
