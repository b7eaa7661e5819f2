package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Schedule;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.Source;
import dev.knack.model.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that invite a silent misreading. */
class MisleadingTableTest {
    private static Reading read(String table) {
        return Texts.read(table.replace('~', '\n')).get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Order,Qty,min/piece,Due (h)~A,60,2,3~B,30,6,8|120 / 180|180",
                "Job,Cut,Weld~A,7,5~B,9,8~Total hours,16,13|7 5 / 9 8|",
                "Customer,Job,Cut~Acme,A,7~Acme,B,9~Acme Total,,16~Bolt,C,2~Bolt Total,,2~Grand Total,,18|7 / 9 / 2|",
                "Job,Cut~A,7~B,9~Total Fitness,4|7 / 9 / 4|",
                "Job,Cut to length (min),Colour coating (min),Cut length (m)~A,1,2,3|1 2|",
                "Order,Line,Workers,Sold-to,Cut,Weld~A,10,2,77,4,5~B,20,3,31,6,7|4 5 / 6 7|",
                "Job,Line 1,Line 2~A,4,5|4 5|",
                "Job,Time,Qty due,Amount due~A,4,50,900|4|",
                "Job,101,102,205~A,1,2,3~B,4,5,6|1 2 3 / 4 5 6|",
                "Job,Time (mm:ss)~A,1:30~B,0:15|1.5 / 0.25|",
                "Job,Time (s)~A,1:30~B,20|90 / 20|",
                "Job,Total hours~A,4~B,5|4 / 5|",
                "Job,Processing time (h),,,Due (min)~,M1,M2,M3,~A,1,2,3,600|1 2 3|10",
                "Job,Time,Priority~A,4,High~B,5,Low|4 / 5|"
            })
    void isReadRightly(String table, String times, Double firstDue) {
        Problem problem = read(table).problem();
        assertEquals(times, Texts.times(problem));
        assertEquals(
                firstDue,
                problem.jobs().get(0).due().stream().boxed().findFirst().orElse(null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Job,Hours,Due~A,4,20270301|calendar dates",
                "Job,Hours,Days until due~A,4,1|counts days or weeks",
                "Job,Time,Due week~A,4,10|counts days or weeks",
                "Job,Time,Pieces/h~A,40,10|'Time'?",
                "Job,Qty,Unit time,Time~A,4,2,8|'Time'?",
                "Job,Planned hours,Actual hours~A,4,5|'Actual hours'?",
                "Job,Cut,Colour coating~A,4,5|'Colour coating'?"
            })
    void isAskedAbout(String table, String question) {
        Texts.assertRefused(table.replace('~', '\n'), question);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Job,Hours,Due time~A,4,10:00|time of day",
                "Job,Cut~A,7~B,9~Total Fitness,4|like a total",
                "Job,Time,Priority~A,4,High|holds no numbers"
            })
    void isWarnedOf(String table, String warning) {
        List<String> notes = read(table).lines();
        assertTrue(
                notes.stream().anyMatch(note -> note.startsWith("Warning") && note.contains(warning)), notes::toString);
    }

    @Test
    void changeoversMayNameJobsAndCodes() {
        ReadOptions options = new ReadOptions();
        options.files.add(Map.entry(
                SheetReading.Kind.CHANGEOVERS,
                Source.named("changeovers.csv", ",100,250\n100,0,5\n250,7,0\n".getBytes(StandardCharsets.UTF_8))));
        Problem problem = Texts.read("Job,Time\n100,3\n250,4\n".getBytes(StandardCharsets.UTF_8), options)
                .get(0)
                .problem();
        assertEquals(
                14, Schedule.evaluate(problem, List.of(List.of("250", "100"))).objective());
    }

    @Test
    void aStrayQuoteNeverSwallowsJobsInSilence() {
        Texts.assertRefused("job,time,note\nA,5,\nB,6,\"rush\nC,7,\nD,8,\n", "line 3 opens a quote");
        Texts.assertRefused("job;time;note\nA;5;\nB;6;\"big\" one\nC;7;\n", "line 3: text follows a closing quote");
        String ditto = Texts.read("job,time,note\nA,5,rush\nB,6,\"\nC,7,\"\nD,8,\n")
                .get(0)
                .lines()
                .toString();
        assertTrue(ditto.contains("line 3 holds what looks like a row"), ditto);
        Reading address = Texts.read("job,time,note\nA,5,\"Main Street 4,\nSpringfield\"\nB,\"6\",\"\"")
                .get(0);
        assertEquals("5 / 6", Texts.times(address.problem()));
        assertFalse(address.lines().toString().contains("Warning"));
    }

    @Test
    void aFailedLookUpIsNoName() {
        Texts.assertRefused("job,family,time\nA,#N/A,5\nB,#N/A,6\n", "line 2, column 'family'", "#N/A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,cut,weld/A,1,2/B,4,3/Week 10,5,5/C,7,7/D,2,1/Week 11,9,8|'Week 10', 'Week 11' the times are the sums
            job,time/All orders,12/A,3/B,4/C,5|'All orders' the times are the sums
            job,cut,weld/A,1,2/B,4,3/Total,5,5/Capacity,40,40|line 5 came after the last total
            job,cut,weld/A,1,2/B,4,3/C,0,0|'C' every time is 0
            job,Cut,Pack (min)/A,1,2/B,4,3|no unit is given for 'Cut', so it is taken to be minutes
            All times in hours/job,Cut,Pack (min)/A,1,2/B,4,3|though the title names hours
            """)
    void whatMayBeNoJobOrHaveAnotherUnitGetsAWarning(String table, String warning) {
        String notes = Texts.read(table.replace('/', '\n')).get(0).lines().toString();
        assertTrue(notes.contains(warning), notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,time (h),due/A,1,2027-03-02/B,2,46450|lost its format
            job,time (h),due/A,1,4-Mar|a whole date
            job,Cut,Weld,Scrap/A,1,2,2%/B,4,3,5%|It holds percentages
            job,Cut,Weld,Hours/A,30,60,1.5/B,10,10,0.33/C,45,15,1|the sum of the other times
            """)
    void whatIsProbablyNoTimeIsRefused(String table, String cause) {
        Texts.assertRefused(table.replace('/', '\n'), cause);
    }

    @Test
    void aCellMaySayThatItsTimeIsForOnePiece() {
        assertEquals(
                "30 5 / 8 6",
                Texts.times(Texts.problem("job,qty,Cut,Weld (min)\nA,10,3 min/pc,5\nB,2,4 min per piece,6\n")));
        Texts.assertRefused("job,qty,Cut\nA,10,3 min/pc\nB,2,4 min\n", "line 3", "write them alike");
    }

    @Test
    void aDateMayStandAboveAHeaderOfTwoRows() {
        Problem problem = Texts.problem("Printed,2027-03-01,,\nJob,Time,,Due\n,Cut,Weld,\nA,1,2,9\nB,3,4,9\n");
        assertEquals(List.of("Cut", "Weld"), problem.machines());
        assertEquals("1 2 / 3 4", Texts.times(problem));
    }

    @Test
    void aRowOfUnitsMayRepeatTheHeaders() {
        assertEquals(
                List.of("Cut", "Weld"),
                Texts.problem("job,Cut (min),Weld\n,min,min\nA,1,2\nB,3,4\n").machines());
    }
}
