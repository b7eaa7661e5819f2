package dev.knack.internal.study;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options with several levels each. A cell is one level of every option. */
record Grid(List<List<Node>> axes) {
    static Grid read(List<Node> fields) {
        List<List<Node>> axes = new ArrayList<>();
        for (Node field : fields) {
            List<Node> levels = field.isList() ? field.items() : List.of(field);
            if (levels.isEmpty() || levels.stream().map(Grid::label).distinct().count() < levels.size()) {
                throw field.fault(Words.quote(field.key()) + " has no level, or one twice; list each level once");
            }
            if (field.key().equals("instance")) {
                throw field.fault("'instance' cannot be a factor; put it under 'options', or leave it out to take all");
            }
            axes.add(levels);
        }
        return new Grid(axes);
    }

    static String label(Node level) {
        if (level.isList()) {
            return level.items().stream().map(Grid::label).collect(Collectors.joining(" "));
        }
        return level.isNull() ? "none" : level.isBoolean() ? Boolean.toString(level.isTrue()) : level.text();
    }

    double size() {
        return axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    List<List<Node>> cells() {
        List<List<Node>> cells = List.of(List.of());
        for (List<Node> axis : axes) {
            cells = cells.stream()
                    .flatMap(cell -> axis.stream()
                            .map(level -> Stream.concat(cell.stream(), Stream.of(level))
                                    .toList()))
                    .toList();
        }
        return cells;
    }

    static Map<String, String> levels(List<Node> cell) {
        Map<String, String> levels = new LinkedHashMap<>();
        cell.forEach(level -> levels.put(level.key(), label(level)));
        return levels;
    }

    /** The same in whatever order the options were written. */
    static String name(List<Node> cell) {
        return new TreeMap<>(levels(cell))
                .entrySet().stream()
                        .map(level -> level.getKey() + "=" + level.getValue())
                        .collect(Collectors.joining(" "));
    }
}
