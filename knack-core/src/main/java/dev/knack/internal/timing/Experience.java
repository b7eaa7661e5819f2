package dev.knack.internal.timing;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Learner;
import dev.knack.internal.effect.ScaledFactor;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.effect.types.EffectTypes;
import dev.knack.internal.math.Range;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The history of one machine or person: what it keeps in their stretch of the state, and the factors that read it. */
public final class Experience {
    /** Where the state keeps each sum. The factors' memories follow from {@link #MEMORY} on. */
    public static final int COUNT = 1;

    public static final int WORK = 2;
    public static final int LOGWORK = 3;
    public static final int ACTUAL = 4;
    static final int MEMORY = 6;

    public final Workload load;
    public final Factor[] factors;

    /** The type behind each factor. */
    public final List<EffectType> types = new ArrayList<>();

    /** The logarithms of the normal times; empty where no factor reads them. */
    public final double[] logs;

    /** Where its part of the state ends. */
    final int end;

    final Set<Input> reads = EnumSet.noneOf(Input.class);

    /** One for each effect of this learner. */
    final List<Binding> bindings = new ArrayList<>();

    /** Such as "on machine 'Saw'", for refusals. */
    final String place;

    Experience(Problem problem, Learner learner, String place, double strength) {
        this.place = place;
        load = learner.load();
        List<Factor> found = new ArrayList<>();
        for (int k = 0; k < problem.effects().size(); k++) {
            Effect effect = problem.effects().get(k);
            EffectType type = EffectTypes.of(effect);
            if (effect.isOfPerson() != (learner.person() != null)) {
                continue;
            }
            Binding binding = new Binding(problem, learner, effect.parameters());
            try {
                type.bind(binding);
            } catch (InvalidInputException e) {
                boolean several = problem.machines().size() > 1 || effect.isOfPerson();
                throw e.at("effect " + (k + 1) + " (" + type.name() + ")" + (several ? " " + place : ""));
            }
            binding.factor().ifPresent(factor -> {
                found.add(strength == 1 ? factor : new ScaledFactor(factor, strength));
                types.add(type);
                reads.addAll(factor.reads());
            });
            bindings.add(binding);
        }
        factors = found.toArray(new Factor[0]);
        logs = reads.contains(Input.LOGWORK)
                ? Arrays.stream(load.times).map(Math::log).toArray()
                : new double[0];
        end = MEMORY + found.stream().mapToInt(Factor::memory).sum();
    }

    /** Adds an operation, or a share of one, to the history that begins at {@code state[at]}. */
    void record(double[] state, int at, int slot, Timing timing) {
        state[at + COUNT]++;
        state[at + WORK] += timing.share * load.times[slot];
        state[at + LOGWORK] += logs.length == 0 ? 0 : timing.logOfShare() + logs[slot];
        state[at + ACTUAL] += timing.time;
        if (end > MEMORY) {
            int memory = at + MEMORY;
            for (Factor factor : factors) {
                factor.remember(state, memory, slot, timing);
                memory += factor.memory();
            }
        }
    }

    /** The product of its factors, or of their quick twins. The caller has filled in the history's start and free time. */
    double factor(Factor[] own, History history, double[] state, int at, int slot) {
        history.job = slot;
        history.position = (int) state[at + COUNT] + 1;
        history.work = state[at + WORK];
        history.logwork = state[at + LOGWORK];
        history.actual = state[at + ACTUAL];
        history.state = state;
        history.memory = at + MEMORY;
        double product = 1;
        for (int k = 0; k < own.length; k++) {
            double value = own[k].at(history);
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw Refusals.badFactor(this, slot, history.position, types.get(k), value);
            }
            product *= value;
            if (end > MEMORY) {
                history.memory += own[k].memory();
            }
        }
        return product;
    }

    /** A box that holds every history, with no look at what the factors make of the times. */
    public Histories anyHistory() {
        return new Histories(
                new Range(1, load.count),
                new Range(0, load.total),
                new Range(0, Arrays.stream(logs).filter(log -> log > 0).sum()),
                Range.NOT_NEGATIVE);
    }
}
