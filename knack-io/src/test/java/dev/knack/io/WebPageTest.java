package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebPageTest {
    private static final String JOBS = "<table><tr><th>Job<th>Time<tr><td>A<td>5<tr><td>B<td>6</table>";

    /** Such as "a,b/c,d + e". */
    private static String cells(String page) {
        return HtmlSheets.read(page).stream()
                .map(sheet -> sheet.rows().stream()
                        .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining(" + "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            R&uuml;st&nbsp;&#90;&#x65;it &amp; &frac12;|Rüst Zeit & ½
            <div>A</div><div>1</div>|A 1
            <b>1</b>2<br>3<ul><li>4<li>5</ul>|12 3 4 5
            <span style='color:red; DISPLAY : none !important'>0005</span>5|5
            <span hidden>9</span><span class='key'>9</span>5|5
            <span class='screen'>5</span><span class='tab open'>6</span>|56
            5<!-- <td>9 --><script>write('<td>9')</script>|5
            <a title='a > b <td>'>5</a>|5
            <table><tr><td>hot<td>now</table>|hot now
            """)
    void aCellHoldsWhatABrowserShows(String markup, String shown) {
        String page =
                "<style>.key, .tab {display:none} .tab.open {display:inline} @media print {.screen {display:none}}</style>"
                        + "<table><tr><td>a<td>" + markup + "<td>z</table>";
        assertEquals("a," + shown + ",z", cells(page));
        assertEquals(List.of(), HtmlSheets.read(page).get(0).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <tr><td>a</td><table><tr><td>b</td></tr></table><td>1</td></tr><tr><td>c<td>d<td>2|a,b,1/c,d,2
            <tr><td>a<td>1<!-- <tr><td>old<td>9 --><tr><td>b<td>2|a,1/b,2
            <tr><td rowspan=2 colspan=2>a<td>1<tr><td>2|a,,1/,,2
            <tfoot><tr><td>sum</tfoot><tbody><tr><td>a</tbody>|a/sum
            <tr><td>a<td>1<tr><td><table><tr><td>x<td>7<tr><td>y<td>8</table><td>2|a,1/,2 + x,7/y,8
            """)
    void rowsKeepTheirPlaces(String markup, String shown) {
        assertEquals(shown, cells("<table>" + markup + "</table>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h2>Orders</h2>\nJOBS",
                "Orders, this week\nJOBS",
                "<!-- export -->JOBS",
                "<table><tr><td>Acme<td>Orders<tr><td colspan=2>JOBS</table>",
                "<div hidden><table><tr><td>Job<td>Time<tr><td>X<td>1<tr><td>Y<td>2</table></div>JOBS",
                "<html><tr><td>Job<td>Time<tr><td>A<td>5<tr><td>B<td>6",
                "Job,Time,Note\nA,5,<table><tr><td>x</table>\nB,6,y"
            })
    void findsTheTable(String page) {
        assertEquals("5 / 6", Texts.times(Texts.problem(page.replace("JOBS", JOBS))));
    }

    @Test
    void whatIsLeftOutIsMentioned() {
        String page = "<table><tr><td>a<td hidden>9<td>1<tr style='display:none'><td>b<td>2</table><tr><td>c<td>3";
        assertEquals("a,1", cells(page));
        String warnings = HtmlSheets.read(page).get(0).warnings().toString();
        for (String part : List.of("2 cells outside any table", "hides 1 row,", "hides 1 cell,")) {
            assertTrue(warnings.contains(part), warnings);
        }
    }

    @Test
    void aCellThatSpansRowsIsMerged() {
        assertEquals(
                List.of(new Sheet.Merge(1, 1, 2)),
                HtmlSheets.read("<table><tr><td>a<td rowspan='2'>1<tr><td>b")
                        .get(0)
                        .merges());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <meta http-equiv='Content-Type' content='text/html; charset=windows-1252'>|windows-1252|Niño
            <!-- <meta charset=koi8-r> --><meta charset=windows-1251>|windows-1251|Вал
            <meta charset='latin1'>|windows-1252|Œuf
            <?xml version='1.0' encoding='Shift_JIS'?>|windows-31j|歯車
            <meta charset=windows-1252>|UTF-8|Niño
            <meta charset=utf-16>|UTF-8|Axle
            <meta charset=unheard-of>|UTF-8|Niño
            <meta charset=windows-1252>|UTF-16|Niño
            """)
    void followsTheDeclaredCharsetUnlessTheBytesBelieIt(String head, String charset, String id) {
        byte[] page = (head + JOBS.replace(">A<", ">" + id + "<")).getBytes(Charset.forName(charset));
        assertEquals(
                id,
                Texts.read(page, new ReadOptions())
                        .get(0)
                        .problem()
                        .jobs()
                        .get(0)
                        .id());
    }

    @Test
    void oddPagesGetAnAnswer() {
        Texts.assertRefused("<html><p>Nothing to export", "without a table");
        assertFalse(cells("<table><tr><td>" + "<span>".repeat(20_000) + "5").isEmpty());
        assertThrows(InvalidInputException.class, () -> cells("<table><tr>" + "<td colspan=999>1".repeat(17)));
    }
}
