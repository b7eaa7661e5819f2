package dev.knack.internal.effect.types;

import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Key;
import dev.knack.internal.text.Words;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Parameter;
import java.util.List;

/** The catalogue of effects. A new effect is one file, and one line here. */
public final class EffectTypes {
    public static final List<EffectType> ALL = List.of(
            PositionEffect.TYPE,
            GeometricEffect.TYPE,
            WorkEffect.TYPE,
            WorkShareEffect.TYPE,
            WorkExponentialEffect.TYPE,
            LogWorkEffect.TYPE,
            MixedLogEffect.TYPE,
            LearnForgetEffect.TYPE,
            FormulaEffect.TYPE,
            DeteriorationEffect.TYPE,
            UnitsEffect.TYPE,
            StepwiseEffect.TYPE,
            WearEffect.TYPE,
            CompoundEffect.TYPE,
            RampUpEffect.TYPE);

    private EffectTypes() {}

    /** The effect's type, once its name and the names of its parameters are found right. */
    public static EffectType of(Effect effect) {
        EffectType type = effect.factor()
                .map(factor -> CustomEffect.type(effect.type(), factor))
                .or(() -> effect.curve().map(curve -> CustomCurveEffect.type(effect.type(), curve)))
                .orElseGet(() -> named(effect.type()));
        List<String> names = type.keys().stream().map(Key::name).toList();
        for (String name : effect.parameters().keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(Words.unknown(type.name() + " parameter", name, names));
            }
        }
        Parameter owner = effect.parameters().get("of");
        if (owner != null && !List.of("machine", "person").contains(owner.toString())) {
            throw new InvalidInputException(
                    Words.unknown("value of 'of'", owner.toString(), List.of("machine", "person")));
        }
        for (Key key : type.keys()) {
            if (key.isRequired() && !effect.parameters().containsKey(key.name())) {
                throw new InvalidInputException(
                        "the effect " + type.name() + " lacks '" + key.name() + "' (" + key.meaning() + "); add it");
            }
        }
        return type;
    }

    private static EffectType named(String name) {
        return ALL.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Words.unknown(
                        "effect", name, ALL.stream().map(EffectType::name).toList())));
    }
}
