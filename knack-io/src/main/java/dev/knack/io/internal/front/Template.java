package dev.knack.io.internal.front;

import dev.knack.io.internal.json.PlantFile;
import dev.knack.io.internal.read.Resources;
import dev.knack.io.internal.report.PlantWorkbook;
import java.util.List;

/** A workbook to fill in: that of a small made-up plant, with a sheet of help. */
public final class Template {
    private Template() {}

    public static byte[] bytes() {
        return PlantWorkbook.bytes(
                PlantFile.read(String.join("\n", Resources.lines(Template.class, "template.json"))),
                Resources.lines(Template.class, "template-help.txt").stream()
                        .map(line -> List.<Object>of((Object[]) line.split("\\|", 2)))
                        .toList());
    }
}
