package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "A 90 30 due 200 / B 1200 45 due 1500";

    private static String describe(Problem problem) {
        String[] times = Texts.times(problem).split(" / ");
        return IntStream.range(0, times.length)
                .mapToObj(k -> {
                    Job job = problem.jobs().get(k);
                    return job.id() + " " + times[k]
                            + (job.due().isPresent()
                                    ? " due " + Words.number(job.due().getAsDouble())
                                    : "");
                })
                .collect(Collectors.joining(" / "));
    }

    private static String lines(String table) {
        return table.replace("~", "\n").replace("→", "\t");
    }

    private static Reading read(String table, Consumer<ReadOptions> change) {
        ReadOptions options = new ReadOptions();
        change.accept(options);
        return Texts.read(lines(table).getBytes(StandardCharsets.UTF_8), options)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "job,p1,p2~A,1,2|makespan",
                "job,p,due~A,1,2|total-tardiness",
                "job,p,weight~A,1,2|weighted-completion",
                "job,p,due,weight,release~A,1,2,3,4|weighted-tardiness"
            })
    void theColumnsChooseTheObjective(String table, String objective) {
        assertEquals(objective, Texts.problem(lines(table)).objective().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,Okuma,Haas,due~A,90,30,200~B,1200,45,1500",
                "job→cut→weld→due~A→90→30→200~B→1200→45→1500",
                "sep=;~job;cut;weld;due~A;90;30;200~B;1200;45;1500",
                "job|cut|weld|due~A|90|30|200~B|1200|45|1500",
                "job cut weld due~A 90  30 200~B 1200 45 1500",
                "Auftrag;Sägen;Fräsen;Termin~A;90,0;30;200~B;1.200;45;1.500,00",
                "job,cut,weld,due~A,90.0,30,200~B,\"1,200\",45,\"1,500.00\"",
                "Commande;Découpe;Soudure;Échéance~A;90;30;200~B;1\u00a0200;45;1 500",
                "Pedido,Corte,Pintura,Fecha de entrega~A,90,30,200~B,1200,45,1500",
                "Zlecenie,M1,M2,Termin realizacji~A,90,30,200~B,1200,45,1500",
                "订单号,机器1,机器2,交期~A,９０,30,200~B,1200,45,1500",
                "訂單編號,機台A,機台B,交貨期~A,90,30,200~B,1200,45,1500",
                "Orders, week 12~~,,,,~,JOB , Cut,, WELD , Due_Date~, A , 90,,30,200~,,,,,~,B,1200,,45,1500~,Total,1290,,75,~Printed on Monday",
                "Plan,12~job,cut,weld,due~A,90,30,200~B,1200,45,1500~,1290,75,",
                ",M1,M2,due~A,90,30,200~B,1200,45,1500",
                "job,1,2,due~A,90,30,200~B,1200,45,1500",
                "Machine,A,B~Cut,90,1200~Weld,30,45~Due,200,1500",
                "job,machine,time,due~A,cut,90,200~A,weld,30,200~B,cut,1200,1500~,weld,45,",
                "order,step,work centre,duration,deadline~A,20,weld,30,200~B,10,cut,1200,1500~A,10,cut,90,200~B,20,weld,45,1500",
                "job,cut,weld,due~A,1:30,0:30,3:20~B,20:00,0:45:00,25:00",
                "job,cut,weld,due~A,90 min,30min,200~B,1200 min,45 min,1500",
                "job,cut (min),weld [h],due (min)~A,1h 30m,0.5,200~B,20 h,0.75,1500",
                "job,cut,weld,due~,min,h,min~A,90,0.5,200~B,1200,0.75,1500",
                "Order No,Customer No,Unit price,cut,weld,Total,Due date,Remark~A,4711,9.5,90,30,120,200,rush~B,815,20,1200,45,1245,1500,"
            })
    void everyFormGivesTheCleanTable(String table) {
        assertEquals(CLEAN, describe(Texts.problem(lines(table))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cut,weld~90,30~20,45|1 90 30 / 2 20 45",
                "90,30~20,45~7,8|1 90 30 / 2 20 45 / 3 7 8",
                "90→30~20→45~7→8|1 90 30 / 2 20 45 / 3 7 8",
                "A,90,30~B,20,45|A 90 30 / B 20 45",
                "M1,90,20~M2,30,45|1 90 30 / 2 20 45",
                "job,A,B,C,D~x,1,2,3,4|x 1 2 3 4",
                "time~4~5|1 4 / 2 5",
                "job,cut,weld~A,,3~B,2,-|A - 3 / B 2 -",
                "job,qty,cut (min/pc),weld (min)~A,10,2.5,7|A 25 7",
                "j,p,w,d~A,4,2,9|A 4 due 9"
            })
    void readsTablesWithPartsMissing(String table, String expected) {
        assertEquals(expected, describe(Texts.problem(lines(table))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "job,cut,due~A,1,2~B,-3,4|line 3, column 'cut': the time '-3' is negative",
                "job,cut,due~A,1,2~B,abc,4|line 3, column 'cut': 'abc' is not a number",
                "job,cut,due~A,1,5,2~B,3,4|line 2 has 4 cells",
                "job,cut,weld,due~A,1,2,9~B,3,4|line 3 has 3 cells",
                "job;cut~A;1,234~B;20|--decimal",
                "job;cut~A;1.234~B;20|--decimal",
                "job,cut (min),due~A,1,03/04/2027~B,2,05/04/2027|--date-order",
                "job,cut (min),due~A,1,2027-02-30|no day or time that exists",
                "job,cut (min),due~A,1,2027-03-04|--start",
                "job,time,bay~A,1,7~B,2,9|what is the column 'bay'",
                "job,cut,weld,Debitor~A,10,20,104711~B,20,30,104790|what is the column 'Debitor'",
                "job,cut,weld,setup time~A,10,2,1|what is the column 'setup time'",
                "job,cut,due,deadline~A,1,2,3|could be the due date",
                "job,cut,weld~A,1:30,45|--time-unit",
                "job,cut (h),due (days)~A,1,2|24 hours",
                "job,machine,time,due~A,cut,1,5~A,weld,2,6|give a job one value",
                "job,time per unit~A,1|quantity",
                "job,due~A,1|no column holds times"
            })
    void aDoubtIsAQuestionAndAFaultNamesItsCell(String table, String cause) {
        Texts.assertRefused(lines(table), cause);
    }

    @Test
    void warnsOfDatesThatLostTheirFormat() {
        assertTrue(read("job,cut,due~A,5,46448~B,7,46450", options -> {}).lines().stream()
                .anyMatch(note -> note.contains("day numbers")));
    }

    @Test
    void optionsSettleTheDoubts() {
        assertEquals(
                "A 1.234",
                describe(read("job;cut~A;1,234", options -> options.decimal = ',')
                        .problem()));
        assertEquals(
                "A 1234",
                describe(read("job;cut~A;1,234", options -> options.decimal = '.')
                        .problem()));
        assertEquals(
                "A 7 1 due 5",
                describe(read("job,time,bay,x,when~A,1,7,8,5", options -> {
                            options.machines.addAll(List.of("Bay", "time"));
                            options.columns.put("when", Role.DUE);
                        })
                        .problem()));
        assertEquals(
                0.25,
                read("job,cut,own~A,1,0.25", options -> options.parameters.add("own"))
                        .problem()
                        .jobs()
                        .get(0)
                        .parameters()
                        .get("own")
                        .on(0));
    }

    @Test
    void saysHowEachColumnWasReadAndWarnsOfGaps() {
        List<String> notes = read("job,customer no,cut,weld,priority~A,4711,,3,1~B,815,2,3,1", options -> {})
                .lines();
        assertEquals(
                "Columns: job = the job; cut, weld = a time; priority = the weight; customer no = not used.",
                notes.get(0));
        assertTrue(notes.stream().anyMatch(note -> note.startsWith("Warning") && note.contains("line 2 'cut'")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-16|job,cut|Größe",
                "UTF-16LE|job,cut|框架",
                "x-UTF-16LE-BOM|job,cut|框架",
                "windows-1252|job,cut|Größe",
                "windows-1252|Pedido,Corte|Peña",
                "windows-1250|Zlecenie,Czas|Łożysko",
                "GBK|订单,加工时间|框架",
                "Big5|訂單,加工時間|框架"
            })
    void tellsTheEncodingWhereTheFileShowsIt(String charset, String header, String name) {
        byte[] bytes = (header + "\n" + name + ",5\n").getBytes(Charset.forName(charset));
        assertEquals(
                name + " 5",
                describe(Texts.read(bytes, new ReadOptions()).get(0).problem()));
    }

    @Test
    void asksForAnEncodingThatCannotBeTold() {
        ReadOptions options = new ReadOptions();
        byte[] bytes = "job,cut\n框架,5\n".getBytes(Charset.forName("Big5"));
        assertTrue(assertThrows(InvalidInputException.class, () -> Texts.read(bytes, options))
                .getMessage()
                .contains("--encoding"));
        options.encoding = Charset.forName("Big5");
        assertEquals("框架 5", describe(Texts.read(bytes, options).get(0).problem()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,time~x,y,5~y,x,7",
                ",x,y~x,,5~y,7,0",
                "from,to,machine,time~x,y,weld,5~y,x,weld,7",
                "from,to,cut,weld~x,y,1,5~y,x,2,7"
            })
    void readsChangeoversFromASecondTable(String table) {
        Source second = Source.named("changeovers.csv", lines(table).getBytes(StandardCharsets.UTF_8));
        Problem problem = read(
                        "job,product,cut,weld~A,x,1,2~B,y,3,4",
                        options -> options.files.add(Map.entry(SheetReading.Kind.CHANGEOVERS, second)))
                .problem();
        assertEquals(
                List.of(5.0, 7.0),
                List.of(
                        problem.changeovers().get("x").get("y").on(1),
                        problem.changeovers().get("y").get("x").on(1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-04|2027-03-04",
                "04.03.2027|2027-03-04",
                "4.3.27 14:30|2027-03-04T14:30",
                "2027/3/4|2027-03-04",
                "2027年3月4日|2027-03-04",
                "3/14/2027 2:30 PM|2027-03-14T14:30",
                "14/03/2027|2027-03-14",
                "4 March 2027|2027-03-04",
                "Mar 4, 2027|2027-03-04",
                "04-Mar-27|2027-03-04",
                "4. März 2027|2027-03-04",
                "Thu 2027-03-04|2027-03-04",
                "2027-03-04T08:00:00Z|2027-03-04T08:00Z"
            })
    void readsDatesAsPeopleWriteThem(String text, String expected) {
        DateStyle style = new DateStyle(null);
        style.observe(text);
        assertEquals(expected, style.read(text).toString());
    }
}
