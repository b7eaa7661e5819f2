package dev.knack.io.internal.read;

import dev.knack.model.Effect;
import dev.knack.model.Objective;
import dev.knack.model.Penalties;
import dev.knack.model.Setup;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user says about the model, in place of what a file says. */
public final class Overrides {
    public @Nullable Objective objective;
    public @Nullable Shop shop;
    public @Nullable Setup setup;
    public @Nullable Double power;
    public @Nullable Penalties penalties;
    /** Each replaces the file's effects of its type. */
    public final List<Effect> effects = new ArrayList<>();
}
