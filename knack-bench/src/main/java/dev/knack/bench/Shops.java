package dev.knack.bench;

import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import java.util.SplittableRandom;

/** Made-up shops for the benchmarks. */
final class Shops {
    private Shops() {}

    /** A flow shop for total tardiness, with times from 1 to 99, five families, and many jobs that end late. */
    static Problem.Builder flow(int jobs, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder shop = Problem.builder().machines(machines).objective(Measure.TOTAL_TARDINESS);
        for (int job = 1; job <= jobs; job++) {
            shop.job(Job.builder("J" + job)
                    .times(random.ints(machines, 1, 100).asDoubleStream().toArray())
                    .due(random.nextInt(5 * (jobs + machines), 20 * (jobs + machines)))
                    .family("F" + job % 5)
                    .quantity(random.nextInt(1, 50))
                    .build());
        }
        return shop;
    }
}
