package dev.knack.model;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks routes, and the jobs that others wait for. */
final class RouteChecks {
    private static final int MOST_NAMED = 12;

    private RouteChecks() {}

    static void checkRoutes(Problem problem) {
        Set<String> machines = new LinkedHashSet<>(problem.machines());
        long choices = 0;
        for (Job job : problem.jobs()) {
            for (int k = 0; k < job.route().size(); k++) {
                for (String machine : job.route().get(k).times().keySet()) {
                    if (!machines.contains(machine)) {
                        throw new InvalidInputException(Words.unknown("machine", machine, machines))
                                .at(job + ", step " + (k + 1));
                    }
                    choices += job.lots();
                }
            }
        }
        Sizes.checkChoices(choices);
    }

    /** Refuses an unknown job, and a circle, by a depth-first search with a stack of its own. */
    static void checkAfter(List<Job> jobs, Map<String, Job> byId) {
        Set<Job> cleared = new HashSet<>();
        Set<Job> onPath = new HashSet<>();
        List<Job> path = new ArrayList<>();
        Deque<Iterator<String>> open = new ArrayDeque<>();
        for (Job root : jobs) {
            for (Job next = root.after().isEmpty() ? null : root; next != null || !path.isEmpty(); ) {
                if (next != null && !cleared.contains(next)) {
                    if (!onPath.add(next)) {
                        throw circle(path.subList(path.indexOf(next), path.size()));
                    }
                    path.add(next);
                    open.push(next.after().iterator());
                }
                next = null;
                if (!open.isEmpty() && open.element().hasNext()) {
                    next = known(open.element().next(), path.get(path.size() - 1), byId);
                } else if (!open.isEmpty()) {
                    open.pop();
                    Job done = path.remove(path.size() - 1);
                    onPath.remove(done);
                    cleared.add(done);
                }
            }
        }
    }

    private static Job known(String id, Job waiting, Map<String, Job> byId) {
        Job job = byId.get(id);
        if (job == null) {
            throw new InvalidInputException(Words.unknown("job", id, byId.keySet())).at("'after' of " + waiting);
        }
        return job;
    }

    private static InvalidInputException circle(List<Job> jobs) {
        List<String> ids = jobs.stream().map(job -> Words.quote(job.id())).toList();
        return new InvalidInputException(
                jobs.size() == 1
                        ? jobs.get(0) + " waits for itself; take it out of its own 'after'"
                        : "the jobs " + Words.some(ids, MOST_NAMED)
                                + " wait for each other in a circle, each for the next and the last for the first; take one of them out of an 'after'");
    }
}
