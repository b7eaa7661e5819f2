package dev.knack.io.internal.sheet;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a table's dates put the day or the month first, as far as its cells or the user settle it. */
public final class DateStyle {
    private static final String TIME =
            "(?:[T, ]++(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d++)?)? ?(?<half>[AaPp][Mm])?(?<offset>Z|[+-]\\d\\d:?\\d\\d)?)?";
    private static final Pattern DATE = Pattern.compile(
            "(?:\\p{L}{2,12}+[.,]? (?=\\d\\d?[-./ ]++(?:\\p{L}|\\d++[-./])|\\d{4}-|\\p{L}))?(?<a>\\d{1,4}+|\\p{L}{3,12}+)(?:st|nd|rd|th)?(?<mark>[-./ 年]++)(?:de )?"
                    + "(?<b>\\d\\d?+|\\p{L}{3,12}+)(?:st|nd|rd|th)?(?<mark2>[-./, 月]++)(?:de )?(?<c>\\d{1,4}+)日?"
                    + TIME);

    /** The order of a date's numbers. */
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    /** A spreadsheet's days from 2009 to 2064. */
    private static final Pattern DAY_NUMBER = Pattern.compile("[45]\\d{4}(?:[.,]\\d++)?");

    private final @Nullable Order told;

    /** Of the dates that have two digits at either end. */
    private final IntSummaryStatistics firsts = new IntSummaryStatistics();

    private final IntSummaryStatistics lasts = new IntSummaryStatistics();

    private boolean dayFirstSeen;
    private boolean monthFirstSeen;

    public DateStyle(@Nullable Order told) {
        this.told = told;
    }

    public static boolean isDayNumber(String text) {
        return DAY_NUMBER.matcher(text).matches();
    }

    public static Moment ofDayNumber(String text) {
        long seconds = Math.round(Numbers.parse(text.replace(',', '.')) * Unit.DAYS.seconds);
        LocalDateTime moment = LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(seconds);
        return new Moment(moment.toLocalDate(), seconds % Unit.DAYS.seconds == 0 ? null : moment.toLocalTime(), null);
    }

    static boolean looksLike(String text) {
        return match(text).isPresent();
    }

    private static Optional<Matcher> match(String text) {
        if (text.length() < 6 || text.length() > 60) {
            return Optional.empty();
        }
        return Optional.of(DATE.matcher(NumberStyle.plain(text)))
                .filter(date -> date.matches()
                        && (isNumber(date.group("a")) || month(date.group("a")) > 0)
                        && (isNumber(date.group("b")) || month(date.group("b")) > 0)
                        && ((date.group("a").length() == 4 && isNumber(date.group("a")))
                                ? date.group("c").length() <= 2
                                : date.group("c").length() % 2 == 0));
    }

    private static boolean isNumber(String part) {
        return part.charAt(0) <= '9';
    }

    private static int month(String name) {
        return isNumber(name) ? Integer.parseInt(name) : MonthNames.ALL.getOrDefault(name.toLowerCase(Locale.ROOT), 0);
    }

    private static boolean isTwoWays(Matcher date) {
        return isNumber(date.group("a"))
                && isNumber(date.group("b"))
                && date.group("a").length() <= 2;
    }

    public void observe(String text) {
        match(text).filter(DateStyle::isTwoWays).ifPresent(date -> {
            if (date.group("c").length() == 2) {
                firsts.accept(month(date.group("a")));
                lasts.accept(month(date.group("c")));
            }
            // Only those who put the day first write dates with points.
            monthFirstSeen |= month(date.group("b")) > 12;
            dayFirstSeen |=
                    month(date.group("a")) > 12 || (date.group("mark").startsWith(".") && month(date.group("b")) <= 12);
        });
    }

    /** Null where neither the user nor the cells have settled it. */
    public @Nullable Order order() {
        return told != null || dayFirstSeen == monthFirstSeen ? told : dayFirstSeen ? Order.DMY : Order.MDY;
    }

    public Moment read(String text) {
        Matcher date = match(text)
                .orElseThrow(
                        () -> new InvalidInputException(Words.quote(text) + " is not a date; write it as 2027-03-01"));
        int a = month(date.group("a"));
        int b = month(date.group("b"));
        int c = Integer.parseInt(date.group("c"));
        int year = c < 100 ? 2000 + c : c;
        try {
            LocalDate day;
            if (isNumber(date.group("a")) && date.group("a").length() == 4) {
                day = LocalDate.of(a, b, c);
            } else if (isTwoWays(date) && date.group("c").length() == 2 && yearFirst(text)) {
                day = LocalDate.of(2000 + a, b, c);
            } else {
                day = (isTwoWays(date) ? a == b || dayFirst(text) : isNumber(date.group("a")))
                        ? LocalDate.of(year, b, a)
                        : LocalDate.of(year, a, b);
            }
            return new Moment(
                    day, time(date), date.group("offset") == null ? null : ZoneOffset.of(date.group("offset")));
        } catch (DateTimeException e) {
            throw new InvalidInputException(Words.quote(text) + " is no day or time that exists"
                    + (told == null || !isTwoWays(date)
                            ? "; correct it"
                            : ", with dates in the order " + told.name().toLowerCase(Locale.ROOT)
                                    + "; correct it, or give --date-order"));
        }
    }

    private boolean yearFirst(String text) {
        Predicate<IntSummaryStatistics> years =
                numbers -> numbers.getMin() >= 20 && numbers.getMax() - numbers.getMin() <= 1;
        if (told == null && firsts.getCount() > 0 && years.test(firsts) && !years.test(lasts)) {
            throw Refusal.asking(
                    Note.question("date-order", "does " + Words.quote(text) + " have the year or the day first?")
                            .or("date-order", "ymd", "puts the year first")
                            .or("date-order", "dmy", "puts the day first"));
        }
        return told == Order.YMD;
    }

    private boolean dayFirst(String text) {
        if (told == Order.DMY || told == Order.MDY) {
            return told == Order.DMY;
        }
        if (dayFirstSeen == monthFirstSeen) {
            throw Refusal.asking(Note.question(
                            "date-order",
                            "does " + Words.quote(text) + " have the day or the month first? The file "
                                    + (dayFirstSeen ? "has both" : "does not settle it"))
                    .or("date-order", "dmy", "puts the day first")
                    .or("date-order", "mdy", "puts the month first"));
        }
        return dayFirstSeen;
    }

    private static @Nullable LocalTime time(Matcher date) {
        if (date.group("hour") == null) {
            return null;
        }
        int hour = Integer.parseInt(date.group("hour"));
        String half = date.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(date.group("minute")),
                date.group("second") == null ? 0 : Integer.parseInt(date.group("second")));
    }

    /** Loaded on first use, since locale data is slow to load. */
    private static final class MonthNames {
        static final Map<String, Integer> ALL = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
            for (String language : List.of("en", "de", "es", "fr", "pl", "pt", "it", "nl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(
                            TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        names.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                    }
                }
            }
            return Map.copyOf(names);
        }
    }
}
