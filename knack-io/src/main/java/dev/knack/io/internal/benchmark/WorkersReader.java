package dev.knack.io.internal.benchmark;

import dev.knack.internal.limit.Sizes;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Operators;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Flexible job shops in which an operation takes a machine and a worker. After the numbers of jobs, machines and workers, a job's row has its
 * number of steps; for each step its number of machines; and for each of those the machine, a count, and so many workers with their times.
 */
final class WorkersReader {
    private static final Double ZERO = 0.0;

    private final Tokens tokens;
    private final int machines;
    private final int workers;

    private WorkersReader(Tokens tokens, int machines, int workers) {
        this.tokens = tokens;
        this.machines = machines;
        this.workers = workers;
    }

    /** Whether the row's counts lead exactly to its end. */
    static boolean isRow(double[] numbers) {
        double at = 1;
        for (int step = 0; step < numbers[0]; step++) {
            if (at >= numbers.length || numbers[(int) at] < 1) {
                return false;
            }
            for (double left = numbers[(int) at++]; left > 0; left--) {
                if (at + 1 >= numbers.length || numbers[(int) at + 1] < 1) {
                    return false;
                }
                at += 2 + 2 * numbers[(int) at + 1];
            }
        }
        return numbers[0] >= 1 && at == numbers.length;
    }

    static Draft read(String name, List<Line> lines) {
        Tokens tokens = new Tokens(lines);
        int jobs = tokens.count("the number of jobs");
        int machines = tokens.count("the number of machines");
        int workers = tokens.count("the number of workers");
        tokens.checkSize(jobs, 1);
        tokens.checkSize(1, machines);
        tokens.check(() -> Sizes.checkPeople(workers));
        WorkersReader reader = new WorkersReader(tokens, machines, workers);
        Draft draft = new Draft(name);
        while (draft.jobs.size() < jobs) {
            String id = Integer.toString(draft.jobs.size() + 1);
            List<RouteStep> route = new ArrayList<>();
            for (int steps = tokens.count("the number of steps of job " + id); route.size() < steps; ) {
                route.add(reader.step());
            }
            tokens.endLine("job " + id);
            draft.jobs.add(Job.builder(id).route(route).build());
        }
        tokens.end();
        draft.builder.shop(Shop.JOB);
        draft.machines(machines);
        draft.workforce = Workforce.of(IntStream.range(0, workers)
                .mapToObj(worker -> Person.builder(Operators.name(worker)).build())
                .toList());
        draft.objective = Objective.of(Measure.MAKESPAN);
        draft.notes.add(
                Note.of(
                        "format",
                        "Read as a flexible job shop with workers. A step's normal time on a machine is its quickest worker's."));
        return draft;
    }

    private RouteStep step() {
        Map<String, Double> times = new LinkedHashMap<>();
        Map<Integer, List<Double>> efficiencies = new TreeMap<>();
        for (int left = tokens.whole("a step's number of machines", 1, machines); left > 0; left--) {
            int machine = tokens.whole("a machine's number", 1, machines);
            Map<Integer, Double> own = timesByWorker();
            double least = Collections.min(own.values());
            if (times.put(Integer.toString(machine), least) != null) {
                throw tokens.fault("a step lists the machine " + machine + " twice; keep one");
            }
            if (least == 0 && Collections.max(own.values()) > 0) {
                throw tokens.fault("a step takes one worker no time on machine " + machine
                        + ", and another some; give all a time above 0");
            }
            own.forEach((worker, time) -> efficiencies
                    .computeIfAbsent(worker, unseen -> new ArrayList<>(Collections.nCopies(machines, ZERO)))
                    .set(machine - 1, time == 0 ? 1 : least / time));
        }
        Map<String, Parameter> people = new LinkedHashMap<>();
        efficiencies.forEach((worker, byMachine) -> people.put(Operators.name(worker - 1), Parameter.of(byMachine)));
        return RouteStep.on(times).withPeople(people);
    }

    private Map<Integer, Double> timesByWorker() {
        Map<Integer, Double> times = new HashMap<>();
        for (int left = tokens.whole("a machine's number of workers", 1, workers); left > 0; left--) {
            int worker = tokens.whole("a worker's number", 1, workers);
            if (times.put(worker, tokens.time("a time")) != null) {
                throw tokens.fault("a step lists the worker " + worker + " twice on one machine; keep one");
            }
        }
        return times;
    }
}
