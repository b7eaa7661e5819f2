package dev.knack.io.internal.options;

import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a plant's tables hold. */
final class TableOptions {
    @Option(names = "--routings", paramLabel = "FILE", description = "A table of each product's steps and times.")
    @Nullable
    Path routings;

    @Option(
            names = "--machine-list",
            paramLabel = "FILE",
            description = "A table of the machines: how many, efficiency, crew, shifts, downtime, what each ran last.")
    @Nullable
    Path machineList;

    @Option(
            names = "--changeovers",
            paramLabel = "FILE",
            description = "A table of the changeover times between families, colours or the like. Several add up.")
    List<Path> changeovers = new ArrayList<>();

    @Option(
            names = "--people-list",
            paramLabel = "FILE",
            description = "A table of the people: their skills, shifts and days off. Several are joined by name.")
    List<Path> peopleLists = new ArrayList<>();

    @Option(
            names = "--tool-list",
            paramLabel = "FILE",
            description = "A table of the tools: copies, the machines that they fit, mounting and service.")
    @Nullable
    Path toolList;

    @Option(
            names = "--ran-last",
            paramLabel = "NAME",
            description = "The family or colour that all machines are set up for; may be repeated as MACHINE=NAME.")
    List<String> ranLast = new ArrayList<>();

    @Option(
            names = "--changeover-sheet",
            paramLabel = "NAME",
            description = "The same as --use-sheet changeovers=NAME.")
    @Nullable
    String changeoverSheet;

    @Option(
            names = "--use-sheet",
            paramLabel = "KIND=NAME",
            description =
                    "What a sheet holds: orders, routings, machines, downtime, holidays, shifts, changeovers, people, tools, curves or ignore; may be repeated.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "KIND=NAME",
            description =
                    "What a column holds, such as job, time, unit-time, rate, setup, due, quantity, family, machine, rank, status or ignore; may be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--machines",
            paramLabel = "A,B",
            description = "The columns that are machines, in the order of the flow.")
    @Nullable
    String machines;

    @Option(
            names = "--stage",
            paramLabel = "NAME=N",
            description = "A work centre with several machines, as in Mill=2 or 'Mill=Haas,Okuma'; may be repeated.")
    List<String> stages = new ArrayList<>();

    @Option(
            names = "--formula",
            paramLabel = "ARITHMETIC",
            description = "Each operation's time from its columns, as in 'Qty * SAM / Operators / Efficiency'.")
    @Nullable
    String formula;

    @Option(
            names = "--repeated-rows",
            paramLabel = "HOW",
            description = "once or each, for rows that repeat a job's machine and time.")
    @Nullable
    String repeats;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "jobs-in-rows or machines-in-rows, where a file could be read both ways.")
    @Nullable
    String layout;

    @Option(
            names = "--alias",
            paramLabel = "NAME=OTHER",
            description = "A second name of a machine or product, as in 'CNC1=Mill 1'; may be repeated.")
    List<String> aliases = new ArrayList<>();

    @Option(
            names = "--status",
            paramLabel = "WORD=STATE",
            description = "What a word in a status column means: open, running, done or cancelled; may be repeated.")
    List<String> statusWords = new ArrayList<>();

    @Option(
            names = "--drop-row",
            paramLabel = "NAME",
            description = "Leaves out the rows that begin with this cell; may be repeated.")
    List<String> droppedRows = new ArrayList<>();

    @Mixin
    SheetOptions sheet = new SheetOptions();

    List<Map.Entry<Kind, Path>> files() {
        return Stream.of(
                        Stream.ofNullable(routings).map(file -> Map.entry(Kind.ROUTINGS, file)),
                        Stream.ofNullable(machineList).map(file -> Map.entry(Kind.MACHINES, file)),
                        peopleLists.stream().map(file -> Map.entry(Kind.PEOPLE, file)),
                        Stream.ofNullable(toolList).map(file -> Map.entry(Kind.TOOLS, file)),
                        changeovers.stream().map(file -> Map.entry(Kind.CHANGEOVERS, file)))
                .flatMap(own -> own)
                .toList();
    }

    ReadOptions readOptions(Function<Path, Source> open) {
        ReadOptions options = sheet.readOptions();
        options.layout = Specs.choice(
                "--layout",
                layout,
                Map.of(
                        "jobs-in-rows",
                        ReadOptions.Layout.JOBS_IN_ROWS,
                        "machines-in-rows",
                        ReadOptions.Layout.MACHINES_IN_ROWS));
        options.repeatsCount = Specs.choice("--repeated-rows", repeats, Map.of("once", false, "each", true));
        options.formula = formula;
        options.machines.addAll(machines == null ? List.of() : Specs.names(machines));
        files().forEach(file -> options.files.add(
                Map.entry(file.getKey(), Specs.in(file.getValue(), () -> open.apply(file.getValue())))));
        Optional.ofNullable(changeoverSheet).ifPresent(name -> options.sheets.put(name, Kind.CHANGEOVERS));
        Specs.pairs(
                "--use-sheet", sheets, "routings=Plans", (kind, name) -> options.sheets.put(name, Kind.named(kind)));
        Specs.pairs("--column", columns, "due=Termin", (role, name) -> options.columns.put(name, Role.named(role)));
        Specs.pairs("--stage", stages, "Mill=2", (name, own) -> options.stages.put(name, Specs.names(own)));
        Specs.pairs("--alias", aliases, "'CNC1=Mill 1'", (name, other) -> options.aliases.put(Names.key(name), other));
        Specs.pairs(
                "--status",
                statusWords,
                "Shipped=done",
                (word, state) -> options.statusWords.put(Names.key(word), Progress.State.named(state)));
        Specs.pairs(
                "--ran-last",
                ranLast.stream()
                        .map(text -> text.contains("=") ? text : "*=" + text)
                        .toList(),
                "'Press 1=White'",
                options.ranLast::put);
        options.droppedRows.addAll(droppedRows);
        return options;
    }
}
