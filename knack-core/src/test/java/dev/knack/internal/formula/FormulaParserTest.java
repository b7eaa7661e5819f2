package dev.knack.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.model.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2|-4",
                "2^3^2|512",
                "r^-0.5|0.5",
                "8/4/2|1",
                "1-2-3|-4",
                "2+3*r|14",
                " min(9, r, 5) |4",
                "max(1e1,.5)|10",
                "floor(2.5)+ceil(2.5)+abs(-1)|6",
                "ln(exp(2))*log10(100)*sqrt(r)|8",
                "2^-1*4|2"
            })
    void followsTheUsualPrecedence(String text, double expected) {
        assertEquals(expected, FormulaParser.parse(text, List.of("r")).value(new double[] {4}), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1+|character 3",
                "wrok|did you mean 'work'",
                "(1|')' is missing",
                "2**3|with ^",
                "min(1)|two or more",
                "System.exit(1)|unknown name",
                "2 work|unexpected",
                "log(2)|unknown function"
            })
    void namesWhatIsWrong(String text, String cause) {
        String message = assertThrows(InvalidInputException.class, () -> FormulaParser.parse(text, List.of("work")))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void refusesWhatIsTooDeepOrTooLong() {
        for (String text :
                List.of("(".repeat(500) + "1" + ")".repeat(500), "-".repeat(500) + "1", "1+".repeat(50_000) + "1")) {
            assertTrue(assertThrows(InvalidInputException.class, () -> FormulaParser.parse(text, List.of()))
                    .getMessage()
                    .contains("limit"));
        }
    }
}
