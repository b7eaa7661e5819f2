package dev.knack.internal.web;

import dev.knack.Solver;
import dev.knack.internal.text.Words;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.PageRequest;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Solution;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solves that run, and the latest that are done. */
final class Solves {
    private static final int MOST_AT_ONCE = 2;
    private static final int MOST_KEPT = 64;
    private static final double LONGEST_SECONDS = 600;

    private final Duration lease;
    private final Map<String, Solve> byId = new LinkedHashMap<>();

    Solves(Duration lease) {
        this.lease = lease;
    }

    Solve start(PageRequest request) {
        double limit = request.timeLimit().orElse(10.0);
        if (limit < 0 || limit > LONGEST_SECONDS) {
            throw new InvalidInputException("the time limit is " + Words.number(limit) + "; give from 0 to "
                    + Words.number(LONGEST_SECONDS) + " seconds, or use the command line");
        }
        Solver solver = new Solver()
                .withSeed(request.seed().orElse(1L))
                .withStart(request.hasSolution() ? request.solution() : Solution.of(List.of()));
        Solve solve = admit(request.input());
        Thread thread = new Thread(() -> solve.run(solver, Duration.ofNanos((long) (limit * 1e9))), "knack-solve");
        thread.setDaemon(true);
        thread.start();
        return solve;
    }

    private synchronized Solve admit(ProblemInput input) {
        if (byId.values().stream().filter(Solve::running).count() >= MOST_AT_ONCE) {
            throw HttpRefusal.busy(MOST_AT_ONCE + " solves are running");
        }
        if (byId.size() >= MOST_KEPT) {
            byId.values().stream().filter(old -> !old.running()).findFirst().ifPresent(old -> byId.remove(old.id));
        }
        Solve solve = new Solve(input, lease);
        byId.put(solve.id, solve);
        return solve;
    }

    synchronized Optional<Solve> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    Solve get(String id) {
        return find(id).orElseThrow(
                        () -> new HttpRefusal(404, "this solve is not known, or no longer kept; solve again"));
    }

    synchronized void stopAll() {
        byId.values().forEach(Solve::stop);
    }
}
