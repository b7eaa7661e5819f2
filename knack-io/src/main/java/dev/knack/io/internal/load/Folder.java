package dev.knack.io.internal.load;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Source;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens those files of a plant's folder whose names say that they may be tables. */
final class Folder {
    /** Many an xls is a web page. */
    private static final Pattern TABLE =
            Pattern.compile("(?is)(?!read ?me\\.).+\\.(?:csv|tsv|txt|html?|xls[xmb]?|ods)");

    private Folder() {}

    static Source open(Path folder) {
        List<Path> tables = new ArrayList<>();
        List<String> others = new ArrayList<>();
        try {
            long size = 0;
            for (Path file : shownFiles(folder)) {
                // A pipe would never end, while a link that leads nowhere must be refused as a missing table.
                if (TABLE.matcher(nameOf(file)).matches() && (Files.isRegularFile(file) || !Files.exists(file))) {
                    tables.add(file);
                    size += Files.exists(file) ? Files.size(file) : 0;
                } else {
                    others.add(nameOf(file));
                }
            }
            Source.checkFolderSize(size);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("permission to read it is denied; change its permissions");
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("it cannot be read (" + e.getMessage() + "); check the path");
        }
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (Path file : tables) {
            try {
                Census.check(file);
                contents.put(nameOf(file), Source.of(file).bytes());
            } catch (InvalidInputException e) {
                throw e.at(Words.printable(nameOf(file)));
            }
        }
        return Source.folder(nameOf(folder.toAbsolutePath().normalize()), contents, others);
    }

    /** Without sub-folders, hidden files, and the lock files of open workbooks. */
    private static List<Path> shownFiles(Path folder) throws IOException {
        List<Path> shown = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.toList()) {
                String name = nameOf(file);
                if (!name.startsWith(".")
                        && !name.startsWith("~$")
                        && !Files.isDirectory(file)
                        && !Files.isHidden(file)) {
                    shown.add(file);
                }
            }
        }
        shown.sort(Comparator.comparing(Folder::nameOf, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Folder::nameOf));
        return shown;
    }

    private static String nameOf(Path path) {
        return Objects.requireNonNullElse(path.getFileName(), path).toString();
    }
}
