package dev.knack.internal.calendar;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A week's working hours, such as {@code Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00}. A shift belongs to the day it begins. */
public final class Shifts {
    public static final int DAY = 24 * 60;
    public static final String ALWAYS = "daily 00:00-24:00";
    private static final int LONGEST = 20_000;
    private static final int LONGEST_USUAL = 18 * 60;
    private static final String HALF = "(?: ?(?<half%d>[AaPp])\\.?[Mm]\\.?(?!\\p{L}))?";
    private static final Pattern PART = Pattern.compile(
            "[\\s,;]*+(?:(?<from>\\p{L}++)(?:\\s*+(?:-|to\\b)\\s*+(?<to>\\p{L}++))?:?|(?<h1>\\d\\d?)(?:[:.](?<m1>\\d\\d))?"
                    + HALF.formatted(1) + "\\s*+(?:-|to)\\s*+(?<h2>\\d\\d?)(?:[:.](?<m2>\\d\\d))?(?![\\d:])"
                    + HALF.formatted(2) + ")[\\s,;]*+");

    private final String text;
    /** By day: each shift's first minute and its end, which may lie in the next day. */
    private final Map<DayOfWeek, List<int[]>> byDay = new EnumMap<>(DayOfWeek.class);

    private final BitSet weekMinutes = new BitSet();

    public Shifts(String text) {
        this.text = text.replaceAll("\\p{Z}", " ").strip();
        Matcher part = PART.matcher(this.text.replace('\u2013', '-'));
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        boolean afterHours = true;
        for (int at = 0; at < this.text.length(); at = part.end()) {
            if (at > LONGEST || !part.region(at, this.text.length()).lookingAt()) {
                throw fault(Words.quote(this.text.substring(at)) + " is neither days nor hours");
            }
            if (part.group("from") != null) {
                days = afterHours ? EnumSet.noneOf(DayOfWeek.class) : days;
                addDays(days, part.group("from"), part.group("to"));
            } else {
                int end = minute(part.group("h2"), part.group("m2"), part.group("half2"));
                int begin = begin(part, end);
                days.forEach(day -> byDay.computeIfAbsent(day, none -> new ArrayList<>())
                        .add(new int[] {begin, end > begin ? end : end + DAY}));
                if (begin == DAY) {
                    throw fault("a shift cannot begin at 24:00");
                }
            }
            afterHours = part.group("from") == null;
        }
        if (!afterHours || byDay.isEmpty()) {
            throw fault("the hours are missing");
        }
        byDay.values().forEach(shifts -> shifts.sort(Comparator.comparingInt(shift -> shift[0])));
        byDay.forEach((day, shifts) -> {
            int midnight = DAY * (day.getValue() - 1);
            shifts.forEach(shift -> weekMinutes.set(midnight + shift[0], midnight + shift[1]));
        });
        weekMinutes.or(weekMinutes.get(7 * DAY, 8 * DAY));
    }

    private static void addDays(Set<DayOfWeek> days, String from, @Nullable String to) {
        if (from.equalsIgnoreCase("daily") && to == null) {
            days.addAll(EnumSet.allOf(DayOfWeek.class));
            return;
        }
        if (from.equalsIgnoreCase("weekdays") && to == null) {
            days.addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
            return;
        }
        DayOfWeek last = day(to == null ? from : to);
        for (DayOfWeek day = day(from); day != last; day = day.plus(1)) {
            days.add(day);
        }
        days.add(last);
    }

