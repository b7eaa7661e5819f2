package dev.knack.io.internal.table;

import dev.knack.io.internal.sheet.Numbers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a 1 stands for in a quantity, a rate or a time for each unit: a piece, a tonne or a case.
 *
 * @param kind amounts of one kind convert into each other
 * @param size in pieces, kilograms, metres or litres
 */
public record Amount(String kind, double size) {
    public static final Amount PIECE = new Amount("pieces", 1);

    private static final Map<String, Amount> BY_WORD = new HashMap<>();
    private static final Pattern BRACKETED =
            Pattern.compile("[(\\[] ?(?:in )?(100{1,5} )?(\\p{L}++[23²³]?)\\.? ?[)\\]]");
    private static final Pattern RATIO = Pattern.compile(
            "(?iu)(?<!\\p{L})(\\p{L}++[23²³]?)(?: ?/ ?| per )(?:\\d++ ?)?(\\p{L}++[23²³]?)\\.?[)\\]]?$");

    static {
        add(
                "pieces",
                1,
                "pc pcs piece pieces unit units ea each part parts item items st stk stuck szt uds piezas pecas pz pezzi stuks");
        add("pieces", 12, "doz dz dozen dozens");
        add("pieces", 1_000, "k thousand tsd");
        add("mass", 0.001, "g gram grams");
        add("mass", 0.45359237, "lb lbs");
        add("mass", 1, "kg kgs kilo kilos");
        add("mass", 1_000, "t tonne tonnes");
        add("tons", 1, "ton tons");
        add("length", 0.001, "mm");
        add("length", 0.01, "cm");
        add("length", 0.3048, "ft feet foot");
        add("length", 0.9144, "yd yds yard yards");
        add("length", 1, "m metre metres meter meters");
        add("length", 1_000, "km");
        add("area", 1, "m2 sqm");
        add("volume", 0.001, "ml");
        add("volume", 1, "l litre litres liter liters");
        add("volume", 100, "hl");
        add("volume", 1_000, "m3");
        add("gallons", 1, "gal gallon gallons");
    }

    private static void add(String kind, double size, String words) {
        Pattern.compile(" ").splitAsStream(words).forEach(word -> BY_WORD.put(word, new Amount(kind, size)));
    }

    /** A pack, such as a case or a panel, holds a number of pieces that no header gives. Any other noun is a piece. */
    public static Amount named(String word) {
        String key = Vocabulary.key(word);
        return BY_WORD.getOrDefault(
                key, Vocabulary.is("pack", word) ? new Amount(key.replaceFirst("e?s?$", "") + " packs", 1) : PIECE);
    }

    /** The tonne in "Quantity (t)", "Qty kg" or "Cases". A multiple, as in "Qty (doz)", is in the column's numbers already. */
    public static Optional<Amount> ofQuantity(Title title) {
        Matcher word = BRACKETED.matcher(title.text());
        if (title.multiple() != 1) {
            return Optional.of(PIECE);
        }
        return word.find()
                ? Optional.of(named(word.group(2))
                        .times(
                                word.group(1) == null
                                        ? 1
                                        : Numbers.parse(word.group(1).strip())))
                : Vocabulary.tokens(title.text()).stream()
                        .reduce((one, last) -> last)
                        .map(Amount::named)
                        .filter(amount -> !amount.isCount());
    }

    /** The kilogram in "Rate (kg/h)" or "Mix (min/kg)". "Output/h" and "min/unit" name none. */
    public static Optional<Amount> ofWork(Title title, boolean isRate) {
        Matcher ratio = RATIO.matcher(title.text());
        if (!ratio.find()) {
            return Optional.of(PIECE).filter(any -> Vocabulary.mentions("per-piece", title.name()));
        }
        String word = ratio.group(isRate ? 1 : 2);
        if (word.matches("(?i)units?")) {
            return Optional.empty();
        }
        return Optional.of(named(word))
                .filter(any -> BY_WORD.containsKey(Vocabulary.key(word))
                        || !(Vocabulary.is("rate", word) || Vocabulary.is("quantity", word)))
                .map(amount -> amount.isCount() ? PIECE : amount);
    }

    /** Whether the word is a measure, such as kg or pcs. */
    public static boolean isKnown(String word) {
        return BY_WORD.containsKey(Vocabulary.key(word)) || Vocabulary.is("pack", word);
    }

    /** Whether a header has a measure in brackets that is no time, as "Cut (kg)" has. */
    public static boolean isIn(Title title) {
        Matcher word = BRACKETED.matcher(title.text());
        return title.unit().isEmpty() && word.find() && isKnown(word.group(2));
    }

    private Amount times(double factor) {
        return new Amount(kind, size * factor);
    }

    public boolean isPiece() {
        return size == 1 && isCount();
    }

    public boolean isCount() {
        return kind.equals(PIECE.kind);
    }

    public boolean isPack() {
        return kind.endsWith(" packs");
    }
}
