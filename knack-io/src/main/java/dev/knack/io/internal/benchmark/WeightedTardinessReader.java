package dev.knack.io.internal.benchmark;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * OR-Library's one-machine files: no header, and for each instance n times, n weights and n due dates. The size is the
 * one at which every block begins a line, and times and weights lie in that set's ranges.
 */
final class WeightedTardinessReader {
    private static final int FEWEST_JOBS = 5;

    private WeightedTardinessReader() {}

    /** Empty unless exactly one size fits. */
    static List<Draft> read(String name, List<Line> lines) {
        double[] numbers = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.numbers()))
                .toArray();
        BitSet lineStarts = new BitSet();
        int count = 0;
        for (Line line : lines) {
            lineStarts.set(count);
            count += line.numbers().length;
        }
        int[] sizes = IntStream.rangeClosed(FEWEST_JOBS, numbers.length / 3)
                .filter(n -> numbers.length % (3 * n) == 0 && fits(numbers, lineStarts, n))
                .toArray();
        if (sizes.length != 1) {
            return List.of();
        }
        int n = sizes[0];
        int instances = numbers.length / (3 * n);
        List<Draft> drafts = new ArrayList<>();
        for (int k = 0; k < instances; k++) {
            Draft draft = new Draft(instances == 1 ? name : name + "_" + (k + 1));
            for (int job = 0; job < n; job++) {
                int at = 3 * n * k + job;
                draft.jobs.add(Job.builder(Integer.toString(job + 1))
                        .time(numbers[at])
                        .weight(numbers[at + n])
                        .due(numbers[at + 2 * n])
                        .build());
            }
            draft.objective = Objective.of(Measure.WEIGHTED_TARDINESS);
            draft.notes.add(Note.of(
                    "format",
                    "Read as OR-Library's weighted tardiness: " + Words.count(instances, "instance") + " of " + n
                            + " times, " + n + " weights and " + n + " due dates."));
            drafts.add(draft);
        }
        return drafts;
    }

    private static boolean fits(double[] numbers, BitSet lineStarts, int n) {
        for (int k = 0; k < numbers.length; k++) {
            int part = k / n % 3;
            boolean inRange = part == 2 || (numbers[k] >= 1 && numbers[k] <= (part == 0 ? 100 : 10));
            if (!inRange || numbers[k] != Math.rint(numbers[k]) || (k % n == 0 && !lineStarts.get(k))) {
                return false;
            }
        }
        return true;
    }
}
