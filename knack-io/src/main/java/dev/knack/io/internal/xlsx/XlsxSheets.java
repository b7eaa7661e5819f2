package dev.knack.io.internal.xlsx;

import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** Reads a workbook's sheets. */
public final class XlsxSheets {
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private XlsxSheets() {}

    public static boolean isZip(byte[] bytes) {
        return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0x504B0304;
    }

    /** The sheets that are not empty, of an xlsx or an ods workbook. */
    public static List<Sheet> read(byte[] bytes) {
        try (Archive archive = new Archive(bytes)) {
            if (archive.has("xl/workbook.bin")) {
                throw new InvalidInputException(
                        "this is a binary xlsb workbook; open it in a spreadsheet and save it as xlsx");
            }
            return Sheet.filled(archive.has(OdsSheets.CONTENT) ? OdsSheets.read(archive) : sheets(archive));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A number or an index that is out of place ends here too, as does all that the zip and XML libraries
            // refuse.
            throw new InvalidInputException(
                    "this is no xlsx or ods workbook, or a damaged one; open it in a spreadsheet and save it as xlsx or CSV");
        }
    }

    private static List<Sheet> sheets(Archive archive) throws IOException, XMLStreamException {
        String book = part(archive.links(""), "officeDocument", "xl/workbook.xml");
        List<Archive.Link> links = archive.links(book);
        Map<String, Archive.Link> byId = links.stream().collect(Collectors.toMap(Archive.Link::id, link -> link));
        Map<String, String> partsByName = new LinkedHashMap<>();
        LocalDate epoch = CellFormat.USUAL_EPOCH;
        Set<String> hidden = new HashSet<>();
        boolean calculatesOnLoad = false;
        try (Xml xml = archive.open(book)) {
            while (xml.nextStart()) {
                calculatesOnLoad |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
                if (xml.is("workbookPr") && xml.flag("date1904")) {
                    epoch = EPOCH_1904;
                } else if (xml.is("sheet") && xml.depth() == 3) {
                    String name = Xml.unescaped(xml.attribute("name"));
                    // A module of macros is listed as a sheet, and has no part.
                    Archive.Link link = xml.attribute("id").isEmpty()
                            ? null
                            : Objects.requireNonNull(byId.get(xml.attribute("id")));
                    if (xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden")) {
                        hidden.add(name);
                    }
                    if (link != null && link.kind().equals("worksheet")) {
                        partsByName.put(name, link.part());
                    }
                }
            }
        }
        SheetReader reader = new SheetReader(
                strings(archive, part(links, "sharedStrings", "xl/sharedStrings.xml")),
                formats(archive, part(links, "styles", "xl/styles.xml")),
                epoch,
                calculatesOnLoad);
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> sheet : partsByName.entrySet()) {
            try (Xml xml = archive.open(sheet.getValue())) {
                sheets.add(reader.read(sheet.getKey(), hidden.contains(sheet.getKey()), xml));
            }
        }
        return sheets;
    }

    private static String part(List<Archive.Link> links, String kind, String usual) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Archive.Link::part)
                .findFirst()
                .orElse(usual);
    }

    /** This part and the styles are optional. A cell that needs a missing one makes the workbook a damaged one. */
    private static List<Cell> strings(Archive archive, String part) throws IOException, XMLStreamException {
        List<Cell> strings = new ArrayList<>();
        if (archive.has(part)) {
            try (Xml xml = archive.open(part)) {
                while (xml.nextStart()) {
                    if (xml.is("si")) {
                        strings.add(Cell.text(xml.richText()));
                    }
                }
            }
        }
        return strings;
    }

    private static List<CellFormat> formats(Archive archive, String part) throws IOException, XMLStreamException {
        if (!archive.has(part)) {
            return List.of();
        }
        try (Xml xml = archive.open(part)) {
            return CellFormat.read(xml);
        }
    }
}
