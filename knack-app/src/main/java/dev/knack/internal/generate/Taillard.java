package dev.knack.internal.generate;

import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Resources;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Shop;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Taillard's flow shops, from the generator and seeds in "Benchmarks for basic scheduling problems" (1993). */
final class Taillard {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16_807;

    private Taillard() {}

    /** The instance with a name such as ta001, or with a number from 1 to 120. */
    static Draft instance(String name) {
        List<String> lines = Resources.lines(Taillard.class, "taillard-seeds.txt");
        int number = name.matches("(?i)(ta)?[0-9]{1,3}") ? Integer.parseInt(name.replaceAll("\\D", "")) : 0;
        if (number < 1 || number > 10 * lines.size()) {
            throw new InvalidInputException("there is no such instance; give one from ta001 to ta120");
        }
        int[] group = Pattern.compile(" ")
                .splitAsStream(lines.get((number - 1) / 10))
                .mapToInt(Integer::parseInt)
                .toArray();
        double[][] times = new double[group[0]][group[1]];
        long state = group[2 + (number - 1) % 10];
        for (int machine = 0; machine < group[1]; machine++) {
            for (double[] job : times) {
                state = state * MULTIPLIER % MODULUS;
                job[machine] = 1 + Math.floor(99.0 * state / MODULUS);
            }
        }
        Draft draft = new Draft(String.format(Locale.ROOT, "ta%03d", number));
        draft.builder.shop(Shop.FLOW).machines(group[1]);
        for (double[] job : times) {
            draft.jobs.add(Job.builder("J" + (draft.jobs.size() + 1)).times(job).build());
        }
        return draft;
    }
}
