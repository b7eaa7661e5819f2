package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Since;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.math.Range;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Each job slows all later ones by a ratio of its own. The memory is the product so far, and 0 before the first job. Ratios may differ
 * by machine, and then a person has a product for each.
 *
 * @param products by slot, the product that it reads; empty where there is only one
 */
record CompoundEffect(JobValue[] ratios, int[] products) implements Factor {
    static final EffectType TYPE = EffectType.held(
            "compound",
            "the product of b over the jobs before",
            "Ruiz-Torres, Paletta and Perez",
            List.of(
                    Key.required("b", "the ratio by which a job changes all later times, usually a job parameter"),
                    Key.since(Since.MAINTENANCE)),
            "bring b nearer to 1, or set a cap",
            CompoundEffect::bind);

    private static Factor bind(Binding binding) {
        Map<JobValue, Integer> distinct = new LinkedHashMap<>();
        Map<Integer, Integer> byMachine = new HashMap<>();
        int[] products = new int[binding.load.firstPast];
        distinct.put(ratios(binding), 0);
        for (int slot = 0; slot < products.length; slot++) {
            products[slot] = byMachine.computeIfAbsent(
                    binding.machineOf.applyAsInt(slot),
                    machine -> distinct.computeIfAbsent(ratios(binding.on(machine)), unseen -> distinct.size()));
        }
        return new CompoundEffect(
                distinct.keySet().toArray(JobValue[]::new), distinct.size() == 1 ? new int[0] : products);
    }

    private static JobValue ratios(Binding binding) {
        return binding.remembered("b", ratio -> ratio > 0, "a ratio above 0, such as 1.02");
    }

    private int productOf(int job) {
        return job < products.length ? products[job] : 0;
    }

    @Override
    public double at(History history) {
        return product(history.state[history.memory + productOf(history.job)]);
    }

    private static double product(double remembered) {
        return remembered == 0 ? 1 : remembered;
    }

    @Override
    public Range range(Histories box, int job) {
        JobValue b = ratios[productOf(job)];
        Range earlier = box.position().plus(Range.of(-1));
        return earlier.map(count -> Math.pow(b.min(), count)).hull(earlier.map(count -> Math.pow(b.max(), count)));
    }

    @Override
    public Set<Input> reads() {
        return Set.of(Input.JOB, Input.PAST_SET);
    }

    @Override
    public int memory() {
        return ratios.length;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        for (int k = 0; k < ratios.length; k++) {
            state[at + k] = Math.max(Double.MIN_VALUE, product(state[at + k]) * ratios[k].at(job));
        }
    }
}
