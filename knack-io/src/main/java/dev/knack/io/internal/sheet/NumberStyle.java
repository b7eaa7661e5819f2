package dev.knack.io.internal.sheet;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.model.InvalidInputException;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table's decimal mark, as far as its cells or the user settle it. A number that could be read two ways is refused. */
public final class NumberStyle {
    private static final Pattern SHAPE = Pattern.compile("[-+]?(?:\\d[\\d.,' ]*+|[.,]\\d++)(?:[eE][-+]?\\d++)?%?");
    private static final Pattern TWO_WAYS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}%?");
    private static final Pattern POINT =
            Pattern.compile("[-+]?(?:\\d*+|[1-9]\\d{0,2}(?:[,' ]\\d{3})++)(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?%?");
    private static final Pattern COMMA =
            Pattern.compile("[-+]?(?:\\d*+|[1-9]\\d{0,2}(?:[.' ]\\d{3})++)(?:,\\d*+)?(?:[eE][-+]?\\d++)?%?");
    private static final int LONGEST = 60;

    private final @Nullable Character told;
    private final boolean commaSeparated;
    private boolean pointSeen;
    private boolean commaSeen;

    public NumberStyle(@Nullable Character told, boolean commaSeparated) {
        this.told = told;
        this.commaSeparated = commaSeparated;
    }

    /** Full-width digits, typographic signs and fixed spaces as their plain forms. */
    static String plain(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > 127) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace('\u2019', '\'');
            }
        }
        return text;
    }

    private static boolean isDigits(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < '0' || text.charAt(k) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < 16;
    }

    static boolean looksNumeric(String text) {
        return isDigits(text)
                || (text.length() <= LONGEST && SHAPE.matcher(tidy(text)).matches());
    }

    private static String tidy(String text) {
        String plain = plain(text).replace(" %", "%");
        return plain.startsWith("'") ? plain.substring(1) : plain;
    }

    /** Learns from a number that can be read only one way. */
    public void observe(String text) {
        if (!isDigits(text) && looksNumeric(text)) {
            boolean point = POINT.matcher(tidy(text)).matches();
            boolean comma = COMMA.matcher(tidy(text)).matches();
            pointSeen |= point && !comma;
            commaSeen |= comma && !point;
        }
    }

    /** Null where neither the user nor the cells have settled it. */
    public @Nullable Character mark() {
        return told != null || pointSeen == commaSeen ? told : Character.valueOf(pointSeen ? '.' : ',');
    }

    public double read(Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR) {
            throw cell.error();
        }
        return cell.kind() == Cell.Kind.NUMBER ? cell.number() : read(cell.text());
    }

    /** For a count, of which 1,200 can be read only one way. */
    public double readCount(Cell cell) {
        boolean grouped = cell.kind() == Cell.Kind.TEXT
                && told == null
                && !pointSeen
                && !commaSeen
                && TWO_WAYS.matcher(cell.text()).matches()
                && !cell.text().endsWith("000");
        return grouped ? read(cell.text().replaceAll("[.,]", "")) : read(cell);
    }

    double read(String raw) {
        if (isDigits(raw)) {
            return (double) Long.parseLong(raw);
        }
        String text = looksNumeric(raw) ? tidy(raw) : "?";
        boolean point = POINT.matcher(text).matches() && (told == null || told == '.');
        boolean comma = COMMA.matcher(text).matches() && (told == null || told == ',');
        if (point && comma && TWO_WAYS.matcher(text).matches()) {
            if (pointSeen == commaSeen && (pointSeen || !commaSeparated || text.contains(","))) {
                throw Refusal.asking(Note.question(
                                "decimal-mark",
                                "is " + Words.quote(raw) + " " + text.replace(',', '.') + " or "
                                        + text.replaceAll("[.,]", "") + "? The file does not settle it")
                        .or("decimal", "point", "makes the point the decimal mark")
                        .or("decimal", "comma", "makes it the comma"));
            }
            point = !commaSeen;
        }
        String digits = text.replaceAll(point ? "[,' %]" : "[.' %]", "").replace(',', '.');
        double value = point || comma ? Numbers.parse(digits) : Double.NaN;
        if (Double.isNaN(value)) {
            throw new InvalidInputException(Words.quote(raw) + " is not a number; write one such as "
                    + (commaSeen || Objects.equals(told, ',') ? "12,5" : "12.5"));
        }
        return text.endsWith("%") ? value / 100 : value;
    }
}
