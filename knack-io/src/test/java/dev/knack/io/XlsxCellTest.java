package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import dev.knack.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as spreadsheets write them, in the least workbook that is valid. */
class XlsxCellTest {
    private static final String STYLES = """
            <styleSheet><numFmts>
            <numFmt numFmtId="164" formatCode="[HH]:MM"/><numFmt numFmtId="165" formatCode="00000"/>
            <numFmt numFmtId="166" formatCode="0.0\\ &quot;h&quot;"/><numFmt numFmtId="167" formatCode="0 &quot;m&quot;;[Red]-0"/>
            <numFmt numFmtId="168" formatCode="&quot;WO-&quot;0000"/><numFmt numFmtId="169" formatCode="0.0&quot; min/pc&quot;"/>
            </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/>
            <xf numFmtId="166"/><xf numFmtId="167"/><xf numFmtId="34"/><xf numFmtId="55"/><xf numFmtId="14"/>
            <xf numFmtId="168"/><xf numFmtId="169"/><xf numFmtId="9"/></cellXfs>
            <dxfs><dxf><numFmt numFmtId="164" formatCode="0.00"/></dxf></dxfs></styleSheet>""";

    private static Sheet sheet(String properties, String content) throws IOException {
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='/xl/workbook.xml'/></Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='../xl/One.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='r'>" + properties
                        + "<sheets><sheet name='Jobs' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/styles.xml",
                STYLES,
                "xl/one.xml",
                "<x:worksheet xmlns:x='x'>" + content + "</x:worksheet>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return XlsxSheets.read(out.toByteArray()).get(0);
    }

    private static String row(String cell) {
        return "<sheetData><row><c><v>1</v></c>" + cell + "</row></sheetData>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c s='1'><v>0.0625</v></c>|DURATION 1:30
            <c s='5'><v>0.0625</v></c>|DURATION 1:30
            <c s='6'><v>0.0625</v></c>|DURATION 1:30
            <c s='6'><v>46450</v></c>|DATE 2027-03-04
            <c s='2'><v>7</v></c>|NUMBER 00007
            <c s='3'><v>1.125</v></c>|TEXT 1.1250 h
            <c s='4'><v>12</v></c>|NUMBER 12
            <c s='8'><v>7</v></c>|TEXT WO-0007
            <c s='9'><v>3</v></c>|TEXT 3 min/pc
            <c s='10'><v>0.07</v></c>|NUMBER 7%
            <c t='d'><v>2027-03-04T00:00:00Z</v></c>|DATE 2027-03-04
            <c t='d' s='1'><v>01:33:59.99999999999845125</v></c>|DURATION 1:34
            <c t='d' s='1'><v>00:00:00</v></c>|DURATION 0:00
            <c t='d' s='1'><v>PT30H0M0.000S</v></c>|TEXT PT30H0M0.000S
            <c t='d' s='1'><v>1899-12-31T06:00:00</v></c>|DURATION 30:00
            <c t='d' s='1'><v>2027-03-04T08:59:59.99999999999845125</v></c>|DATE 2027-03-04T09:00
            <c t='d'><v>2027-03-04T09:00:00+01:00</v></c>|TEXT 2027-03-04T09:00:00+01:00
            <c t='str'><f>IF(A1>5,1,"")</f><v></v></c>|TEXT
            <c><f>A1*2</f><v></v></c>|ERROR a formula without a saved value
            <c><f t='shared' ref='B1:B9' si='0'>DAYS360(A1,PLAN2027!A2)</f><v>2</v></c>|NUMBER 2
            <c t='str'><f>"#A"</f><v>#A</v></c>|TEXT #A
            <c t='e'><v>#N/A</v></c>|ERROR the error #N/A
            <c><v>soon</v></c>|ERROR the error soon
            <c t='inlineStr'><is><r><t>a_x0020_</t></r><r><t>b</t></r><rPh><t>reading</t></rPh></is></c>|TEXT a b
            <c r='D1'><v>4</v></c>|TEXT
            """)
    void readsWhatTheSheetShows(String xml, String shown) throws IOException {
        Sheet.Row row = sheet("", row(xml)).rows().get(0);
        assertEquals(shown, (row.at(1).kind() + " " + row.at(1).text()).strip());
        assertEquals(1, row.number());
    }

    @ParameterizedTest
    @CsvSource({"5,1", "7,0"})
    void aStrictMidnightIsATimeWhereItsFormatShowsOne(int style, double timed) throws IOException {
        String cell = "<c t='d' s='" + style + "'><v>2027-03-04T00:00:00</v></c>";
        assertEquals(timed, sheet("", row(cell)).rows().get(0).at(1).number());
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertEquals(
                "2027-03-04",
                sheet("<workbookPr date1904='1'/>", row("<c s='7'><v>44988</v></c>"))
                        .rows()
                        .get(0)
                        .at(1)
                        .text());
    }

    @Test
    void aHiddenColumnIsMentionedIfItHoldsAnything() throws IOException {
        assertTrue(sheet("", "<cols><col min='2' max='9' hidden='1'/></cols>" + row("<c><v>2</v></c>"))
                .warnings()
                .get(0)
                .text()
                .contains("hides 1 column,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='s'><v>0</v></c>", "<c><v>1</c>", "<c><v>&outside;</v></c>"})
    void aCellThatCannotBeKnownIsNoEmptyOne(String xml) {
        assertTrue(assertThrows(InvalidInputException.class, () -> sheet("", row(xml)))
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void formulasThatWereNeverWorkedOutAreMentioned() throws IOException {
        String flag = "<calcPr fullCalcOnLoad='1'/>";
        assertTrue(sheet(flag, row("<c><f>A1*2</f><v>0</v></c>"))
                .warnings()
                .get(0)
                .text()
                .contains("never worked out"));
        assertEquals(List.of(), sheet(flag, row("<c><f>A1*2</f><v>2</v></c>")).warnings());
    }
}
