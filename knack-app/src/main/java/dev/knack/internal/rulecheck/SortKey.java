package dev.knack.internal.rulecheck;

import dev.knack.internal.formula.FormulaParser;
import dev.knack.internal.formula.Term;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Orders;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A rule as a formula in p, w and d: the least value goes first. Ties go by time, then due date, then weight. */
public final class SortKey {
    private static final Map<String, String> NAMED = Map.of("SPT", "p", "LPT", "-p", "WSPT", "p/w", "EDD", "d");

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

    int[] order(List<int[]> jobs) {
        int[] order = Orders.by(jobs.size(), job -> -jobs.get(job)[Trial.WEIGHT]);
        order = Orders.by(order, job -> jobs.get(job)[Trial.DUE]);
        order = Orders.by(order, job -> Trial.size(jobs.get(job)));
        return Orders.by(order, job -> value(jobs.get(job)));
    }

    private double value(int[] job) {
        double value = key.value(new double[] {Trial.size(job), job[Trial.WEIGHT], job[Trial.DUE]});
        if (Double.isNaN(value)) {
            throw new InvalidInputException(
                    "the rule " + Words.quote(name) + " is undefined for p = " + Words.number(Trial.size(job))
                            + ", w = " + job[Trial.WEIGHT] + ", d = " + job[Trial.DUE] + "; narrow the ranges");
        }
        return value;
    }

    @Override
    public String toString() {
        return name;
    }
}
