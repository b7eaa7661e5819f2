package dev.knack.io.internal.sheet;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Lays out a web page's tables as a browser shows them. The parser limits a page's depth, and so the recursion here. */
final class HtmlTables {
    /** By the standard, a table that stands in place of a cell ends the outer one, whose other rows would be lost. */
    private static final Pattern TABLE_AS_CELL =
            Pattern.compile("(?i)(?:</t[dh]\\s*+>|<tr(?:\\s[^<>]*+)?>)(?=\\s*+<table[\\s>])");

    private static final Pattern CELL_TAG = Pattern.compile("(?i)<t[dh][\\s>]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]++");
    private static final Pattern SPAN = Pattern.compile("\\s*+\\+?0*(\\d{1,9})");
    private static final List<String> SECTIONS = List.of("thead", "tbody", "tfoot");
    private static final int WIDEST_CELL = 1_000;

    private final HiddenElements hidden;
    private final List<Note> pageWarnings = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private long cellCount;

    private HtmlTables(Document document) {
        hidden = new HiddenElements(document);
    }

    static List<Sheet> of(String page) {
        String mended = TABLE_AS_CELL.matcher(page).replaceAll("$0<td>");
        Document document = Jsoup.parse(HtmlSheets.hasTable(mended) ? mended : "<table>" + mended);
        HtmlTables reader = new HtmlTables(document);
        long stray = cellTags(mended)
                - document.nodeStream().mapToLong(HtmlTables::cellTagsKept).sum();
        if (stray > 0) {
            reader.pageWarnings.add(
                    Note.warning(
                            "stray-cells",
                            "the page has " + Words.count(stray, "cell")
                                    + " outside any table, and these were left out; if they count, correct the page or export it as CSV."));
        }
        reader.findTables(document);
        return reader.sheets;
    }

    private static long cellTags(String markup) {
        return markup.indexOf('<') < 0 ? 0 : CELL_TAG.matcher(markup).results().count();
    }

    private static long cellTagsKept(Node node) {
        if (node instanceof Element element) {
            return (isCell(element) ? 1 : 0)
                    + (element.attributesSize() == 0
                            ? 0
                            : element.attributes().asList().stream()
                                    .mapToLong(attribute -> cellTags(attribute.getValue()))
                                    .sum());
        }
        return node instanceof Comment || node instanceof DataNode ? cellTags(node.nodeValue()) : 0;
    }

    private void findTables(Element parent) {
        for (Element child : parent.children()) {
            if (hidden.contains(child)) {
                continue;
            }
            if (child.nameIs("table")) {
                read(child);
            } else {
                findTables(child);
            }
        }
    }

    private void read(Element table) {
        Grid grid = new Grid(table);
        // A frame that only places other tables on the page holds no data.
        if (!grid.rows.isEmpty() && (grid.inner.isEmpty() || grid.holdsData())) {
            sheets.add(grid.sheet("table " + (sheets.size() + 1)));
        }
        grid.inner.forEach(this::read);
    }

    private static List<Element> rowsOf(Element table) {
        return table.children().stream()
                .filter(section -> SECTIONS.contains(section.normalName()))
                .sorted(Comparator.comparingInt(section -> SECTIONS.indexOf(section.normalName())))
                .flatMap(section -> section.children().stream())
                .filter(row -> row.nameIs("tr"))
                .toList();
    }

    private static boolean isCell(Element element) {
        return element.nameIs("td") || element.nameIs("th");
    }

    private static int span(Element cell, String attribute) {
        if (!cell.hasAttr(attribute)) {
            return 1;
        }
        Matcher count = SPAN.matcher(cell.attr(attribute));
        return count.lookingAt() ? Math.max(1, Integer.parseInt(count.group(1))) : 1;
    }

    /** One table's cells, and the tables within it that are more than a cell's text. */
    private final class Grid {
        private final List<Sheet.Row> rows = new ArrayList<>();
        private final List<Element> inner = new ArrayList<>();
        private final List<Sheet.Merge> merges = new ArrayList<>();

        /** By column: the last row that a cell from above covers. */
        private final Map<Integer, Long> covered = new HashMap<>();

        private final boolean oneColumn;
        private int hiddenRows;
        private int hiddenCells;

        Grid(Element table) {
            List<Element> all = rowsOf(table);
            oneColumn = all.stream().allMatch(row -> row.childrenSize() < 2);
            long number = 0;
            for (Element row : all) {
                number++;
                if (hidden.contains(row) || (row.parent() != null && hidden.contains(row.parent()))) {
                    hiddenRows += row.text().isBlank() ? 0 : 1;
                } else {
                    add(row, number);
                }
            }
        }

        private void add(Element row, long number) {
            List<Cell> cells = new ArrayList<>();
            for (Element cell = row.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
                if (isCell(cell) && hidden.contains(cell)) {
                    hiddenCells += cell.text().isBlank() ? 0 : 1;
                } else if (isCell(cell)) {
                    place(cell, number, cells);
                }
            }
            cellCount += cells.size();
            if (cellCount > Sheet.MOST_CELLS) {
                throw Sheet.tooLarge();
            }
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                rows.add(new Sheet.Row("row", number, List.copyOf(cells)));
            }
        }

        private void place(Element cell, long row, List<Cell> cells) {
            while (covered.getOrDefault(cells.size(), 0L) >= row) {
                cells.add(Cell.EMPTY);
            }
            int width = Math.min(WIDEST_CELL, span(cell, "colspan"));
            long lastRow = row + span(cell, "rowspan") - 1;
            if (cells.size() + width > Sheet.MOST_COLUMNS) {
                throw Sheet.tooLarge();
            }
            if (lastRow > row) {
                merges.add(new Sheet.Merge(cells.size(), row, lastRow));
                for (int k = 0; k < width; k++) {
                    covered.put(cells.size() + k, lastRow);
                }
            }
            StringBuilder text = new StringBuilder();
            appendText(cell, text);
            cells.add(Cell.text(SPACES.matcher(text).replaceAll(" ")));
            cells.addAll(Collections.nCopies(width - 1, Cell.EMPTY));
        }

        private void appendText(Element parent, StringBuilder text) {
            for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
                if (node instanceof TextNode words) {
                    text.append(words.getWholeText());
                } else if (node instanceof Element element && !hidden.contains(element)) {
                    String gap = element.isBlock() || element.nameIs("br") ? " " : "";
                    text.append(gap);
                    if (element.nameIs("table") && standsAlone(element)) {
                        inner.add(element);
                    } else {
                        appendText(element, text);
                    }
                    text.append(gap);
                }
            }
        }

        /** A single row or column within a cell is only that cell's layout. */
        private boolean standsAlone(Element table) {
            List<Element> own = rowsOf(table);
            return own.size() > 1 && (oneColumn || own.stream().anyMatch(row -> row.childrenSize() > 1));
        }

        boolean holdsData() {
            return rows.size() > 1
                    && rows.stream().anyMatch(row -> row.cells().stream().anyMatch(Cell::isValue));
        }

        Sheet sheet(String name) {
            List<Note> warnings = new ArrayList<>(pageWarnings);
            warnOfHidden(hiddenRows, "row", warnings);
            warnOfHidden(hiddenCells, "cell", warnings);
            return new Sheet(name, rows, false, merges, warnings);
        }
    }

    private static void warnOfHidden(int count, String what, List<Note> warnings) {
        if (count > 0) {
            warnings.add(Note.warning(
                    "hidden-cells",
                    "the page hides " + Words.count(count, what) + ", and hidden " + what
                            + "s are left out; show any that should count, and export again."));
        }
    }
}
