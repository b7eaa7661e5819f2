package dev.knack.io.internal.model;

import dev.knack.internal.effect.types.RampUpEffect;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.WorkingTime;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plant's curves as the effect ramp-up, and what has been worked of any ramp-up when the plan begins. */
final class RampUps {
    /** The name of a job's list of paces. */
    static final String PACES = "paces";

    private static final String TYPE = "ramp-up";

    /** Until the length of a day is known. */
    static final Effect UNTIMED = Effect.of(TYPE).with("paces", PACES).with("period", 0);

    private RampUps() {}

    /** Each as a share of the last, which the order's times allow for. */
    static Parameter paces(List<Double> curve) {
        return Parameter.of(curve.stream()
                .map(efficiency -> efficiency / curve.get(curve.size() - 1))
                .toList());
    }

    static Reading withCurves(Reading reading) {
        if (reading.dates().isEmpty()) {
            throw CalendarSettings.askForStart("the curves go by working days, and so need the plan's start");
        }
        Problem problem = reading.problem();
        Parameter days = ByMachine.parameter(problem.machines(), machine -> WorkingTime.parse("day", reading, machine));
        return reading.with(
                problem.toBuilder()
                        .effects(problem.effects().stream()
                                .map(effect -> effect.toString().equals(UNTIMED.toString())
                                        ? effect.with("period", days)
                                        : effect)
                                .toList())
                        .build(),
                List.of());
    }

    /** A past counts its normal times as the time worked, and below full pace that work took longer. What a machine ran last has its true time already. */
    static Reading withTimeWorked(Reading reading) {
        Problem problem = reading.problem();
        List<Effect> effects = problem.effects().stream()
                .filter(effect -> effect.type().equals(TYPE))
                .toList();
        if (effects.isEmpty()) {
            return reading;
        }
        Problem.Builder builder = problem.toBuilder();
        problem.pasts().forEach((machine, past) -> {
            List<Job> slowed = new ArrayList<>();
            double worked = 0;
            for (Job job : past) {
                worked = slowed.isEmpty()
                                || !slowed.get(slowed.size() - 1).family().equals(job.family())
                        ? 0
                        : worked;
                double time = job.time(0);
                for (Effect effect : job.id().equals(PlantModel.LAST) ? List.<Effect>of() : effects) {
                    Optional<RampUpEffect.Paces> paces = RampUpEffect.Paces.of(
                            effect, job, problem.machines().indexOf(machine));
                    time = paces.isPresent() ? Math.max(time, paces.get().time(worked, job.time(0))) : time;
                }
                slowed.add(job.toBuilder().time(time).build());
                worked += time;
            }
            builder.past(machine, slowed);
        });
        return reading.with(builder.build(), List.of());
    }
}
