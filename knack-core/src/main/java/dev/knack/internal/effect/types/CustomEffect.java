package dev.knack.internal.effect.types;

import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Timing;
import dev.knack.model.Job;
import dev.knack.model.Step;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A factor in the user's code. Nothing is known of it, so it counts as reading everything. Its memory is the last job. */
record CustomEffect(ToDoubleFunction<Step> factor, List<Job> jobs, IntUnaryOperator machineOf) implements Factor {
    static EffectType type(String name, ToDoubleFunction<Step> factor) {
        return EffectType.held(
                name,
                "",
                "",
                List.of(),
                "make it return a finite factor of 0 or more for every order of the jobs",
                binding -> new CustomEffect(factor, binding.jobs, binding.machineOf));
    }

    @Override
    public double at(History history) {
        return factor.applyAsDouble(new View(this, history));
    }

    @Override
    public Set<Input> reads() {
        return EnumSet.range(Input.POSITION, Input.PAST_ORDER);
    }

    @Override
    public int memory() {
        return 1;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        state[at] = job;
    }

    private record View(CustomEffect effect, History history) implements Step {
        @Override
        public Job job() {
            return effect.jobs.get(history.job);
        }

        @Override
        public int machine() {
            return effect.machineOf.applyAsInt(history.job);
        }

        @Override
        public int position() {
            return history.position;
        }

        @Override
        public double start() {
            return history.start;
        }

        @Override
        public double idle() {
            return history.start - history.free;
        }

        @Override
        public double work() {
            return history.work;
        }

        @Override
        public double logWork() {
            return history.logwork;
        }

        @Override
        public double actual() {
            return history.actual;
        }

        @Override
        public Optional<Job> previous() {
            return history.position == 1
                    ? Optional.empty()
                    : Optional.of(effect.jobs.get((int) history.state[history.memory]));
        }
    }
}
