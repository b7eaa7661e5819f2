package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.Job;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Warns of orders that look like something else: unlabelled sums, the unused rows of a template, and jobs that are tied to one machine each. */
final class OddOrders {
    private OddOrders() {}

    static List<Note> of(Draft draft, Shop shop, List<Order> open) {
        Way first = open.get(0).routing().steps().get(0).ways().get(0);
        String machines = first.origin().of("machine").column();
        List<Note> notes = new ArrayList<>();
        if (shop == Shop.FLOW
                && !machines.isEmpty()
                && open.size() > 1
                && open.stream().allMatch(order -> order.routing().steps().size() == 1)) {
            notes.add(Note.warning(
                            "one-machine-each",
                            "each job has one row, so it runs only on the machine in " + Words.quote(machines))
                    .or("column", "ignore=" + machines, "with --parallel N lets Knack choose"));
        }
        if (shop != Shop.JOB
                && draft.running.isEmpty()
                && first.origin()
                        .columns()
                        .table()
                        .equals(open.get(0).origin().columns().table())) {
            notes.addAll(of(draft.jobs, draft.machines().size()));
        }
        return notes;
    }

    private static List<Note> of(List<Job> jobs, int machines) {
        double[] all = new double[machines];
        jobs.forEach(job -> add(job, all));
        double[] half = Arrays.stream(all).map(time -> time / 2).toArray();
        List<String> sums = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        double[] group = new double[machines];
        double[] none = new double[machines];
        int members = 0;
        // On one machine, the sum of two small numbers is too often a third by chance.
        int fewest = machines > 1 ? 2 : 3;
        for (Job job : jobs) {
            if (takes(job, none) && job.wallWait().isZero() && job.waitAfter().isZero()) {
                empty.add(Words.quote(job.id()));
            } else if (!takes(job, none)
                    && ((members >= fewest && takes(job, group)) || (jobs.size() > fewest && takes(job, half)))) {
                sums.add(Words.quote(job.id()));
                Arrays.fill(group, 0);
                members = 0;
            } else {
                add(job, group);
                members++;
            }
        }
        return Stream.concat(
                        warning(
                                sums,
                                "the times are the sums of other rows'; if that is no job, delete its row or call it Total"),
                        warning(empty, "every time is 0; if that is no job, delete its row"))
                .toList();
    }

    private static Stream<Note> warning(List<String> ids, String doubt) {
        return ids.isEmpty()
                ? Stream.of()
                : Stream.of(Note.warning("odd-row", "for " + Words.some(ids, 4) + " " + doubt));
    }

    private static double time(Job job, int machine) {
        return job.runsOn(machine) ? job.time(machine) : 0;
    }

    private static void add(Job job, double[] sums) {
        for (int machine = 0; machine < sums.length; machine++) {
            sums[machine] += time(job, machine);
        }
    }

    private static boolean takes(Job job, double[] times) {
        for (int machine = 0; machine < times.length; machine++) {
            if (Math.abs(time(job, machine) - times[machine]) > 1e-6 * times[machine]) {
                return false;
            }
        }
        return true;
    }
}
