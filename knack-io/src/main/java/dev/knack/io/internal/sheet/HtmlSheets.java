package dev.knack.io.internal.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a web page, which is what many programs export under the ending xls. Only reading one loads the parser. */
public final class HtmlSheets {
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+<(?:!doctype|html|head|meta|body|table|style|div|\\?xml)");
    /** Markup within a CSV file's cell has a header and other cells before it. */
    private static final Pattern EARLY_TAG = Pattern.compile("\\s*+[^<\\r\\n\\t\"]{0,200}+\\s*+<[A-Za-z!]");

    private static final Pattern TABLE = Pattern.compile("(?i)<table[\\s>]");

    private HtmlSheets() {}

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt() || (EARLY_TAG.matcher(text).lookingAt() && hasTable(text));
    }

    static boolean hasTable(String page) {
        return TABLE.matcher(page).find();
    }

    /** The tables that the page shows and that are not empty; perhaps none. */
    public static List<Sheet> read(String page) {
        return Sheet.filled(HtmlTables.of(page));
    }

    /** Counts the cells of a page, and keeps none. */
    public static void checkSize(Reader page) throws IOException {
        char[] buffer = new char[1 << 16];
        long cells = 0;
        int lastThree = 0;
        for (int read = page.read(buffer); read >= 0; read = page.read(buffer)) {
            for (int k = 0; k < read; k++) {
                lastThree = (lastThree << 8 | Math.min(Character.toLowerCase(buffer[k]), 0xFF)) & 0xFFFFFF;
                cells += lastThree == ('<' << 16 | 't' << 8 | 'd') ? 1 : 0;
            }
            if (cells > Sheet.MOST_CELLS) {
                throw Sheet.tooLarge();
            }
        }
    }
}
