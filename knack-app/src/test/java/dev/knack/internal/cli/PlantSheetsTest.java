package dev.knack.internal.cli;

import static dev.knack.io.internal.options.FuzzTarget.odsBook;
import static dev.knack.io.internal.options.FuzzTarget.odsTable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second sheet beside one order of 12 hours on a saw that works from 08:00 to 16:00. In a table, "~" ends a row. */
class PlantSheetsTest {
    @TempDir
    Path folder;

    private Path book(String name, String table) throws IOException {
        return Files.write(
                folder.resolve("plant.ods"),
                odsBook(odsTable("Orders", "Order,Saw (h),Due~A,12,3/15/2027"), odsTable(name, table)));
    }

    private static Cli solve(Path book, String option) {
        return Cli.run("solve", book, "--start=2027-03-01", "--shifts=Mon-Fri 08:00-16:00", option);
    }

    private static void assertEnds(String end, Cli run) throws IOException {
        String operation = run.json().at("/operations/0").toString();
        assertTrue(operation.contains(end), operation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Holidays|Date,Name~2027-03-02,Founding day|2027-03-03T12:00
    Feiertage|Von,Bis~2027-03-02,2027-03-03|2027-03-04T12:00
    Holidays|Employee,From,To~E1,2027-03-02,2027-03-03|2027-03-02T12:00
    Holidays|Machine,Date~Saw,2027-03-02|2027-03-03T12:00
    Maintenance|Machine,From,To~Saw,2027-03-01 09:00,2027-03-01 11:00|2027-03-02T14:00
    Downtime|Machine,Date,From,To~Saw,2027-03-01,09:00,11:00|2027-03-02T14:00
    Downtime|Machine,Start date,Start time,End date,End time~Saw,2027-03-01,15:00:00,2027-03-02,9:00|2027-03-02T14:00
    Downtime|Machine,From,To~Saw,3/2/2027,3/2/2027|2027-03-03T12:00
    Maintenance|Machine,Date,Start,Duration (h)~Saw,2027-03-01,09:00,2|2027-03-02T14:00
    Downtime|Machine,Date,From,To~All,2027-03-01,09:00,11:00|2027-03-02T14:00
    Downtime|Machine,From,To,Status~Saw,2027-03-01,2027-03-01,Cancelled~Saw,2027-03-02,2027-03-02,Planned|2027-03-03T12:00
    """)
    void aStopDelaysTheOrder(String name, String table, String end) throws IOException {
        assertEnds(end, solve(book(name, table), "--format=json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Machine,Days,From,To~Saw,Mon-Fri,06:00,10:00|2027-03-03T10:00
    Shift,Days,Start,End~Early,Weekdays,06:00:00,14:00:00~Late,Monday to Friday,14:00,22:00|2027-03-01T18:00
    Day,From,To~Monday,8am,1pm~Tuesday,closed,closed~Wednesday,8,16|2027-03-03T15:00
    Shift,From,To~Night,22:00,06:00|2027-03-03T02:00
    Machine,Days,From,To~*,Mon-Fri,06:00,22:00~Saw,Tue,06:00,12:00~Saw,Thu,06:00,14:00|2027-03-04T12:00
    """)
    void aSheetGivesTheShifts(String table, String end) throws IOException {
        assertEnds(end, Cli.run("solve", book("Shifts", table), "--start=2027-03-01", "--format=json"));
    }

    @Test
    void aStopOfOtherMachinesIsNoStopOfAll() throws IOException {
        solve(book("Downtime", "Machine,Date~Other,2027-03-02"), "--format=text")
                .assertRefused("'Other'");
    }

    @Test
    void aMachineNamesItsShifts() throws IOException {
        Path list = Files.writeString(folder.resolve("machines.csv"), "Machine,Shifts\nSaw,Early + Late\n");
        Path book = book("Shifts", "Shift,Days,From,To~Early,Mon-Fri,6,10~Day,Mon-Fri,10,14~Late,Mon-Fri,14,18");
        Cli run = Cli.run("solve", book, "--start=2027-03-01", "--machine-list", list);
        assertTrue(run.out().contains("2027-03-02 10:00"), run.out() + run.err());
    }

    @Test
    void theOptionReplacesTheSheetsShifts() throws IOException {
        Cli run = solve(book("Shifts", "Days,From,To~Mon-Fri,06:00,22:00"), "--format=text");
        assertTrue(run.out().contains("2027-03-02 12:00"), run.out() + run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Machine,Days,From,To~Saw,Mon,06:00,10:00~,Tue,06:00,10:00|row 3, column 'Machine'
    Days,From,To~Mon,8,5|would last 21 hours
    Days,From,To~Someday,08:00,16:00|row 2: 'Someday' is no English name of a day
    """)
    void aDoubtfulShiftIsRefused(String table, String words) throws IOException {
        Cli run = solve(book("Shifts", table), "--format=text");
        assertEquals(2, run.code(), run.out());
        assertTrue(run.err().contains(words), run.err());
    }

    @Test
    void theSheetsHolidaysAddToThoseOfTheOption() throws IOException {
        Cli run = solve(book("Holidays", "Date~2027-03-02"), "--holidays=2027-03-03");
        assertTrue(run.out().contains("2027-03-04 12:00"), run.out() + run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Shifts|Employee,From,To~E1,06:00,10:00|'Shifts' is not used. A table of shifts has
    Shifts|Shift,From,To~Early,06:00,10:00|It names no days
    Shifts|Days,From,To,Break (min)~Mon-Fri,06:00,14:00,30|Breaks count as work
    Shifts|Machine,Days,From,To~Sow,Mon-Fri,06:00,10:00|are shifts for 'Sow'
    Downtime|Machine,Date,Repeat~Saw,2027-03-02,weekly|Each row is one stop
    Shifts|Days,From,To~5,06:00,14:00|It names no days
    WIP|Order,Status~A,done|'WIP' is not used. Progress comes from
    Maintenance|Machine,Task~Saw,oil|'Maintenance' is not used. It does not look like downtime
    Phones|Who,Where~Stores,Gate|Sheets that are not used: 'Phones'
    """)
    void whatIsLeftOutIsNamed(String name, String table, String words) throws IOException {
        Cli run = solve(book(name, table), "--format=text");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains(words), run.out());
    }
}
