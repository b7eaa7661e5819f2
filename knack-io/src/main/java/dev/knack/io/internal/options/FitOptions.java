package dev.knack.io.internal.options;

import dev.knack.io.Options;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.fit.CurveModel;
import dev.knack.io.internal.fit.FitReport;
import dev.knack.io.internal.fit.FittedRecords;
import dev.knack.io.internal.fit.Records;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn records into a fit. */
public final class FitOptions {
    private static final List<String> ROLES = List.of(
            "unit",
            "order",
            "date",
            "time",
            "machine",
            "product",
            "quantity",
            "tool",
            "worker",
            "repetition",
            "ignore");

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "position, plateau, dejong, stanford-b, exponential or deterioration. By default the later records choose.")
    @Nullable
    String model;

    @Option(
            names = "--column",
            paramLabel = "KIND=NAME",
            description =
                    "What a column holds: unit, order, date, time, machine, product, quantity, tool, worker, repetition or ignore.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description =
                    "For records by person: the day for which each one's next time is given. Default: that of the last record.")
    @Nullable
    String start;

    @Mixin
    SheetOptions sheet = new SheetOptions();

    public Options toOptions() {
        return new NamedOptions(() -> Settings.of(this), null, null);
    }

    public FitReport fit(Supplier<Source> records) {
        ReadOptions options = sheet.readOptions();
        columns.forEach(column -> Specs.read("--column", column, text -> Specs.settings(text, ROLES))
                .forEach((role, name) -> options.columns.put(name, Role.named(role))));
        CurveModel wanted = model == null ? null : Specs.read("--model", model, CurveModel::named);
        return FitReport.of(
                Records.read(records.get(), options),
                wanted,
                start == null ? null : Specs.read("--start", start, Moment::parse));
    }

    public FittedRecords fit(Path records) {
        return new FittedRecords(Specs.in(records, () -> fit(() -> Loader.open(records))), records);
    }
}
