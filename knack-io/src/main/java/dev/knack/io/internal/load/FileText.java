package dev.knack.io.internal.load;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.xlsx.XlsxSheets;
import dev.knack.model.InvalidInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file's text, in the encoding that the user, the file or its words give. */
final class FileText {
    private static final int TOP = 20_000;

    private FileText() {}

    /** Empty for a workbook. */
    static String of(byte[] bytes, ReadOptions options, List<Note> notes) {
        if (XlsxSheets.isZip(bytes)) {
            return "";
        }
        String top = top(bytes);
        ForeignFormats.refusal(bytes, top).ifPresent(refusal -> {
            throw new InvalidInputException(refusal);
        });
        Charset charset = options.encoding;
        if (charset == null && top.indexOf('<') >= 0 && HtmlSheets.recognises(top)) {
            charset = DeclaredCharset.of(top, bytes).orElse(null);
        }
        if (charset == null && !Decoder.isUnicode(bytes)) {
            charset = Encodings.of(bytes).orElse(null);
            if (charset != null) {
                notes.add(Note.of("encoding", "The text is not UTF-8 and was read as " + charset.name())
                        .or("encoding", "", "changes that"));
            }
        }
        String text = Decoder.text(bytes, charset);
        if (text.isBlank()) {
            throw new InvalidInputException("the file is empty; give a problem file, a job table or a benchmark file");
        }
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    /** The first lines, good enough to tell the file's kind whatever its code page. */
    static String top(byte[] bytes) {
        String top = new String(
                bytes, 0, Math.min(bytes.length, TOP), Decoder.marked(bytes).orElse(StandardCharsets.UTF_8));
        return top.startsWith("\uFEFF") ? top.substring(1) : top;
    }
}
