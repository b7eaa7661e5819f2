package dev.knack.internal.solve;

import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.assignment.Assignments;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.solve.exact.flow.ReportBrancher;
import dev.knack.internal.solve.rule.Rules;
import dev.knack.internal.solve.search.Construction;
import dev.knack.internal.solve.search.Search;
import dev.knack.internal.solve.search.TextbookHeuristics;
import dev.knack.internal.timing.Feature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The methods by name, and the choice that {@code auto} makes among them. */
public final class Methods {
    private static final double SHARE_FOR_ASSIGNMENTS = 0.9;
    private static final double SHARE_WITHOUT_DEADLINES = 0.2;

    private static final Map<String, Consumer<Run>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("auto", Methods::auto);
        BY_NAME.put("search", run -> new Search(started(run)).improve(run.budget));
        BY_NAME.put("exact", Methods::exact);
        BY_NAME.put("enumeration", run -> Enumeration.prove(started(run), run.budget));
        BY_NAME.put("branch-and-bound", Methods::branchAndBound);
        BY_NAME.put("neh", run -> new TextbookHeuristics(run, "neh").neh());
        BY_NAME.put("annealing", run -> new TextbookHeuristics(run, "annealing").annealing());
        BY_NAME.put("swarm", run -> new TextbookHeuristics(run, "swarm").swarm());
    }

    private Methods() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static void solve(String name, Run run) {
        Objects.requireNonNull(BY_NAME.get(name)).accept(run);
    }

    private static Run started(Run run) {
        Construction.offerAll(run);
        return run;
    }

    /** From the cheapest proof to none at all. Each step does nothing once the run is over. */
    private static void auto(Run run) {
        if (run.instance.has(Feature.DEADLINES)) {
            DeadlineMethod.proveWithout(run, relaxed -> proveDirectly(relaxed, SHARE_WITHOUT_DEADLINES));
            DeadlineMethod.solve(started(run), inTime -> proveOrSearch(inTime, false));
        } else {
            proveDirectly(run, SHARE_FOR_ASSIGNMENTS);
            proveOrSearch(run, false);
        }
    }

    /** By a rule or an assignment. It leaves the run with some schedule. */
    private static void proveDirectly(Run run, double share) {
        boolean known = Exact.objection(run.instance).isEmpty();
        if (known) {
            Rules.prove(run);
        }
        if (!run.proven()) {
            Construction.offerAll(run);
        }
        if (known && !run.over()) {
            Assignments.prove(run, run.budget.share(share));
        }
    }

    private static void exact(Run run) {
        DeadlineMethod.solve(started(run), inTime -> proveOrSearch(inTime, true));
    }

    /** For a run that has a schedule. With {@code insist} the proof goes on to the end, however little it promises. */
    static void proveOrSearch(Run run, boolean insist) {
        if (Exact.objection(run.instance).isPresent()) {
            BlackBoxMethod.solve(run, insist);
        } else {
            Interleaving.proveAndSearch(run, insist);
        }
    }

    private static void branchAndBound(Run run) {
        Proof tree = ReportBrancher.tree(run);
        new TextbookHeuristics(run, "neh").insertByDueDate();
        tree.search(run.budget);
    }
}
