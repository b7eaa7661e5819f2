package dev.knack.io.internal.load;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the files that people take for tables and Knack does not read. */
final class ForeignFormats {
    private static final int OLD_OFFICE = 0xD0CF11E0;

    /** The first records of a bare stream of Excel 2 to 8, which some programs still write. */
    private static final Set<Integer> BARE_XLS = Set.of(0x09000400, 0x09020600, 0x09040600, 0x09080800, 0x09081000);

    private static final Pattern PDF = Pattern.compile("\\s*+%PDF-\\d");
    private static final Pattern XML_WORKBOOK =
            Pattern.compile("(?s)(?:\\s*+<\\?[^>]*+>|\\s*+<!--.*?-->){0,20}+\\s*+<(?:\\w++:)?Workbook[\\s>]");

    private ForeignFormats() {}

    /** What the file is, and a remedy. */
    static Optional<String> refusal(byte[] bytes, String top) {
        int first = bytes.length > 4 ? ByteBuffer.wrap(bytes).getInt() : 0;
        if (first == OLD_OFFICE || BARE_XLS.contains(first)) {
            return Optional.of(
                    "this is an old xls workbook, or one with a password; open it in a spreadsheet and save it as xlsx or ods, without one");
        }
        if (PDF.matcher(top).lookingAt()) {
            return Optional.of(
                    "this is a PDF, which has no cells to read; export the table as xlsx or CSV from the program that made it");
        }
        return XML_WORKBOOK.matcher(top).lookingAt()
                ? Optional.of("this is an Excel 2003 XML workbook; open it in a spreadsheet and save it as xlsx or ods")
                : Optional.empty();
    }
}
