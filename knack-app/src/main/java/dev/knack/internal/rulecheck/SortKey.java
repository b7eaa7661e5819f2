package dev.knack.internal.rulecheck;

import dev.knack.internal.formula.FormulaParser;
import dev.knack.internal.formula.Term;
import dev.knack.internal.solve.search.Construction;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Entries;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A rule as a formula in p, w and d: the least value goes first. Ties go by time, then due date, then weight. */
public final class SortKey {
    public static final Map<String, String> NAMED = Map.of("SPT", "p", "LPT", "-p", "WSPT", "p/w", "EDD", "d");

    private final String name;
    private final Term key;

    public SortKey(String text) {
        name = text;
        try {
            key = FormulaParser.parse(NAMED.getOrDefault(text.toUpperCase(Locale.ROOT), text), List.of("p", "w", "d"));
        } catch (InvalidInputException e) {
            throw e.at("give SPT, LPT, WSPT, EDD or a formula in p, w and d");
        }
    }

    boolean readsWeight() {
        return key.reads(1);
    }

    boolean readsDue() {
        return key.reads(2);
    }

    /** The problem's jobs by number, where p is a job's time along its route, on the quickest machine wherever it has a choice. */
    public int[] order(Problem problem) {
        Instance instance = new Instance(problem);
        if (readsDue() && !instance.anyJobIsDue()) {
            throw new InvalidInputException("the rule " + Words.quote(name)
                    + " needs due dates, and no job has one; give some, or choose another rule");
        }
        double[] sizes = Construction.sizes(instance);
        int[] order = Orders.by(sizes.length, job -> -instance.weight[job]);
        order = Orders.by(order, instance::dueOrNever);
        order = Orders.by(order, job -> sizes[job]);
        return Orders.by(order, job -> value(sizes[job], instance.weight[job], instance.dueOrNever(job)));
    }

    /** The jobs in this order after the fixed ones, each on the machine that ends it first. */
    public Solution dispatch(Problem problem) {
        Instance instance = new Instance(problem);
        int[] order = order(problem);
        int[] rank = Orders.by(order.length, place -> order[place]);
        return Entries.solution(
                instance,
                Dispatch.after(
                        instance,
                        instance.fixed,
                        Orders.by(instance.freeTasks, task -> rank[instance.tasks.job(task)])));
    }

    private double value(double size, double weight, double due) {
        double value = key.value(new double[] {size, weight, due});
        if (Double.isNaN(value)) {
            throw new InvalidInputException(
                    "the rule " + Words.quote(name) + " is undefined for p = " + Words.number(size) + ", w = "
                            + Words.number(weight) + ", d = " + Words.number(due) + "; narrow the ranges");
        }
        return value;
    }

    @Override
    public String toString() {
        return name;
    }
}
