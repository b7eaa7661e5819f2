package dev.knack.io.internal.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.io.internal.fit.FitReport;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.planning.LoadedProblem;
import dev.knack.io.internal.planning.TimedPlan;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.PlanFormat;
import dev.knack.io.internal.report.TextReport;
import dev.knack.io.internal.report.Worth;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Our parsers, each with good inputs to start from. An input must end in a refusal, or in a plan that can be shown and saved. */
public enum FuzzTarget {
    TABLES(
            FuzzTarget.JOBS,
            example("orders.csv"),
            "Plan\n\nAuftrag;Dauer (h);Termin;Gewicht\nA;1,5;01.03.2027;2\nB;2:30;13.03.2027 14:00;1\nSumme;4;;\n",
            "job\tmachine\tstep\ttime\nA\tcut\t1\t3\nA\tweld\t2\t4\nB\tcut\t1\t5\nB\tweld\t2\t1 h\n",
            "Job,Time,,Release,Learning rate,wear\n,M1,M2,,,\n\"A, 1\",1,2,4 March 2027,80%,0.1\nB,3,-,20270304,0.9,0\n",
            ",J1,J2,J3\nM1,1,2,3\nM2,4,5,6\n"),
    CHANGEOVERS(
            "from,to,time\nx,y,5\ny,x,1:30\n", ",x,y\nx,0,4\ny,3,0\n", "from;to;machine;time\nx;y;a;5\nx;y;b;2,5\n"),
    /** A workbook's styles, strings and sheet, with a tilde between them. */
    WORKBOOKS(
            "<numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' formatCode='0.0 \"h\"'/></numFmts>"
                    + "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='14'/></cellXfs>"
                    + "~<si><t>job</t></si><si><r><t>time</t></r></si><si><t>due</t></si>"
                    + "~<cols><col min='3' max='3' hidden='1'/></cols><sheetData>"
                    + "<row r='1'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>"
                    + "<row r='2'><c t='str'><f>A9</f><v>A</v></c><c r='B2' s='1'><v>0.25</v></c><c s='3'><v>46450</v></c></row>"
                    + "<row><c t='inlineStr'><is><t>B</t></is></c><c s='2'><v>2</v></c></row>"
                    + "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells>"),
    /** The content of an ods workbook. */
    ODS(
            "<d><table name='Orders'><table-row><table-cell><p>job</p></table-cell><table-cell><p>Cut<s/>(min)</p></table-cell><table-cell><p>due</p></table-cell></table-row>"
                    + "<table-row number-rows-repeated='1'><table-cell number-rows-spanned='1'><p>A</p></table-cell><table-cell value-type='time' time-value='PT01H30M00S'/>"
                    + "<table-cell value-type='date' date-value='2027-03-29'/><table-cell number-columns-repeated='9'/></table-row></table></d>",
            "<d>" + odsTable("Orders", "job,Saw (h)~A,9")
                    + odsTable("Shifts", "Shift,Machine,Days,From,To~Early,*,Mon-Fri,6,14~Late,Saw,Sat,14:00,22:00")
                    + odsTable("Downtime", "Machine,Date,Start,Duration (h),Status~All,2027-03-30,09:00,2,planned")
                    + "</d>"),
    /** Orders, routings, machines and changeovers, with a tilde between them. */
    PLANTS(
            "Order,Product,Qty,Due,After\nA,x,10,2027-03-30,\nB,y,5,2027-03-29,A\n"
                    + "~Product,Step,Work centre,Setup (min),Run (min/pc),Wait (h)\nx,10,Saw,5,2,1\nx,20,Mill,9,3,\ny,10,Mill,4,6,\n"
                    + "~Work centre,Count,Efficiency,Shifts\nSaw,1,90%,Mon-Fri 08:00-16:00\nMill,2,100%,Mon-Sat 06:00-22:00\n"
                    + "~from,to,minutes\nx,y,5\n*,x,9\n",
            "Order,Step,Machine,Qty,Min/pc,Status,Qty done\nA,1,Saw,10,2,done,10\nA,2,Mill,10,3,running,4\nB,1,Mill,5,6,,\nB,2,Saw,5,1,,\n",
            "Order,Product,Qty,UoM,Line,Due date,Due time,Cancelled,Successors\nA,x,1.5,t,L1,2027-03-30,10:00,no,B\nB,x,900,kg,,2027-03-29,,no,\n"
                    + "~Product,Line,Active,Rate (kg/h),Setup (h.mm)\nx,L1,yes,500,1.30\nx,L2,yes,250,0.45\nx,L2,no,9,1\n",
            "<html><table><tr><th>job<th colspan=1>minutes<tr><td rowspan=1>A &amp; B<td>4<tr><td>C<td>5</table>"),
    BENCHMARKS(
            "2 2 1.5\n2 2 1 5 2 6 1 2 3\n1 1 1 9\n",
            "2 2 2\n1 2 1 2 1 5 2 6 2 1 2 7\n2 1 1 1 1 3 1 2 1 2 4\n",
            "test( 't1', 5, [], ['r1'], 'f', 1 ).\ntest( 't2', 4, ['m2'], ['r1'], 'f', 1 ).\nembedded_board( 'm1').\nembedded_board( 'm2').\nresource( 'r1', 1).\n",
            "0 0\n2 1 2\n0 1\n2 0 5 1 6\n1 1 3\n",
            "2\n2\n2 1\n5 6\n7 8\n",
            "2 2 1\n2\n0 5 1 6\n0 7 1 8\nSSD\nM0\n0 1\n2 0\nM1\n0 3\n4 0\n",
            "3 2\n1 2 3\n4 5 6\n",
            "2 2\n0 5 1 7\n0 3 1 9\nReldue\n-1 9 -1 -1\n-1 4 -1 -1\n",
            "instance a\n++++++++++\nsome prose\n2 2\n0 5 1 7\n0 3 1 9\n",
            "9 8 7 6 5 4\n1 2 3 4 5 6\n10 20 30 40 50 60\n",
            "number of jobs, number of machines, initial seed, upper bound and lower bound :\n3 2 87 12 12\nprocessing times :\n1 2 3\n4 5 6\n"),
    PROBLEMS(
            example("plant.json"),
            example("routes.json"),
            example("people.json"),
            example("counterexamples/late-forgetting.json"),
            example("counterexamples/mixed-log-rising-weights.json")),
    FORMULAS(
            "0.5 + 0.5 * exp(-work/9) * r^-0.1",
            "max(0.2, 1 - t/100)",
            "(1 + logwork)^log10(0.8) / sqrt(p)",
            "1 - actual/total",
            "abs(ceil(work/n) - floor(ln(9)))"),
    EFFECTS(
            "position:a=log2(0.8),floor=0.5",
            "deterioration:b=[0.1,0.2]",
            "units:a=-0.2,prior=20",
            "work:a=-0.1,basis=actual",
            "learn-forget:F=y/(20+y),G=y/(90+y),k0=3",
            "log-work:a=0.3,base=2,cap=4",
            "geometric:b=0.9",
            "work-share:a=2",
            "mixed-log:a=-0.2,z=r,weights=[1,0.5]",
            "stepwise:thresholds=[3,9],factors=[0.8,0.5],experience=2",
            "work-exponential:a=0.9,alpha=0.5"),
    SHIFTS("Mon-Fri 08:00-12:00,13:00-17:00", "Mon-Thu 22:00-06:00; Sat 06:00-14:00", "daily 2-3"),
    RECORDS(
            "unit,minutes\n1,20\n2,17\n3,15.5\n4,14\n5,14\n6,13\n",
            "date,machine,quantity,time\n2027-01-04,cut,5,50\n2027-01-05,cut,5,41\n2027-01-06,cut,9,66\n2027-01-07,cut,2,14\n2027-01-08,cut,4,25\n");

