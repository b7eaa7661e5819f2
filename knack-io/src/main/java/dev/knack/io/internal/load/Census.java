package dev.knack.io.internal.load;

import dev.knack.io.internal.benchmark.BenchmarkReader;
import dev.knack.io.internal.json.JobCount;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.CsvSheet;
import dev.knack.io.internal.sheet.HtmlSheets;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.xlsx.XlsxSheets;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Goes through a large file without keeping it, so that one past a limit is refused for that, and at once, however small the heap. */
final class Census {
    private static final int TOP = 200_000;
    /** A file this many times smaller than the heap is read quickly enough, and refused by its reader. */
    private static final long HEAP_PER_BYTE = 100;

    private Census() {}

    static void check(Path file) {
        try {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            Source.checkSize(size);
            boolean tight = size > Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
            if (tight || size > Sheet.MOST_CELLS) {
                count(file, tight);
            }
        } catch (IOException | UncheckedIOException e) {
            // The reader meets the same fault, and says where it is.
            return;
        }
    }

    private static void count(Path file, boolean tight) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(TOP);
        }
        if (XlsxSheets.isZip(bytes)) {
            return;
        }
        Charset charset = Decoder.marked(bytes).orElse(StandardCharsets.UTF_8);
        String marked = new String(bytes, charset);
        String top = marked.startsWith("\uFEFF") ? marked.substring(1) : marked;
        try (BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
            text.skip(marked.length() - top.length());
            if (ProblemReader.recognises(top)) {
                if (tight) {
                    JobCount.check(text);
                }
            } else if (HtmlSheets.recognises(top)) {
                HtmlSheets.checkSize(text);
            } else if (!BenchmarkReader.checkHeader(top)) {
                CsvSheet.checkSize(top, text);
            }
        }
    }
}
