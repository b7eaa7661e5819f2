package dev.knack.io.internal.benchmark;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layouts of shops with routes. Each begins with its sizes, and their shape tells the layouts apart. */
final class RoutedReader {
    private final List<Line> lines;
    private final Draft draft;

    /** By job, then step: the times by the file's numbers of the machines. */
    private final List<List<Map<Integer, Double>>> routes = new ArrayList<>();

    private int machines;

    private RoutedReader(String name, List<Line> lines) {
        this.lines = lines;
        draft = new Draft(name);
    }

    /** Empty where the first lines fit none of the layouts. */
    static Optional<Draft> read(String name, List<Line> numeric) {
        int[] widths = Arrays.copyOf(
                numeric.stream()
                        .limit(3)
                        .mapToInt(line -> line.numbers().length)
                        .toArray(),
                3);
        RoutedReader reader = new RoutedReader(name, numeric);
        if (widths[0] == 1
                && widths[1] == 1
                && widths[2] == numeric.get(1).numbers()[0]
                && numeric.size() - 3 == numeric.get(0).numbers()[0]) {
            return Optional.of(reader.stages());
        }
        if (widths[0] == 2
                && widths[1] == 3
                && numeric.size() - 2
                        == numeric.get(1).numbers()[0] + numeric.get(1).numbers()[1]) {
            return Optional.of(reader.arcs());
        }
        // A flexible job shop's header may have a third number too, so the rows decide.
        if (widths[0] == 3
                && rowsThatFit(numeric, WorkersReader::isRow) > rowsThatFit(numeric, RoutedReader::isFlexibleRow)) {
            return Optional.of(WorkersReader.read(name, numeric));
        }
        return widths[1] > 0
                        && (widths[0] == 3
                                || (widths[0] == 2
                                        && isFlexibleRow(numeric.get(1).numbers())))
                ? Optional.of(reader.flexible())
                : Optional.empty();
    }

    private static long rowsThatFit(List<Line> numeric, Predicate<double[]> layout) {
        return numeric.stream().skip(1).map(Line::numbers).filter(layout).count();
    }

    /** Whether the row's counts lead exactly to its end. */
    static boolean isFlexibleRow(double[] numbers) {
        double at = 1;
        int steps = 0;
        for (; steps < numbers[0] && at < numbers.length && numbers[(int) at] >= 1; steps++) {
            at += 1 + 2 * numbers[(int) at];
        }
        return steps == numbers[0] && steps > 0 && at == numbers.length;
    }

    /** Rows of machine and time pairs, one for each job. */
    static Draft pairs(String name, int machines, List<Line> rows) {
        RoutedReader reader = new RoutedReader(name, rows);
        reader.machines = machines;
        Tokens tokens = new Tokens(rows);
        for (Line row : rows) {
            List<Map<Integer, Double>> route = new ArrayList<>();
            while (2 * route.size() < row.numbers().length) {
                route.add(reader.step(tokens, 1));
            }
            reader.routes.add(route);
        }
        if (reader.routes.stream().allMatch(route -> route.size() == machines)) {
            reader.warnOfReturns();
        }
        return reader.finish("a job shop with a row for each job, of machine and time pairs", job -> List.of());
    }

    /** Two matrices of equal shape, with a row for each job. */
    static Draft timesAndMachines(String name, List<Line> timeRows, List<Line> machineRows) {
        RoutedReader reader = new RoutedReader(name, timeRows);
        reader.machines = timeRows.get(0).numbers().length;
        Tokens times = new Tokens(timeRows);
        Tokens machines = new Tokens(machineRows);
        while (times.hasMore()) {
            List<Map<Integer, Double>> route = new ArrayList<>();
            while (route.size() < reader.machines) {
                route.add(Map.of(machines.whole("a machine's number", 0, reader.machines), times.time("a time")));
            }
            reader.routes.add(route);
        }
        reader.warnOfReturns();
        return reader.finish(
                "a job shop in Taillard's layout, with a row of times and one of machines for each job",
                job -> List.of());
    }

    private void warnOfReturns() {
        if (routes.stream()
                .anyMatch(route -> route.stream().map(Map::keySet).distinct().count() < route.size())) {
            draft.notes.add(Note.warning(
                    "odd-route",
                    "some jobs visit a machine twice and leave out another; if that is a slip, correct their rows."));
        }
    }

    private Draft flexible() {
        Tokens header = new Tokens(lines.subList(0, 1));
        int jobs = header.count("the number of jobs");
        machines = header.count("the number of machines");
        header.checkSize(jobs, 1);
        header.checkSize(1, machines);
        Tokens tokens = new Tokens(lines.subList(1, lines.size()));
        while (routes.size() < jobs) {
            List<Map<Integer, Double>> route = new ArrayList<>();
            for (int steps = tokens.count("the number of steps of job " + (routes.size() + 1));
                    route.size() < steps; ) {
                route.add(step(tokens, tokens.whole("a step's number of machines", 1, machines)));
            }
            routes.add(route);
            tokens.endLine("job " + routes.size());
        }
        tokens.end();
        return finish("a flexible job shop", job -> List.of());
    }

