package dev.knack.io.internal.calendar;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.model.InvalidInputException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit of time. */
public enum Unit {
    SECONDS(
            1,
            "s sec secs second seconds sek sekunde sekunden seg segundo segundos seconde secondes sekund sekundy secondo secondi seconden 秒"),
    MINUTES(60, "m min mins minute minutes minuten minuto minutos minut minuty minuti minuut mn 分 分钟 分鐘"),
    HOURS(
            3_600,
            "h hr hrs hour hours std stunde stunden hora horas heure heures godz godzin godziny ora ore uur uren 小时 小時 时 時"),
    DAYS(86_400, "d day days tag tage dia dias día días jour jours dzień dni giorno giorni gg dag dagen 天 日");

    private static final Map<String, Unit> BY_SPELLING = Arrays.stream(values())
            .flatMap(unit -> Stream.of(unit.spellings.split(" ")).map(spelling -> Map.entry(spelling, unit)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    public final int seconds;
    private final String spellings;

    Unit(int seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = spellings;
    }

    public static Optional<Unit> spelt(String word) {
        String bare = word.strip().toLowerCase(Locale.ROOT);
        String key = bare.endsWith(".") ? bare.substring(0, bare.length() - 1) : bare;
        return Optional.ofNullable(BY_SPELLING.get(key));
    }

    public static Unit named(String word) {
        return spelt(word)
                .orElseThrow(() -> new InvalidInputException(
                        Words.quote(word) + " is no unit of time; give seconds, minutes, hours or days"));
    }

    /** The answers to a question about the unit. */
    public static List<Message.Remedy> remedies() {
        return Stream.of(MINUTES, HOURS, SECONDS)
                .map(unit -> new Message.Remedy("time-unit", unit.key(), "counts bare numbers in " + unit.key()))
                .toList();
    }

    ChronoUnit chrono() {
        return ChronoUnit.valueOf(name());
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
