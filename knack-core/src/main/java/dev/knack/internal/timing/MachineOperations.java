package dev.knack.internal.timing;

import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Workload;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one machine can be asked to do, and what it did before: its workload, and by slot the fixed setups and waits.
 *
 * @param waits empty where no slot has one
 * @param lotGroups by slot, a number from 1 that the lots of one step share, and else 0; empty where no job has lots
 */
record MachineOperations(Workload load, JobValue setups, List<Wait> waits, int[] lotGroups) {
    /** By machine. Machines share one where nothing tells them apart. */
    static MachineOperations[] of(Problem problem, Tasks tasks) {
        MachineOperations[] all = new MachineOperations[problem.machines().size()];
        List<Job> jobs = problem.jobs();
        if (problem.shop() == Shop.JOB) {
            List<IntStream.Builder> own =
                    Stream.generate(IntStream::builder).limit(all.length).toList();
            for (int task = 0; task < tasks.count; task++) {
                for (int machine : tasks.machines(task)) {
                    own.get(machine).add(task);
                }
            }
            Arrays.setAll(
                    all,
                    machine -> ofSteps(
                            problem, tasks, machine, own.get(machine).build().toArray()));
            return all;
        }
        boolean delays = jobs.stream()
                .anyMatch(job -> !job.setup().isZero()
                        || !job.waitAfter().isZero()
                        || !job.wallWait().isZero());
        boolean differ = delays || !problem.pasts().isEmpty() || jobs.stream().anyMatch(Job::hasTimesByMachine);
        Arrays.setAll(
                all, machine -> machine > 0 && !differ ? all[0] : ofJobs(problem, machine, delays ? jobs : List.of()));
        return all;
    }

    private static MachineOperations ofJobs(Problem problem, int machine, List<Job> delayed) {
        double[] times = problem.jobs().stream()
                .mapToDouble(job -> job.runsOn(machine) ? job.time(machine) : Double.NaN)
                .toArray();
        int stages = problem.shop() == Shop.FLOW ? problem.machines().size() : 0;
        List<Wait> waits = delayed.stream()
                .map(job -> {
                    Wait wait = Wait.NONE.and(
                            job.waitAfter().on(machine), job.wallWait().on(machine));
                    IntPredicate works = own -> job.runsOn(own) && job.time(own) > 0;
                    return wait.usesWallClock()
                            ? wait.between(
                                    works.test(machine),
                                    IntStream.range(machine + 1, stages).anyMatch(works))
                            : wait;
                })
                .toList();
        return new MachineOperations(
                workload(problem, machine, problem.jobs(), times),
                values(delayed, Job::setup, machine),
                waits,
                new int[0]);
    }

    private static MachineOperations ofSteps(Problem problem, Tasks tasks, int machine, int[] own) {
        String name = problem.machines().get(machine);
        List<RouteStep> steps = Arrays.stream(own).mapToObj(tasks::routeStep).toList();
        double[] times = new double[own.length];
        List<Wait> waits = new ArrayList<>();
        for (int slot = 0; slot < own.length; slot++) {
            Job job = problem.jobs().get(tasks.job(own[slot]));
            double whole = Objects.requireNonNull(steps.get(slot).times().get(name));
            times[slot] =
                    job.lots() == 1 ? whole : whole * tasks.lotAsJob(own[slot]).quantity() / job.quantity();
            waits.add(waitFrom(job.route(), tasks.step(own[slot]) - 1, machine, whole > 0));
        }
        return new MachineOperations(
                workload(
                        problem,
                        machine,
                        Arrays.stream(own).mapToObj(tasks::lotAsJob).toList(),
                        times),
                values(steps, RouteStep::setup, machine),
                waits,
                tasks.hasLots ? Arrays.stream(own).map(tasks::lotGroup).toArray() : new int[0]);
    }

    /** The waits of the step at this place, and of those after it that need no machine. */
    static Wait waitFrom(List<RouteStep> route, int place, int machine, boolean workBefore) {
        Wait wait = Wait.NONE;
        int next = place;
        do {
            wait = wait.and(
                    route.get(next).waitAfter().on(machine),
                    route.get(next).wallWait().on(machine));
        } while (++next < route.size() && !route.get(next).needsMachine());
        return wait.usesWallClock()
                ? wait.between(
                        workBefore,
                        route.subList(next, route.size()).stream()
                                .anyMatch(step -> step.needsMachine()
                                        && Collections.min(step.times().values()) > 0))
                : wait;
    }

    private static Workload workload(Problem problem, int machine, List<Job> jobs, double[] times) {
        List<Job> past = problem.pasts().getOrDefault(problem.machines().get(machine), List.of());
        return past.isEmpty()
                ? new Workload(jobs, times, times.length)
                : new Workload(
                        Stream.concat(jobs.stream(), past.stream()).toList(),
                        DoubleStream.concat(Arrays.stream(times), past.stream().mapToDouble(job -> job.time(machine)))
                                .toArray(),
                        times.length);
    }

    private static <T> JobValue values(List<T> slots, Function<T, Parameter> value, int machine) {
        return slots.isEmpty()
                ? JobValue.ZERO
                : JobValue.of(slots.stream()
                        .mapToDouble(slot -> value.apply(slot).on(machine))
                        .toArray());
    }
}
