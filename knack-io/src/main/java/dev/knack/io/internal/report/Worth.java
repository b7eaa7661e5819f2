package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.output.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A plan beside simpler ones, all timed under the true model, and under effects that are weaker or stronger than assumed.
 *
 * @param rivals by name, the other plans' values
 * @param lateRivals the names of those that miss the deadlines by more than this one, and so are worse whatever their values
 */
public record Worth(double value, Map<String, Double> rivals, Set<String> lateRivals, List<Risk> risks) {
    /** The same plan under other effects, and the jobs that then turn late. */
    public record Risk(String assumption, double value, List<String> turnLate) {}

    public static final Worth NONE = new Worth(0, Map.of(), Set.of(), List.of());
    /** How this plan stands to a rival, in words. */
    public String standing(String name) {
        if (lateRivals.contains(name)) {
            return "better at keeping the deadlines";
        }
        double rival = Objects.requireNonNull(rivals.get(name));
        if (Math.abs(rival - value) <= 1e-9 * Math.abs(rival)) {
            return "the same";
        }
        String size = rival > 0 && value >= 0
                ? Figures.of(Math.rint(1_000 * Math.abs(rival - value) / rival) / 10) + "%"
                : Figures.of(Math.abs(rival - value));
        return size + (value < rival ? " better" : " worse");
    }

    /** One sentence on the rivals and one on the risks, as far as there are any. */
    public Map<String, String> lines() {
        Map<String, String> lines = new LinkedHashMap<>();
        if (!rivals.isEmpty()) {
            lines.put(
                    "Worth",
                    rivals.entrySet().stream()
                            .map(rival -> standing(rival.getKey())
                                            .replace("the same", "the same as")
                                            .replaceAll("(better|worse|deadlines)$", "$1 than")
                                    + " " + rival.getKey() + " (" + Figures.of(rival.getValue()) + ")")
                            .collect(Collectors.joining("; ")));
        }
        if (!risks.isEmpty()) {
            lines.put(
                    "Risk",
                    risks.stream()
                            .map(risk -> "with effects " + risk.assumption + " " + Figures.of(risk.value)
                                    + (risk.turnLate.isEmpty()
                                            ? ""
                                            : ", and late too: " + Words.some(risk.turnLate, 5)))
                            .collect(Collectors.joining("; ")));
        }
        return lines;
    }
}
