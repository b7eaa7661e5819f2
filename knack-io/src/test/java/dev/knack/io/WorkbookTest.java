package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Solver;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.XlsxReport;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            fill.accept(book);
        }
        return out.toByteArray();
    }

    private static Worksheet sheet(Workbook book, String name, String... rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    private static Reading read(byte[] bytes, ReadOptions options) {
        Overrides overrides = new Overrides();
        overrides.calendar.start = Moment.parse("2027-03-01");
        overrides.calendar.unit = Unit.MINUTES;
        options.unit = Unit.MINUTES;
        return Loader.drafts(Source.named("book.xlsx", bytes), options).get(0).finish(overrides);
    }

    @Test
    void hiddenRowsAndASheetOfSettingsAreMentioned() throws IOException {
        Reading reading = read(
                workbook(book -> {
                    sheet(book, "Setup", "Shifts,2", "Hours a day,8");
                    sheet(book, "Orders", "Job,Time", "A,3", "B,4").hideRow(1);
                }),
                new ReadOptions());
        assertEquals("3 / 4", Texts.times(reading.problem()));
        String notes = reading.lines().toString();
        assertTrue(
                notes.contains("hides 1 row")
                        && notes.contains("'Setup' is not used. It does not look like changeovers"),
                notes);
    }

    private static void assertRefused(String cause, byte[] bytes) {
        String message = assertThrows(InvalidInputException.class, () -> read(bytes, new ReadOptions()))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static byte[] edited(byte[] bytes, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(bytes).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(edit.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void picksTheSheetsAndReadsDatesAndDurations() throws IOException {
        Reading reading = read(
                workbook(book -> {
                    sheet(book, "Notes", "Made-up orders");
                    Worksheet orders = sheet(book, "Orders", "Order,Product,Cut,Due", "1001,x,1.0625", "1002,y,1.234");
                    orders.style(1, 2).format("[h]:mm").set();
                    orders.value(1, 3, LocalDate.of(2027, 3, 2));
                    orders.value(2, 3, LocalDateTime.of(2027, 3, 1, 14, 30));
                    orders.range(1, 3, 2, 3).style().format("dd/mm/yyyy").set();
                    sheet(book, "Changeovers", "from,to,time", "x,y,5");
                }),
                new ReadOptions());
        Problem problem = reading.problem();
        assertEquals("1530 / 1.234", Texts.times(problem));
        assertEquals(
                List.of("1001 2880", "1002 870"),
                problem.jobs().stream()
                        .map(job -> job.id() + " " + Words.number(job.due().orElseThrow()))
                        .toList());
        assertEquals(5, problem.changeovers().get("x").get("y").on(0));
    }

    @Test
    void asksWhichOfTwoTablesIsMeant() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "March", "job,time", "A,1", "B,2");
            sheet(book, "April", "job,time", "C,3", "D,4");
        });
        assertRefused("--sheet", bytes);
        ReadOptions options = new ReadOptions();
        options.sheet = "april";
        assertEquals("3 / 4", Texts.times(read(bytes, options).problem()));
    }

    @Test
    void aFormulaCountsByItsSavedValue() throws IOException {
        byte[] unsaved =
                workbook(book -> sheet(book, "Orders", "job,cut,weld", "A,1").formula(1, 2, "B2*7"));
        assertRefused("without a saved value", unsaved);
        assertEquals(
                "1 7",
                Texts.times(read(edited(unsaved, xml -> xml.replace("</f>", "</f><v>7</v>")), new ReadOptions())
                        .problem()));
        assertRefused(
                "#DIV/0!",
                edited(
                        unsaved,
                        xml -> xml.replaceAll("(<c r=\"C2\")[^>]*>(<f>[^<]*</f>)", "$1 t=\"e\">$2<v>#DIV/0!</v>")));
    }

    @Test
    void refusesWhatUnpacksToTooMuchOrIsNoWorkbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabyte = 0; megabyte < 310; megabyte++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertRefused("limit of 300 MB", out.toByteArray());
        assertRefused("damaged", Arrays.copyOf(workbook(book -> sheet(book, "Orders", "job,time", "A,1")), 500));
    }

    @Test
    void aWrittenPlanHasTypedCellsAndKeepsNamesAsText() {
        Reading reading = read(
                "job,cut/a\uffff,due\n=_x0041_,90,2027-03-02\n".getBytes(StandardCharsets.UTF_8), new ReadOptions());
        List<Sheet> sheets = XlsxSheets.read(XlsxReport.bytes(
                new Outcome(reading, new Solver().solve(reading.problem()).schedule(), null, 0)));
        assertEquals(
                List.of("Jobs", "cut_a_", "Settings"),
                sheets.stream().map(Sheet::name).toList());
        assertEquals(
                List.of(
                        "NUMBER 1",
                        "TEXT =_x0041_",
                        "DATE 2027-03-01",
                        "DATE 2027-03-01T01:30",
                        "DATE 2027-03-02",
                        "NUMBER 0"),
                sheets.get(0).rows().get(1).cells().stream()
                        .map(cell -> cell.kind() + " " + cell.text())
                        .toList());
    }

    @Test
    void aMergedCellHoldsForItsRowsButHeadersAndTotalsKeepTheirGaps() throws IOException {
        Reading reading = read(
                workbook(book -> {
                    Worksheet orders = sheet(
                            book,
                            "Orders",
                            "Family,Job,Time,,Release",
                            ",,M1,M2",
                            "red,A,1,2,20",
                            ",B,3,4",
                            ",Total,4,6",
                            "blue,C,5,6,30");
                    orders.range(0, 0, 1, 0).merge();
                    orders.range(0, 2, 0, 3).merge();
                    orders.range(2, 0, 4, 0).merge();
                    orders.range(2, 4, 3, 4).merge();
                }),
                new ReadOptions());
        assertEquals("1 2 / 3 4 / 5 6", Texts.times(reading.problem()));
        assertEquals(
                List.of("red 20.0", "red 20.0", "blue 30.0"),
                reading.problem().jobs().stream()
                        .map(job -> job.family().orElse("") + " " + job.release())
                        .toList());
        assertTrue(reading.lines().toString().contains("a merged cell counts in full in each of its rows: row 4"));
    }

    @ParameterizedTest
    @CsvSource({
        "Changeovers (h),Matrix,From / To,30",
        "Changeovers,Changeover times in hours,,30",
        "Changeovers,Matrix,To \\ From,2"
    })
    void changeoversTakeTheUnitAndTheDirectionThatTheirSheetNames(
            String name, String title, String corner, double expected) throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Orders", "Order,Product,Cut", "A,x,1", "B,y,2");
            sheet(book, name, title, Objects.toString(corner, "") + ",x,y", "x,0,0.5", "y,2,0");
        });
        assertEquals(
                expected,
                read(bytes, new ReadOptions())
                        .problem()
                        .changeovers()
                        .get("x")
                        .get("y")
                        .on(0));
    }

    @Test
    void aCompactDateAmongOthersIsADate() {
        Problem problem = read(
                        "job,time,due\nA,1,2027-03-02\nB,2,20270302\n".getBytes(StandardCharsets.UTF_8),
                        new ReadOptions())
                .problem();
        assertEquals(problem.jobs().get(0).due(), problem.jobs().get(1).due());
    }

    @Test
    void aUnitInTheChangeoversTitleNeedsNoneOfTheJobs() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Orders", "Order,Product,Cut", "A,x,1", "B,y,2");
            sheet(book, "Changeovers", "Changeover times (h)", "from,to,time", "x,y,0.5");
        });
        assertEquals(
                0.5,
                Texts.read(bytes, new ReadOptions())
                        .get(0)
                        .problem()
                        .changeovers()
                        .get("x")
                        .get("y")
                        .on(0));
    }
}
