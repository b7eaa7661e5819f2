package dev.knack.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Numbers, names and hints as they appear in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** At most ten significant digits, and no exponent at everyday sizes. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e15) ? rounded.toPlainString() : rounded.toString();
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Keeps a user's text from steering the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            safe.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
        }
        return safe.toString();
    }

    /** "unknown KIND 'x'; did you mean 'y'?", with the known names where they are few. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String message = "unknown " + kind + " " + quote(name);
        String typed = name.substring(0, Math.min(name.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        Optional<String> nearest = known.stream()
                .limit(10_000)
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT))));
        if (nearest.isEmpty()) {
            return message;
        }
        String list = known.size() <= 20 ? " (known: " + printable(String.join(", ", known)) + ")" : "";
        return message + "; did you mean " + quote(nearest.get()) + "?" + list;
    }

    /** Edit distance, doubled; a name that begins with the other is nearer than any edit. */
    private static int distance(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
        if (Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a))) {
            return 1;
        }
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int k = 1; k <= b.length(); k++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(k - 1) ? 0 : 1);
                diagonal = row[k];
                row[k] = Math.min(replaced, Math.min(row[k], row[k - 1]) + 1);
            }
        }
        return 2 * row[b.length()];
    }
}
