package dev.knack.internal.formula;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.math.Range;
import dev.knack.testing.Draws;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JetTest {
    private static String formula(Draws draws, int depth) {
        if (depth == 0) {
            return draws.oneOf("x", "x", "y", "2", "0.5", "(-1)");
        }
        String a = formula(draws, depth - 1);
        String b = formula(draws, draws.between(0, depth - 1));
        return String.format(
                draws.oneOf(
                        "(%s+%s)",
                        "(%s-%s)",
                        "(%s*%s)",
                        "(%s/%s)",
                        "(%s^%s)",
                        "min(%s,%s)",
                        "max(%s,%s)",
                        "ln(%s)",
                        "log10(%s)",
                        "exp(%s)",
                        "sqrt(%s)",
                        "abs(%s)",
                        "floor(%s)",
                        "ceil(%s)"),
                a,
                b);
    }

    private static void assertWithin(Range range, double value, double slack, String text) {
        assertTrue(
                !Double.isFinite(value + slack) || (value >= range.low() - slack && value <= range.high() + slack),
                text + ": " + value + " is not in " + range);
    }

    @Property(tries = 5000, seed = "1")
    void enclosesValuesAndDividedDifferences(@ForAll long seed) {
        Draws draws = new Draws(seed);
        String text = formula(draws, draws.between(1, 3));
        Term term = FormulaParser.parse(text, List.of("x", "y"));
        double low = draws.real(-2, 3);
        double step = draws.real(0.01, 1);
        Range other = new Range(0.3, draws.real(0.3, 2));
        Jet jet = Jet.of(term, new Range[] {new Range(low, low + 2 * step), other}, 0);
        double[] f = IntStream.range(0, 3)
                .mapToDouble(k -> term.value(new double[] {low + k * step, other.high()}))
                .toArray();
        double slack = 1e-9 * (1 + Math.abs(f[0]) + Math.abs(f[1]) + Math.abs(f[2]));
        assertWithin(jet.value(), f[1], slack, text);
        assertWithin(jet.slope(), (f[1] - f[0]) / step, slack, text);
        assertWithin(jet.curvature(), (f[2] - 2 * f[1] + f[0]) / (step * step), 100 * slack, text);
    }
}
