package dev.knack.io.internal.report;

import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.model.Measure;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The plan as a picture, with a row for each machine, person and tool. Late jobs differ in colour, lightness and a stripe, so no hue must be told from another. */
public final class GanttChart {
    private static final double PAGE = 960;
    private static final double LEFT = 96;
    private static final double TOP = 28;
    private static final double DUE_ROW = 26;
    private static final List<String> ON_TIME = List.of("#1f5f9e", "#3f7fbf");
    private static final List<String> LATE = List.of("#f5b041", "#fad390");
    private static final String INK = "#1f2933";
    private static final String PAUSE = "#e3e7eb";

    private final Optional<Dates> dates;
    private final List<JobRow> rows;
    private final Bars bars;
    private final double[] drawnTo;
    private final TimeAxis axis;
    private final double fullWidth;
    private final double rowHeight;
    private final double bottom;
    private final boolean hasDues;
    private final Markup svg;
    private final Set<Bars.Kind> drawn = EnumSet.noneOf(Bars.Kind.class);
    /** Drawn last, so that no break hides one. */
    private final Markup labels = new Markup();

    private GanttChart(Outcome outcome, int zoom) {
        fullWidth = zoom * PAGE;
        dates = outcome.reading().dates();
        rows = outcome.jobRows();
        bars = new Bars(outcome, rows);
        drawnTo = new double[bars.lanes.size()];
        axis = new TimeAxis(
                LEFT,
                fullWidth - LEFT - 16,
                outcome.schedule().measure(Measure.MAKESPAN).orElseThrow(),
                dates.map(Dates::calendar));
        rowHeight = drawnTo.length <= 6 ? 40 : drawnTo.length <= 25 ? 24 : 15;
        bottom = TOP + rowHeight * drawnTo.length;
        hasDues = rows.stream()
                .anyMatch(row ->
                        row.job().due().isPresent() || row.job().deadline().isPresent());
        svg = Markup.svg(
                fullWidth,
                bottom + (hasDues ? DUE_ROW : 0) + 34,
                "Gantt chart of " + outcome.problem().name());
    }

    public static String svg(Outcome outcome) {
        return svg(outcome, 1);
    }

    static String svg(Outcome outcome, int zoom) {
        GanttChart chart = new GanttChart(outcome, zoom);
        chart.frame();
        chart.bars.forEach(chart::draw);
        chart.breaks();
        chart.dues();
        chart.legend();
        return chart.svg.raw(chart.labels.toString()).close("svg").toString();
    }

    private void frame() {
        double free = 0;
        for (Map.Entry<Double, String> tick : axis.ticks().entrySet()) {
            double x = axis.begin(tick.getKey());
            double width = 7.0 * tick.getValue().length();
            if (x >= free && x + width < fullWidth) {
                svg.shape("line", "", "x1", x, "x2", x, "y1", 10, "y2", bottom, "stroke", "#cbd2d9");
                svg.element("text", tick.getValue(), "x", x + 4, "y", 20, "fill", "#52606d");
                free = x + width + 10;
            }
        }
        for (int lane = 0; lane < bars.lanes.size(); lane++) {
            svg.element(
                    "text",
                    Markup.fitted(bars.lanes.get(lane), LEFT - 10),
                    "x",
                    LEFT - 8,
                    "y",
                    top(lane) + rowHeight / 2 + 4,
                    "text-anchor",
                    "end");
            if (bars.opensGroup(lane)) {
                svg.shape("line", "", "x1", 0, "x2", fullWidth, "y1", top(lane), "y2", top(lane), "stroke", INK);
            }
        }
    }

    private double top(int lane) {
        return TOP + rowHeight * lane;
    }

    /** Without details, neighbouring operations that are too thin to see merge. */
    private void draw(Bars.Bar bar) {
        double begin = axis.begin(bar.start());
        double end = Math.max(begin + (bars.detailed ? 0.4 : 3), axis.end(bar.end()));
        if (bar.kind() != Bars.Kind.WORK) {
            double margin = (bar.kind() == Bars.Kind.SETUP ? 0.3 : 0.04) * rowHeight;
            double width = Math.max(bar.kind() == Bars.Kind.MAINTENANCE ? 1 : 0.3, axis.end(bar.end()) - begin);
            rectangle(bar.hover(), begin, top(bar.lane()) + margin, width, rowHeight - 2 * margin, bar.kind().colour);
            drawn.add(bar.kind());
        } else if (bars.detailed || begin >= drawnTo[bar.lane()] - 1 || end > drawnTo[bar.lane()] + 3) {
            work(bar, begin, end - begin);
            drawnTo[bar.lane()] = end;
        }
    }

