package dev.knack.io.internal.plant;

import dev.knack.model.Tool;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mould, die or fixture, in so many like copies.
 *
 * @param fits the machines that take it; none for all
 * @param mountedOn for its first copies, the machines that they are on
 * @param service null where it needs none. It counts pieces, and holds for each copy
 */
public record Tooling(
        String name,
        int copies,
        List<String> fits,
        double mount,
        List<String> mountedOn,
        Tool.@Nullable Service service,
        Origin origin) {
    public static Tooling named(String name) {
        return new Tooling(name, 1, List.of(), 0, List.of(), null, Origin.NONE);
    }

    public List<String> copyNames() {
        return copies == 1
                ? List.of(name)
                : IntStream.rangeClosed(1, copies)
                        .mapToObj(k -> name + " #" + k)
                        .toList();
    }
}
