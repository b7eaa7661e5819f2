package dev.knack.io.internal.fit;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.table.Title;
import dev.knack.model.Effect;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The wear and the ramp-up of a fit, ready to be put into a problem.
 *
 * @param effects each with the name of its machine; an empty name stands for all
 * @param unit of the records' times
 */
public record FittedUpkeep(List<Map.Entry<String, Effect>> effects, Optional<Unit> unit) {
    static final FittedUpkeep NONE = new FittedUpkeep(List.of(), Optional.empty());

    static FittedUpkeep read(Node fit) {
        List<Map.Entry<String, Effect>> effects = new ArrayList<>();
        for (Node node : fit.get("upkeep").map(Node::items).orElse(List.of())) {
            Effect effect = ProblemReader.effect(node.need("effect"));
            if (!List.of("wear", "ramp-up").contains(effect.type())
                    || node.need("effect").need(scaledKey(effect)).number() < 0) {
                throw node.fault(
                        "fitted upkeep is wear or ramp-up, with numbers of 0 or more; give any other effect with --effect");
            }
            effects.add(Map.entry(node.get("machine").map(Node::text).orElse(""), effect));
        }
        return new FittedUpkeep(effects, fit.get("unit").map(word -> word.placing(() -> Unit.named(word.text()))));
    }

    /** The number that depends on the unit, and at 0 turns the effect off. */
    private static String scaledKey(Effect effect) {
        return effect.type().equals("wear") ? "b" : "period";
    }

    /** In place of the problem's own effects of those types. {@code lone} says that the records are of one machine. */
    Reading applyTo(Reading reading, boolean lone) {
        if (effects.isEmpty()) {
            return reading;
        }
        Problem problem = reading.problem();
        double scale = unit.flatMap(own -> reading.unit().map(wanted -> (double) own.seconds / wanted.seconds))
                .orElse(1.0);
        List<Effect> all = new ArrayList<>(problem.effects());
        all.removeIf(own ->
                effects.stream().anyMatch(fitted -> fitted.getValue().type().equals(own.type())));
        List<Note> notes = new ArrayList<>(List.of(Note.of(
                "fit", "The fitted wear and ramp-up take the jobs' times as those of a new tool at full pace")));
        for (Map.Entry<String, Effect> fitted : effects) {
            Predicate<String> meant = machine -> (lone && problem.machines().size() == 1)
                    || fitted.getKey().isEmpty()
                    || Title.of(fitted.getKey()).matches(machine);
            String key = scaledKey(fitted.getValue());
            double value = Objects.requireNonNull(fitted.getValue().parameters().get(key))
                            .on(0)
                    * (key.equals("b") ? 1 / scale : scale);
            if (problem.machines().stream().anyMatch(meant)) {
                all.add(fitted.getValue()
                        .with(
                                key,
                                ByMachine.parameter(problem.machines(), machine -> meant.test(machine) ? value : 0)));
            } else {
                notes.add(Note.warning(
                        "unused-fit",
                        "the fit has " + fitted.getValue().type() + " for " + Words.quote(fitted.getKey())
                                + ", which is no machine here."));
            }
        }
        return reading.with(problem.toBuilder().effects(all).build(), notes);
    }
}
