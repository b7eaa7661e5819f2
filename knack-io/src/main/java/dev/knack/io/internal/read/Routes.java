package dev.knack.io.internal.read;

import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the options say of routes. */
public final class Routes {
    private static final Pattern WITH_STEP = Pattern.compile("(?s)(.+)/([1-9]\\d{0,8})(?:#([1-9]\\d{0,8}))?");

    private Routes() {}

    /** Entries as people write them: a job's id, or in a job shop also ID/STEP or ID/STEP#LOT. An id that has that form itself stays an id. */
    public static Solution named(List<List<String>> entries, List<Job> jobs) {
        if (jobs.stream().allMatch(job -> job.route().isEmpty())) {
            return Solution.of(entries);
        }
        Set<String> ids = jobs.stream().map(Job::id).collect(Collectors.toSet());
        List<List<String>> sequences = new ArrayList<>();
        List<List<Integer>> steps = new ArrayList<>();
        List<List<Integer>> lots = new ArrayList<>();
        for (List<String> line : entries) {
            List<String> own = new ArrayList<>();
            List<Integer> numbers = new ArrayList<>();
            List<Integer> ownLots = new ArrayList<>();
            for (String entry : line) {
                Matcher parts = WITH_STEP.matcher(entry);
                boolean numbered = !ids.contains(entry) && parts.matches();
                own.add(numbered ? parts.group(1) : entry);
                numbers.add(numbered ? Integer.parseInt(parts.group(2)) : 0);
                ownLots.add(numbered && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : 0);
            }
            sequences.add(own);
            steps.add(numbers);
            lots.add(ownLots);
        }
        return Solution.of(sequences)
                .withSteps(steps)
                .withLots(lots.stream().flatMap(List::stream).anyMatch(lot -> lot > 0) ? lots : List.of());
    }

    /** Makes a flow or parallel shop a job shop. A flow shop's fixed jobs open every machine, unless the options fix others. */
    static void give(Problem.Builder builder, List<Job> given, boolean parallel, List<List<String>> fixed) {
        Problem plain = builder.shop(parallel ? Shop.PARALLEL : Shop.FLOW)
                .jobs(given.stream()
                        .map(job ->
                                job.lots() == 1 ? job : job.toBuilder().lots(1).build())
                        .toList())
                .build();
        List<String> machines = plain.machines();
        Map<String, Job> byId = plain.jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
        List<Job> jobs =
                given.stream().map(job -> routed(job, machines, parallel)).toList();
        builder.shop(Shop.JOB).jobs(jobs);
        if (!fixed.isEmpty()) {
            builder.fixed(named(fixed, jobs));
        } else if (!parallel && !plain.fixed().isEmpty()) {
            builder.fixed(IntStream.range(0, machines.size())
                    .mapToObj(machine -> plain.fixed().get(0).stream()
                            .filter(id -> Objects.requireNonNull(byId.get(id)).runsOn(machine))
                            .toList())
                    .toList());
        }
    }

    private static Job routed(Job job, List<String> machines, boolean parallel) {
        Map<String, Double> times = new LinkedHashMap<>();
        IntStream.range(0, machines.size())
                .filter(job::runsOn)
                .forEach(machine -> times.put(machines.get(machine), job.time(machine)));
        Stream<RouteStep> steps = parallel
                ? Stream.of(RouteStep.on(times))
                : times.entrySet().stream().map(time -> RouteStep.on(time.getKey(), time.getValue()));
        return job.toBuilder()
                .route(steps.map(step -> step.withSetup(job.setup())
                                .withWaitAfter(job.waitAfter())
                                .withWallWait(job.wallWait()))
                        .toList())
                .setup(Parameter.of(0))
                .waitAfter(Parameter.of(0))
                .wallWait(Parameter.of(0))
                .build();
    }
}
