package dev.knack.internal.timing;

import dev.knack.internal.effect.EffectType;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The messages for times that no schedule may hold. */
final class Refusals {
    private Refusals() {}

    static InvalidInputException badFactor(
            Experience experience, int job, int position, EffectType type, double value) {
        String what = value < 0 ? "a negative factor, " + Words.number(value) : "an " + Words.number(value) + " factor";
        return new InvalidInputException(place(experience, job, position) + ": the effect " + type.name() + " gives "
                + what + "; " + type.remedy());
    }

    static InvalidInputException badTime(Instance instance, Machine machine, int job, int position, double base) {
        String place = place(machine.experience, job, position);
        if (base < 0) {
            return new InvalidInputException(place + ": deterioration with b = "
                    + Words.number(machine.wear.at(job) + machine.wearSinceMaintenance.at(job))
                    + " makes the time negative; bring b nearer to 0");
        }
        List<String> causes = new ArrayList<>();
        instance.problem.effects().forEach(effect -> causes.add(Words.quote(effect.toString())));
        instance.problem.setup().ifPresent(setup -> causes.add(Words.quote(setup.toString())));
        return new InvalidInputException(place + ": the time overflows, past 1e308"
                + (causes.isEmpty()
                        ? "; use a larger time unit"
                        : ", under " + String.join(" and ", causes)
                                + "; lower the rate of growth, or plan fewer jobs at once"));
    }

    private static String place(Experience experience, int job, int position) {
        return experience.load.jobs.get(job) + " at position " + position + " " + experience.place;
    }
}
