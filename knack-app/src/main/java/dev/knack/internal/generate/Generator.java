package dev.knack.internal.generate;

import dev.knack.Schedule;
import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.io.internal.options.ModelOptions;
import dev.knack.io.internal.options.Span;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.options.UpkeepOptions;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Overrides;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a kind of instance. Saved studies rely on a seed giving the same instance in every release. */
public final class Generator {
    static final long MOST_OPERATIONS = 5_000_000;

    @Option(names = "--jobs", paramLabel = "N", description = "The number of jobs.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--machines",
            paramLabel = "M",
            description = "Default 1. Several make a flow shop, unless --shop is parallel or job.")
    @Nullable
    Integer machines;

    @Option(
            names = "--unrelated",
            description = "Parallel machines, or those that share a step, each have their own time for it.")
    boolean unrelated;

    @Option(names = "--times", paramLabel = "LOW..HIGH", description = "Whole normal times; default 1..99.")
    @Nullable
    String times;

    @Option(
            names = "--taillard",
            paramLabel = "NAME",
            description = "Takes the times of one of Taillard's flow shops, ta001 to ta120.")
    @Nullable
    String taillard;

    @Option(
            names = "--weights",
            paramLabel = "LOW..HIGH",
            description = "Whole weights; default 1..10 under a weighted objective.")
    @Nullable
    String weights;

    @Option(
            names = "--tardiness",
            paramLabel = "T",
            description = "The tardiness factor of the due dates, from 0 to 1; default 0.4.")
    @Nullable
    String tardiness;

    @Option(names = "--range", paramLabel = "R", description = "The range of the due dates, from 0 to 2; default 0.6.")
    @Nullable
    String range;

    @Option(
            names = "--deterioration-range",
            paramLabel = "LOW..HIGH",
            description = "Draws a deterioration rate for each machine.")
    @Nullable
    String wear;

    @Mixin
    PlantOptions plant = new PlantOptions();

    @Mixin
    JobOptions details = new JobOptions();

    @Mixin
    ResourceOptions resources = new ResourceOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    UpkeepOptions upkeep = new UpkeepOptions();

    /** Each kind of number has a stream of its own, so that adding weights or effects leaves the times as they were. */
    public Problem draw(long seed) {
        if (model.learningColumn().isPresent()) {
            throw new InvalidInputException(
                    "--learning-rate names a column, and generated jobs have none; give a rate such as 80%");
        }
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Random> streams =
                Stream.generate(() -> new Random(seeds.nextLong())).limit(12).toList();
        Overrides overrides = model.overrides();
        upkeep.addTo(overrides);
        Draft draft = taillard == null ? drawn(overrides, seed, streams.get(0)) : published(taillard, overrides);
        plant.addDelays(draft, streams.get(4));
        int machineCount = taillard == null
                ? Objects.requireNonNullElse(machines, 1)
                : plain(draft, new Overrides()).machines().size();
        resources.add(draft, machineCount, streams.get(9));
        details.addReleases(draft, streams.get(6));
        details.addFamilies(draft, unrelated ? machineCount : 1, streams.get(7));
        details.addParameters(draft, machineCount, streams.get(8));
        details.addLots(draft, streams.get(10));
        Objective objective = overrides.objective;
        Set<Measure> measures = objective == null ? Set.of() : objective.terms().keySet();
        draft.hasWeights = weights != null
                || measures.contains(Measure.WEIGHTED_COMPLETION)
                || measures.contains(Measure.WEIGHTED_TARDINESS)
                || measures.contains(Measure.WEIGHTED_TARDY_JOBS);
        if (draft.hasWeights) {
            Span limits = Specs.read("--weights", weights == null ? "1..10" : weights, Generator::wholeNumbers);
            draft.jobs.replaceAll(
                    job -> job.toBuilder().weight(limits.draw(streams.get(1))).build());
        }
        if (wear != null) {
            Range limits = Specs.read("--deterioration-range", wear, Generator::rates);
            if (overrides.effects.stream().anyMatch(effect -> effect.type().equals("deterioration"))) {
                throw new InvalidInputException(
                        "--deterioration-range and --deterioration both set the rates; give one of them");
            }
            List<Double> rates = Stream.generate(() -> Math.rint(1e6 * within(limits, streams.get(2))) / 1e6)
                    .limit(plain(draft, overrides).machines().size())
                    .toList();
            overrides.effects.add(Effect.of("deterioration").with("b", Parameter.of(rates)));
        }
        double makespan = makespanInOrder(plain(draft, overrides));
        plant.addDowntime(draft, plain(draft, overrides).machines(), makespan, streams.get(5));
        if (tardiness != null || range != null || measures.stream().anyMatch(Measure::needsDueDates)) {
            double middle = 1 - share("--tardiness", tardiness, 0.4, 1);
            double half = share("--range", range, 0.6, 2) / 2;
            Range dues = new Range(makespan * (middle - half), makespan * (middle + half));
            draft.jobs.replaceAll(job -> job.toBuilder()
                    .due(Math.max(0, Math.rint(within(dues, streams.get(3)))))
                    .build());
        }
        return details.withDeadlines(finished(draft, overrides), streams.get(11));
    }

