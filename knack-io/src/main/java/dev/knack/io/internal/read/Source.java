package dev.knack.io.internal.read;

import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file's content.
 *
 * @param name the file's name without folder and ending, which names its problems
 */
public record Source(String name, byte[] bytes) {
    private static final int LARGEST = 200_000_000;

    public static Source of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException("this is a folder; name the files in it");
            }
            boolean regular = Files.isRegularFile(file);
            if (regular && Files.size(file) > LARGEST) {
                throw tooLarge();
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = regular ? Files.readAllBytes(file) : in.readNBytes(LARGEST + 1);
                if (bytes.length > LARGEST) {
                    throw tooLarge();
                }
                return named(String.valueOf(file.getFileName()), bytes);
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("there is no such file; check the path");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("permission to read it is denied; change its permissions");
        } catch (IOException e) {
            throw new InvalidInputException("it cannot be read (" + e.getMessage() + "); check the path");
        }
    }

    public static Source named(String fileName, byte[] bytes) {
        return new Source(fileName.replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{0,4}$", ""), bytes);
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("the file is past the limit of " + LARGEST / 1_000_000 + " MB; split it");
    }
}
