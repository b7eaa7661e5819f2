package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Job;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkFileTest {
    private static final String TAILLARD = """
            Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
             2 3 11 12 9 9
            Times
             4 5 6
             3 2 1
            Machines
             1 2 3
             3 1 2
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2\n5 7 9\n6 8 4\n",
                "3\n2\n5\t6\t\n7\t8\t\n9\t4\t\n",
                "3 2\r\n0 5 1 6\r\n0 7 1 8\r\n0 9 1 4\r\n",
                "3 2\n1 5 2 6\n1 7 2 8\n1 9 2 4",
                "# 3 2 1 1 1\n3 2\n#processing times :\n5 7 9\n6 8 4\n",
                "number of jobs, number of machines, initial seed, upper bound and lower bound :\n3 2 99 25 20\nprocessing times :\n5 7 9\n6 8 4\n",
                "Some prose, from 1978.\n++++++++++++\ninstance one\n++++++++++++\nA 3x2 instance\n3 2\n0 5 1 6\n0 7 1 8\n0 9 1 4\n+++ END +++"
            })
    void readsEverySpellingOfOneShop(String text) {
        assertEquals("5 6 / 7 8 / 9 4", Texts.times(Texts.problem(text)));
    }

    @Test
    void saysWhichWayASquareMatrixWasRead() {
        byte[] square = "2 2\n1 2\n3 4\n".getBytes(StandardCharsets.UTF_8);
        ReadOptions options = new ReadOptions();
        Reading guessed = Texts.read(square, options).get(0);
        assertEquals("1 3 / 2 4", Texts.times(guessed.problem()));
        assertTrue(guessed.lines().get(0).contains("could be read two ways"));
        options.layout = ReadOptions.Layout.JOBS_IN_ROWS;
        assertEquals("1 2 / 3 4", Texts.times(Texts.read(square, options).get(0).problem()));
    }

    @Test
    void readsDueDatesAndSeveralInstances() {
        List<Reading> readings = Texts.read("2 1\n0 5\n0 7\nReldue\n-1 9 -1 -1\n3 4 -1 2\n1 1\n8\n");
        Job second = readings.get(0).problem().jobs().get(1);
        assertEquals(
                List.of(7.0, 3.0, 4.0, 2.0),
                List.of(second.time(0), second.release(), second.due().orElseThrow(), second.weight()));
        assertEquals("total-tardiness", readings.get(0).problem().objective().toString());
        assertEquals("sample_2", readings.get(1).problem().name());
    }

    @Test
    void findsTheSizeOfWeightedTardinessInstances() {
        List<Reading> readings = Texts.read("20 30 40\n50 60 70\n1 2 3\n4 5 6\n0 90 80\n70 200 50\n".repeat(2));
        assertEquals(2, readings.size());
        assertEquals("20 / 30 / 40 / 50 / 60 / 70", Texts.times(readings.get(1).problem()));
        assertEquals(200, readings.get(1).problem().jobs().get(4).due().orElseThrow());
    }

    @Test
    void readsTaillardsOwnJobShops() {
        List<Reading> readings = Texts.read(TAILLARD + TAILLARD.replace("4 5 6", "7 8 9"));
        assertEquals("1:4 2:5 3:6 / 3:3 1:2 2:1", Texts.routes(readings.get(0).problem()));
        assertEquals("1:7 2:8 3:9 / 3:3 1:2 2:1", Texts.routes(readings.get(1).problem()));
        assertEquals("sample_2", readings.get(1).problem().name());
        assertEquals("1:4 2:5", Texts.routes(Texts.problem("1 2\r\nTimes:\r\n4 5\r\nMachines:\r\n0 1\r\n")));
    }

    @Test
    void refusesABrokenFileOfTaillards() {
        Texts.assertRefused(TAILLARD.replace("3 2 1", "3 2"), "line 5", "3 numbers");
        Texts.assertRefused(TAILLARD.replace("3 1 2", "3 1 4"), "line 8", "a machine's number is 4");
        Texts.assertRefused(TAILLARD.replace("\nMachines", ""), "line 6", "Machines");
        Texts.assertRefused(TAILLARD.replace(" 3 1 2\n", ""), "line 2", "the file ends");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2\n0 5 1 6\n1 7\n1 9 0 4 1 3\n",
                "3 2\n1 5 2 6\n# short\n2 7\n2 9 1 4 2 3\n",
                "3 2\n0 5 1 6 -1 -1\n1 7 -1 -1\n1 9 0 4 1 3 -1 -1\n",
                "++++++++++++\ninstance one\n3 2\n0 5 1 6\n1 7\n1 9 0 4 1 3\ninstance two\n1 2\n1 5 0 6\n"
            })
    void readsJobsOfUnevenLength(String text) {
        assertEquals("1:5 2:6 / 2:7 / 2:9 1:4 2:3", Texts.routes(Texts.problem(text)));
    }

    @Test
    void unevenLinesHideNoSlipAndNoOtherLayout() {
        assertTrue(Texts.read("3 2\n0 5 1 6\n0 7\n0 9 1 4\n")
                .get(0)
                .lines()
                .toString()
                .contains("job in line 3"));
        Texts.assertRefused("3 2\n0 5 1 6\n4 7\n1 9 0 4 1 3\n", "line 3", "a machine's number is 4");
        assertEquals("2:5 / 1:2|2:1", Texts.routes(Texts.problem("2 2\n1 1 2 5\n1 2 1 2 2 1\n")));
    }

    @Test
    void refusesWhatDoesNotFitItsHeader() {
        Texts.assertRefused("3 2\n5 7 9\n", "line 1", "ends after 1 of the 2 rows");
        Texts.assertRefused("3 2\n5 7 9\n6 x 4\n", "line 3");
        Texts.assertRefused("3 2\n5 7 9\n6 8 4\n1 1 1\n", "line 4");
        Texts.assertRefused("3 2\n0 5 1 6\n3 7 0 8\n0 9 1 4\n", "line 3", "a machine that the header does not have");
        Texts.assertRefused("3 2\n5 7 9\n6 -8 4\n", "line 3", "negative");
    }
}
