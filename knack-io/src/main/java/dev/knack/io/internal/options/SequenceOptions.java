package dev.knack.io.internal.options;

import dev.knack.io.internal.read.Routes;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that spell out an order of work. */
public final class SequenceOptions {
    @Option(
            names = "--sequence",
            paramLabel = "J3,J1,J2",
            description =
                    "The job ids in order; once for each machine of a parallel or job shop, and '' for an idle one. J3/2 is the second step of J3, and J3/2#1 its first lot.")
    List<String> sequences = new ArrayList<>();

    @Option(
            names = "--maintain",
            paramLabel = "3,7",
            description =
                    "Maintenance after so many of a machine's operations; once for each machine, and '' for one without.")
    List<String> maintain = new ArrayList<>();

    public boolean hasSequences() {
        return !sequences.isEmpty();
    }

    public boolean hasMaintenance() {
        return !maintain.isEmpty();
    }

    public Solution solution(Problem problem) {
        return Routes.named(sequences.stream().map(Specs::names).toList(), problem.jobs())
                .withMaintenance(maintain.stream()
                        .map(text -> Specs.read("--maintain", text, SequenceOptions::places))
                        .toList());
    }

    private static List<Integer> places(String text) {
        if (!Specs.names(text).stream().allMatch(place -> place.matches("\\d{1,9}"))) {
            throw new InvalidInputException("give whole numbers of operations, as in 3,7");
        }
        return Specs.names(text).stream().map(Integer::valueOf).toList();
    }
}
