package dev.knack.io.internal.options;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.Options;
import dev.knack.io.internal.fit.FittedEffects;
import dev.knack.io.internal.fit.FittedRecords;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.Source;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Objective;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All the options that turn a file into a problem. */
public final class ProblemOptions {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    UpkeepOptions upkeep = new UpkeepOptions();

    @Option(
            names = "--parallel",
            paramLabel = "N",
            description = "N identical parallel machines, for a table with one time for each job.")
    @Nullable
    Integer parallel;

    @Option(
            names = "--people",
            paramLabel = "N",
            description = "N like operators, one of whom each setup and each run needs. Any shop becomes a job shop.")
    @Nullable
    Integer people;

    @Option(
            names = "--fixed",
            paramLabel = "A,B",
            description =
                    "Jobs that open the plan, in this order; once for each machine of a parallel or job shop, where A/2 is the second step of A.")
    List<String> fixed = new ArrayList<>();

    @Option(
            names = "--effects-from",
            paramLabel = "FILE",
            description = "The result of knack fit, or the records themselves, with the experience gained so far.")
    @Nullable
    Path effectsFrom;

    @Option(
            names = "--times-are-current",
            description = "With --effects-from: the jobs' times are today's, and not a beginner's.")
    boolean timesAreCurrent;

    @Option(
            names = "--then",
            paramLabel = "OBJECTIVE",
            description = "A second objective that breaks ties, such as total-setup or makespan.")
    @Nullable
    String then;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "The options and the reading that knack read saved. Other options go before them.")
    @Nullable
    Path settings;

    @Mixin
    CalendarOptions calendar = new CalendarOptions();

    @Option(names = "--instance", paramLabel = "K", description = "Only the K-th instance of a file, from 1.")
    @Nullable
    Integer instance;

    @Mixin
    TableOptions tables = new TableOptions();

    /** A fit that a program gives. It goes before one that the settings name. */
    @Nullable
    FittedRecords fitted;

    /** The options, checked and ready for any number of files. */
    public record Prepared(
            ReadOptions options,
            Overrides overrides,
            @Nullable Integer instance,
            @Nullable Objective then,
            Supplier<Settings> settings,
            List<Path> inputs,
            Function<Settings, Prepared> again) {

        /** With these answers too. */
        public Prepared with(List<Message.Remedy> answers) {
            Map<String, List<String>> more = new LinkedHashMap<>();
            answers.forEach(answer -> more.computeIfAbsent(answer.option(), none -> new ArrayList<>())
                    .add(answer.value()));
            return again.apply(new Settings(more, List.of()).over(settings.get()));
        }
        /** For the library. The files that the options name are not read again. */
        public Options toOptions() {
            return new NamedOptions(settings, null, this);
        }

        /** These files, and those that the options name. */
        public List<Path> inputsWith(List<Path> files) {
            return Stream.concat(files.stream(), inputs.stream()).toList();
        }

        /** The file's problems, or the one asked for. */
        public List<Draft> drafts(Source source) {
            List<Draft> drafts = Loader.drafts(source, options);
            if (instance != null && (instance < 1 || instance > drafts.size())) {
                throw new InvalidInputException("--instance is " + instance + " but the file has "
                        + Words.count(drafts.size(), "instance") + "; give from 1 to " + drafts.size());
            }
            return instance == null ? drafts : List.of(drafts.get(instance - 1));
        }

        public Reading finish(Draft draft) {
            return draft.finish(overrides);
        }

        public Reading only(Source source) {
            return Interview.run(this, own -> own.single(source));
        }

        private Reading single(Source source) {
            List<Draft> drafts = drafts(source);
            if (drafts.size() > 1) {
                throw new InvalidInputException(
                        "the file has " + drafts.size() + " instances; choose one with --instance");
            }
            return finish(drafts.get(0));
        }
    }

    /** Checks the options, and reads the files that they name. */
    public Prepared prepare() {
        return prepare(Loader::open);
    }

    /** {@code open} gives the content of a file that an option names. */
    public Prepared prepare(Function<Path, Source> open) {
        Path file = settings;
        if (file == null) {
            return prepare(open, () -> Settings.of(this), List.of());
        }
        Settings merged = Settings.of(this)
                .over(Specs.in(
                        file, () -> Settings.read(Decoder.text(open.apply(file).bytes(), null), file)));
        return filled(Specs.in(file, () -> merged.fill(new ProblemOptions())), open, merged);
    }

    private Prepared filled(ProblemOptions all, Function<Path, Source> open, Settings given) {
        all.fitted = fitted;
        return all.prepare(open, () -> given, given.sheets());
    }

    private Prepared prepare(Function<Path, Source> open, Supplier<Settings> given, List<SheetReading> saved) {
        Overrides overrides = model.overrides();
        overrides.parallel = parallel;
        if (people != null && people < 1) {
            throw new InvalidInputException("--people is " + people + "; give 1 or more, or leave it out");
        }
        Sizes.checkPeople(people == null ? 0 : people);
        overrides.people = people;
        fixed.forEach(ids -> overrides.fixed.add(Specs.names(ids)));
        calendar.applyTo(overrides);
        Path fitFile = effectsFrom;
        FittedEffects fit = fitted != null
                ? FittedEffects.read(fitted.json())
                : fitFile == null ? null : Specs.in(fitFile, () -> FittedEffects.read(fitIn(open.apply(fitFile))));
        if (fit != null) {
            overrides.finishing.add(reading -> fit.applyTo(reading, timesAreCurrent));
        } else if (timesAreCurrent) {
            throw new InvalidInputException("--times-are-current belongs to --effects-from; add that, or leave it out");
        }
        upkeep.addTo(overrides);
        Objective second = then == null ? null : Specs.read("--then", then, Specs::objective);
        if (second != null) {
            overrides.finishing.add(reading -> reading.with(
                    reading.problem(),
                    List.of(Note.of(
                            "tie-break",
                            "A solve breaks ties by " + second + ", which a problem file does not keep"))));
        }
        ReadOptions options = tables.readOptions(open);
        options.unit = overrides.calendar.unit;
        options.start = overrides.calendar.start;
        options.shop = overrides.shop;
        options.parallel = parallel;
        options.hasFit = fit != null;
        options.familiesCount = upkeep.countsFamilies()
                || fit != null
                || overrides.effects.stream()
                        .anyMatch(effect -> effect.toString().matches("(units|ramp-up).*|.*since=changeover.*"));
        options.parameters.addAll(overrides.parameterNames());
        options.saved.addAll(saved);
        model.learningColumn().ifPresent(name -> options.columns.putIfAbsent(name, Role.LEARNING_RATE));
        return new Prepared(
                options,
                overrides,
                instance,
                second,
                given,
                Stream.concat(
                                Stream.of(effectsFrom, settings, fitted == null ? null : fitted.records())
                                        .filter(Objects::nonNull),
                                tables.files().stream().map(Map.Entry::getValue))
                        .toList(),
                changed -> filled(changed.fill(new ProblemOptions()), open, changed));
    }

    /** A fit's JSON, or that of the fit of these records. */
    private static String fitIn(Source source) {
        String head = new String(source.bytes(), 0, Math.min(200, source.bytes().length), StandardCharsets.ISO_8859_1)
                .replaceAll("[^!-~]", "");
        return head.isEmpty() || head.startsWith("{") || head.startsWith("[")
                ? Decoder.text(source.bytes(), null)
                : new FitOptions().fit(() -> source).json();
    }

    public Optional<Path> settingsFile() {
        return Optional.ofNullable(settings);
    }
}
