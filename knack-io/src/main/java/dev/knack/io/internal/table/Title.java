package dev.knack.io.internal.table;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's header, taken apart.
 *
 * @param name the header without its unit of time
 * @param pieces for how many pieces it says that the time is; 0 where it does not
 */
public record Title(String text, String name, Optional<Unit> unit, double pieces) {
    private static final Pattern PER_UNIT = Pattern.compile(
            "(?iu)[ _]?(?:(?<!\\p{L})(?:per|pro|je|por|par|na)[ _]|/ ?)(?:unit|piece|pcs?|part|item|ea|stück|stk|unidade?|pieza|peça|peca|pç|pezzo|pz|unità|stuk|eenheid|unité|pièce|sztukę|szt|件|个|個)\\.?(?!\\p{L})");
    private static final Pattern PER_MANY = Pattern.compile(
            "(?iu)[ _]?(?:(?<!\\p{L})(?:per|pro|je|por|par|na)[ _]|/ ?)(10{1,4}|10?[.,' ]000|dozen|doz|hundred|thousand)(?!\\d)(?: ?(?:units|pieces|pcs?|parts|stück|stk|szt)\\.?)?(?!\\p{L})");
    private static final Pattern MULTIPLE = Pattern.compile(
            "(?iu)(?:[(\\[] ?(?:in |[x×] ?)?| in | [x×] ?)(1[.,' ]?000|'?000|100|dozen|doz|thousand|tsd|k)s?\\.? ?(?:units|pieces|pcs?|parts|pairs|sheets|stück|stk|szt)?\\.? ?(?:[)\\]/]|per |$)");
    private static final Pattern PER_TIME =
            Pattern.compile("(?iu)(?:/ ?|(?<!\\p{L})(?:per|pro|je|por|par|na)[ _])(\\p{L}++)\\.?[)\\]]?$");
    private static final Pattern UNIT_TIME = Pattern.compile(
            "(?iu)(?:unit|cycle|piece)[ _]?time|stückzeit|taktzeit|(?:tiempo|temps|tempo) unit[\\p{L}]+|stuktijd|czas jednostkowy|[单單]件");
    private static final Pattern UNIT = Pattern.compile(
            " ?[(\\[] ?(?:in |en |em |w )?(?<inside>\\p{L}++\\.?|h++:mm(?::ss)?|m++:ss) ?[)\\]]|(?:[ _](?:in|en|em)[ _]|[ _,/] ?)(?<last>\\p{L}++)$");
    private static final Pattern PER_OTHER =
            Pattern.compile("(?iu)(?:^| ?[(\\[])(?!m\\b)(\\p{L}++)(?: ?/ ?| per )(\\p{L}++[23²³]?)[)\\]]?$");
    private static final Pattern CALENDAR_UNIT =
            Pattern.compile("(?iu)[ _,]*+[(\\[]?(?:in )?(?:calendar|kalender|wall[ -]clock)[ _]?(\\p{L}++)[)\\]]?$");
    private static final Pattern POINTED = Pattern.compile("(?i) ?[(\\[]h++[.,]mm[)\\]]$");
    private static final Pattern NUMBERED_MACHINE =
            Pattern.compile("(?:p|pt|t|time)?(?:p|pt|m|mc|t|op|s|mach|proc)?\\d{1,4}|[pm]j\\d++");
    private static final int LONGEST = 200;

    public static Title of(String header) {
        String text = header.substring(0, Math.min(header.length(), LONGEST)).replaceAll("\\s+", " ");
        Matcher calendar = CALENDAR_UNIT.matcher(text);
        if (calendar.find()
                && Unit.spelt(calendar.group(1)).isPresent()
                && isWait(text.substring(0, calendar.start()))) {
            return new Title(text, text.substring(0, calendar.start()), Unit.spelt(calendar.group(1)), 0);
        }
        Matcher pointed = POINTED.matcher(text);
        if (pointed.find() && pointed.start() > 0) {
            return new Title(text, text.substring(0, pointed.start()), Optional.of(Unit.HOURS), 0);
        }
        Matcher many = PER_MANY.matcher(text.replace('（', '(').replace('）', ')'));
        double lot = many.find() ? count(many.group(1)) : 0;
        Matcher per = PER_UNIT.matcher(many.replaceAll(""));
        boolean perUnit = lot > 0 || per.find() || UNIT_TIME.matcher(text).find();
        double pieces = perUnit ? Math.max(1, lot) : 0;
        String name = per.replaceAll("").replaceAll(" ?\\(\\)", "").strip();
        Matcher other = PER_OTHER.matcher(name);
        if (other.find()
                && Unit.spelt(other.group(1)).isPresent()
                && (other.group(2).equals("m") || Unit.spelt(other.group(2)).isEmpty())) {
            Amount amount = Amount.named(other.group(2));
            // A lot or a batch may be the whole order.
            boolean counted = !Vocabulary.is("job", other.group(2)) && !amount.isPiece();
            return new Title(
                    text,
                    other.start() == 0 ? other.group(1) : name.substring(0, other.start()),
                    Unit.spelt(other.group(1)),
                    counted ? Math.max(1, pieces) : pieces);
        }
        for (Matcher found = UNIT.matcher(name); found.find(); ) {
            String word = found.group("inside") != null ? found.group("inside") : found.group("last");
            // "Machine D" and "p_m" end in no unit.
            Optional<Unit> unit = found.group("inside") == null && word.length() == 1 && !word.equals("h")
                    ? Optional.empty()
                    : Unit.spelt(word);
            if ((unit.isPresent() || word.contains(":")) && found.start() > 0) {
                return new Title(
                        text, (name.substring(0, found.start()) + name.substring(found.end())).strip(), unit, pieces);
            }
        }
        return new Title(
                text,
                name.isEmpty() ? text : name,
                Vocabulary.is("time", name) || (perUnit && !name.equalsIgnoreCase("m"))
                        ? Unit.spelt(name)
                        : Optional.empty(),
                pieces);
    }

