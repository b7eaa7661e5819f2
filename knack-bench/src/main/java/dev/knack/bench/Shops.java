package dev.knack.bench;

import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** A job shop for the makespan. Each job visits every machine once, and so many other machines can do each step too. */
    static Problem.Builder routed(int jobs, int machines, int others, long seed) {
        Random random = new Random(seed);
        Problem.Builder shop = Problem.builder().machines(machines);
        List<Integer> order =
                IntStream.rangeClosed(1, machines).boxed().collect(Collectors.toCollection(ArrayList::new));
        for (int job = 1; job <= jobs; job++) {
            Collections.shuffle(order, random);
            List<RouteStep> route = new ArrayList<>();
            for (int first : order) {
                Map<String, Double> times = new TreeMap<>();
                for (int machine = first; times.size() <= others; machine = 1 + random.nextInt(machines)) {
                    times.putIfAbsent(Integer.toString(machine), 1.0 + random.nextInt(99));
                }
                route.add(RouteStep.on(times));
            }
            shop.job(Job.builder("J" + job).route(route).build());
        }
        return shop;
    }

    /** So many people, who each run their share of the machines and half of the others. Every third works at half the pace. */
    static Workforce workforce(int people, int machines, long seed) {
        Random random = new Random(seed);
        List<Person> all = new ArrayList<>();
        for (int number = 0; number < people; number++) {
            Person.Builder person = Person.builder("W" + (number + 1));
            for (int machine = 0; machine < machines; machine++) {
                if (machine % people == number || random.nextBoolean()) {
                    person.runs(Integer.toString(machine + 1), number % 3 == 2 ? 0.5 : 1);
                }
            }
            all.add(person.build());
        }
        return Workforce.of(all);
    }
}
