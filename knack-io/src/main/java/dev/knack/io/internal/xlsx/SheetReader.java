package dev.knack.io.internal.xlsx;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.io.internal.sheet.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the sheets of one workbook into rows. A formula counts by its saved value. */
final class SheetReader {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})");
    static final Cell UNSAVED = new Cell(Cell.Kind.ERROR, "a formula without a saved value", 0);

    private final List<Cell> strings;
    private final List<CellFormat> formats;
    private final LocalDate epoch;
    private final boolean calculatesOnLoad;
    private long cellCount;
    // Of the sheet that is being read: whether any formula has a saved value of 0, and any of something else.
    private boolean hasZeroFormula;
    private boolean hasOtherFormula;
    private boolean hasUnknownStyle;

    SheetReader(List<Cell> strings, List<CellFormat> formats, LocalDate epoch, boolean calculatesOnLoad) {
        this.calculatesOnLoad = calculatesOnLoad;
        this.strings = strings;
        this.formats = formats;
        this.epoch = epoch;
    }

    Sheet read(String name, boolean concealed, Xml xml) throws XMLStreamException {
        List<Sheet.Row> rows = new ArrayList<>();
        List<Sheet.Merge> merges = new ArrayList<>();
        BitSet hiddenColumns = new BitSet();
        int hiddenRows = 0;
        int number = 0;
        hasZeroFormula = false;
        hasOtherFormula = false;
        hasUnknownStyle = false;
        while (xml.nextStart()) {
            if (xml.depth() != 3) {
                continue;
            }
            if (xml.is("row")) {
                number = xml.whole("r", number + 1);
                boolean hidden = xml.flag("hidden");
                List<Cell> cells = cells(xml);
                if (!cells.isEmpty()) {
                    rows.add(new Sheet.Row("row", number, cells));
                    hiddenRows += hidden ? 1 : 0;
                }
            } else if (xml.is("col") && xml.flag("hidden")) {
                hiddenColumns.set(xml.whole("min", 1) - 1, Math.min(Sheet.MOST_COLUMNS, xml.whole("max", 1)));
            } else if (xml.is("mergeCell")) {
                Matcher range = RANGE.matcher(xml.attribute("ref"));
                if (range.matches()) {
                    merges.add(new Sheet.Merge(
                            column(range.group(1)), Long.parseLong(range.group(2)), Long.parseLong(range.group(3))));
                }
            }
        }
        if (!hiddenColumns.isEmpty()) {
            hiddenColumns.and(Sheet.usedColumns(rows));
        }
        List<Note> warnings = new ArrayList<>();
        warnOfHidden(hiddenRows, "row", warnings);
        warnOfHidden(hiddenColumns.cardinality(), "column", warnings);
        if (calculatesOnLoad && hasZeroFormula && !hasOtherFormula) {
            warnings.add(
                    Note.warning(
                            "stale-formulas",
                            "every formula has the saved value 0, so they were probably never worked out; open the workbook in a spreadsheet and save it."));
        }
        if (hasUnknownStyle) {
            warnings.add(Note.warning(
                    "missing-format",
                    "some cells have a format that the workbook lacks, and were read as plain numbers."));
        }
        return new Sheet(name, rows, false, merges, warnings, concealed);
    }

    static void warnOfHidden(int count, String what, List<Note> warnings) {
        if (count > 0) {
            warnings.add(Note.warning(
                    "hidden-cells",
                    "the sheet hides " + Words.count(count, what) + ", and hidden " + what
                            + "s are read too; delete any that should not count."));
        }
    }

    /** Up to the last that is not empty. */
    private List<Cell> cells(Xml xml) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                Cell cell = cell(xml);
                if (!cell.isEmpty()) {
                    int more = Math.max(0, column + 1 - cells.size());
                    cellCount += more;
                    if (cellCount > Sheet.MOST_CELLS || column >= Sheet.MOST_COLUMNS) {
                        throw Sheet.tooLarge();
                    }
                    cells.addAll(Collections.nCopies(more, Cell.EMPTY));
                    cells.set(column, cell);
                }
            }
        }
        return cells;
    }

    /** From 0, for an address such as AB12. */
    private static int column(String address) {
        int column = 0;
        for (int k = 0; k < Math.min(4, address.length()) && address.charAt(k) >= 'A'; k++) {
            column = 26 * column + Character.toUpperCase(address.charAt(k)) - 'A' + 1;
        }
        return column - 1;
    }

    private Cell cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.whole("s", 0);
        String value = null;
        boolean formula = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("f")) {
                formula = true;
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText();
            }
        }
        // Only a formula of the type str can have worked out to an empty text.
        if (value == null || (value.isBlank() && !type.equals("str"))) {
            return formula ? UNSAVED : Cell.EMPTY;
        }
        if (formula) {
            boolean zero = value.equals("0");
            hasZeroFormula |= zero;
            hasOtherFormula |= !zero;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> formula && Cell.isErrorName(value) ? error(value) : Cell.text(value);
            case "b" -> truth(value);
            case "d" -> moment(value.strip(), format(style));
            case "e" -> error(value);
            default -> {
                double number = Numbers.parse(value.strip());
                hasUnknownStyle |= style > 0 && style >= formats.size();
                yield Double.isNaN(number) ? error(value) : format(style).cell(number, epoch);
            }
        };
    }

    /** A duration such as PT30H names its unit, which becomes the problem's, so it stays as it is written. */
    private Cell moment(String value, CellFormat format) {
        Cell cell = IsoMoments.cell(value, format.time(), epoch);
        boolean namesUnit = cell.kind() == Cell.Kind.DURATION
                && value.startsWith("P")
                && !Durations.parts(value).isEmpty();
        return namesUnit ? Cell.text(value) : cell;
    }

    private CellFormat format(int style) {
        return style >= formats.size() ? CellFormat.GENERAL : formats.get(style);
    }

    static Cell truth(String value) {
        return Cell.text(
                Boolean.toString(value.strip().equals("1") || value.strip().equalsIgnoreCase("true")));
    }

    static Cell error(String value) {
        return new Cell(Cell.Kind.ERROR, "the error " + value, 0);
    }
}
