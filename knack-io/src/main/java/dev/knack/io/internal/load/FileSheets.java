package dev.knack.io.internal.load;

import dev.knack.io.internal.sheet.CsvSheet;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import java.util.List;

/** Hands a file of tables to the reader of its format. */
final class FileSheets {
    private FileSheets() {}

    /** None for an empty workbook, or a page without a table. The text is that of {@link FileText}. */
    static List<Sheet> of(byte[] bytes, String text) {
        if (XlsxSheets.isZip(bytes)) {
            return XlsxSheets.read(bytes);
        }
        return HtmlSheets.recognises(text) ? HtmlSheets.read(text) : List.of(CsvSheet.read(text));
    }
}
