package dev.knack.io.internal.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.output.TextTable;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fits of a table of records, as text and as JSON. */
public record FitReport(Records records, List<Fit> fits, List<UpkeepFit> upkeep, Optional<PeopleReport> people) {
    /** Ramp-up and wear are found first, and the curves are fitted to what those leave. A model that the user names is fitted alone. */
    public static FitReport of(Records given, @Nullable CurveModel model, @Nullable Moment start) {
        Optional<PeopleFit> people = model == null ? PeopleFit.of(given) : Optional.empty();
        Records records = people.map(own -> given.without(own.setAside)).orElse(given);
        List<UpkeepFit> upkeep = new ArrayList<>();
        List<Lot> rest = new ArrayList<>();
        for (List<Lot> all : model == null ? records.byMachine() : List.<List<Lot>>of()) {
            List<Lot> lots = all.stream().filter(Lot::isTimed).toList();
            all.stream().filter(lot -> !lot.isTimed()).forEach(rest::add);
            Optional<UpkeepFit> rampUp = RampUpFit.of(lots, records);
            List<Lot> steady = rampUp.map(fit -> fit.removedFrom(lots)).orElse(lots);
            Optional<UpkeepFit> wear = WearFit.of(steady, records);
            rest.addAll(wear.map(fit -> fit.removedFrom(steady)).orElse(steady));
            rampUp.ifPresent(upkeep::add);
            wear.ifPresent(upkeep::add);
        }
        Set<String> ramping = upkeep.stream()
                .filter(UpkeepFit::isRampUp)
                .map(UpkeepFit::machine)
                .collect(Collectors.toSet());
        return new FitReport(
                records,
                records.series(upkeep.isEmpty() ? records.lots() : rest).parallelStream()
                        .map(series -> ramping.contains(series.machine())
                                ? Fit.explainedByRampUp(series)
                                : Fit.of(series, model))
                        .toList(),
                upkeep,
                people.map(own -> new PeopleReport(own, start)));
    }

    private FittedEffects effects() {
        return new FittedEffects(
                fits.stream()
                        .map(fit -> new Experience(
                                fit.series().machine(),
                                fit.series().product(),
                                fit.curve().map(Curve::effect),
                                fit.series().experience()))
                        .toList(),
                records.countsUnits(),
                FittedUpkeep.NONE,
                Optional.empty());
    }

    public void print(PrintWriter out) {
        out.println(Words.printable("Records: " + records.name()));
        Wording.lines(records.notes()).forEach(note -> out.println(Words.printable(note)));
        if (people.isPresent()) {
            people.get().print(out, records.unit().map(unit -> " " + unit.key()).orElse(""));
            return;
        }
        upkeep.forEach(fit -> out.println(
                "\n" + Words.printable((fit.machine().isEmpty() ? "" : fit.machine() + ": ") + fit.verdict())));
        for (Fit fit : fits.stream()
                .filter(own -> own.finding() != Fit.Finding.RAMP_UP)
                .toList()) {
            out.println();
            out.println(Words.printable(
                    (fit.series().label().isEmpty() ? "" : fit.series().label() + ": ")
                            + Words.count(fit.series().size(), "record") + ". " + fit.verdict()));
            TextTable table = new TextTable(3);
            fit.errors()
                    .forEach((model, error) -> table.add(List.of(
                            "  " + model.key(),
                            Double.isFinite(error)
                                    ? String.format(
                                            Locale.ROOT,
                                            "off by %.1f%% on the last quarter, when fitted without it",
                                            100 * error)
                                    : "gives no valid time for the last quarter",
                            fit.curve().filter(curve -> curve.model() == model).isPresent() ? "<- chosen" : "")));
            table.print(out);
            fit.curve()
                    .ifPresent(curve -> out.println("  " + curve.model().key() + ": " + curve.effect()
                            + ", for a normal time of " + Figures.of(curve.first())));
        }
        out.println();
        printFlags(out);
    }

