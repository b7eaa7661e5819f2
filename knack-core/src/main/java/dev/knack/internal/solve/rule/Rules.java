package dev.knack.internal.solve.rule;

import dev.knack.internal.effect.Input;
import dev.knack.internal.run.Run;
import dev.knack.internal.shape.Verdict;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tries the sorting rules in turn. */
public final class Rules {
    static final String NAME = "rule";

    private Rules() {}

    public static void prove(Run run) {
        Instance instance = run.instance;
        List<Rule> rules;
        if (instance.parallel) {
            rules = List.of(new RoundRobin());
        } else if (instance.machines.length == 1) {
            rules = List.of(new ClassicalRules(), new ShortestFirst(), new WearRatio());
        } else {
            rules = List.of(new Johnson(), new ShortestFirst(), new DominatingMachines());
        }
        for (Rule rule : rules) {
            Verdict verdict = rule.apply(run);
            if (verdict.holds()) {
                run.prove(NAME, verdict.text());
                return;
            }
            run.explain(rule.name() + ": not proven here, because " + verdict.text() + ".");
        }
    }

    /** Offers the fixed jobs and then these, as the schedule that a rule proves. */
    static Verdict optimal(Run run, int[] order, String reason) {
        run.offer(run.instance.afterFixed(order), NAME);
        return Verdict.holds(reason);
    }

    /** The actual times on a machine where nothing depends on the past; empty on any other. */
    static Optional<double[]> steadyTimes(Machine machine) {
        if (machine.wears()
                || machine.hasPastSetups()
                || machine.hasChangeovers
                || !machine.readsOnly(Input.POSITION)
                || machine.load.count < machine.load.times.length) {
            return Optional.empty();
        }
        double[] factors = machine.positionFactors(0, machine.load.count);
        return Arrays.stream(factors).allMatch(factor -> factor == factors[0])
                ? Optional.of(Arrays.stream(machine.load.times)
                        .map(time -> time * factors[0])
                        .toArray())
                : Optional.empty();
    }

    /** Whether the objective is the total completion time, up to a factor and a constant. */
    static boolean isTotalCompletion(Instance instance) {
        return instance.goal.isOnly(Measure.TOTAL_COMPLETION, Measure.TOTAL_LATENESS);
    }
}
