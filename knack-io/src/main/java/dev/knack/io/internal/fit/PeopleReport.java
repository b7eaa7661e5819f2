package dev.knack.io.internal.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.output.TextTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PeopleFit} as text and as JSON.
 *
 * @param start the moment for which the next units' times are given; null for the end of the records
 */
public record PeopleReport(PeopleFit fit, @Nullable Moment start) {
    private static final int MOST_PAIRS = 2_000;

    private record Pair(String person, String product, long records, double remembered, PeopleFit.Estimate next) {}

    /** All pairs, or in a large plant only those that have records. */
    private List<Pair> pairs() {
        Tickets tickets = fit.tickets;
        double days = start == null || Double.isNaN(tickets.lastDay)
                ? 0
                : Math.max(0, (double) start.epochSecond() / Unit.DAYS.seconds - tickets.lastDay);
        long[] counts = new long[tickets.people.size() * tickets.products.size()];
        IntStream.range(0, tickets.lots.size())
                .forEach(k -> counts[tickets.pair(tickets.person[k], tickets.product[k])]++);
        List<Pair> pairs = new ArrayList<>();
        for (int who = 0; who < tickets.people.size(); who++) {
            for (int what = 0; what < tickets.products.size(); what++) {
                if (counts.length <= MOST_PAIRS || counts[tickets.pair(who, what)] > 0) {
                    pairs.add(new Pair(
                            tickets.people.get(who),
                            tickets.products.get(what),
                            counts[tickets.pair(who, what)],
                            fit.remembered(who, what),
                            fit.next(who, what, days)));
                }
            }
        }
        return pairs;
    }

    private String verdict() {
        PeopleFit.Estimate rate = fit.learningRate();
        return String.format(
                        Locale.ROOT,
                        "All people share a learning rate of %.1f%% (95%% interval: %.1f%% to %.1f%%)",
                        100 * rate.value(),
                        100 * rate.low(),
                        100 * rate.high())
                + (fit.floor() > 0
                        ? ", until a unit takes " + Math.round(100 * fit.floor()) + "% of the first. "
                        : ". ")
                + (fit.halfLife().isPresent()
                        ? "Half of what they learnt of a product is lost in "
                                + Math.round(fit.halfLife().getAsDouble()) + " calendar days away from it."
                        : "The records show no forgetting.");
    }

    void print(PrintWriter out, String unit) {
        out.println();
        out.println(verdict());
        if (!fit.setAside.isEmpty()) {
            out.println(Words.printable("Set aside as far from all others, though their units count: "
                    + Words.some(
                            fit.setAside.stream()
                                    .map(lot -> "row " + lot.row() + " (" + lot.worker() + ", " + lot.product() + ", "
                                            + Figures.of(lot.length()) + unit + ")")
                                    .toList(),
                            20)
                    + "."));
        }
        out.println();
        TextTable table = new TextTable(6);
        table.add(List.of(
                "Person",
                "Product",
                "Records",
                "Next unit" + (unit.isEmpty() ? "" : " (" + unit.strip() + ")"),
                "95% interval",
                ""));
        pairs().forEach(pair -> table.add(List.of(
                pair.person,
                pair.product,
                Long.toString(pair.records),
                shown(pair.next.value()),
                shown(pair.next.low()) + " to " + shown(pair.next.high()),
                pair.records == 0 ? "never made it: a beginner" : "")));
        table.print(out);
        out.println();
        out.println(
                "To plan with each person's own pace and experience, write this with --out fit.json and give solve --effects-from fit.json.");
    }

    private static String shown(double time) {
        return String.format(Locale.ROOT, time < 100 ? "%.2f" : "%.0f", time);
    }

    void write(JsonGenerator json) throws IOException {
        Tickets tickets = fit.tickets;
        json.writeObjectFieldStart("people");
        json.writeStringField("verdict", verdict());
        write(json, "learningRate", fit.learningRate());
        json.writeNumberField("floor", fit.floor());
        JsonText.optional(json, "halfLifeDays", fit.halfLife());
        json.writeNumberField("scatter", fit.scatter());
        json.writeStringField(
                "lastRecord",
                Double.isNaN(tickets.lastDay)
                        ? null
                        : LocalDateTime.ofEpochSecond(
                                        Math.round(tickets.lastDay * Unit.DAYS.seconds), 0, ZoneOffset.UTC)
                                .toString());
        json.writeFieldName("setAside");
        json.writeArray(fit.setAside.stream().mapToLong(Lot::row).toArray(), 0, fit.setAside.size());
        json.writeObjectFieldStart("firstTimes");
        for (int what = 0; what < tickets.products.size(); what++) {
            json.writeNumberField(tickets.products.get(what), fit.firstTime(what));
        }
        json.writeEndObject();
        json.writeObjectFieldStart("paces");
        for (int who = 0; who < tickets.people.size(); who++) {
            json.writeNumberField(tickets.people.get(who), fit.firstTime(0) / fit.firstTime(who, 0));
        }
        json.writeEndObject();
        json.writeArrayFieldStart("pairs");
        for (Pair pair : pairs()) {
            json.writeStartObject();
            json.writeStringField("person", pair.person);
            json.writeStringField("product", pair.product);
            json.writeNumberField("records", pair.records);
            json.writeBooleanField("beginner", pair.records == 0);
            json.writeNumberField("remembered", pair.remembered);
            write(json, "next", pair.next);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, PeopleFit.Estimate estimate) throws IOException {
        json.writeNumberField(name, estimate.value());
        json.writeFieldName("interval");
        json.writeArray(new double[] {estimate.low(), estimate.high()}, 0, 2);
    }
}