    private void printFlags(PrintWriter out) {
        boolean curves = fits.stream().anyMatch(fit -> fit.curve().isPresent());
        if (!curves && upkeep.isEmpty()) {
            out.println("There is no effect to plan with; solve without one.");
            return;
        }
        out.println("To plan with this, write it with --out fit.json and give solve these flags:");
        out.println("  --effects-from fit.json");
        if (!upkeep.isEmpty()) {
            out.println(curves ? "or, for the wear and the ramp-up alone:" : "or:");
            boolean lone = records.byMachine().size() == 1;
            out.println(Words.printable("  "
                    + upkeep.stream()
                            .map(fit -> fit.option() + " '"
                                    + (lone ? "" : fit.machine().replace("'", "'\\''") + "=") + fit.value() + "'")
                            .collect(Collectors.joining(" "))));
        } else if (fits.stream().allMatch(fit -> fit.series().product().isEmpty())) {
            List<String> machines = fits.stream()
                    .map(fit -> fit.series().machine().isEmpty()
                            ? "1"
                            : fit.series().machine())
                    .toList();
            Problem sample = Problem.builder()
                    .machines(machines)
                    .job(Job.builder("1").time(1).build())
                    .build();
            List<Effect> effects =
                    effects().applyTo(new Reading(sample), false).problem().effects();
            // A formula carries experience in the jobs' parameters, which no flag can do.
            if (effects.stream().anyMatch(effect -> effect.type().equals("formula"))) {
                return;
            }
            out.println(Words.printable("or, for a beginner's times with the experience so far"
                    + (fits.size() > 1 ? " and the machines " + String.join(", ", machines) : "") + ":"));
            out.println("  "
                    + effects.stream()
                            .map(effect -> "--effect " + (fits.size() > 1 ? "'" + effect + "'" : effect.toString()))
                            .collect(Collectors.joining(" ")));
        }
    }

    /** The first series' fields also stand at the top, for records that have only one. */
    public String json() {
        return JsonText.of(json -> {
                    json.writeStartObject();
                    json.writeNumberField("format", ProblemReader.FORMAT);
                    json.writeStringField("name", records.name());
                    json.writeStringField("counts", records.countsUnits() ? "units" : "orders");
                    fields(json, fits.get(0));
                    json.writeFieldName("notes");
                    JsonText.texts(json, Wording.lines(records.notes()));
                    json.writeStringField("unit", records.unit().map(Unit::key).orElse(null));
                    if (people.isPresent()) {
                        people.get().write(json);
                    }
                    json.writeArrayFieldStart("upkeep");
                    for (UpkeepFit fit : upkeep) {
                        json.writeStartObject();
                        json.writeStringField("machine", fit.machine().isEmpty() ? null : fit.machine());
                        json.writeStringField("verdict", fit.verdict());
                        json.writeFieldName("effect");
                        ProblemWriter.effect(json, fit.effect());
                        json.writeEndObject();
                    }
                    json.writeEndArray();
                    json.writeArrayFieldStart("series");
                    for (Fit fit : fits) {
                        json.writeStartObject();
                        fields(json, fit);
                        json.writeEndObject();
                    }
                    json.writeEndArray();
                    json.writeEndObject();
                })
                + "\n";
    }

    private static void fields(JsonGenerator json, Fit fit) throws IOException {
        json.writeStringField(
                "machine",
                fit.series().machine().isEmpty() ? null : fit.series().machine());
        json.writeStringField(
                "product",
                fit.series().product().isEmpty() ? null : fit.series().product());
        json.writeNumberField("records", fit.series().size());
        JsonText.number(json, "experience", fit.series().experience());
        json.writeStringField(
                "finding", fit.finding().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.writeStringField("verdict", fit.verdict());
        if (fit.rate().length > 0) {
            json.writeNumberField("learningRate", fit.rate()[1]);
            json.writeFieldName("interval");
            json.writeArray(new double[] {fit.rate()[0], fit.rate()[2]}, 0, 2);
        }
        json.writeObjectFieldStart("heldBackErrors");
        for (Map.Entry<CurveModel, Double> error : fit.errors().entrySet()) {
            JsonText.optional(json, error.getKey().key(), OptionalDouble.of(error.getValue()));
        }
        json.writeEndObject();
        json.writeStringField(
                "model", fit.curve().map(curve -> curve.model().key()).orElse(null));
        JsonText.optional(
                json,
                "normalTime",
                fit.curve().stream().mapToDouble(Curve::first).findFirst());
        json.writeFieldName("effect");
        if (fit.curve().isPresent()) {
            ProblemWriter.effect(json, fit.curve().get().effect());
        } else {
            json.writeNull();
        }
    }
}
