package dev.knack.io.internal.table;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Resources;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The usual names of columns in nine languages, from {@code words.txt}. */
public final class Vocabulary {
    private static final Pattern BREAKS = Pattern.compile(
            "[^\\p{L}\\p{N}#°]+|(?<=[\\p{Ll}\\p{Lo}])(?=\\p{Lu})|(?<=\\p{L})(?=[\\p{N}#])|(?<=\\p{N})(?=\\p{L})");
    /** By meaning, then word: its language. */
    private static final Map<String, Map<String, String>> WORDS = load();

    /** A header is asked about hundreds of times. */
    private static final Map<String, List<String>> TOKENS = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 2_000;
    private static final int LONGEST_REMEMBERED = 200;

    private Vocabulary() {}

    private static Map<String, Map<String, String>> load() {
        Map<String, Map<String, String>> words = new HashMap<>();
        for (String line : Resources.lines(Vocabulary.class, "words.txt")) {
            int space = line.indexOf(' ');
            Map<String, String> own = words.computeIfAbsent(line.substring(0, space), meaning -> new HashMap<>());
            String language = line.substring(space + 1, space + 3);
            for (String word : line.substring(space + 5).split(",", -1)) {
                own.putIfAbsent(key(word), language);
            }
        }
        return words;
    }

    /** The name without case, accents, spaces and punctuation. */
    public static String key(String name) {
        // Decomposed, an accent is a mark of its own, and no letter.
        String plain =
                (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD)).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int k = 0; k < plain.length(); k++) {
            char c = plain.charAt(k);
            if (c == 'ß') {
                key.append("ss");
            } else if (Character.isLetterOrDigit(c) || c == '#' || c == '°') {
                key.append(c == 'ł' ? 'l' : c);
            }
        }
        return key.toString();
    }

    private static boolean isAscii(String name) {
        for (int k = 0; k < name.length(); k++) {
            if (name.charAt(k) >= 128) {
                return false;
            }
        }
        return true;
    }

    public static List<String> tokens(String name) {
        if (TOKENS.size() > MOST_REMEMBERED) {
            TOKENS.clear();
        }
        return name.length() > LONGEST_REMEMBERED ? split(name) : TOKENS.computeIfAbsent(name, Vocabulary::split);
    }

    private static List<String> split(String name) {
        return BREAKS.splitAsStream(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .map(Vocabulary::key)
                .filter(token -> !token.isEmpty())
                .toList();
    }

    private static Map<String, String> words(String meaning) {
        return Objects.requireNonNull(WORDS.get(meaning));
    }

    public static boolean is(String meaning, String name) {
        return words(meaning).containsKey(key(name));
    }

    /** Whether the name is such a word, perhaps with "number", "ID" or the like. */
    public static boolean isNumbered(String meaning, String name) {
        String key = key(name);
        return is(meaning, name)
                || words(meaning)
                        .containsKey(tokens(name).stream()
                                .filter(token -> !is("numbered", token))
                                .collect(Collectors.joining()))
                || words("numbered").keySet().stream()
                        .anyMatch(suffix -> key.endsWith(suffix)
                                && key.length() - suffix.length() >= 2
                                && words(meaning).containsKey(key.substring(0, key.length() - suffix.length())));
    }

    /** Whether some run of the name's words is such a word. Chinese has no spaces, so there any part counts. */
    public static boolean mentions(String meaning, String name) {
        List<String> tokens = tokens(name);
        for (int from = 0; from < Math.min(tokens.size(), 12); from++) {
            for (int to = from + 1; to <= Math.min(tokens.size(), from + 3); to++) {
                if (words(meaning).containsKey(String.join("", tokens.subList(from, to)))) {
                    return true;
                }
            }
        }
        return !isAscii(name)
                && words(meaning).entrySet().stream()
                        .anyMatch(word -> word.getValue().equals("zh") && name.contains(word.getKey()));
    }

    /** The name's words that none of these meanings accounts for. Numbers, single letters and units of time need none. */
    public static List<String> leftOver(String name, List<String> meanings) {
        List<String> tokens = tokens(name);
        BitSet known = new BitSet();
        for (int from = 0; from < Math.min(tokens.size(), 12); from++) {
            for (int to = from + 1; to <= Math.min(tokens.size(), from + 5); to++) {
                String run = String.join("", tokens.subList(from, to));
                if (meanings.stream().anyMatch(meaning -> words(meaning).containsKey(run))) {
                    known.set(from, to);
                }
            }
        }
        return IntStream.range(0, tokens.size())
                .filter(k -> !known.get(k))
                .mapToObj(k -> withoutChinese(tokens.get(k), meanings))
                .filter(token ->
                        !token.matches("\\d*+|[a-z]") && Unit.spelt(token).isEmpty())
                .toList();
    }

    private static String withoutChinese(String token, List<String> meanings) {
        return isAscii(token)
                ? token
                : meanings.stream()
                        .flatMap(meaning -> words(meaning).entrySet().stream())
                        .filter(word -> word.getValue().equals("zh"))
                        .map(Map.Entry::getKey)
                        .sorted(Comparator.comparingInt(word -> -word.length()))
                        .reduce(token, (rest, word) -> rest.replace(word, ""));
    }

    /** The languages in which the name is a known word. */
    public static Stream<String> languages(String name) {
        String key = key(name);
        return WORDS.values().stream()
                .map(words -> words.get(key))
                .filter(Objects::nonNull)
                .distinct();
    }
}
