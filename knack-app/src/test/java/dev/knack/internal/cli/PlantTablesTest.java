package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data as plants keep it. In a table, "~" ends a row. */
class PlantTablesTest {
    @TempDir
    Path folder;

    private Path file(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name), table.replace('~', '\n'));
    }

    private Cli run(String command, String table, String options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command, file("orders.csv", table)));
        for (String option : options == null ? new String[0] : options.split("&")) {
            int equals = option.indexOf('=');
            arguments.add(
                    option.contains("~")
                            ? option.substring(0, equals + 1)
                                    + file(arguments.size() + ".csv", option.substring(equals + 1))
                            : option);
        }
        return Cli.run(arguments.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Order,Product,Qty~A,gate,2~B,POST,3|--routings=Product,Op,Machine,min/piece~Gate,1,Saw,5~Gate,2,Weld,10~Post,1,Weld,1|30
    Order,Article,Qty~A,x,2|--routings=Article,Cut (min/pc),Weld (min/pc)~x,5,10~y,1,1|30
    Order,Machine,Minutes~A,Mill,60~B,Mill,60|--machine-list=Machine,Work centre,Speed~Haas,Mill,200%~Okuma,Mill,150%|40
    Order,Minutes~A,60~B,60|--machine-list=Work centre,How many,Efficiency~Oven,2,75|80
    Order,Qty~A,100~B,50|--machine-list=Line,Output (pcs/h)~L1,50~L2,25|2
    Order,Qty,Pieces/h~A,90,60||1.5
    Job,Op1 Machine,Op1 Time,Op2 Machine,Op2 Time~A,M1,3,M2,4~B,M2,4,M1,2||8
    Job,Machine 1,Time 1,Machine 2,Time 2~A,1,3,2,4~B,2,4,1,2||8
    Job,Machine options,Time~A,M1/M2,3~B,M2,4||4
    Job,Eligible machines,Time~A,1 2,3~B,1,4~C,2,4||7
    ID,Task name,Duration,Predecessors~1,Cut,3,~2,Weld,4,1|--parallel=2|7
    Order,Hours~A,9|--start=2027-03-01&--machine-list=Shifts,Work centre~Mon-Fri 8-16,Saw&--down=Saw=2027-03-01|17
    Order,Qty,Time per 100 (min)~A,250,8||20
    job,Cut,Cut setup,Weld,Weld setup~A,5,2,4,20||24
    job,Paint (min),Wait (min)~A,5,30||35
    job,time,after~A,5,B~B,4,|--parallel=2|9
    job,Saw,Mill (x2)~A,1,10~B,1,10||12
    job,Saw,Haas,Okuma~A,1,10,20~B,1,10,11|--stage=Mill=Haas,Okuma|12
    job,time,Allowed machines~A,5,M1~B,4,"M1, M2"~C,3,||7
    job,time,Priority~A,1,2~B,1,1|--column=rank=Priority|4
    Order,Qty,Width,Feed rate~A,10,2,4|--formula=Qty * Width / Feed rate + 1|6
    Order,Qty,Cut,Weld,Scrap %~A,10,1,2,10|--formula=time * quantity * (1 + Scrap %)|33
    job,time,Status~A,5,Done~B,4,cancelled~C,3,open~D,2,In progress||5
    Order,Op,Machine,Minutes,Status~A,1,Saw,9,done~A,2,Mill,50,~R,1,Mill,5,~R,2,Saw,50,||55
    job,Product,time~A,x,1|--machine-list=Machine,Ran last~M,y&--changeovers=from,to,time~Y,X,7|8
    job,time (h)~A,10|--start=2027-03-01&--shifts=Mon-Fri 08:00-16:00&--down=time=2027-03-01 09:00-12:00|13
    job,Cut (h),Weld (h)~A,9,1|--start=2027-03-01&--shifts=Mon-Fri 8am-4pm&--shifts=Cut=Mon-Fri 6am-10pm|10
    job,Cut (h),Weld (h)~A,10,1|--start=2027-03-01&--shifts=Mon-Fri 8am-4pm&--shifts=Cut=Mon-Fri 6am-10pm|19
    Order,Machine,Minutes~A,Saw,2~A,Saw,2|--repeated-rows=once|2
    job,Colour,Minutes,Due~A,red,1,99~B,blue,1,99~C,red,1,99|--changeovers=from,to,time~*,*,10&--objective=total-setup|10
    job,Colour,Minutes~A,red,1~B,blue,1|--changeovers=From,To,Time,Unit~red,blue,1,h~blue,red,90,min|62
    Order,Product,Qty~A,x,200|--time-unit=minutes&--routings=Product,Machine,Cycle time,Time unit~x,Saw,30,sec~x,Mill,1,min|300
    Order,Machine,Setup,Run,Time unit~A,Saw,1,2,h~B,Saw,1,2,min|--time-unit=minutes|183
    Order,Machine,Setup,Run,Setup unit~A,Saw,1,2,h|--time-unit=minutes|62
    Order,Qty,Unit,Minutes~A,5,m,7|--column=time=Minutes|7
    Order,Material,Qty~A,x,200|--routings=Material;Operation;Work center;Base quantity;Setup;Unit;Machine time;Unit~x;0010;Saw;100;10;MIN;30;MIN~x;0020;Mill;100;0,5;H;2;H|310
    Order,Product,Qty~A,x,200|--routings=Product,Machine,Base qty,Run time (min)~x,Saw,100,30~x,Mill,,1|260
    Order,Product,Qty~A,x,201|--column=cavities=Batch size&--routings=Product,Machine,Minutes,Batch size~x,Oven,60,50|300
    Order,Product,Qty~A,x,2|--formula=time * Qty * [Qty per]&--routings=Product,Machine,Min/piece,Qty per~x,Saw,1,4|8
    Order,Qty (1000 pcs),min/piece~A,2.5,2||5000
    Order,Qty (doz),Qty done (doz),min/piece~A,2,1,1||12
    Order,Qty (k),Output (1000 pcs/h)~A,6,3||2
    Order,Step,Machine,Minutes~A,20,Mill,9~A,10,Saw,1~B,10A,Mill,1~B,10,Saw,9||11
    Order,Step,Machine,Minutes~A,OP100,Mill,9~A,OP20,Saw,1~B,OP10,Mill,1~B,OP20,Saw,9||10
    Order,Oper No,Machine,Minutes~A,20,Mill,9~A,10,Saw,1~B,10,Mill,1~B,20,Saw,9||10
    Order,Product,Qty,Current step,Qty done~A,x,10,20,5|--routings=Product,Step,Machine,min/piece~x,10,Saw,1~x,20,Mill,2~x,30,Saw,4|50
    Order,Saw,Mill,Paint,Next operation~A,1,2,4,Mill~B,1,1,1,done||6
    Order,Step,Machine,Minutes,Next operation~A,10,Saw,1,20~A,20,Mill,2,||3
    Order,Machine,Minutes,Actual start,Actual end~A,Saw,5,2027-03-01,2027-03-01~A,Mill,7,2027-03-02,~B,Mill,1,,|--objective=total-completion|15
    job,Hours,Material available~A,1,2027-03-02|--start=2027-03-01|25
    job,Hours~A,1|--start=2027-03-01&--machine-list=Machine,Down from,Down to~Saw,2027-03-01,2027-03-03|73
    job,Hours~A,1|--start=2027-03-01&--machine-list=Machine,Down until~Saw,2027-03-02|49
    Order,Quantity (t),Rate (kg/h)~A,1.5,500||3
    Order,Qty,UoM,Rate (kg/h)~A,2,t,500~B,800,kg,400||6
    Order,Qty (km),Coat (min/m)~A,0.2,3||600
    Order,Qty,Unit,Min/piece~A,20,dozen,2~B,5,pcs,2||490
    Order,Qty (doz),Pieces/h~A,20,120||2
    Order,Batch size,Min/piece~A,20,2||40
    Order,Qty (panels),Cycle time (s/panel)~A,100,60|--time-unit=minutes|100
    Order,Hours,Minutes~A,2,30~B,1,45|--formula=Hours + Minutes|4.25
    Order,Time (h.mm)~A,1.30~B,2.45||4.25
    Order,Duration~A,60:00~B,12:30|--time-unit=minutes|72.5
    Order,Hours,Cancelled~A,3,No~B,2,Yes||3
    Order,Hours,Remaining hours,Status~A,6,8,running||8
    Task,Hours,Successors~A,3,B~B,2,|--parallel=2|5
    Order,Minutes,Ready by~A,40,2027-03-01 00:30|--start=2027-03-01|10
    Order,Minutes,Due date,Due time~A,120,2027-03-01,01:15|--start=2027-03-01|45
    Order,Step,Machine,Hours,Real hours~A,1,Saw,2,9|--column=time=Hours|2
    Order,Product,Qty~A,x,10|--routings=Product,Active,Step,Machine,Min/piece~x,No,10,Saw,9~x,No,20,Mill,9~x,Yes,10,Saw,2|20
    Order,Product,Qty~A,x,1000|--routings=Product,Line,Pieces/h~x,L1,500~x,L2,250|2
    Order,Product,Qty,Machine~A,x,1000,L2|--routings=Product,Machine,Pieces/h~x,L1,500~x,L2,250|4
    Order,Product,Qty~A,x,1000|--routings=Product,Machine,Pieces/h~x,L1,500~x,L2,250&--column=choice=Machine|2
    Order,Colour,Minutes~A,white,1~B,black,1|--changeovers=From,To,Minutes,Both ways~white,black,30,yes|32
    Order,Colour,Hours~A,white,1~B,black,1|--changeovers=From \\ To,white,black~white,0,15~black,90,0~All times in minutes,,|2.25
    Order,Colour,Hours~A,white,1~B,black,1|--changeovers=Minutes; by colour,,~Next colour,white,black~white,0,15~black,90,0&--fixed=A|3.5
    Order,Saw (h),Mill (h),Remaining (h),Status~A,2,3,5,running||5
    Order,Qty,Hours,Remaining~A,1,2,50||2
    Order,Qty,UoM,Time (min/unit)~A,10,dozen,5||50
    Order,Qty,UoM,SAM~A,10,dozen,5||600
    Order,Quantity (kg),Rate (kg/h)~A,250.5,501||0.5
    Order,Qty (m),Rate (m/h)~A,250,500||0.5
    Order,Qty (1000 m),Rate (m/h)~A,2,500||4
    Order,Hours,Followed by~A,1,Anna~B,2,Tom||3
    Order,Hours,Successor~A,1,B~B,2,none|--parallel=2|3
    Order,Product,Qty,Machine~A,x,10,Saw|--routings=Product,Operation,Machine,Pieces/h~x,Cut,Saw,10~x,Drill,Mill,5|3
    Order,Colour,Minutes~A,x,1~B,y,1|--changeovers=From,To,Minutes,Both ways~x,y,10,yes~y,x,10,yes|12
    """)
    void givesTheRightValue(String table, String options, double value) throws IOException {
        assertEquals(
                value,
                run("solve", table, (options == null ? "" : options + "&") + "--format=json")
                        .json()
                        .get("objective")
                        .asDouble(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Order,Qty,Minutes~A,600,14|--format=text|rests on 1 guess
    job,Okuma,Haas~A,1,2|--format=text|unknown name
    Style,Line,Time~T1,Line 1,3~T2,Line 2,4|--format=text|seems to name machines
    job,Minutes,Due~A,9,2027-03-19~B,9,2027-03-19~C,9,2027-03-19~D,9,2027-03-19~E,9,2027-03-19|--start=2027-03-01|check the unit
    job,Minutes,Due~A,9,2007-03-19|--start=2027-03-01|half a year before
    job,Minutes~A,9|--start=2027-03-01&--shifts=08:00-05:00|lasts 21 hours
    job,family,time~A,x,1~B,y,1|--changeovers=from,to,time~x,y,1~x,z,2|'z', which no job has
    job,time,Crew~A,1,1:30|--time-unit=minutes|It holds times
    job,family,time~A,x,1~B,y,1|--changeovers=from,to,time~x,y,1|such as 'y' to 'x', so they take none
    Order,Step,Machine,Minutes,Status~A,10,Saw,6,open~A,20,Mill,9,done|--format=text|while an earlier one is not
    Order,Pos,Machine,Minutes~A,20,Mill,6~A,10,Saw,9|--format=text|--column step=Pos
    Order,Step,Machine,Minutes~A,20,Mill,6~A,first,Saw,9|--format=text|order of their rows
    job,Hours~A,1|--machine-list=Machine,Status~Saw,Active~Mill,Out of service|not until when
    job,Paint (h),Wait (h)~A,1,24|--start=2027-03-01&--shifts=Mon-Fri 8-16|only in working hours
    Order,Product,Qty~A,x,2|--routings=Product,Machine,min/piece,Lot size~x,Saw,1,500|The orders have the quantities
    Order,Qty (cases),Rate (bottles/h)~A,1000,500||counts the same thing as 'Rate (bottles/h)'
    Order,Qty,Cycle time (s/panel)~A,100,60||whatever their units
    Order,Hours,On hold~A,3,No~B,2,Yes||'On hold' = not used. It marks some rows
    Job,Hours,Linked job~A,3,B~B,2,||It names other jobs
    Order,Hours,Due (UTC)~A,3,2027-03-02 10:00|--start=2027-03-01|on the plant's clock
    Order,Product,Qty~A,x,1000|--routings=Product,Machine,Pieces/h~x,L1,500~x,L2,250|--column choice=Machine
    Order,Colour,Hours~A,white,1~B,black,1|--changeovers=From \\ To,white,black~white,0,15~black,90,0&--start=2027-03-01|shortest changeover takes 15 hours
    Order,Product,Qty~A,x,10|--routings=Product,Version,Step,Machine,Min/piece~x,a,10,Saw,9~x,b,15,Mill,9|A product has several
    Order,Product~A,x|--routings=Product,Active,Step,Machine,Hours~x,,10,Saw,9~x,x,15,Mill,9|An empty cell counts as yes
    Order,Qty,UoM,Rate (per hour)~A,10,doz,5||whatever their units
    Order,Qty,UoM,Rate (per hour)~A,2,t,500~B,300,kg,500||whatever their units
    Order,Hours,Remaining hours,Status~A,6,8,running||more is left of the running step
    """)
    void whatIsOddIsSaidBesideTheResult(String table, String options, String words) throws IOException {
        Cli run = run("solve", table, options);
        assertTrue(
                run.out().contains(words) && run.out().matches("(?s).*Result [^\\n]*; (it rests on|see) .*"),
                run.out() + run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Order,Product,Qty~A,gate,2~B,lid,1|--routings=Product,Machine,min/piece~Gate,Saw,5|'lid', which has no routing
    Order,Machine,Minutes~A,Drill,6|--machine-list=Machine,Count~Mill,2|unknown machine 'Drill'
    job,time,after~A,5,Z~B,4,A|--format=text|unknown job 'Z'
    job,time~A,5|--formula=time * Width|unknown column 'Width'
    job,Saw~A,5|--stage=Mill=2|--stage
    Order,Minutes~A,6|--machine-list=Machine,How many~Mill,about 2|is not a number
    job,time,status~A,5,done|--format=text|every job is finished
    job,Minutes,Due~A,9,15.03~B,9,10.03|--start=2027-03-01|without its year
    job,Minutes,Due~A,9,202712|--start=2027-03-01|looks like a week
    Order,Product,Qty~A,x,200|--routings=Product,Machine,Cycle (min),Batch size~x,Oven,60,50|--column cavities='Batch size'
    Order,Product,Qty~A,x,2|--routings=Product,Machine,min/piece,Qty per~x,Saw,1,4|'Qty per'?
    Order,Machine,Run,Unit~A,Saw,1,min~B,Saw,1,shift|--format=text|line 3, column 'Unit': 'shift' is no unit
    Order,Saw,Mill,Current step~A,1,2,Drill|--format=text|'Drill' names no step of job 'A'
    Order,Machine,Hours,Move (h)~A,Saw,1,2|--format=text|the column 'Move (h)'? A row for each operation has one time
    Order,Hours,Minutes~A,2,30~B,1,45||--formula 'Hours + Minutes'
    Order,Cases,Bottles per case,Rate (bottles/h)~A,10,24,400||It seems to be a ratio
    Order,Phase,Machine,Hours~A,10,Saw,1~A,20,Mill,1~B,10,Saw,1||--column step=Phase
    Order,Product,Qty,Machine~A,x,1000,L3|--routings=Product,Machine,Pieces/h~x,L1,500~x,L2,250|has no row for 'L3'
    Order,Time (h.mm)~A,1.75||over 59 minutes
    """)
    void aSlipIsRefused(String table, String options, String cause) throws IOException {
        run("solve", table, options).assertRefused(cause);
    }

    @Test
    void aDayOfDowntimeGoesByTheMachinesOwnShifts() throws IOException {
        JsonNode result = run(
                        "solve",
                        "job,Saw (h),Mill (h)~A,9,1",
                        "--start=2027-03-01&--zone=UTC&--shifts=Saw=daily 05:00-13:00&--shifts=Mill=daily 22:00-06:00&--down=Saw=2027-03-02&--format=json")
                .json();
        assertTrue(result.at("/operations/0").toString().contains("2027-03-03T06:00"), result::toString);
    }

    @Test
    void aSecondObjectiveBreaksTiesAndKeepsTheProof() throws IOException {
        JsonNode result = run(
                        "solve",
                        "job,family,time,due~A,x,1,90~B,y,1,90~C,x,1,90~D,y,1,90~E,x,1,90",
                        "--changeovers=from,to,time~*,*,10&--then=total-setup&--iterations=50&--format=json")
                .json();
        assertEquals(
                "optimal 0.0 15.0",
                result.get("status").asText() + " " + result.get("objective") + " " + result.at("/measures/makespan"));
    }

    @Test
    void aSavedReadingIsFollowedAndMissesItsColumns() throws IOException {
        Path saved = folder.resolve("settings.json");
        assertEquals(
                0,
                run(
                                "read",
                                "job,Qty,Minutes~A,2,3",
                                "--column=unit-time=Minutes&--changeovers=from,to,time~A,B,100&--out=" + saved)
                        .code());
        assertEquals(
                22,
                run("solve", "Minutes,job,Qty~4,B,5~1,A,2", "--format=json&--settings=" + saved)
                        .json()
                        .get("objective")
                        .asDouble());
        run("solve", "job,Minutes~A,3", "--settings=" + saved).assertRefused("'Qty'");
    }

    @Test
    void theTemplateIsReadWithNoGuessAndItsWorkListsSayWhatToMake() throws IOException {
        Path book = folder.resolve("plant.xlsx");
        assertEquals(0, Cli.run("template", "--out", book).code());
        Cli.run("template", "--out", book).assertRefused("exists");
        Cli run = Cli.run("solve", book, "--start=2027-03-01", "--format=json", "--out", folder.resolve("plan.xlsx"));
        assertEquals("", run.err());
        assertEquals(8, run.json().get("operations").size());
        Sheet saw =
                XlsxSheets.read(Files.readAllBytes(folder.resolve("plan.xlsx"))).get(1);
        assertTrue(
                saw.rows().get(1).cells().stream().anyMatch(cell -> cell.text().equals("Made-up Ltd")), saw::toString);
    }

    @Test
    void readsAnOdsWorkbook() throws IOException {
        Path book = folder.resolve("orders.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write("""
    <d><table name="Orders"><table-row><table-cell><p>job</p></table-cell><table-cell><p>Cut</p></table-cell><table-cell><p>Weld<s/>(min)</p></table-cell></table-row>
    <table-row><table-cell><annotation><p>B</p></annotation><p>A</p></table-cell><table-cell value-type="time" time-value="PT01H30M00S"/>
    <table-cell value-type="float" value="2.5"><p>2,5</p></table-cell><table-cell number-columns-repeated="16000"/></table-row>
    <table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16384"/></table-row></table></d>""".getBytes(StandardCharsets.UTF_8));
        }
        JsonNode result = Cli.run("solve", book, "--format=json").json();
        assertEquals("A 92.5", result.at("/sequences/0/0").asText() + " " + result.get("objective"));
    }
}