    private Draft stages() {
        Tokens tokens = new Tokens(lines);
        int jobs = tokens.count("the number of jobs");
        int[] firsts = new int[tokens.count("the number of stages") + 1];
        for (int stage = 1; stage < firsts.length; stage++) {
            int count = tokens.count("a stage's number of machines");
            tokens.checkSize(jobs, (long) machines + count);
            machines += count;
            firsts[stage] = machines;
        }
        while (routes.size() < jobs) {
            List<Map<Integer, Double>> route = new ArrayList<>();
            for (int stage = 1; stage < firsts.length; stage++) {
                double time = tokens.time("a time");
                Map<Integer, Double> step = new LinkedHashMap<>();
                IntStream.rangeClosed(firsts[stage - 1] + 1, firsts[stage]).forEach(machine -> step.put(machine, time));
                route.add(step);
            }
            routes.add(route);
            tokens.endLine("job " + routes.size());
        }
        return finish(
                "a flow shop with several machines at each of " + Words.count(firsts.length - 1L, "stage"),
                job -> List.of());
    }

    /** Each operation becomes a job that waits for others. */
    private Draft arcs() {
        Tokens tokens = new Tokens(lines.subList(1, lines.size()));
        int operations = tokens.count("the number of operations");
        int arcs = tokens.whole("the number of arcs", 0, Integer.MAX_VALUE);
        machines = tokens.count("the number of machines");
        tokens.checkSize(1, machines);
        List<List<String>> after =
                Stream.<List<String>>generate(ArrayList::new).limit(operations).toList();
        for (int arc = 0; arc < arcs; arc++) {
            int from = tokens.whole("an arc's operation", 0, operations - 1L);
            after.get(tokens.whole("an arc's operation", 0, operations - 1L)).add(Integer.toString(from + 1));
            tokens.endLine("the arc");
        }
        while (routes.size() < operations) {
            routes.add(List.of(step(tokens, tokens.whole("an operation's number of machines", 1, machines))));
            tokens.endLine("the operation");
        }
        tokens.end();
        draft.notes.add(
                Note.of("format", "The file holds no learning rate; give one with --learning-rate or --effect."));
        return finish("operations with arcs between them, each as a job of one step", after::get, true);
    }

    private Map<Integer, Double> step(Tokens tokens, int choices) {
        Map<Integer, Double> times = new LinkedHashMap<>();
        for (int k = 0; k < choices; k++) {
            int machine = tokens.whole("a machine's number", 0, machines);
            if (times.put(machine, tokens.time("a time")) != null) {
                throw tokens.fault("a step lists the machine " + machine + " twice; keep one");
            }
        }
        return times;
    }

    private Draft finish(String layout, IntFunction<List<String>> after) {
        return finish(layout, after, false);
    }

    /** Where neither 0 nor the last number occurs, the choice changes only the machines' names. */
    private Draft finish(String layout, IntFunction<List<String>> after, boolean usuallyFromZero) {
        IntSummaryStatistics used = routes.stream()
                .flatMap(List::stream)
                .flatMap(step -> step.keySet().stream())
                .mapToInt(number -> number)
                .summaryStatistics();
        if (used.getMin() == 0 && used.getMax() == machines) {
            throw new InvalidInputException("the machines are numbered from 0 to " + machines
                    + ", but the header gives " + machines + "; correct the header, or the numbers");
        }
        int shift = used.getMin() == 0 || (usuallyFromZero && used.getMax() < machines) ? 1 : 0;
        for (List<Map<Integer, Double>> route : routes) {
            List<RouteStep> steps = new ArrayList<>();
            for (Map<Integer, Double> step : route) {
                Map<String, Double> times = new LinkedHashMap<>();
                step.forEach((machine, time) -> times.put(Integer.toString(machine + shift), time));
                steps.add(RouteStep.on(times));
            }
            draft.jobs.add(Job.builder(Integer.toString(draft.jobs.size() + 1))
                    .route(steps)
                    .after(after.apply(draft.jobs.size()))
                    .build());
        }
        draft.builder.shop(Shop.JOB);
        draft.machines(machines);
        draft.objective = Objective.of(Measure.MAKESPAN);
        draft.notes.add(
                0,
                Note.of(
                        "format",
                        "Read as " + layout + (shift == 1 ? ". The file's machine 0 is machine 1 here." : ".")));
        return draft;
    }
}
