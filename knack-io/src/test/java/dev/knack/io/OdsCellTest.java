package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdsCellTest {
    static byte[] workbook(String content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(("<spreadsheet>" + content + "</spreadsheet>").getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    private static Sheet sheet(String settings, String columns, String attributes, String content) throws IOException {
        return XlsxSheets.read(workbook(
                        settings + "<table>" + columns + "<table-row><table-cell><p>A</p></table-cell><table-cell "
                                + attributes + ">" + content + "</table-cell></table-row></table>"))
                .get(0);
    }

    private static Cell cell(String attributes, String shown) throws IOException {
        return sheet("", "", attributes, "<p>" + shown + "</p>").rows().get(0).at(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value-type='float' value='6.4'|06|NUMBER 6.4
            value-type='float' value='-6.4'|-06|NUMBER -6.4
            value-type='float' value='6000'|06|NUMBER 6000
            value-type='float' value='7'|00007|NUMBER 00007
            value-type='float' value='7'|WO-0007|TEXT WO-0007
            value-type='float' value='1234'|WO-1234|TEXT WO-1234
            value-type='float' value='7'|27-007|TEXT 27-007
            value-type='date' date-value='1900-01-01'|1d 0h|DURATION 48:00
            value-type='float' value='1.25'|1,3 h|TEXT 1.25 h
            value-type='float' value='1200'|1&#160;200 min|TEXT 1200 min
            value-type='float' value='12'|12 m|NUMBER 12
            value-type='float' value='soon'|1|ERROR the error soon
            value-type='percentage' value='0.075'|8%|NUMBER 7.5%
            value-type='boolean' boolean-value='true'|WAHR|TEXT true
            value-type='boolean' boolean-value='false'|yes|TEXT false
            value-type='string' string-value='A'|Order A|TEXT A
            formula='of:=""'|``|TEXT
            value-type='time' time-value='PT1114761H00M00S'|09:00|DATE 2027-03-02T09:00
            value-type='time' time-value='PT01H33M59.99999999999845S'|01:33|DURATION 1:34
            value-type='time' time-value='P1DT6H'|06:00|DURATION 30:00
            value-type='date' date-value='1899-12-31T06:00:00'|31 06:00|DURATION 30:00
            value-type='date' date-value='1900-01-01'|1 00:00|DURATION 48:00
            value-type='date' date-value='2027-03-01T23:59:59.999999999997'|01.03.27|DATE 2027-03-02
            """)
    void readsTheValueAndNotTheLook(String attributes, String shown, String read) throws IOException {
        Cell cell = cell(attributes, shown);
        assertEquals(read, (cell.kind() + " " + cell.text()).strip());
    }

    @ParameterizedTest
    @CsvSource({"02.03.2027 00:00,1", "2.3.2027 0.00,1", "3/2/27 12 AM,1", "02.03.2027,0"})
    void midnightIsATimeWhereTheCellShowsIt(String shown, double timed) throws IOException {
        assertEquals(
                new Cell(Cell.Kind.DATE, "2027-03-02", timed),
                cell("value-type='date' date-value='2027-03-02T00:00:00.000'", shown));
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNoEmptyCell() throws IOException {
        assertEquals(
                Cell.Kind.ERROR,
                sheet("", "", "formula='of:=1'", "").rows().get(0).at(1).kind());
    }

    @Test
    void daysCountFromTheWorkbooksOwnDate() throws IOException {
        Sheet sheet = sheet(
                "<null-date date-value='1904-01-01'/>", "", "value-type='date' date-value='1904-01-02T06:00:00'", "");
        assertEquals(30 * 3_600, sheet.rows().get(0).at(1).number());
    }

    @Test
    void aHiddenColumnIsMentionedIfItHoldsAnything() throws IOException {
        String columns = "<table-column/><table-column visibility='collapse' number-columns-repeated='16383'/>";
        assertTrue(sheet("", columns, "", "<p>5</p>").warnings().get(0).text().contains("hides 1 column,"));
    }
}
