package dev.knack.internal.generate;

import dev.knack.internal.math.Range;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.io.internal.options.Span;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give generated jobs release dates, deadlines, lots, families with changeovers, and parameters. */
final class JobOptions {
    private static final int MOST_FAMILIES = 1_000;
    private static final int MOST_LOTS = 1_000;

    @Option(names = "--releases", paramLabel = "LOW..HIGH", description = "Whole release dates.")
    @Nullable
    String releases;

    @Option(
            names = "--deadlines",
            paramLabel = "SHARE",
            description =
                    "Gives this share of the jobs a deadline: its completion in a schedule of random order, so that all can be met.")
    @Nullable
    String deadlines;

    @Option(
            names = "--lots",
            paramLabel = "LOW..HIGH",
            description = "Splits each job of a job shop into so many lots.")
    @Nullable
    String lots;

    @Option(names = "--families", paramLabel = "K", description = "Puts each job into one of K families.")
    @Nullable
    String families;

    @Option(
            names = "--changeover-times",
            paramLabel = "LOW..HIGH",
            description =
                    "A whole changeover from each family to each other; by machine with --unrelated. Without --families, each job is a family.")
    @Nullable
    String changeovers;

    @Option(
            names = "--draw",
            paramLabel = "NAME=LOW..HIGH",
            description = "A parameter for each job on each machine, which an effect or setup can name.")
    List<String> byBoth = new ArrayList<>();

    @Option(names = "--draw-by-job", paramLabel = "NAME=LOW..HIGH", description = "The same, alike on all machines.")
    List<String> byJob = new ArrayList<>();

    @Option(names = "--draw-by-machine", paramLabel = "NAME=LOW..HIGH", description = "The same, alike for all jobs.")
    List<String> byMachine = new ArrayList<>();

    private record Drawn(String name, Range range) {
        static Drawn parse(String text) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("give a name and a range, such as a=-0.3..-0.1");
            }
            return new Drawn(text.substring(0, equals).strip(), Generator.range(text.substring(equals + 1)));
        }

        DoubleSupplier from(Random random) {
            return () -> Math.rint(1e6 * Generator.within(range, random)) / 1e6;
        }
    }

    void addReleases(Draft draft, Random random) {
        if (releases != null) {
            Span span = Specs.read("--releases", releases, Generator::wholeNumbers);
            draft.jobs.replaceAll(
                    job -> job.toBuilder().release(span.draw(random)).build());
        }
    }

    void addLots(Draft draft, Random random) {
        if (lots != null) {
            Span span = Specs.read("--lots", lots, text -> Span.parse(text, 1, MOST_LOTS));
            draft.jobs.replaceAll(job -> {
                int count = span.draw(random);
                return job.toBuilder()
                        .quantity(Math.max(job.quantity(), count))
                        .lots(count)
                        .build();
            });
        }
    }

    Problem withDeadlines(Problem problem, Random random) {
        if (deadlines == null) {
            return problem;
        }
        Instance instance = new Instance(problem);
        double[] keys = random.doubles(instance.jobCount).toArray();
        double[] ends = Evaluator.completions(
                instance,
                Dispatch.after(
                        instance,
                        instance.fixed,
                        Orders.by(instance.freeTasks, task -> keys[instance.tasks.job(task)])),
                Evaluator.NOBODY);
        double[] picks = random.doubles(instance.jobCount).toArray();
        List<Job> jobs = new ArrayList<>(problem.jobs());
        Arrays.stream(Orders.by(picks.length, job -> picks[job]))
                .limit(Math.round(picks.length * Generator.share("--deadlines", deadlines, 0, 1)))
                .forEach(job -> jobs.set(
                        job,
                        jobs.get(job).toBuilder().deadline(Math.ceil(ends[job])).build()));
        return problem.toBuilder().jobs(jobs).build();
    }

    /** With {@code machines} 1, all machines have the same changeovers. */
    void addFamilies(Draft draft, int machines, Random random) {
        if (families == null && changeovers == null) {
            return;
        }
        int count = families == null
                ? draft.jobs.size()
                : Specs.read("--families", families, text -> Span.parse(text, 1, MOST_FAMILIES))
                        .high();
        for (int k = 0; k < draft.jobs.size(); k++) {
            draft.jobs.set(
                    k,
                    draft.jobs.get(k).toBuilder()
                            .family("F" + (1 + (families == null ? k : random.nextInt(count))))
                            .build());
        }
        if (changeovers == null) {
            return;
        }
        if (count > MOST_FAMILIES || (long) count * count * machines > Generator.MOST_OPERATIONS) {
            throw new InvalidInputException("--changeover-times has " + count
                    + " families, past the limit of 1,000 families or 5,000,000 times; give fewer --families");
        }
        Span span = Specs.read("--changeover-times", changeovers, Generator::wholeNumbers);
        for (int pair = 0; pair < count * count; pair++) {
            if (pair / count != pair % count) {
                draft.builder.changeover(
                        "F" + (1 + pair / count),
                        "F" + (1 + pair % count),
                        parameter(() -> span.draw(random), machines));
            }
        }
    }

    void addParameters(Draft draft, int machines, Random random) {
        for (String text : byBoth) {
            add(draft, Specs.read("--draw", text, Drawn::parse), machines, random);
        }
        for (String text : byJob) {
            add(draft, Specs.read("--draw-by-job", text, Drawn::parse), 1, random);
        }
        for (String text : byMachine) {
            Drawn drawn = Specs.read("--draw-by-machine", text, Drawn::parse);
            Parameter shared = parameter(drawn.from(random), machines);
            draft.jobs.replaceAll(
                    job -> job.toBuilder().parameter(drawn.name, shared).build());
        }
    }

    private static void add(Draft draft, Drawn drawn, int machines, Random random) {
        draft.jobs.replaceAll(job -> job.toBuilder()
                .parameter(drawn.name, parameter(drawn.from(random), machines))
                .build());
    }

    private static Parameter parameter(DoubleSupplier value, int machines) {
        return machines == 1
                ? Parameter.of(value.getAsDouble())
                : Parameter.of(
                        DoubleStream.generate(value).limit(machines).boxed().toList());
    }
}
