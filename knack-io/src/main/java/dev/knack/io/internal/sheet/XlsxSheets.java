package dev.knack.io.internal.sheet;

import dev.knack.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's sheets. A formula counts by its saved value, and a number's format tells dates and durations. */
public final class XlsxSheets {
    private static final long MOST_UNPACKED = 300_000_000;
    private static final int DAY = 86_400;

    private enum Format {
        NUMBER,
        DURATION,
        DATE,
        DATE_AND_TIME
    }

    private final Map<String, Format> formats = new HashMap<>();
    private final LocalDate epoch;
    private long cells;

    private XlsxSheets(boolean from1904) {
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    public static boolean isZip(byte[] bytes) {
        return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0x504B0304;
    }

    /** The sheets that are not empty. A hidden one counts only if it has the name asked for. */
    public static List<Sheet> read(byte[] bytes, @Nullable String wanted) {
        try {
            checkSize(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                XlsxSheets reader = new XlsxSheets(book.isDate1904());
                List<Sheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE
                            || sheet.getName().equalsIgnoreCase(wanted)) {
                        sheets.add(reader.sheet(sheet));
                    }
                }
                return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library answers a damaged or foreign archive with unchecked exceptions of many kinds.
            throw new InvalidInputException(
                    "this is no xlsx workbook, or a damaged one; open it in a spreadsheet and save it as xlsx or CSV");
        }
    }

    /** An archive can lie about its sizes, so what it declares only refuses sooner; the bytes are counted all the same. */
    private static void checkSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            long unpacked =
                    entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MOST_UNPACKED ? Long.MAX_VALUE : 0;
            byte[] buffer = new byte[1 << 16];
            for (int k = 0; k < entries.size() && unpacked <= MOST_UNPACKED; k++) {
                try (InputStream in = zip.getInputStream(entries.get(k))) {
                    for (int read = 0; read >= 0 && unpacked <= MOST_UNPACKED; read = in.read(buffer)) {
                        unpacked += read;
                    }
                }
            }
            if (unpacked > MOST_UNPACKED) {
                throw new InvalidInputException("the workbook unpacks to more than the limit of "
                        + MOST_UNPACKED / 1_000_000 + " MB; save the sheet with the jobs on its own");
            }
        }
    }

    private Sheet sheet(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<Sheet.Row> rows = new ArrayList<>();
        LongAdder hidden = new LongAdder();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                cells += row.getCellCount();
                if (cells > Sheet.MOST_CELLS || row.getCellCount() > Sheet.MOST_COLUMNS) {
                    throw Sheet.tooLarge();
                }
                List<Cell> own = new ArrayList<>(row.getCellCount());
                row.forEach(cell -> own.add(cell == null ? Cell.EMPTY : cell(cell)));
                if (own.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Sheet.Row("row", row.getRowNum(), own));
                    hidden.add(row.isHidden() ? 1 : 0);
                }
            });
        }
        return new Sheet(sheet.getName(), rows, false, hidden.sum());
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR
                || (value instanceof String text
                        && cell.getType() == CellType.FORMULA
                        && text.matches("#[A-Z/0]+[!?]?"))) {
            return new Cell(Cell.Kind.ERROR, "the error " + cell.getRawValue(), 0);
        }
        if (value == null) {
            return cell.getFormula() == null
                    ? Cell.EMPTY
                    : new Cell(Cell.Kind.ERROR, "a formula without a saved value", 0);
        }
        if (!(value instanceof BigDecimal exact)) {
            return Cell.text(value.toString());
        }
        double number = exact.doubleValue();
        Format format = formats.computeIfAbsent(
                cell.getDataFormatId() + " " + cell.getDataFormatString(),
                unseen -> format(cell.getDataFormatId(), cell.getDataFormatString()));
        if (format == Format.NUMBER || !(Math.abs(number) < 3e6)) {
            String text = number == Math.rint(number) && Math.abs(number) < 1e18
                    ? Long.toString((long) number)
                    : Double.toString(number);
            return new Cell(Cell.Kind.NUMBER, text, number);
        }
        long seconds = Math.round(number * DAY);
        // A date in the epoch's first year is a duration that was given a date's format.
        if (format == Format.DURATION ? number < 20_000 : number < 366 && format == Format.DATE_AND_TIME) {
            return new Cell(
                    Cell.Kind.DURATION,
                    String.format(Locale.ROOT, "%d:%02d", seconds / 3_600, seconds / 60 % 60),
                    Math.rint(number * DAY * 1e3) / 1e3);
        }
        LocalDateTime time = epoch.atStartOfDay().plusSeconds(seconds);
        return new Cell(Cell.Kind.DATE, seconds % DAY == 0 ? time.toLocalDate().toString() : time.toString(), 0);
    }

    private static Format format(@Nullable Integer id, @Nullable String pattern) {
        String bare = pattern == null
                ? ""
                : pattern.replaceAll("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|(?i)general", "")
                        .toLowerCase(Locale.ROOT);
        int builtIn = id == null ? 0 : id;
        boolean time = bare.matches(".*[hs].*")
                || (builtIn >= 18 && builtIn <= 22)
                || (builtIn >= 45 && builtIn <= 47)
                || builtIn == 32
                || builtIn == 33;
        boolean date = bare.matches(".*([dy]|mmm).*")
                || (builtIn >= 14 && builtIn <= 17)
                || builtIn == 22
                || (builtIn >= 27 && builtIn <= 31)
                || builtIn == 36
                || (builtIn >= 50 && builtIn <= 58);
        if (date) {
            return time ? Format.DATE_AND_TIME : Format.DATE;
        }
        return time || bare.contains("[m") ? Format.DURATION : Format.NUMBER;
    }
}