    private void rectangle(String hover, double x, double y, double width, double height, String colour) {
        svg.shape("rect", hover, "x", x, "y", y, "width", width, "height", height, "fill", colour);
    }

    static String colour(JobRow row) {
        return (row.isLate() ? LATE : ON_TIME).get(row.position() % 2);
    }

    private void work(Bars.Bar bar, double x, double width) {
        JobRow row = bars.job(bar);
        double y = top(bar.lane()) + 0.1 * rowHeight;
        double height = 0.8 * rowHeight;
        double shown = width > 5 ? width - 1 : width;
        rectangle(bar.hover(), x, y, shown, height, colour(row));
        if (row.isLate()) {
            rectangle("", x, y + 0.88 * height, shown, 0.12 * height, INK);
        }
        String label = rowHeight < 20 ? "" : Markup.fitted(bar.job(), width - 3);
        if (!label.isEmpty()) {
            labels.element(
                    "text",
                    label,
                    "x",
                    x + width / 2,
                    "y",
                    y + height / 2 + 3,
                    "text-anchor",
                    "middle",
                    "font-size",
                    11,
                    "fill",
                    row.isLate() ? INK : "#fff",
                    "stroke",
                    colour(row),
                    "stroke-width",
                    4,
                    "paint-order",
                    "stroke",
                    "pointer-events",
                    "none");
        }
    }

    private void breaks() {
        for (double time : axis.breaks) {
            WorkCalendar calendar = dates.orElseThrow().calendar();
            svg.shape(
                    "rect",
                    "No work from " + Dates.shown(calendar.endOf(time)) + " to " + Dates.shown(calendar.beginOf(time)),
                    "x",
                    axis.end(time),
                    "y",
                    TOP,
                    "width",
                    axis.bandWidth,
                    "height",
                    bottom - TOP,
                    "fill",
                    PAUSE,
                    "fill-opacity",
                    0.8);
        }
    }

    private void dues() {
        if (!hasDues) {
            return;
        }
        svg.element("text", "Due", "x", LEFT - 8, "y", bottom + 17, "text-anchor", "end", "fill", "#52606d");
        double size = rows.size() > 100 ? 2.5 : 5;
        int stride = 1 + rows.size() / Bars.MOST_DETAILED;
        for (int k = 0; k < rows.size(); k += stride) {
            JobRow row = rows.get(k);
            double due = Math.min(
                    row.job().due().orElse(Double.POSITIVE_INFINITY),
                    row.job().deadline().orElse(Double.POSITIVE_INFINITY));
            if (due <= axis.horizon) {
                dueMark(
                        axis.end(Math.max(0, due)),
                        bottom + (row.isLate() ? 14 : 3),
                        size,
                        row.isLate(),
                        row.job().id() + bars.standing(row));
            }
        }
    }

    private void dueMark(double x, double y, double size, boolean late, String hover) {
        String path = "M" + Markup.pixel(x) + " " + Markup.pixel(y) + "l" + Markup.pixel(size) + " 9h"
                + Markup.pixel(-2 * size) + "z";
        svg.shape(
                "path",
                hover,
                "d",
                path,
                "fill",
                late ? LATE.get(0) : "#fff",
                "stroke",
                late ? INK : ON_TIME.get(0),
                "stroke-width",
                size / 5);
    }

    private void legend() {
        double y = bottom + (hasDues ? DUE_ROW : 0) + 12;
        Map<String, String> keys = new LinkedHashMap<>(Map.of(hasDues ? "on time" : "work", ON_TIME.get(0)));
        keys.putAll(hasDues ? Map.of("late", LATE.get(0)) : Map.of());
        drawn.forEach(kind -> keys.put(kind.words, kind.colour));
        keys.putAll(axis.breaks.isEmpty() ? Map.of() : Map.of("no work, not to scale", PAUSE));
        double x = LEFT;
        for (Map.Entry<String, String> key : keys.entrySet()) {
            svg.shape("rect", "", "x", x, "y", y, "width", 18, "height", 12, "fill", key.getValue());
            if (key.getKey().equals("late")) {
                svg.shape("rect", "", "x", x, "y", y + 10, "width", 18, "height", 2, "fill", INK);
            }
            svg.element("text", key.getKey(), "x", x + 24, "y", y + 10);
            x += 44 + 6.5 * key.getKey().length();
        }
        for (int late = 0; hasDues && late < 2; late++) {
            dueMark(x + 8, y + 1, 5, late == 1, "");
            svg.element("text", late == 1 ? "due date missed" : "due date met", "x", x + 20, "y", y + 10);
            x += 120;
        }
    }
}
