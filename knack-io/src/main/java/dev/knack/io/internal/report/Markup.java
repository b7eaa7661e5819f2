package dev.knack.io.internal.report;

/** Builds HTML and SVG. Every text and attribute goes through {@link #escape}, so a user's text stays text. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Attributes come as names and values in turn; a double is rounded to what a screen can show. */
    Markup open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int k = 0; k < attributes.length; k += 2) {
            Object value = attributes[k + 1];
            out.append(' ')
                    .append(attributes[k])
                    .append("=\"")
                    .append(value instanceof Double number ? pixel(number) : escape(value.toString()))
                    .append('"');
        }
        out.append('>');
        return this;
    }

    Markup close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    Markup element(String tag, String text, Object... attributes) {
        open(tag, attributes).out.append(escape(text));
        return close(tag);
    }

    /** An SVG shape that shows this text on hover. */
    Markup shape(String tag, String hover, Object... attributes) {
        open(tag, attributes);
        return (hover.isEmpty() ? this : element("title", hover)).close(tag);
    }

    /** Markup that is already safe. */
    Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    static String pixel(double value) {
        return CsvReport.number(Math.rint(100 * value) / 100);
    }

    private static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if ("&<>\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                boolean forbidden =
                        (c < ' ' && c != '\n') || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
                safe.appendCodePoint(forbidden ? 0xFFFD : c);
            }
        });
        return safe.toString();
    }

    /** Opens a picture with a white ground. */
    static Markup svg(double width, double height, String label) {
        return new Markup()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        "0 0 " + pixel(width) + " " + pixel(height),
                        "role",
                        "img",
                        "aria-label",
                        label,
                        "font-family",
                        "system-ui, sans-serif",
                        "font-size",
                        12,
                        "fill",
                        "#1f2933")
                .shape("rect", "", "width", width, "height", height, "fill", "#fff");
    }

    /** The text, cut to about so many pixels at the pictures' font size; empty if too little would be left. */
    static String fitted(String text, double pixels) {
        int columns = (int) (pixels / 7);
        if (TextTable.width(text) <= columns) {
            return text;
        }
        String cut = text.substring(0, Math.min(text.length(), Math.max(0, columns)));
        while (!cut.isEmpty() && TextTable.width(cut) >= columns) {
            cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -1));
        }
        return columns < 7 ? "" : cut + "…";
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
