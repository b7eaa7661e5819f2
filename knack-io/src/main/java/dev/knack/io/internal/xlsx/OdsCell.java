package dev.knack.io.internal.xlsx;

import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the value of an ods cell. What the cell shows only adds a unit, or the padding of a code such as WO-0007. */
final class OdsCell {
    private static final Pattern WITH_UNIT = Pattern.compile("[-\\d.,'\u2019/\\p{Z}]++(\\p{L}.*)");
    private static final Pattern PADDED = Pattern.compile("((?:\\p{L}[\\p{L} -]*+|\\d++-)?)(\\d{1,18})");
    private static final Pattern SHOWS_TIME =
            Pattern.compile(":|\\b0?0(?:\\.00| ?h(?:00)?)\\b|\\b12(?:\\.00)* ?(?i:am)\\b");

    private OdsCell() {}

    static Cell read(Xml xml, LocalDate epoch) throws XMLStreamException {
        String type = xml.has("value-type", "error") ? "error" : xml.attribute("value-type");
        boolean formula = !xml.attribute("formula").isEmpty();
        String value = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        List<String> lines = new ArrayList<>();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("p")) {
                lines.add(xml.allText());
            } else {
                xml.skip();
            }
        }
        String shown = String.join(" ", lines);
        return switch (type) {
            case "error" -> SheetReader.error(shown);
            case "float", "currency", "percentage" -> number(type, value.strip(), shown, epoch);
            case "date", "time" ->
                value.isBlank()
                        ? Cell.text(shown)
                        : IsoMoments.cell(
                                value.strip(), SHOWS_TIME.matcher(shown).find(), epoch);
            case "boolean" -> value.isBlank() ? Cell.text(shown) : SheetReader.truth(value);
            case "string" -> Cell.text(value.isEmpty() ? shown : value.replace('\n', ' '));
            // A formula that worked out to an empty text has no type either, but has an empty paragraph.
            default -> formula && lines.isEmpty() ? SheetReader.UNSAVED : Cell.text(shown);
        };
    }

    private static Cell number(String type, String value, String shown, LocalDate epoch) {
        double number = Numbers.parse(value);
        if (Double.isNaN(number)) {
            return value.isEmpty()
                    ? new Cell(Cell.Kind.ERROR, "a number without a value", 0)
                    : SheetReader.error(value);
        }
        return (type.equals("percentage") ? new CellFormat(false, false, "", 0, "%") : format(shown, number))
                .cell(number, epoch);
    }

    private static CellFormat format(String shown, double number) {
        Matcher withUnit = WITH_UNIT.matcher(shown);
        if (withUnit.matches() && CellFormat.isUnitOfTime(withUnit.group(1))) {
            return new CellFormat(false, false, "", 0, withUnit.group(1));
        }
        Matcher padded = PADDED.matcher(shown);
        if (!padded.matches() || Long.parseLong(padded.group(2)) != number) {
            return CellFormat.GENERAL;
        }
        // A code that has outgrown its zeros is still known by its hyphen.
        return padded.group(2).matches("0.+") || padded.group(1).endsWith("-")
                ? new CellFormat(false, false, padded.group(1), padded.group(2).length(), "")
                : CellFormat.GENERAL;
    }
}
