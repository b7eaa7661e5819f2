package dev.knack.internal.solve;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.search.Construction;
import dev.knack.internal.solve.search.Search;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The methods by name, and the choice that {@code auto} makes among them. */
public final class Methods {
    private static final Map<String, Consumer<Run>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("auto", Methods::auto);
        BY_NAME.put("search", run -> Search.improve(run, run.budget));
        BY_NAME.put("enumeration", run -> Enumeration.prove(run, run.budget));
    }

    private Methods() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static void solve(String name, Run run) {
        Construction.offerAll(run);
        Objects.requireNonNull(BY_NAME.get(name)).accept(run);
    }

    private static void auto(Run run) {
        if (Enumeration.size(run.instance) < 5e6) {
            Enumeration.prove(run, run.budget.share(0.7));
        }
        Search.improve(run, run.budget.share(1));
    }
}
