package dev.knack.io.internal.benchmark;

import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the public benchmark files as they circulate. What can be a flow shop is one, unless the options ask for a job shop. */
public final class BenchmarkReader {
    private static final Pattern OWN_WORDS = Pattern.compile(
            "(?im)^\\W*number of jobs, number of machines|^\\W*processing times\\s*:|^\\s*\\+{10,}\\s*$|^\\s*(reldue|begin problem specification)\\s*$");

    private BenchmarkReader() {}

    /** Whether the text has these files' own words, or begins with a line of bare numbers. */
    public static boolean recognises(String text) {
        String top = top(text);
        return hasOwnWords(top)
                || Line.allOf(top).stream()
                        .filter(line -> !line.isComment())
                        .findFirst()
                        .filter(Line::isNumeric)
                        .isPresent();
    }

    public static boolean hasOwnWords(String text) {
        String top = top(text);
        return OWN_WORDS.matcher(top).find() || TestSuiteReader.recognises(top) || TaillardJobShops.recognises(top);
    }

    private static String top(String text) {
        return text.substring(0, Math.min(text.length(), 20_000));
    }

    /** Checks the sizes in the first header, and returns whether there is one. Rows of equal length may be a table instead. */
    public static boolean checkHeader(String top) {
        List<Line> numeric = recognises(top)
                ? Line.allOf(top).stream().filter(Line::isNumeric).limit(2).toList()
                : List.of();
        if (!numeric.isEmpty() && TaillardJobShops.recognises(top(top))) {
            TaillardJobShops.checkedSizes(numeric.get(0));
            return true;
        }
        boolean header = numeric.size() == 2
                && numeric.get(0).numbers().length < numeric.get(1).numbers().length;
        if (header) {
            MatrixReader.checkSize(numeric.get(0), numeric.get(0).numbers());
        }
        return header;
    }

    public static List<Draft> read(String name, String text, ReadOptions options) {
        List<Line> lines = Line.allOf(text);
        if (TestSuiteReader.recognises(top(text))) {
            return List.of(TestSuiteReader.read(name, lines));
        }
        Optional<Draft> withSetups = SetupsReader.read(name, lines);
        if (withSetups.isPresent()) {
            return List.of(withSetups.get());
        }
        List<Line> numeric = lines.stream().filter(Line::isNumeric).toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException(
                    "this looks like a benchmark file, but has no line of numbers; add its instances");
        }
        if (TaillardJobShops.recognises(top(text))) {
            return TaillardJobShops.read(name, lines);
        }
        boolean bare = lines.stream().allMatch(line -> line.isNumeric() || line.isComment());
        try {
            return new MatrixReader(name, lines, options, false).read();
        } catch (InvalidInputException e) {
            List<Draft> single = bare ? WeightedTardinessReader.read(name, numeric) : List.of();
            if (!single.isEmpty()) {
                return single;
            }
            // Lines of any length fit the most files, so the stricter layouts go first.
            if (UnevenRoutes.occurIn(numeric)) {
                return new MatrixReader(name, lines, options, true).read();
            }
            return List.of((bare ? RoutedReader.read(name, numeric) : Optional.<Draft>empty()).orElseThrow(() -> e));
        }
    }
}
