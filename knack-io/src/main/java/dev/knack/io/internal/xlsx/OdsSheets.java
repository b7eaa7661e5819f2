package dev.knack.io.internal.xlsx;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument workbook. It streams, so that a cell that is repeated a billion times is refused before it is built. */
final class OdsSheets {
    static final String CONTENT = "content.xml";

    private final Xml xml;
    private final Set<String> hiddenStyles = new HashSet<>();
    private LocalDate epoch = CellFormat.USUAL_EPOCH;
    private long cellCount;

    private OdsSheets(Xml xml) {
        this.xml = xml;
    }

    static List<Sheet> read(Archive archive) throws IOException, XMLStreamException {
        try (Xml xml = archive.open(CONTENT)) {
            OdsSheets reader = new OdsSheets(xml);
            List<Sheet> sheets = new ArrayList<>();
            for (String style = ""; xml.nextStart(); ) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (xml.is("table-properties") && xml.has("display", "false")) {
                    reader.hiddenStyles.add(style);
                } else if (xml.is("null-date") && xml.attribute("date-value").length() >= 10) {
                    reader.epoch = LocalDate.parse(xml.attribute("date-value").substring(0, 10));
                } else if (xml.is("table")) {
                    sheets.add(reader.sheet());
                }
            }
            return sheets;
        }
    }

    private Sheet sheet() throws XMLStreamException {
        String name = xml.attribute("name");
        boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
        List<Sheet.Row> rows = new ArrayList<>();
        List<Sheet.Merge> merges = new ArrayList<>();
        int hiddenRows = 0;
        BitSet hiddenColumns = new BitSet();
        int column = 0;
        long number = 1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("table-column")) {
                int end = (int) Math.min(
                        Sheet.MOST_COLUMNS, (long) column + Math.max(1, xml.whole("number-columns-repeated", 1)));
                hiddenColumns.set(column, end, isCollapsed());
                column = end;
            } else if (xml.is("table-row")) {
                int repeats = Math.max(1, xml.whole("number-rows-repeated", 1));
                boolean collapsed = isCollapsed();
                List<Cell> cells = cells(number, merges);
                count((long) repeats * cells.size());
                for (int k = 0; k < repeats && !cells.isEmpty(); k++) {
                    rows.add(new Sheet.Row("row", number + k, cells));
                    hiddenRows += collapsed ? 1 : 0;
                }
                number += repeats;
            }
        }
        List<Note> warnings = new ArrayList<>();
        SheetReader.warnOfHidden(hiddenRows, "row", warnings);
        if (!hiddenColumns.isEmpty()) {
            hiddenColumns.and(Sheet.usedColumns(rows));
        }
        SheetReader.warnOfHidden(hiddenColumns.cardinality(), "column", warnings);
        return new Sheet(name, rows, false, merges, warnings, hidden);
    }

    private boolean isCollapsed() {
        return xml.has("visibility", "collapse") || xml.has("visibility", "filter");
    }

    private void count(long more) {
        cellCount += more;
        if (cellCount > Sheet.MOST_CELLS) {
            throw Sheet.tooLarge();
        }
    }

    private List<Cell> cells(long row, List<Sheet.Merge> merges) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        long column = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            int repeats = Math.max(1, xml.whole("number-columns-repeated", 1));
            int height = xml.whole("number-rows-spanned", 1);
            Cell cell = OdsCell.read(xml, epoch);
            if (!cell.isEmpty()) {
                if (column + repeats > Sheet.MOST_COLUMNS) {
                    throw Sheet.tooLarge();
                }
                cells.addAll(Collections.nCopies((int) column - cells.size(), Cell.EMPTY));
                cells.addAll(Collections.nCopies(repeats, cell));
                if (height > 1) {
                    merges.add(new Sheet.Merge((int) column, row, row + height - 1));
                }
            }
            column += repeats;
        }
        return cells;
    }
}