    private static final String JOBS = "job,a,b,due,quantity,family\nA,4,9,12,2,x\nB,6,2,9,1,y\nC,3,,20,5,x\n";
    private static final String ONE_MACHINE = "job,time,due\nA,4,12\nB,6,9\nC,3,8\n";

    final List<String> seeds;

    FuzzTarget(String... seeds) {
        this.seeds = List.of(seeds);
    }

    /** A sheet of an ods workbook, from a table in which "~" ends a row. */
    public static String odsTable(String name, String table) {
        return "<table name='" + name + "'><table-row><table-cell><p>"
                + table.replace(",", "</p></table-cell><table-cell><p>")
                        .replace("~", "</p></table-cell></table-row><table-row><table-cell><p>")
                + "</p></table-cell></table-row></table>";
    }

    /** An ods workbook of these {@link #odsTable}s. */
    public static byte[] odsBook(String... tables) throws IOException {
        return zip(Map.of("content.xml", "<d>" + String.join("", tables) + "</d>"));
    }

    /** Writes a target's seeds into a folder, for Jazzer. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = named(arguments[0]).seeds;
        for (int k = 0; k < seeds.size(); k++) {
            Files.writeString(Path.of(arguments[1], "seed-" + k), seeds.get(k));
        }
    }

    /** Jazzer's entry. It leaves out the search, whose many branches would only distract it. */
    public static void fuzzerTestOneInput(byte[] input) {
        named(System.getProperty("fuzz.target"))
                .accepts(input, new Solver().withThreads(1).withTimeLimit(Duration.ZERO));
    }

