package dev.knack.internal.timing;

import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What the sequences order, and which of those wait for which. A task is one operation of a job shop, and a whole job in the other
 * shops. A job's tasks have consecutive numbers, lot by lot. A step that is only a wait is no task.
 */
public final class Tasks {
    private static final int[] NONE = {};

    public final int count;

    /** Whether some job waits for another. */
    final boolean linksJobs;

    public final boolean hasLots;
    private final boolean routed;
    private final List<Job> jobs;

    /** These are empty where a task is a job. The first two go by job and the others by task, the last two then by choice of machine. */
    private final int[] firstOf;

    private final int[] perLot;
    private final int[] jobOf;
    private final int[] stepOf;
    private final Job[] lotsAsJobs;
    private final int[][] machines;
    private final int[][] slots;

    /** By task; empty where no task waits. */
    private final int[][] before;

    private final int[][] after;

    Tasks(Problem problem) {
        jobs = problem.jobs();
        hasLots = jobs.stream().anyMatch(job -> job.lots() > 1);
        routed = problem.shop() == Shop.JOB;
        firstOf = new int[routed ? jobs.size() + 1 : 0];
        perLot = new int[routed ? jobs.size() : 0];
        for (int job = 0; job < perLot.length; job++) {
            perLot[job] = (int) jobs.get(job).route().stream()
                    .filter(RouteStep::needsMachine)
                    .count();
            firstOf[job + 1] = firstOf[job] + jobs.get(job).lots() * perLot[job];
        }
        count = routed ? firstOf[jobs.size()] : jobs.size();
        jobOf = new int[routed ? count : 0];
        stepOf = new int[jobOf.length];
        lotsAsJobs = new Job[jobOf.length];
        machines = new int[jobOf.length][];
        slots = new int[jobOf.length][];
        if (routed) {
            readRoutes(problem);
        }
        linksJobs = jobs.stream().anyMatch(job -> !job.after().isEmpty());
        before = linksJobs || routed ? predecessors() : new int[0][];
        after = reversed(before);
    }

    private void readRoutes(Problem problem) {
        Map<String, Integer> numbers = new HashMap<>();
        problem.machines().forEach(name -> numbers.put(name, numbers.size()));
        int[] used = new int[numbers.size()];
        for (int job = 0, task = 0; task < count; job++) {
            List<RouteStep> route = jobs.get(job).route();
            for (int lot = 0; lot < lots(job); lot++) {
                Job share = share(jobs.get(job), lot);
                for (int step = 0; step < route.size(); step++) {
                    if (route.get(step).needsMachine()) {
                        machines[task] = lot > 0
                                ? machines[task - perLot[job]]
                                : route.get(step).times().keySet().stream()
                                        .mapToInt(name -> Objects.requireNonNull(numbers.get(name)))
                                        .sorted()
                                        .toArray();
                        slots[task] = new int[machines[task].length];
                        for (int k = 0; k < slots[task].length; k++) {
                            slots[task][k] = used[machines[task][k]]++;
                        }
                        jobOf[task] = job;
                        stepOf[task] = step + 1;
                        lotsAsJobs[task++] = share;
                    }
                }
            }
        }
    }

    /** The first lots are the larger ones. */
    private static Job share(Job job, int lot) {
        return job.lots() == 1
                ? job
                : job.toBuilder()
                        .lots(1)
                        .quantity(job.quantity() / job.lots() + (lot < job.quantity() % job.lots() ? 1 : 0))
                        .build();
    }

    private int[][] predecessors() {
        Map<String, Integer> numbers = new HashMap<>();
        for (int job = 0; job < jobs.size() && linksJobs; job++) {
            numbers.put(jobs.get(job).id(), job);
        }
        int[][] all = new int[count][];
        for (int task = 0; task < count; task++) {
            List<String> ids = jobs.get(job(task)).after();
            if (place(task) > 0) {
                all[task] = new int[] {task - 1};
            } else if (lot(task) > 1) {
                all[task] = all[first(job(task))];
            } else {
                all[task] = ids.isEmpty()
                        ? NONE
                        : ids.stream()
                                .mapToInt(id -> Objects.requireNonNull(numbers.get(id)))
                                .flatMap(job -> IntStream.rangeClosed(1, lots(job))
                                        .map(lot -> first(job) + lot * perLot(job) - 1))
                                .toArray();
            }
        }
        return all;
    }

