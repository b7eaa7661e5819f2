package dev.knack.internal.shape;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Shape;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The pair condition of docs/theory.md. Where it holds on a machine without release dates, shortest first makes every
 * k-th end there as early as it can be.
 */
public final class PairCondition {
    private static final Scope SCOPE = Scope.EFFECTS.and(Feature.FLOW, Feature.FIXED, Feature.PAST_SETUPS);

    private final Instance instance;
    private final Machine machine;
    private final List<Factor> positional = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Factor> shaped = new ArrayList<>();
    private final History history = new History();

    private PairCondition(Instance instance, Machine machine) {
        this.instance = instance;
        this.machine = machine;
    }

    /**
     * Checks the positions from {@code first} on, counted from 1.
     *
     * @param longestToo whether no operation's time may grow either, as a flow shop needs
     */
    public static Verdict check(Instance instance, Machine machine, int first, boolean longestToo) {
        return new PairCondition(instance, machine).check(first, longestToo);
    }

    private Verdict check(int first, boolean longestToo) {
        Optional<String> objection = SCOPE.objection(instance);
        if (objection.isPresent()) {
            return Verdict.fails(objection.get());
        }
        if (machine.reads(Input.JOB) || machine.wear.varies() || machine.setupsDifferByJob()) {
            return Verdict.fails("the effects or setups differ from job to job");
        }
        if (machine.load.shortest == machine.load.longest) {
            return Verdict.holds("all jobs are equally long");
        }
        if (machine.wears() && (longestToo || machine.wear.min() < 0 || !machine.readsOnly(Input.POSITION))) {
            return Verdict.fails(
                    "deterioration is covered only on one machine, with b >= 0 and with position effects alone");
        }
        Histories whole = ReachableHistories.whole(machine);
        for (int k = 0; k < machine.experience.factors.length; k++) {
            Factor factor = machine.experience.factors[k];
            if (Set.of(Input.POSITION).containsAll(factor.reads())) {
                positional.add(factor);
                continue;
            }
            Optional<Shape> shape = factor.shape(machine.load, whole);
            if (shape.isEmpty()) {
                return Verdict.fails(
                        "the effect " + machine.experience.types.get(k).name()
                                + " is not shown to be convex in the experience, with these parameters and times");
            }
            shapes.add(shape.get());
            shaped.add(factor);
        }
        boolean falls = shapes.stream().allMatch(Shape::falls);
        if (!falls && shapes.stream().anyMatch(Shape::falls)) {
            return Verdict.fails("one effect falls with experience and another rises");
        }
        if (longestToo && (!falls || machine.reads(Input.ACTUAL))) {
            return Verdict.fails("in a flow shop the factor must fall, and not depend on actual times");
        }
        return checkPositions(first, !longestToo);
    }

    private Verdict checkPositions(int first, boolean setupsMayHelp) {
        int count = machine.load.count;
        double[] allowed = allowedGains(setupsMayHelp);
        ReachableHistories reach = new ReachableHistories(machine);
        double before = positionalFactor(1);
        for (int r = 1; r < count; r++) {
            Histories here = reach.here();
            reach.advance();
            Histories next = reach.here();
            double after = positionalFactor(r + 1);
            double gain = after == before ? 1 : after / before;
            before = after;
            for (Shape shape : shapes) {
                gain *= shape.gain().between(here, next);
            }
            if (r >= first && !(gain <= allowed[r])) {
                return Verdict.fails("at position " + r + " a longer job may do better first (the pair condition gives "
                        + Words.number(gain) + ", above " + Words.number(allowed[r]) + "); the shortest is "
                        + extreme(machine.load.shortest));
            }
            if (r > first && machine.reads(Input.ACTUAL) && !(machine.load.longest * steepest(next, after) <= 1)) {
                return Verdict.fails("at position " + (r + 1) + " " + extreme(machine.load.longest)
                        + " may gain more from earlier jobs running longer than their delay costs");
            }
        }
        String sources = shapes.stream().map(Shape::source).distinct().collect(Collectors.joining("; "));
        return Verdict.holds(
                !sources.isEmpty()
                        ? sources
                        : machine.wears()
                                ? "Gupta and Gupta 1988"
                                : positional.isEmpty() ? "Smith 1956" : "Biskup 1999; Mosheiov 2001");
    }

    /** Every later setup counts the first job of a pair once more than the second, which allows a gain above 1. */
    private double[] allowedGains(boolean setupsMayHelp) {
        int count = machine.load.count;
        double[] allowed = new double[count];
        boolean helps = setupsMayHelp
                && machine.hasPastSetups()
                && machine.setupPower.is(1)
                && !machine.wears()
                && !machine.reads(Input.ACTUAL);
        double later = 0;
        for (int r = count - 1; r >= 1; r--) {
            double rate = helps ? machine.pastSetup(0, r + 1, 1) : 0;
            allowed[r] = 1 + rate / (1 + later);
            later += rate;
        }
        return allowed;
    }

    private double positionalFactor(int position) {
        history.position = position;
        double product = 1;
        for (Factor factor : positional) {
            product *= factor.at(history);
        }
        return product;
    }

    /** The product rule, with every other factor at its largest. */
    private double steepest(Histories box, double positionalFactor) {
        double sum = 0;
        for (int k = 0; k < shapes.size(); k++) {
            double term = shaped.get(k).reads().contains(Input.ACTUAL)
                    ? Math.max(0, shapes.get(k).steepest().applyAsDouble(box))
                    : 0;
            for (int other = 0; other < shapes.size() && term > 0; other++) {
                term *= other == k ? 1 : shaped.get(other).range(box, 0).high();
            }
            sum += term;
        }
        return sum * positionalFactor;
    }

    private String extreme(double time) {
        int job = IntStream.range(0, instance.jobCount)
                .filter(any -> machine.load.times[any] == time)
                .findFirst()
                .orElseThrow();
        return instance.describe(job) + " (p = " + Words.number(time) + ")";
    }
}
