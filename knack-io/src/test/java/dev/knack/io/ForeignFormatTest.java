package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.read.ReadOptions;
import dev.knack.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %PDF-1.4 1 0 obj|a PDF
            %PDF-1.7 %âãÏÓ|a PDF
            ÐÏ\021à¡±\032á|old xls
            <?xml version='1.0'?><?mso-application progid='Excel.Sheet'?><Workbook xmlns='x'><Table>Größe|Excel 2003 XML
            <ss:Workbook xmlns:ss='x'>|Excel 2003 XML
            """)
    void isNamedWithARemedy(String start, String name) {
        byte[] bytes = start.getBytes(StandardCharsets.ISO_8859_1);
        String message = assertThrows(InvalidInputException.class, () -> Texts.read(bytes, new ReadOptions()))
                .getMessage();
        assertTrue(message.contains(name) && message.contains("as xlsx"), message);
    }
}
