package dev.knack.io.internal.options;

import dev.knack.io.Options;
import dev.knack.io.RecordFit;
import dev.knack.io.internal.fit.FittedRecords;
import dev.knack.io.internal.load.Loader;
import dev.knack.model.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Options by name, which are checked when they are used. Those of a command line come parsed and prepared, and stay so for all its files. */
public final class NamedOptions implements Options {
    public static final NamedOptions NONE = new NamedOptions(() -> new Settings(Map.of(), List.of()), null, null);

    private final Supplier<Settings> values;
    private final @Nullable RecordFit fit;
    private final ProblemOptions.@Nullable Prepared prepared;

    NamedOptions(Supplier<Settings> values, @Nullable RecordFit fit, ProblemOptions.@Nullable Prepared prepared) {
        this.values = values;
        this.fit = fit;
        this.prepared = prepared;
    }

    @Override
    public Options with(String name, String value) {
        return plus(name, List.of(value));
    }

    @Override
    public Options with(String flag) {
        return plus(flag, List.of());
    }

    private Options plus(String name, List<String> more) {
        Map<String, List<String>> all = new LinkedHashMap<>(values.get().options());
        all.merge(
                Objects.requireNonNull(name, "name"),
                more,
                (old, own) -> Stream.concat(old.stream(), own.stream()).toList());
        return new NamedOptions(() -> new Settings(all, List.of()), fit, null);
    }

    @Override
    public Options withFit(RecordFit fitted) {
        return new NamedOptions(values, Objects.requireNonNull(fitted, "fit"), null);
    }

    public static ProblemOptions.Prepared forProblems(Options options) {
        NamedOptions named = (NamedOptions) options;
        if (named.prepared != null) {
            return named.prepared;
        }
        ProblemOptions parsed = named.values.get().fill(new ProblemOptions());
        parsed.fitted = (FittedRecords) named.fit;
        if (parsed.fitted != null && parsed.effectsFrom != null) {
            throw new InvalidInputException("there is a fit, and 'effects-from' names another; keep one");
        }
        return parsed.prepare(Loader::open);
    }

    public static FitOptions forRecords(Options options) {
        return ((NamedOptions) options).values.get().fill(new FitOptions());
    }
}