    private static DayOfWeek day(String name) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.length() >= 2 && day.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> fault(Words.quote(name) + " is no English name of a day"));
    }

    /** In 1-5pm the shift begins in the afternoon, and in 8-5pm in the morning. A bare 8-5 could be either a day or 21 hours. */
    private static int begin(Matcher part, int end) {
        int begin = minute(part.group("h1"), part.group("m1"), part.group("half1"));
        if (part.group("half2") == null && part.group("m2") == null && begin < 13 * 60 && end > 0 && end < begin) {
            throw fault(Words.quote(part.group().strip()) + " would last " + (end + DAY - begin) / 60
                    + " hours; if it ends in the afternoon, add pm or use the 24-hour clock");
        }
        boolean afternoon = part.group("half1") == null
                && part.group("half2") != null
                && begin < DAY / 2
                && Math.floorMod(end - begin - 1, DAY) >= DAY / 2;
        return afternoon ? begin + DAY / 2 : begin;
    }

    /** Without a pause from one day's time to another's, as from Mon 06:00 to Sat 06:00. */
    public static Shifts lasting(String firstDay, String from, String lastDay, String to) {
        int begin = new Shifts(from + "-23:59").on(DayOfWeek.MONDAY).get(0)[0];
        int end = new Shifts("00:00-" + to).on(DayOfWeek.MONDAY).get(0)[1] % DAY;
        int length =
                Math.floorMod(DAY * (day(lastDay).getValue() - day(firstDay).getValue()) + end - begin - 1, 7 * DAY)
                        + 1;
        // Its days begin when it does, so that a night belongs to the day before.
        Map<DayOfWeek, List<int[]>> days = new EnumMap<>(DayOfWeek.class);
        for (int done = 0; done < length; done += DAY) {
            days.put(day(firstDay).plus(done / DAY), List.of(new int[] {begin, begin + Math.min(DAY, length - done)}));
        }
        return written(days);
    }

    /** With a pause in each shift that the hours of these breaks fall into, whatever their days. */
    public Shifts without(Shifts breaks) {
        Map<DayOfWeek, List<int[]>> days = new EnumMap<>(DayOfWeek.class);
        byDay.forEach((day, shifts) -> {
            BitSet minutes = new BitSet();
            shifts.forEach(shift -> minutes.set(shift[0], shift[1]));
            breaks.on(DayOfWeek.MONDAY)
                    .forEach(pause -> IntStream.of(0, DAY)
                            .forEach(midnight -> minutes.clear(midnight + pause[0], midnight + pause[1])));
            for (int from = minutes.nextSetBit(0); from >= 0; from = minutes.nextSetBit(minutes.nextClearBit(from))) {
                // What begins after midnight can only be written under the next day.
                int back = from >= DAY ? DAY : 0;
                days.computeIfAbsent(day.plus(back / DAY), none -> new ArrayList<>())
                        .add(new int[] {from - back, minutes.nextClearBit(from) - back});
            }
        });
        return written(days);
    }

    private static Shifts written(Map<DayOfWeek, List<int[]>> days) {
        Function<DayOfWeek, String> hours = day -> days.getOrDefault(day, List.of()).stream()
                .map(shift -> String.format(
                        Locale.ROOT,
                        "%02d:%02d-%02d:%02d",
                        shift[0] / 60,
                        shift[0] % 60,
                        shift[1] == DAY ? 24 : shift[1] / 60 % 24,
                        shift[1] % 60))
                .collect(Collectors.joining(","));
        Function<DayOfWeek, String> name =
                day -> day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
        List<String> parts = new ArrayList<>();
        DayOfWeek first = DayOfWeek.MONDAY;
        for (DayOfWeek day : DayOfWeek.values()) {
            if (day == DayOfWeek.SUNDAY || !hours.apply(day.plus(1)).equals(hours.apply(day))) {
                if (days.containsKey(day)) {
                    parts.add(name.apply(first) + (first == day ? "" : "-" + name.apply(day)) + " " + hours.apply(day));
                }
                first = day.plus(1);
            }
        }
        if (parts.isEmpty()) {
            throw fault("the breaks leave no hours");
        }
        return new Shifts(String.join("; ", parts));
    }

    /** All the hours that are in any of these, of which there is at least one. */
    public static Shifts union(Collection<Shifts> all) {
        StringBuilder joined = new StringBuilder();
        all.stream()
                .map(Shifts::toString)
                .distinct()
                .forEach(text -> joined.append(
                                joined.isEmpty() ? "" : Character.isDigit(text.charAt(0)) ? "; daily " : "; ")
                        .append(text));
        return new Shifts(joined.toString());
    }

    /** The hours of a shift that is too long for one crew and no whole day, and so may lack a "pm". */
    public OptionalInt oddLength() {
        return byDay.values().stream()
                .flatMap(List::stream)
                .filter(shift -> shift[0] < 13 * 60 && shift[1] > DAY)
                .mapToInt(shift -> shift[1] - shift[0])
                .filter(length -> length > LONGEST_USUAL && length < DAY)
                .map(length -> length / 60)
                .max();
    }

    private static int minute(String hours, @Nullable String minutes, @Nullable String half) {
        int part = minutes == null ? 0 : Integer.parseInt(minutes);
        int hour = Integer.parseInt(hours);
        int minute = 60 * (half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0)) + part;
        if (part > 59 || minute > DAY) {
            throw fault(hours + (minutes == null ? "" : ":" + minutes) + " is no time of day");
        }
        return minute;
    }

    private static InvalidInputException fault(String what) {
        return new InvalidInputException(
                what + "; write shifts as in 'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00'");
    }

    /** The minutes of work on the most usual working day; of two that are as usual, the longer. */
    public int minutesInDay() {
        List<Integer> days = byDay.values().stream().map(Shifts::minutes).toList();
        return Collections.max(
                days,
                Comparator.<Integer>comparingInt(length -> Collections.frequency(days, length))
                        .thenComparing(length -> length));
    }

    public int minutesInWeek() {
        return byDay.values().stream().mapToInt(Shifts::minutes).sum();
    }

    private static int minutes(List<int[]> shifts) {
        int sum = 0;
        int covered = 0;
        for (int[] shift : shifts) {
            sum += Math.max(0, shift[1] - Math.max(covered, shift[0]));
            covered = Math.max(covered, shift[1]);
        }
        return sum;
    }

    /** Whether some minute of the week is in both. */
    public boolean overlaps(Shifts other) {
        return weekMinutes.intersects(other.weekMinutes);
    }

    /** The shifts that begin on that day, each as its first minute and its end. Nobody may write to them. */
    public List<int[]> on(DayOfWeek day) {
        return byDay.getOrDefault(day, List.of());
    }

    @Override
    public String toString() {
        return text;
    }
}
