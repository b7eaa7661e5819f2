package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Since;
import java.util.List;

/** Time that grows with the operation's start. It adds to the normal time, so it is not a {@link Factor}. */
final class DeteriorationEffect {
    static final EffectType TYPE = new EffectType(
            "deterioration",
            "adds b * start to p, before the factors apply",
            "Browne and Yechiali; Lee and Chung",
            List.of(
                    Key.required("b", "the time added for each unit of time before the start"),
                    new Key(
                            "since",
                            "start",
                            "from when the time counts: the 'start', or the end of the last 'maintenance'")),
            "bring b nearer to 0, or plan fewer jobs at once",
            DeteriorationEffect::bind);

    private static void bind(Binding binding) {
        binding.requireMachine("deterioration is the machine's, so leave 'of' out");
        if (binding.since() == Since.CHANGEOVER) {
            throw binding.fault("since", "deterioration follows the clock, so give 'start' or 'maintenance'");
        }
        binding.addToTimePerStart(binding.number("b"));
    }

    private DeteriorationEffect() {}
}
