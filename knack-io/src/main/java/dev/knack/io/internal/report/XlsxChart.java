package dev.knack.io.internal.report;

import dev.knack.model.Measure;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The plan's chart as a sheet of coloured cells. Each column is a slice of time, and shows what happens in its middle. */
final class XlsxChart {
    private static final int SLICES = 240;
    private static final int SLICES_PER_LABEL = 20;

    private XlsxChart() {}

    static void write(Outcome outcome, Worksheet sheet) {
        Bars bars = new Bars(outcome, outcome.jobRows());
        double slice = Math.max(outcome.schedule().measure(Measure.MAKESPAN).orElseThrow(), Double.MIN_NORMAL) / SLICES;
        Bars.@Nullable Bar[][] shown = new Bars.Bar[bars.lanes.size()][SLICES];
        bars.forEach(bar -> {
            for (long k = Math.round(bar.start() / slice); k < Math.min(SLICES, Math.round(bar.end() / slice)); k++) {
                shown[bar.lane()][(int) k] = bar;
            }
        });
        sheet.width(0, 18);
        for (int k = 0; k < SLICES; k++) {
            sheet.width(k + 1, 1.2);
            if (k % SLICES_PER_LABEL == 0) {
                XlsxReport.put(sheet, 0, k + 1, WorkList.shown(WorkList.begin(k * slice, outcome)));
            }
        }
        for (int lane = 0; lane < shown.length; lane++) {
            XlsxReport.put(sheet, lane + 1, 0, bars.lanes.get(lane));
            for (int k = 0; k < SLICES; k++) {
                Bars.Bar bar = shown[lane][k];
                if (bar != null) {
                    paint(sheet, lane + 1, k + 1, bar, bars, k == 0 || !bar.equals(shown[lane][k - 1]));
                }
            }
        }
        XlsxReport.put(
                sheet,
                shown.length + 2,
                0,
                "Blue is work, orange work that ends late, light grey a setup, purple maintenance or service,"
                        + " and dark grey down or away. Short work may not show; the lists have it all.");
        sheet.freezePane(1, 1);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
    }

    private static void paint(Worksheet sheet, int row, int column, Bars.Bar bar, Bars bars, boolean first) {
        boolean work = bar.kind() == Bars.Kind.WORK;
        if (work && first) {
            XlsxReport.put(sheet, row, column, bar.job());
        }
        sheet.style(row, column)
                .fillColor((work ? GanttChart.colour(bars.job(bar)) : bar.kind().colour).substring(1))
                .fontColor(work && !bars.job(bar).isLate() ? "FFFFFF" : "000000")
                .fontSize(8)
                .set();
    }
}
