package dev.knack.io.internal.xlsx;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.sheet.Cell;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/**
 * What a number format says of a number: whether it is a date, a time or both.
 *
 * @param prefix the letters that it shows before a padded number, as in WO-0007
 * @param digits the width to which it pads a whole number with zeros
 * @param unit the unit of time or the percent sign that it shows beside the number, if any
 */
record CellFormat(boolean date, boolean time, String prefix, int digits, String unit) {
    static final CellFormat GENERAL = new CellFormat(false, false, "", 0, "");
    static final LocalDate USUAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final int DAY = 86_400;
    private static final int LONGEST = 255;
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
    private static final Pattern PADDED = Pattern.compile("((?:\"[^\"]*\"|\\\\.|-)*+)(00+)");
    private static final Pattern NO_FIELD = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** The formats of the cell styles, by their numbers. Conditional formats have ids of their own, and do not count. */
    static List<CellFormat> read(Xml styles) throws XMLStreamException {
        Map<Integer, CellFormat> own = new HashMap<>();
        List<CellFormat> byStyle = new ArrayList<>();
        while (styles.nextStart()) {
            boolean codes = styles.is("numFmts");
            boolean cells = styles.is("cellXfs");
            for (int list = styles.depth(); (codes || cells) && styles.nextWithin(list); ) {
                if (codes && styles.is("numFmt")) {
                    own.put(styles.whole("numFmtId", 0), of(styles.attribute("formatCode")));
                } else if (styles.is("Choice")) {
                    // It stands in for the fallback that follows, and only one of the two has a number.
                    styles.skip();
                } else if (cells && styles.is("xf")) {
                    byStyle.add(own.computeIfAbsent(styles.whole("numFmtId", 0), CellFormat::builtIn));
                }
            }
        }
        return byStyle;
    }

    /** The East Asian ids 34, 35, 52, 53, 55 and 56 are dates in some languages and times in others, so the value decides. */
    private static CellFormat builtIn(int id) {
        boolean either = Set.of(22, 34, 35, 52, 53, 55, 56).contains(id);
        return new CellFormat(
                either || (id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58),
                either || (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33,
                "",
                0,
                id == 9 || id == 10 ? "%" : "");
    }

    private static CellFormat of(String code) {
        String whole = code.substring(0, Math.min(code.length(), LONGEST));
        String lower = whole.toLowerCase(Locale.ROOT);
        Matcher padded = PADDED.matcher(whole);
        String fields = NO_FIELD.matcher(lower).replaceAll("");
        String words = LITERAL.matcher(lower.split(";", -1)[0])
                .results()
                .map(literal -> Objects.requireNonNullElse(literal.group(1), literal.group(2)))
                .collect(Collectors.joining())
                .strip();
        boolean timed = isUnitOfTime(words) && !padded.matches();
        return new CellFormat(
                fields.matches("(?s).*([dy]|mmm).*"),
                fields.matches("(?s).*([hs]|\\[m).*"),
                padded.matches() ? padded.group(1).replaceAll("[\"\\\\]", "") : "",
                padded.matches() ? padded.group(2).length() : 0,
                timed ? words : fields.contains("%") ? "%" : "");
    }

    /** An m is as likely to be metres. What follows a slash, as in min/piece, is for the table to judge. */
    static boolean isUnitOfTime(String words) {
        return Unit.spelt(words.split("/| per ", -1)[0]).isPresent() && !words.matches("m(/.*)?");
    }

    /** The number as the sheet shows it. Dates count days from the epoch. */
    Cell cell(double number, LocalDate epoch) {
        if ((!date && !time) || !(Math.abs(number) < 3e6)) {
            if (unit.equals("%")) {
                return new Cell(Cell.Kind.NUMBER, Words.number(100 * number) + "%", number);
            }
            if (!unit.isEmpty()) {
                return withUnit(number);
            }
            return prefix.isEmpty()
                    ? new Cell(Cell.Kind.NUMBER, plain(number), number)
                    : Cell.text(prefix + plain(number));
        }
        long seconds = Math.round(number * DAY);
        // A date in the epoch's first year is a duration that was given a date's format.
        if (time && number < (date ? 366 : 20_000)) {
            return new Cell(
                    Cell.Kind.DURATION,
                    String.format(Locale.ROOT, "%d:%02d", seconds / 3_600, seconds / 60 % 60),
                    Math.rint(number * DAY * 1e3) / 1e3);
        }
        LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
        return new Cell(
                Cell.Kind.DATE, seconds % DAY == 0 ? moment.toLocalDate().toString() : moment.toString(), time ? 1 : 0);
    }

    private String plain(double number) {
        if (number != Math.rint(number) || Math.abs(number) >= 1e18) {
            return Double.toString(number);
        }
        String text = Long.toString((long) number);
        return number >= 0 && text.length() < digits ? "0".repeat(digits - text.length()) + text : text;
    }

    /** A fourth decimal keeps 1.234 from looking like a number with a thousands mark. */
    private Cell withUnit(double number) {
        String text = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return Cell.text(text + (text.matches(".*\\.\\d{3}") ? "0 " : " ") + unit);
    }
}