    private static boolean isWait(String name) {
        return Stream.of("wait", "outside", "drying").anyMatch(meaning -> Vocabulary.mentions(meaning, name));
    }

    /** Such as "Drying (calendar hours)". */
    public boolean isWaitInCalendarTime() {
        return unit.isPresent() && isWait(name) && CALENDAR_UNIT.matcher(text).find();
    }

    private static double count(String words) {
        return switch (words.toLowerCase(Locale.ROOT)) {
            case "dozen", "doz" -> 12;
            case "hundred" -> 100;
            case "thousand", "tsd", "k", "000", "'000" -> 1_000;
            default -> Numbers.parse(words.replaceAll("\\D", ""));
        };
    }

    /** The 1,000 in "Qty (1000 pcs)" or "Output (k/h)", and else 1. */
    public double multiple() {
        Matcher many = MULTIPLE.matcher(text);
        return many.find() ? count(many.group(1)) : 1;
    }

    /** Whether its name has a word with one of these meanings. */
    public boolean mentions(String... meanings) {
        return Stream.of(meanings).anyMatch(meaning -> Vocabulary.mentions(meaning, name));
    }

    public boolean perUnit() {
        return pieces > 0;
    }

    /** The hour in "Output/h" or "Mill (pieces per hour)". */
    public Optional<Unit> rateUnit() {
        Matcher per = PER_TIME.matcher(text);
        if (Vocabulary.is("hourly", name)) {
            return Optional.of(Unit.HOURS);
        }
        return per.find()
                        && Stream.of("quantity", "rate")
                                .anyMatch(meaning -> Vocabulary.mentions(meaning, text.substring(0, per.start())))
                ? Unit.spelt(per.group(1))
                : Optional.empty();
    }

    /** The machine that a column of rates is named after. */
    public String machineName() {
        String bare = rateUnit().isPresent() ? text.replaceFirst(" ?[(\\[][^(\\[]*+$", "") : name;
        return bare.isEmpty() ? name : bare;
    }

    public Scale scale() {
        return new Scale(
                rateUnit().or(() -> unit),
                pieces,
                POINTED.matcher(text).find()
                        ? Scale.Form.HOURS_POINT_MINUTES
                        : clocksMinutes() ? Scale.Form.MINUTES_AND_SECONDS : Scale.Form.PLAIN);
    }

    static String withoutPerUnit(String text) {
        return text.length() > LONGEST
                ? text
                : PER_UNIT.matcher(text).replaceAll("").strip();
    }

    /** Whether 1:30 is a minute and a half here. */
    private boolean clocksMinutes() {
        return unit.equals(Optional.of(Unit.SECONDS)) || (text.contains("m:ss") && !text.contains("h:m"));
    }

    /** Such as p1, M2, "Machine 3", "Maschine A" or "p_machine4". */
    public boolean isNumberedMachine() {
        List<String> tokens = Vocabulary.tokens(name);
        return NUMBERED_MACHINE.matcher(Vocabulary.key(name)).matches()
                || (tokens.size() > 1
                        && tokens.get(tokens.size() - 1).matches("\\d+|[a-z]")
                        && (Vocabulary.mentions("machine", name)
                                || Vocabulary.mentions("step", name)
                                || Vocabulary.mentions("time", name)));
    }

    /** The role that the whole name stands for. */
    public Optional<Role> role() {
        if (Vocabulary.is("priority", name)) {
            return Optional.of(Role.WEIGHT);
        }
        if (Vocabulary.is("time", name)
                || (perUnit()
                        && !Vocabulary.mentions("other", name)
                        && (UNIT_TIME.matcher(name).find() || unit.isPresent()))) {
            return Optional.of(Role.TIME);
        }
        return Stream.of(Role.DUE, Role.RELEASE, Role.WEIGHT, Role.QUANTITY, Role.LEARNING_RATE, Role.DETERIORATION)
                .filter(role -> Vocabulary.is(role.key(), name))
                .findFirst()
                .or(() -> Stream.of(Role.JOB, Role.FAMILY, Role.MACHINE, Role.STEP)
                        .filter(role -> Vocabulary.isNumbered(role.key(), name))
                        .findFirst());
    }

    public boolean matches(String wanted) {
        String key = Vocabulary.key(wanted);
        return text.equals(wanted)
                || (!key.isEmpty()
                        && (Vocabulary.key(text).equals(key)
                                || Vocabulary.key(name).equals(key)));
    }
}
