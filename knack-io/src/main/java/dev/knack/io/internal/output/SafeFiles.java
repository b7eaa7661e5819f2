package dev.knack.io.internal.output;

import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Writes a file whole or not at all, and never over an input. */
public final class SafeFiles {
    private static final int MOST_LINKS = 40;

    private SafeFiles() {}

    /** Refuses, before any work is done, a target that could not be written. */
    public static void check(Path target, Collection<Path> inputs) {
        Path folder = followed(target).getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InvalidInputException(target + ": its folder does not exist; create it, or choose another path");
        }
        if ((Files.exists(target) && !Files.isRegularFile(target)) || !Files.isWritable(folder)) {
            throw new InvalidInputException(target + ": this cannot be written as a file; choose another path");
        }
        if (Files.exists(target) && isReadOnly(target)) {
            throw new InvalidInputException(
                    target + ": this file is read-only; allow writing to it, or choose another name");
        }
        for (Path input : inputs) {
            try {
                if (Files.exists(target) && isOrHolds(input, target)) {
                    throw new InvalidInputException(
                            target + ": this is an input, and would be overwritten; choose another name");
                }
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        }
    }

    /** All of a folder's files count, also under another name that a link gives them. */
    private static boolean isOrHolds(Path input, Path target) throws IOException {
        if (!Files.isDirectory(input)) {
            return Files.exists(input) && Files.isSameFile(target, input);
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(input)) {
            for (Path file : files) {
                if (Files.exists(file) && Files.isSameFile(target, file)) {
                    return true;
                }
            }
            return false;
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Where the target's links lead, also if no file is there yet. */
    private static Path followed(Path target) {
        Path path = target.toAbsolutePath();
        try {
            for (int links = 0; Files.isSymbolicLink(path); links++) {
                if (links == MOST_LINKS) {
                    throw new InvalidInputException(target + ": its links form a circle; choose another path");
                }
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return path;
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** An administrator may write to any file, so the permissions themselves are asked too. */
    private static boolean isReadOnly(Path file) {
        try {
            PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            return !Files.isWritable(file)
                    || (view != null
                            && !PosixFilePermissions.toString(
                                            view.readAttributes().permissions())
                                    .contains("w"));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Before it has any content, so that a private file's successor is never open to others. */
    private static void inheritAccess(Path draft, Path old) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(old)) {
            PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
            attempt(() -> view.setGroup(access.group()));
            attempt(() -> view.setOwner(access.owner()));
            attempt(() -> view.setPermissions(access.permissions()));
        }
    }

    private interface Change {
        void make() throws IOException;
    }

    private static void attempt(Change change) throws IOException {
        try {
            change.make();
        } catch (FileSystemException refused) {
            // Only an administrator may give a file away, and some shared drives keep no permissions.
        }
    }

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path target, byte[] content) {
        check(target, List.of());
        try {
            Path real = followed(target);
            Path draft = real.resolveSibling(".knack-" + UUID.randomUUID() + ".part");
            try {
                inheritAccess(Files.createFile(draft), real);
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
