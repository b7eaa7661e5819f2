package dev.knack.internal.solve;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.solve.search.Construction;
import dev.knack.internal.solve.search.DeadlineSearch;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Settles whether a problem's deadlines can be met, before its objective is looked at. Where they cannot, it finds a small set of them that
 * cannot, and the schedule that misses them least. See "Deadlines" in docs/theory.md.
 */
final class DeadlineMethod {
    /** Each is a share of what is left of the limit. */
    private static final double SHARE_FOR_QUESTION = 0.85;

    private static final double SHARE_FOR_CONFLICT = 0.35;
    private static final double SHARE_FOR_OVERRUN = 0.7;

    /** Times the square of the number of tasks: small problems settle long before their share is over. */
    private static final double SECONDS_TO_SETTLE = 0.002;

    private static final double ITERATIONS_PER_SECOND = 500;

    private enum Answer {
        MET,
        IMPOSSIBLE,
        OPEN
    }

    private final Run run;
    private final Instance instance;

    private DeadlineMethod(Run run) {
        this.run = run;
        instance = run.instance;
    }

    /** Has the method go on from a schedule in time, if one is found. The run has some schedule. */
    static void solve(Run run, Consumer<Run> method) {
        DeadlineMethod own = new DeadlineMethod(run);
        Answer answer = run.missesDeadlines()
                ? own.ask(run.instance.deadlines.jobs, run.budget.share(SHARE_FOR_QUESTION), true)
                : Answer.MET;
        if (!run.missesDeadlines()) {
            method.accept(run);
        } else if (answer == Answer.IMPOSSIBLE) {
            own.makeTheBestOfIt();
        } else {
            new DeadlineSearch(run).lowerObjective(run.budget.share(run.budget.counted() ? 1 - SHARE_FOR_QUESTION : 1));
        }
    }

    /** A proof that ignores the deadlines gives a bound, and is a proof with them where its schedule meets them. Job shops have no such quick proof. */
    static void proveWithout(Run run, Consumer<Run> prover) {
        if (run.instance.routed) {
            return;
        }
        Run relaxed = run.part(run.instance.withoutDeadlines(), run.budget, () -> false);
        prover.accept(relaxed);
        if (relaxed.proven()) {
            if (run.bestValue() <= relaxed.bestValue()) {
                run.prove(relaxed.method(), "The best schedule without deadlines meets them all. " + relaxed.reason());
            }
            run.raiseBound(relaxed.bestValue());
        }
    }

    /** Whether these jobs' deadlines can be met together; without {@code fully}, by the bound on the whole problem alone. */
    private Answer ask(int[] jobs, Budget budget, boolean fully) {
        Run trial = run.part(instance.keeping(instance.deadlines.only(jobs)), budget, () -> false)
                .seekingAnyInTime();
        trial.offer(run.bestDecisions(), run.method());
        if (!fully) {
            Exact.boundRoot(trial);
        } else if (!trial.over()) {
            Construction.offerAll(trial);
            Methods.proveOrSearch(trial, false);
        }
        return !trial.missesDeadlines() ? Answer.MET : trial.proven() ? Answer.IMPOSSIBLE : Answer.OPEN;
    }

    private void makeTheBestOfIt() {
        Budget budget = run.budget.share(SHARE_FOR_CONFLICT);
        double[] ends =
                Evaluator.timed(instance, run.bestDecisions(), Evaluator.NOBODY).completions();
        // Those with the most room are the likeliest to be blameless, and are tried first.
        int[] conflict = Orders.by(instance.deadlines.jobs, job -> ends[job] - instance.deadlines.date(job));
        if (Exact.objection(instance.keeping(instance.deadlines)).isEmpty()
                && ask(conflict, budget, false) == Answer.IMPOSSIBLE) {
            conflict = new Shrinking(conflict, budget, false).jobs;
        }
        Shrinking least = new Shrinking(conflict, budget, true);

        Run overrun = run.part(instance.overrunAlone(), run.budget.share(SHARE_FOR_OVERRUN), () -> false);
        overrun.offer(run.bestDecisions(), run.method());
        Methods.solve("auto", overrun);
        double seconds = SECONDS_TO_SETTLE * instance.tasks.count * instance.tasks.count;
        new DeadlineSearch(run)
                .lowerObjective(run.budget
                        .share(run.budget.counted() ? 1 - SHARE_FOR_OVERRUN : 1)
                        .atMost(seconds, seconds * ITERATIONS_PER_SECOND));

        List<String> ids = Arrays.stream(least.jobs)
                .sorted()
                .mapToObj(job -> Words.quote(instance.problem.jobs().get(job).id()))
                .toList();
        run.setConflict(least.jobs);
        run.prove(
                Proof.NAME,
                "No schedule meets the " + (ids.size() == 1 ? "deadline" : "deadlines") + " of " + Words.some(ids, 12)
                        + (ids.size() == 1
                                ? ""
                                : least.isMinimal
                                        ? "; without any one of these, the rest could be met"
                                        : "; there was no time to find whether fewer of them clash")
                        + (overrun.proven() ? ". No schedule has a smaller overrun than this one." : "."));
    }

    /** Drops deadlines from a set that cannot be met, in ever smaller batches, for as long as the rest is proven impossible. */
    private final class Shrinking {
        int[] jobs;

        /** Whether each job that is left was shown to be needed. Without it a larger set could be met, so this one can. */
        boolean isMinimal = true;

        Shrinking(int[] conflict, Budget budget, boolean fully) {
            jobs = conflict;
            for (int batch = jobs.length; batch > 1 && jobs.length > 1; ) {
                batch = (Math.min(batch, jobs.length) + 1) / 2;
                for (int from = 0; from < jobs.length && jobs.length > 1; ) {
                    if (budget.expired() || run.over()) {
                        isMinimal = false;
                        return;
                    }
                    int to = Math.min(jobs.length, from + batch);
                    int[] rest = IntStream.concat(Arrays.stream(jobs, 0, from), Arrays.stream(jobs, to, jobs.length))
                            .toArray();
                    Answer answer =
                            ask(rest, budget.share(fully ? 1.0 / (budget.counted() ? conflict.length : 4) : 1), fully);
                    isMinimal &= batch > 1 || answer != Answer.OPEN;
                    jobs = answer == Answer.IMPOSSIBLE ? rest : jobs;
                    from = answer == Answer.IMPOSSIBLE ? from : to;
                }
            }
        }
    }
}
