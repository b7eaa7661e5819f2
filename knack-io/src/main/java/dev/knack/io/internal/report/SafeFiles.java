package dev.knack.io.internal.report;

import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Writes a file whole or not at all, and never over an input. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Refuses, before any work is done, a target that could not be written. */
    public static void check(Path target, Collection<Path> inputs) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InvalidInputException(target + ": its folder does not exist; create it, or choose another path");
        }
        if ((Files.exists(target) && !Files.isRegularFile(target)) || !Files.isWritable(folder)) {
            throw new InvalidInputException(target + ": this cannot be written as a file; choose another path");
        }
        for (Path input : inputs) {
            try {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw new InvalidInputException(
                            target + ": this is an input, and would be overwritten; choose another name");
                }
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        }
    }

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path target, byte[] content) {
        check(target, List.of());
        try {
            Path real = Files.exists(target) ? target.toRealPath() : target;
            Path draft = real.resolveSibling(".knack-" + UUID.randomUUID() + ".part");
            try {
                Files.write(draft, content);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private static InvalidInputException unwritable(Path target, IOException cause) {
        return new InvalidInputException(target + ": it could not be written (" + cause.getMessage()
                + "); close it in other programs, free some space, or choose another path");
    }
}
