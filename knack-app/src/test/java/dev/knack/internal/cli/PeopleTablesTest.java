package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** People, tools, lots and work under way, from folders of tables. In each, "~" ends a row, and "@" begins a file with its name. */
class PeopleTablesTest {
    private static final String TWO = "Order,Machine,Minutes~A,Saw,30~B,Mill,50";

    @TempDir
    Path folder;

    private Cli solve(String tables, String options) throws IOException {
        for (String table : ("orders~" + tables.replace("TWO", TWO)).split(" ?@")) {
            int end = table.indexOf('~');
            Files.writeString(
                    folder.resolve(table.substring(0, end) + ".csv"),
                    table.substring(end + 1).replace('~', '\n'));
        }
        return Cli.run(Stream.concat(
                        Stream.of("solve", folder, "--format=json", "--zone=UTC", "--iterations=200"),
                        Stream.of(options == null ? new String[0] : options.split(" (?=--)")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
TWO @people~Employee,Saw,Mill~E1,yes,x||80
TWO @people~Employee,Saw,Mill~E1,1,0~E2,0,0.5||100
TWO @people~Name,Saw,Mill~E1,3,~E2,,4||50
TWO @Mitarbeiter~Mitarbeiter,Kenntnisse~E1,"Saw, Mill 50%"||130
TWO @skills~Operator,Machine,Efficiency~E1,Saw,50%~E1,Mill,100%||110
TWO @staff~Employee,Active~E1,yes~E2,no||80
TWO @employees~Employee,Role~E1,Operator @skills~Employee,Saw,Mill~E1,x,x||80
TWO @people~Employee,Saw,Mill~E1,x,x @machines~Machine,Attended~Saw,100%~Mill,20%||50
Order,Machine,Operator,Minutes~A,Saw,E1,30~B,Mill,E1,50~C,Drill,,70||80
Order,Machine,Setup (min),Run (min)~A,Saw,10,30~B,Mill,20,30 @people~Employee,Role~E1,Operator~E2,Operator~E3,Setter||60
Order,Product,Hours~A,Pump,3~B,Fan,2~C,Fan,2 @people~Employee,Pump,Fan~E1,x,~E2,,x||4
Order,Machine,Hours~A,Mill,10 @people~Employee,Shift~E1,Early~E2,Late @shifts~Shift,Days,From,To,Break~Early,Mon-Fri,06:00,14:00,09:00-10:00~Late,Mon-Fri,14:00,22:00,|--start=2027-03-01|10
Order,Machine,Hours~A,Mill,2 @people~Employee,Days off~E1,2027-03-01|--start=2027-03-01|26
Order,Machine,Hours~A,Mill,2 @people~Employee,Mill~E1,x @leave~Employee,From,To~E1,2027-03-01,2027-03-02|--start=2027-03-01|50
TWO @people~Employee,Status~E1,Active~E2,Sick||80
    TWO @skills~Employee,Machine,Qualified~E1,Saw,yes~E1,Mill,yes~E2,Saw,no~E2,Mill,no||80
    Order,Step,Hours~A,1,4~A,2,2 @staff~Name,Start,End~E1,08:00,12:00|--start=2027-03-01|34
    Order,Machine,Hours~A,Mill,2 @operarios~Operario,Turno~E1,Tarde @turnos~Turno,Desde,Hasta~Alba,06:00,14:00~Tarde,14:00,22:00|--start=2027-03-01|10
    Order,Op,Machine,Hours,Due back~A,1,Plating,9,2027-03-02~A,2,Pack,1,|--start=2027-03-01|49
    Order,Pack (h),Due back~A,1,2027-03-02|--start=2027-03-01|49
    Order,Machine,Die,Hours~A,P1,D7,6~B,P2,D7,4||10
Order,Machine,Die,Hours~A,P1,D7,6~B,P2,D7,4 @tools~Tool,Copies~D7,2||6
Order,Mould,Hours~A,M1,6~B,M2,4 @moulds~Mould,Fits,Mounting time (h),Mounted on~M1,P1,1,Store~M2,"P1, P2",2,P2||7
Order,Mould,Qty~A,M1,600 @moulds~Mould,Cavities,Cycle (min),Presses,PM interval (shots),Shots since PM,PM time (min)~M1,2,1,P1,1000,701,40||340
Order,Mould,Qty~A,M1,600 @moulds~Mould,Cavities,Cycle (min),Presses,PM interval (shots),Shots since PM,PM time (min)~M1,2,1,P1,1000,700,40||300
Order,Step,Machine,Qty,Min/pc,Transfer batch~A,1,Saw,90,1,30~A,2,Mill,90,1,30||120
Order,Machine,Minutes,Parent order~A,Saw,30,B~B,Mill,50,||80
Order,Machine,Run (min),Cleanup time (min)~A,Mixer,30,5~B,Mixer,30,5||70
Order,Product,Hours~A,Tee,3~B,Tee,3 @lines~Line,Product types~L1,Tee~L2,Coat||6
Order,Part,Qty,Status,Current step,Qty done~A,P,10,running,L2,5 @routings~Part,Step,Work centre,Min/pc~P,1,TURN,2 @machines~Machine,Work centre,Efficiency~L1,TURN,100%~L2,TURN,50%||20
Order,Style,Qty,Min/pc,Status,Qty done~A,Tee,700,1,running,120|--ramp-up=25%,50% per 8h|820
""")
    void takesSoLong(String tables, String options, double makespan) throws IOException {
        assertEquals(makespan, solve(tables, options).json().get("objective").asDouble(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
TWO @people~Employee,Sawing machine~E1,x|none of the skills, such as 'Sawing machine'
TWO @roster~Operator,2027-03-01,2027-03-02~E1,OFF,D|a roster by date is not read
    TWO @people~Employee,Role~E1,Operator~***,|the row names no person
    TWO @people~Employee,Shift~E1,Early|no table of shifts has 'Early'
Order,Machine,Operator,Minutes~A,Saw,E9,30 @people~Employee,Saw~E1,x|unknown person 'E9'
Order,Machine,Operator,Minutes~A,Saw,E1,30~B,Mill,E2,5 @people~Employee,Saw,Mill~E1,,x~E2,x,x|that E1 can run
Order,Product,Hours~A,Pump,3~B,Fan,2 @people~Employee,Pump,Fan~E1,x,|for 'Fan', has no machine that anybody can run
Order,Machine,Mould,Hours~A,P1,M1,6~B,P2,M1,1 @moulds~Mould,Fits~M1,P1|its tools fit
Order,Machine,Mould,Hours~A,P1,M9,6 @moulds~Mould,Copies~M1,1|unknown tool 'M9'
Order,Machine,Mould,Hours~A,P1,M1,6 @moulds~Mould,Life (shots)~M1,900|not said how long that takes
Order,Product,Hours~A,Hat,3 @lines~Line,Product types~L1,Tee|none of its machines takes 'Hat'
""")
    void isRefused(String tables, String cause) throws IOException {
        solve(tables, null).assertRefused(cause);
    }

    @Test
    void aToolInRepairIsNamed() throws IOException {
        assertTrue(solve("Order,Mould,Hours~A,M1,4 @moulds~Mould,Fits,Status~M1,P1,In repair", null)
                .json()
                .get("guesses")
                .toString()
                .contains("'In repair'"));
    }

    @Test
    void aMachineThatNobodyCanRunIsNamed() throws IOException {
        assertTrue(solve("TWO @people~Employee,Saw,Mill~E1,x,", null)
                .json()
                .get("notes")
                .toString()
                .contains("nobody has the skill for 'Mill'"));
    }

    @Test
    void aLineThatIsOnPlanKeepsItsDate() throws IOException {
        String curve = " @curves~Curve,Day 1,Day 2,Day 3,Day 4~New,20%,40%,60%,80%";
        String hours = " --shifts=Mon-Fri 08:00-16:00";
        JsonNode monday = solve(
                        "Order,Style,Qty,Min/pc~A,Tee,1500,1" + curve,
                        "--start=2027-03-01" + hours + " --out="
                                + folder.resolveSibling(folder.getFileName() + ".xlsx"))
                .json();
        JsonNode thursday = solve(
                        "Order,Style,Qty,Min/pc,Qty done~A,Tee,1500,1,576" + curve, "--start=2027-03-04" + hours)
                .json();
        assertEquals(monday.at("/operations/0/endTime"), thursday.at("/operations/0/endTime"));
        Path book = folder.resolveSibling(folder.getFileName() + ".xlsx");
        Sheet days = XlsxSheets.read(Files.readAllBytes(book)).stream()
                .filter(sheet -> sheet.name().equals("Output by day"))
                .findFirst()
                .orElseThrow();
        Files.delete(book);
        assertEquals(
                List.of("Pieces", "96", "192", "288", "384", "384", "156"),
                days.rows().stream().map(row -> row.at(4).text()).toList());
    }
}