    private static FuzzTarget named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static String example(String name) {
        try {
            return Files.readString(Path.of("..", "examples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** False where the input is properly refused. Anything else that goes wrong is thrown. */
    boolean accepts(byte[] input, Solver solver) {
        List<Outcome> outcomes = new ArrayList<>();
        try {
            if (this == RECORDS) {
                FitReport report = new FitOptions().fit(() -> Source.named("records", input));
                report.print(new PrintWriter(Writer.nullWriter()));
                assertNoOddNumber(report.json(), input);
                return true;
            }
            for (Reading reading : read(input)) {
                TimedPlan plan = (TimedPlan) new LoadedProblem(reading, null, "", List.of(), 0).solve(solver);
                Outcome outcome = plan.outcome();
                Worth worth = plan.worth().get();
                TextReport.write(outcome, worth, true, new PrintWriter(Writer.nullWriter()));
                // The page takes far longer than the reading, so only some inputs get one.
                for (PlanFormat format :
                        List.of(PlanFormat.JSON, input.length % 8 == 0 ? PlanFormat.HTML : PlanFormat.CSV)) {
                    assertNoOddNumber(new String(format.bytes(outcome, () -> worth), StandardCharsets.UTF_8), input);
                }
                outcomes.add(outcome);
            }
        } catch (InvalidInputException e) {
            assertTrue(e.getMessage().matches("(?s).*[;?] .*"), () -> "no remedy in: " + e.getMessage());
            return false;
        }
        outcomes.forEach(FuzzTarget::assertOpensAgain);
        return true;
    }

    private List<Reading> read(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        ProblemOptions options = new ProblemOptions();
        if (EnumSet.of(TABLES, CHANGEOVERS, WORKBOOKS, ODS, PLANTS, SHIFTS).contains(this)) {
            options.calendar.start = "2027-03-26";
            options.calendar.zone = "Europe/Warsaw";
            options.calendar.unit = this == SHIFTS ? "hours" : "minutes";
        }
        options.calendar.shifts = this == SHIFTS ? List.of(text) : List.of();
        List<String> parts = this == PLANTS ? List.of(text.split("~", -1)) : List.of("");
        options.tables.routings = parts.size() > 1 ? Path.of("1") : null;
        options.tables.machineList = parts.size() > 2 ? Path.of("2") : null;
        options.tables.changeovers = this == CHANGEOVERS || parts.size() > 3 ? List.of(Path.of("3")) : List.of();
        if (this == FORMULAS || this == EFFECTS) {
            options.model.effects.add(this == EFFECTS ? text : "formula:factor=" + text);
        }
        byte[] file = switch (this) {
            case TABLES, BENCHMARKS, PROBLEMS -> input;
            case WORKBOOKS -> workbook(text);
            case ODS -> zip(Map.of("content.xml", text));
            case PLANTS -> parts.get(0).getBytes(StandardCharsets.UTF_8);
            case FORMULAS -> ONE_MACHINE.getBytes(StandardCharsets.UTF_8);
            default -> JOBS.getBytes(StandardCharsets.UTF_8);
        };
        ProblemOptions.Prepared reader = options.prepare(path -> Source.named(
                "table " + path,
                this == PLANTS
                        ? parts.get(Integer.parseInt(path.toString())).getBytes(StandardCharsets.UTF_8)
                        : input));
        return reader.drafts(Source.named("input", file)).stream()
                .map(reader::finish)
                .toList();
    }

    private static byte[] workbook(String text) {
        String[] own = (text + "~~").split("~", -1);
        return zip(Map.of(
                "_rels/.rels",
                "<a/>",
                "xl/_rels/workbook.xml.rels",
                "<Relationship Id='a' Type='worksheet' Target='sheet.xml'/>",
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='Jobs' id='a'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet>" + own[0] + "</styleSheet>",
                "xl/sharedStrings.xml",
                "<sst>" + own[1] + "</sst>",
                "xl/sheet.xml",
                "<worksheet>" + own[2] + "</worksheet>"));
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(0);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void assertNoOddNumber(String output, byte[] input) {
        String text = new String(input, StandardCharsets.ISO_8859_1).replace("\0", "");
        Stream.of("NaN", "Infinity").forEach(word -> assertTrue(!output.contains(word) || text.contains(word), output));
    }

    /** What convert would write must open, and time the same sequences alike. */
    private static void assertOpensAgain(Outcome outcome) {
        String written = ProblemWriter.text(outcome.reading());
        Problem again = Loader.drafts(
                        Source.named("again", written.getBytes(StandardCharsets.UTF_8)), new ReadOptions())
                .get(0)
                .finish(new Overrides())
                .problem();
        assertEquals(
                outcome.schedule().objective(),
                Schedule.evaluate(again, outcome.schedule().solution()).objective(),
                0,
                written);
    }
}