    private Draft published(String name, Overrides overrides) {
        if (jobs != null
                || machines != null
                || times != null
                || unrelated
                || plant.shapesRoutes()
                || resources.areGiven()
                || details.lots != null
                || (overrides.shop != null && overrides.shop != Shop.FLOW)) {
            throw new InvalidInputException(
                    "--taillard sets the shop, its size and its times; leave out the options for those");
        }
        return Specs.read("--taillard", name, Taillard::instance);
    }

    private Draft drawn(Overrides overrides, long seed, Random random) {
        if (jobs == null) {
            throw new InvalidInputException("the size is missing; give --jobs, or --taillard");
        }
        int count = machines == null ? 1 : machines;
        if (jobs < 1 || count < 1 || (long) jobs * count > MOST_OPERATIONS) {
            throw new InvalidInputException("--jobs is " + jobs + " and --machines is " + count
                    + "; give 1 or more of each, and at most " + Words.count(MOST_OPERATIONS, "operation"));
        }
        boolean routed = resources.areGiven() || details.lots != null;
        Shop usual = routed ? Shop.JOB : count == 1 ? Shop.SINGLE : Shop.FLOW;
        Shop shop = overrides.shop != null ? overrides.shop : usual;
        if (routed && shop != Shop.JOB) {
            throw new InvalidInputException(
                    "--people, --setters, --tools and --lots are for a job shop; leave out --shop, or give --shop job");
        }
        if (plant.shapesRoutes() && shop != Shop.JOB) {
            throw new InvalidInputException(
                    "--steps, --choices and --stages are for routes; add --shop job, or leave them out");
        }
        if (unrelated && shop != Shop.PARALLEL && shop != Shop.JOB) {
            throw new InvalidInputException(
                    "--unrelated is for parallel machines; add --shop parallel, or leave it out");
        }
        Span limits = Specs.read("--times", times == null ? "1..99" : times, Generator::wholeNumbers);
        Draft draft = new Draft(shop.key() + "-" + jobs + "x" + count + "-seed-" + seed);
        draft.builder.shop(shop).machines(count);
        for (int number = 1; number <= jobs; number++) {
            Job.Builder job = Job.builder("J" + number);
            if (shop == Shop.JOB) {
                job.route(plant.route(jobs, count, () -> limits.draw(random), unrelated, random));
            } else if (shop == Shop.FLOW || unrelated) {
                job.times(DoubleStream.generate(() -> limits.draw(random))
                        .limit(count)
                        .toArray());
            } else {
                job.time(limits.draw(random));
            }
            draft.jobs.add(job.build());
        }
        return draft;
    }

    /** The problem so far, under an objective that needs no due dates. */
    private static Problem plain(Draft draft, Overrides overrides) {
        Overrides timing = new Overrides();
        timing.objective = Objective.of(Measure.MAKESPAN);
        timing.setup = overrides.setup;
        timing.effects.addAll(overrides.effects);
        return finished(draft, timing);
    }

    private static Problem finished(Draft draft, Overrides overrides) {
        return draft.finish(overrides).problem();
    }

    /** Parallel machines take the jobs in turn, and those of a job shop take the first job that waits. */
    private static double makespanInOrder(Problem problem) {
        if (problem.shop() == Shop.JOB) {
            Instance instance = new Instance(problem);
            return Evaluator.value(instance, Dispatch.after(instance, instance.fixed, instance.freeTasks));
        }
        List<List<String>> lines = Stream.<List<String>>generate(ArrayList::new)
                .limit(problem.sequenceCount())
                .toList();
        for (int k = 0; k < problem.jobs().size(); k++) {
            lines.get(k % lines.size()).add(problem.jobs().get(k).id());
        }
        return Schedule.evaluate(problem, lines).objective();
    }

    static Span wholeNumbers(String text) {
        return Span.parse(text, 0, 999_999_999);
    }

    private static Range rates(String text) {
        Range rates = range(text);
        if (rates.low() < 0) {
            throw new InvalidInputException("give rates of 0 or more as LOW..HIGH, such as 0..0.02");
        }
        return rates;
    }

    static Range range(String text) {
        int dots = text.indexOf("..");
        double low = Specs.number(dots < 0 ? text : text.substring(0, dots));
        double high = dots < 0 ? low : Specs.number(text.substring(dots + 2));
        if (high < low) {
            throw new InvalidInputException("give the lower end first, as in 0..0.02");
        }
        return new Range(low, high);
    }

    static double within(Range range, Random random) {
        return range.low() + (range.high() - range.low()) * random.nextDouble();
    }

    static double share(String option, @Nullable String text, double usual, int most) {
        double value = text == null ? usual : Specs.read(option, text, Specs::number);
        if (value < 0 || value > most) {
            throw new InvalidInputException(option + " is " + Words.number(value) + "; give from 0 to " + most);
        }
        return value;
    }
}
