package dev.knack.io.internal.json;

import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.Pace;
import dev.knack.io.internal.sheet.Cell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a plant file, and what those of all its tables have in common. */
final class PlantRows {
    final Node plant;
    final List<String> titles;
    private final Map<String, Origin.Columns> sources = new HashMap<>();

    PlantRows(Node plant) {
        this.plant = plant;
        titles = plant.texts("other-columns");
        rows("sources", List.of("table", "called", "row-word", "columns")).forEach(source -> {
            Map<String, String> labels = new HashMap<>();
            source.fieldsAt("columns").forEach(column -> labels.put(column.key(), column.text()));
            sources.put(
                    source.textAt("table"),
                    new Origin.Columns(
                            new TableName(source.textAt("table"), source.textAt("called")),
                            source.need("row-word").text(),
                            labels));
        });
    }

    List<Cell> cells(Node row) {
        Optional<Node> other = row.get("other").map(own -> own.only(titles));
        return titles.stream()
                .map(title -> other.flatMap(own -> own.get(title))
                        .map(PlantRows::cell)
                        .orElse(Cell.EMPTY))
                .toList();
    }

    private static Cell cell(Node node) {
        if (!node.isList()) {
            return Cell.text(node.text());
        }
        List<Node> parts = node.items();
        return Arrays.stream(Cell.Kind.values())
                .filter(kind -> parts.size() == 3
                        && kind.name().equalsIgnoreCase(parts.get(0).text()))
                .findFirst()
                .map(kind -> new Cell(
                        kind,
                        kind == Cell.Kind.DATE
                                ? node.placing(() -> Moment.parse(parts.get(1).text()))
                                        .toString()
                                : parts.get(1).text(),
                        parts.get(2).number()))
                .orElseThrow(() -> node.fault("this is no cell; write its text"));
    }

    Origin origin(Node row) {
        return row.get("source")
                .map(source -> {
                    source.only(List.of("table", "row", "column"));
                    Origin.Columns usual = sources.getOrDefault(source.textAt("table"), Origin.NONE.columns());
                    Map<String, String> labels =
                            source.get("column").isEmpty() ? usual.labels() : new HashMap<>(usual.labels());
                    source.with(
                            "column",
                            column -> labels.putAll(Map.of("time", column.text(), "unit-time", column.text())));
                    return new Origin(
                            new Origin.Columns(usual.table(), usual.rowWord(), labels),
                            source.need("row").whole());
                })
                .orElse(Origin.NONE);
    }

    Stream<Node> rows(String table, List<String> keys) {
        return plant.itemsAt(table).stream().map(row -> row.only(keys));
    }

    static Pace pace(Node row) {
        return new Pace(
                row.positive("efficiency", Double.NaN),
                row.positive("speed", Double.NaN),
                row.positive("crew", Double.NaN));
    }

    static @Nullable Moment date(Node row, String key) {
        return row.parsed(key, Moment::parse).orElse(null);
    }
}
