package dev.knack.internal.effect.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.knack.testing.Draws;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnitCurveTest {
    @Property(tries = 60, seed = "2")
    void theTablesForSearchesAreNearTheClosedForm(@ForAll long seed) {
        Draws draws = new Draws(seed);
        UnitCurve curve = new UnitCurve(draws.real(-1, 0.3), draws.oneOf(0.0, 0.3), draws.oneOf(0.0, 0.4));
        NearUnitCurve near = NearUnitCurve.of(new UnitCurve[] {curve})[0];
        for (int k = 0; k < 50; k++) {
            double made = draws.real(0, draws.oneOf(1.0, 100.0, 1e7));
            int count = draws.oneOf(1, 7, 100, 20_000);
            double expected = curve.sum(made, count) / count;
            assertEquals(expected, near.mean(made, count), 1e-3 * expected);
        }
    }

    @Property(tries = 400, seed = "1")
    void theClosedFormEqualsTheSumUnitByUnit(@ForAll long seed) {
        Draws draws = new Draws(seed);
        UnitCurve curve = new UnitCurve(
                draws.oneOf(draws.real(-2, 1), -1.0, 0.0), draws.oneOf(0.0, 0.3, 1.0), draws.oneOf(0.0, 0.4, 1.5));
        double made = draws.oneOf(0.0, 2.5, 40.0, 1e9);
        int count = draws.oneOf(1, 7, 100, 20_000);
        double expected = IntStream.rangeClosed(1, count)
                .mapToDouble(unit -> curve.at(made + unit))
                .sum();
        assertEquals(expected, curve.sum(made, count), 1e-11 * expected);
    }
}
