package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "job,p1,p2/A,1,2|makespan",
                "job,p,due/A,1,2|total-tardiness",
                "job,p,weight/A,1,2|weighted-completion",
                "job,p,due,weight,release/A,1,2,3,4|weighted-tardiness"
            })
    void theColumnsChooseTheObjective(String table, String objective) {
        assertEquals(
                objective, Texts.problem(table.replace('/', '\n')).objective().toString());
    }

    @Test
    void namesTheCellThatIsWrong() {
        Texts.assertRefused("job,cut,due\nA,1,2\nB,-3,4\n", "line 3", "-3");
        Texts.assertRefused("job,cut,due\nA,1,2\nB,abc,4\n", "line 3", "'cut'", "'abc'");
    }
}