    private static int[][] reversed(int[][] arcs) {
        int[] sizes = new int[arcs.length];
        for (int[] own : arcs) {
            for (int other : own) {
                sizes[other]++;
            }
        }
        int[][] all = new int[arcs.length][];
        Arrays.setAll(all, task -> sizes[task] == 0 ? NONE : new int[sizes[task]]);
        for (int task = arcs.length - 1; task >= 0; task--) {
            for (int other : arcs[task]) {
                all[other][--sizes[other]] = task;
            }
        }
        return all;
    }

    public int job(int task) {
        return routed ? jobOf[task] : task;
    }

    public int first(int job) {
        return routed ? firstOf[job] : job;
    }

    public int last(int job) {
        return routed ? firstOf[job + 1] - 1 : job;
    }

    /** The task's number within its job's route, from 1. */
    public int step(int task) {
        return routed ? stepOf[task] : 1;
    }

    public int lots(int job) {
        return hasLots ? jobs.get(job).lots() : 1;
    }

    /** The tasks of each of the job's lots. */
    public int perLot(int job) {
        return routed ? perLot[job] : 1;
    }

    /** The task's number within its lot, from 0. */
    public int place(int task) {
        return (task - first(job(task))) % perLot(job(task));
    }

    /** From 1. */
    public int lot(int task) {
        return (task - first(job(task))) / perLot(job(task)) + 1;
    }

    public boolean endsLot(int task) {
        return place(task) == perLot(job(task)) - 1;
    }

    /** A number from 1 that the lots of one step share; 0 for a job in one lot. */
    public int lotGroup(int task) {
        return lots(job(task)) == 1 ? 0 : first(job(task)) + place(task) + 1;
    }

    /** The task that completes the job, given when each is done. */
    public int finisher(int job, double[] done) {
        int latest = last(job);
        for (int task = latest - perLot(job); hasLots && task >= first(job); task -= perLot(job)) {
            latest = done[task] > done[latest] ? task : latest;
        }
        return latest;
    }

    /** In a job shop: the task's job, with the quantity of its lot. */
    public Job lotAsJob(int task) {
        return lotsAsJobs[task];
    }

    /** In a job shop. */
    RouteStep routeStep(int task) {
        return jobs.get(job(task)).route().get(step(task) - 1);
    }

    /** Refuses numbers that name no task. */
    int named(int job, int step, int lot) {
        int steps = Math.max(1, jobs.get(job).route().size());
        if (step < 1 || step > steps) {
            throw new InvalidInputException(jobs.get(job) + " has no step " + step + "; give from 1 to " + steps);
        }
        if (lot < 1 || lot > lots(job)) {
            throw new InvalidInputException(jobs.get(job) + " has no lot " + lot + "; give from 1 to " + lots(job));
        }
        int first = first(job) + (lot - 1) * perLot(job);
        int task = routed ? Arrays.binarySearch(stepOf, first, first + perLot(job), step) : job;
        if (task < 0) {
            throw new InvalidInputException("step " + step + " of " + jobs.get(job) + " is only a wait; leave it out");
        }
        return task;
    }

    /** Whether any task waits for another, so that lines cannot be timed apart. */
    public boolean areLinked() {
        return before.length > 0;
    }

    /** The tasks that this one waits for. */
    public int[] before(int task) {
        return areLinked() ? before[task] : NONE;
    }

    /** The tasks that wait for this one. */
    public int[] after(int task) {
        return areLinked() ? after[task] : NONE;
    }

    /** All tasks, each after those that it waits for. */
    public int[] inOrder() {
        int[] order = new int[count];
        int[] missing = new int[count];
        int size = 0;
        for (int task = 0; task < count; task++) {
            missing[task] = before(task).length;
            if (missing[task] == 0) {
                order[size++] = task;
            }
        }
        for (int k = 0; k < size; k++) {
            for (int next : after(order[k])) {
                if (--missing[next] == 0) {
                    order[size++] = next;
                }
            }
        }
        return order;
    }

    /** In a job shop: the machines that can do the task, rising. */
    int[] machines(int task) {
        return machines[task];
    }

    /** The task's slot in the workloads of the line's machines; -1 where a job shop's machine cannot do it. */
    public int slot(int task, int line) {
        if (!routed) {
            return task;
        }
        int found = Arrays.binarySearch(machines[task], line);
        return found < 0 ? -1 : slots[task][found];
    }
}
