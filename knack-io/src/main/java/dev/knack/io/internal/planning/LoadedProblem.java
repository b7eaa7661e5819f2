package dev.knack.io.internal.planning;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.internal.run.Budget;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Rota;
import dev.knack.io.Message;
import dev.knack.io.Options;
import dev.knack.io.Plan;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.json.ResultReader;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.options.Interview;
import dev.knack.io.internal.options.NamedOptions;
import dev.knack.io.internal.options.ProblemOptions.Prepared;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.report.Outcome;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem that has been read.
 *
 * @param place what a refusal names; empty for content that came without a path
 * @param inputs the files that no output may replace
 * @param seconds the time that reading took
 */
public record LoadedProblem(
        Reading reading, @Nullable Objective tieBreak, String place, List<Path> inputs, double seconds)
        implements ProblemInput {
    public static ProblemInput read(Path file, Options options) {
        long began = System.nanoTime();
        Prepared reader = NamedOptions.forProblems(options);
        return new LoadedProblem(
                Specs.in(file, () -> reader.only(Loader.open(file))),
                reader.then(),
                file.toString(),
                reader.inputsWith(List.of(file)),
                secondsSince(began));
    }

    public static ProblemInput read(String fileName, byte[] content, Options options) {
        long began = System.nanoTime();
        Prepared reader = NamedOptions.forProblems(options);
        Source.checkSize(content.length);
        return new LoadedProblem(
                reader.only(Source.named(fileName, content)), reader.then(), "", reader.inputs(), secondsSince(began));
    }

    /** The time for loading the file counts toward its first problem. */
    public static List<Supplier<ProblemInput>> readEach(Path file, Options options) {
        long began = System.nanoTime();
        Prepared reader = NamedOptions.forProblems(options);
        Source source = Specs.in(file, () -> Loader.open(file));
        Function<Prepared, Reading> first = own -> own.finish(own.drafts(source).get(0));
        List<Draft> drafts = Specs.in(file, () -> Interview.run(reader, first, () -> reader.drafts(source)));
        double loading = secondsSince(began);
        List<Path> inputs = reader.inputsWith(List.of(file));
        return IntStream.range(0, drafts.size())
                .<Supplier<ProblemInput>>mapToObj(k -> new Once<>(() -> {
                    long asked = System.nanoTime();
                    String place = file + (drafts.size() > 1 ? ", instance " + (k + 1) : "");
                    return new LoadedProblem(
                            Specs.in(
                                    place,
                                    () -> Interview.run(
                                            reader,
                                            own -> own.finish(own.drafts(Loader.open(file))
                                                    .get(k)),
                                            () -> reader.finish(drafts.get(k)))),
                            reader.then(),
                            place,
                            inputs,
                            secondsSince(asked) + (k == 0 ? loading : 0));
                }))
                .toList();
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    @Override
    public Problem problem() {
        return reading.problem();
    }

    @Override
    public List<String> notes() {
        return reading.lines();
    }

    @Override
    public List<String> guesses() {
        return reading.lines(Message.Severity.GUESS);
    }

    @Override
    public List<String> warnings() {
        return reading.lines(Message.Severity.WARNING);
    }

    @Override
    public List<Message> messages() {
        return List.copyOf(reading.notes());
    }

    @Override
    public Plan solve(Solver solver) {
        return plan(outcome(solver), Optional.empty());
    }

    /** A comparison that the solve has left too little time is not made. */
    @Override
    public Plan solveAndCompare(Solver solver, Duration limit) {
        long began = System.nanoTime();
        double all = limit.getSeconds() + limit.getNano() / 1e9;
        double reserve = Comparison.reserve(problem(), all);
        Outcome outcome = outcome(solver.withTimeLimit(limit.isNegative() ? limit : Budget.duration(all - reserve)));
        double left = Math.min(reserve, all - secondsSince(began));
        Solver blind = solver.withMethod("auto")
                .withStart(List.of())
                .withListener(progress -> {})
                .withTimeLimit(Budget.duration(0.9 * left));
        return plan(outcome, left > reserve / 2 ? Comparison.blindPlan(problem(), blind) : Optional.empty());
    }

    private Outcome outcome(Solver solver) {
        long began = System.nanoTime();
        Result result =
                Specs.in(place, () -> (tieBreak == null ? solver : solver.withTieBreak(tieBreak)).solve(problem()));
        return new Outcome(reading, result.schedule(), result, seconds + secondsSince(began));
    }

    @Override
    public Plan evaluate(Solution solution) {
        long began = System.nanoTime();
        Schedule schedule = Specs.in(place, () -> Schedule.evaluate(problem(), solution));
        Reading noted = Outcome.isStaffed(problem()) && !Rota.isGiven(solution)
                ? reading.with(
                        problem(),
                        List.of(
                                Note.of(
                                        "staffing",
                                        "The order of work names no people or tools, so the job due first got the first that were free")))
                : reading;
        return plan(new Outcome(noted, schedule, null, seconds + secondsSince(began)), Optional.empty());
    }

    @Override
    public Solution readSolution(Path plan) {
        return Specs.in(plan, () -> ResultReader.solution(Source.of(plan).bytes(), problem()));
    }

    /** Refuses a plan that outlasts its calendar, so that no report fails halfway. */
    private Plan plan(Outcome outcome, Optional<Result> blind) {
        double makespan = outcome.schedule().measure(Measure.MAKESPAN).orElseThrow();
        reading.dates()
                .ifPresent(dates -> Specs.in(place, () -> dates.calendar().beginOf(makespan)));
        return new TimedPlan(outcome, new Once<>(() -> Comparison.worthOf(outcome.schedule(), blind)), inputs);
    }

    /** Refuses effects that no solve would take. */
    @Override
    public String json() {
        Specs.in(place, () -> new Instance(problem()));
        return ProblemWriter.text(reading);
    }
}
