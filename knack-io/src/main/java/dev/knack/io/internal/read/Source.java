package dev.knack.io.internal.read;

import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's content, or that of a folder's files. */
public final class Source {
    private static final int LARGEST = 200_000_000;
    private static final String IS_FOLDER = "this is a folder; name a file in it";

    private final String name;
    private final byte @Nullable [] bytes;
    private final Map<String, byte[]> tableFiles;
    private final List<String> otherFiles;

    private Source(String name, byte @Nullable [] bytes, Map<String, byte[]> tableFiles, List<String> otherFiles) {
        this.name = name;
        this.bytes = bytes;
        this.tableFiles = tableFiles;
        this.otherFiles = otherFiles;
    }

    public static Source of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(IS_FOLDER);
            }
            checkSize(Files.isRegularFile(file) ? Files.size(file) : 0);
            return named(
                    String.valueOf(file.getFileName()),
                    Files.isRegularFile(file) ? Files.readAllBytes(file) : drained(file));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("there is no such file; check the path");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("permission to read it is denied; change its permissions");
        } catch (IOException e) {
            throw new InvalidInputException("it cannot be read (" + e.getMessage() + "); check the path");
        }
    }

    public static Source named(String fileName, byte[] bytes) {
        return new Source(fileName.replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{0,4}$", ""), bytes, Map.of(), List.of());
    }

    public static Source folder(String name, Map<String, byte[]> tableFiles, List<String> otherFiles) {
        return new Source(name, null, tableFiles, otherFiles);
    }

    /** The file's name without folder and ending, or the folder's own. It names the problems. */
    public String name() {
        return name;
    }

    public boolean isFolder() {
        return bytes == null;
    }

    /** Refuses a folder, for all who need one file. */
    public byte[] bytes() {
        if (bytes == null) {
            throw new InvalidInputException(IS_FOLDER);
        }
        return bytes;
    }

    /** The content of a folder's files that may be tables, by name and in order. */
    public Map<String, byte[]> tableFiles() {
        return tableFiles;
    }

    /** The names of a folder's files that were not opened. */
    public List<String> otherFiles() {
        return otherFiles;
    }

    public static void checkFolderSize(long size) {
        if (size > LARGEST) {
            throw new InvalidInputException("the folder's tables together are past the limit of " + LARGEST / 1_000_000
                    + " MB; take out those that the plan does not need");
        }
    }

    public static void checkSize(long size) {
        if (size > LARGEST) {
            throw new InvalidInputException("the file is past the limit of " + LARGEST / 1_000_000 + " MB; split it");
        }
    }

    /** A pipe has no size to ask for. What the heap could not hold is still counted, so that the refusal names the right cause. */
    private static byte[] drained(Path pipe) throws IOException {
        int room = (int) Math.min(LARGEST, Runtime.getRuntime().maxMemory() / 4);
        try (InputStream in = Files.newInputStream(pipe)) {
            byte[] bytes = in.readNBytes(room);
            long size = bytes.length;
            byte[] rest = new byte[1 << 16];
            for (int read = 0; read >= 0; read = in.read(rest)) {
                size += read;
                checkSize(size);
            }
            if (size > room) {
                throw new OutOfMemoryError("the input does not fit into the heap");
            }
            return bytes;
        }
    }
}
