package dev.knack.internal.study;

import dev.knack.io.internal.json.Node;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;

/** A fingerprint of a study's content, which layout and the order of keys do not change. It is the same in every release. */
final class Digest {
    private final MessageDigest sha;

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    Digest add(byte[] bytes) {
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        sha.update(bytes);
        return this;
    }

    Digest add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    Digest add(Node node) {
        if (node.isObject()) {
            add("{");
            node.fields().stream()
                    .sorted(Comparator.comparing(Node::key))
                    .forEach(field -> add(field.key()).add(field));
            return add("}");
        }
        if (node.isList()) {
            add("[");
            node.items().forEach(this::add);
            return add("]");
        }
        return add(Grid.label(node));
    }

    String hex() {
        return HexFormat.of().formatHex(sha.digest());
    }

    /** Small enough for JSON and spreadsheets to hold exactly. */
    long seed() {
        return ByteBuffer.wrap(sha.digest()).getLong() >>> 16;
    }
}
