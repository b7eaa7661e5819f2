package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.plant.Worker;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;

/** The people, tools and curves of a {@link PlantWorkbook}. */
final class MeansSheets {
    private MeansSheets() {}

    /** {@code timed} adds the plant's unit to a title. */
    static void write(PlantData plant, UnaryOperator<String> timed, Workbook book) {
        PlantData.Means means = plant.means();
        // Those who are only named in the routings are made again from there.
        new Grid<>(
                        means.people().stream()
                                        .allMatch(person -> person.runs().isEmpty()
                                                && person.shifts().isEmpty()
                                                && person.products().isEmpty())
                                ? List.of()
                                : means.people())
                .column("Employee", Worker::name)
                .column(
                        "Role",
                        person -> person.runs().isEmpty() && person.products().isEmpty() ? "Setter" : "Operator")
                .column("Shifts", plant.hours()::shiftsOf)
                .column("Skills", person -> listed(person.runs(), person.products()))
                .column("Setup", person -> listed(person.sets(), Map.of()))
                .column("Days off", person -> "")
                .writeTo(book, "People");
        new Grid<>(means.tools())
                .column("Tool", Tooling::name)
                .column("Copies", Tooling::copies)
                .column("Fits", tool -> String.join(", ", tool.fits()))
                .column("Mounted on", tool -> String.join(", ", tool.mountedOn()))
                .column(timed.apply("Mounting time"), Tooling::mount)
                .column(
                        "Life (pieces)",
                        tool -> tool.service() == null ? "" : tool.service().life())
                .column(
                        "Pieces since service",
                        tool -> tool.service() == null ? "" : tool.service().used())
                .column(
                        timed.apply("Service time"),
                        tool -> tool.service() == null ? "" : tool.service().time())
                .writeTo(book, "Tools");
        if (!means.curves().isEmpty()) {
            Grid<Map.Entry<String, List<Double>>> curves =
                    new Grid<>(List.copyOf(means.curves().entrySet())).column("Curve", Map.Entry::getKey);
            IntStream.range(
                            0,
                            Math.max(
                                    2,
                                    means.curves().values().stream()
                                            .mapToInt(List::size)
                                            .max()
                                            .orElse(0)))
                    .forEach(day -> curves.column(
                            "Day " + (day + 1),
                            curve -> day < curve.getValue().size()
                                    ? Words.number(100 * curve.getValue().get(day)) + "%"
                                    : ""));
            curves.writeTo(book, "Curves");
        }
    }

    private static String listed(Map<String, Double> some, Map<String, Double> more) {
        return Stream.concat(some.entrySet().stream(), more.entrySet().stream())
                .map(skill -> skill.getKey()
                        + (skill.getValue() == 1 ? "" : " " + Math.max(1, Math.round(100 * skill.getValue())) + "%"))
                .collect(Collectors.joining(", "));
    }
}
