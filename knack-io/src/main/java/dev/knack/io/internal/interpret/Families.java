package dev.knack.io.internal.interpret;

import dev.knack.io.internal.sheet.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Each family under its first spelling. */
final class Families {
    private final Map<String, String> byKey = new HashMap<>();

    String spelling(String name) {
        return byKey.computeIfAbsent(Names.key(name), unseen -> name);
    }

    Optional<String> known(String name) {
        return Optional.ofNullable(byKey.get(Names.key(name)));
    }
}
