package dev.knack.io.internal.options;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.WorkingTime;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Maintenance;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options for wear, maintenance, ramp-up and forgetting. Their times need the problem's unit and calendar, so they apply last. */
public final class UpkeepOptions {
    private static final Pattern PER = Pattern.compile("(?i)\\s++(?:per|every)\\s++");
    private static final Pattern PIECES = Pattern.compile("(?i)([\\d.]++)\\s*+(pieces|pcs|units|parts|shots|strokes)?");

    @Option(
            names = "--wear",
            paramLabel = "RATE",
            description =
                    "How much work slows as a tool is used, as in '2%% per 8h'. This and the next five can be repeated as MACHINE=VALUE.")
    List<String> wear = new ArrayList<>();

    @Option(
            names = "--maintenance",
            paramLabel = "TIME",
            description = "How long it takes to undo the wear, as in 40min. The plan says when.")
    List<String> maintenance = new ArrayList<>();

    @Option(names = "--most-maintenance", paramLabel = "N", description = "At most so many on each machine.")
    List<String> most = new ArrayList<>();

    @Option(
            names = "--tool-life",
            paramLabel = "AMOUNT",
            description = "The pieces, or the work as in 40h, after which maintenance is needed.")
    List<String> life = new ArrayList<>();

    @Option(
            names = "--ramp-up",
            paramLabel = "PACES",
            description =
                    "The pace on each working day after a change of family, as in 40%%,60%%,85%%; or '50%%,80%% per 2h'.")
    List<String> rampUp = new ArrayList<>();

    @Option(
            names = "--forgetting",
            paramLabel = "TIME",
            description =
                    "The time away from a family in which half of what was learnt of it is lost, as in '10 days' of work or '14 calendar days'.")
    List<String> forgetting = new ArrayList<>();

    private record RampUp(List<Double> paces, double period) {}

    boolean countsFamilies() {
        return !rampUp.isEmpty() || !forgetting.isEmpty();
    }

    public void addTo(Overrides overrides) {
        if (!wear.isEmpty()) {
            overrides.finishing.add(this::withWear);
        }
        if (!rampUp.isEmpty()) {
            overrides.finishing.add(this::withRampUp);
        }
        if (!forgetting.isEmpty()) {
            overrides.finishing.add(this::withForgetting);
        }
        if (!(maintenance.isEmpty() && most.isEmpty() && life.isEmpty())) {
            overrides.finishing.add(this::withMaintenance);
        }
    }

    /** By machine. A value that names no machine holds for all that have none of their own. */
    private static <T> Map<String, T> byMachine(
            String option, List<String> texts, Reading reading, BiFunction<String, String, T> parser) {
        List<String> machines = reading.problem().machines();
        Map<String, T> values = new LinkedHashMap<>();
        for (String text : texts) {
            int equals = text.lastIndexOf('=');
            List<String> meant = equals < 0
                    ? machines.stream()
                            .filter(machine -> !values.containsKey(machine))
                            .toList()
                    : Specs.read(
                            option,
                            text,
                            whole -> Specs.names(whole.substring(0, equals)).stream()
                                    .flatMap(name -> reading.details().machines(name, machines).stream())
                                    .toList());
            meant.forEach(machine -> values.put(
                    machine,
                    Specs.read(
                            option,
                            text,
                            whole -> parser.apply(whole.substring(equals + 1).strip(), machine))));
        }
        if (texts.stream().filter(text -> !text.contains("=")).count() > 1) {
            throw new InvalidInputException(
                    option + " is given twice for all machines; keep one, or write MACHINE=VALUE");
        }
        return values;
    }

    private static Reading replacing(Reading reading, String type, List<Effect> effects, List<Note> notes) {
        return reading.with(
                reading.problem().toBuilder()
                        .effects(Stream.concat(
                                        reading.problem().effects().stream()
                                                .filter(effect -> !effect.type().equals(type)),
                                        effects.stream())
                                .toList())
                        .build(),
                notes);
    }

    private Reading withWear(Reading reading) {
        Map<String, Double> rates = byMachine("--wear", wear, reading, (text, on) -> {
            List<String> parts = List.of(PER.split(text, 2));
            if (parts.size() == 1 && text.endsWith("%")) {
                throw new InvalidInputException("say after how much work, as in '2% per 8h'");
            }
            double rate = Specs.number(parts.get(0))
                    / (parts.size() == 1 ? 1 : aboveZero(WorkingTime.parse(parts.get(1), reading, on)));
            if (rate < 0) {
                throw new InvalidInputException("wear is 0 or more; for work that gets faster use --learning-rate");
            }
            return rate;
        });
        return replacing(
                reading,
                "wear",
                List.of(Effect.of("wear")
                        .with(
                                "b",
                                ByMachine.parameter(
                                        reading.problem().machines(), machine -> rates.getOrDefault(machine, 0.0)))),
                List.of());
    }

    private static double aboveZero(double amount) {
        if (!(amount > 0)) {
            throw new InvalidInputException("the amount is not above 0; give one such as 8h");
        }
        return amount;
    }

    private Reading withRampUp(Reading reading) {
        Map<String, RampUp> curves = byMachine("--ramp-up", rampUp, reading, (text, on) -> {
            List<String> parts = List.of(PER.split(text, 2));
            List<Double> paces =
                    Specs.split(parts.get(0)).stream().map(Specs::number).toList();
            if (paces.isEmpty() || paces.stream().anyMatch(pace -> pace <= 0 || pace > 2)) {
                throw new InvalidInputException(
                        "a pace is a share of the full pace, above 0% and up to 200%; write 40%,60%,85%");
            }
            if (parts.size() == 1
                    && reading.dates().isEmpty()
                    && !reading.unit().equals(Optional.of(Unit.DAYS))) {
                throw new InvalidInputException(
                        "each pace lasts a working day, whose length is not known; give --start and --shifts, or add the length, as in '"
                                + text + " per " + (reading.unit().isPresent() ? "8h'" : "480'"));
            }
            return new RampUp(
                    paces, aboveZero(WorkingTime.parse(parts.size() == 1 ? "day" : parts.get(1), reading, on)));
        });
        // One effect has one list of paces; a period of 0 turns it off on the other machines.
        List<Effect> effects = curves.values().stream()
                .map(RampUp::paces)
                .distinct()
                .map(paces -> Effect.of("ramp-up")
                        .with("paces", Parameter.of(paces))
                        .with(
                                "period",
                                ByMachine.parameter(
                                        reading.problem().machines(),
                                        machine -> Optional.ofNullable(curves.get(machine))
                                                .filter(own -> own.paces.equals(paces))
                                                .map(RampUp::period)
                                                .orElse(0.0))))
                .toList();
        boolean families =
                reading.problem().jobs().stream().anyMatch(job -> job.family().isPresent());
        return replacing(
                reading,
                "ramp-up",
                effects,
                families
                        ? List.of()
                        : List.of(Note.warning("no-family", "no job has a family, so each machine ramps up only once")
                                .or("column", "family=NAME", "names the column of styles")));
    }

    private Reading withForgetting(Reading reading) {
        boolean byWall = forgetting.stream().anyMatch(WorkingTime::isWallTime);
        if (byWall && !forgetting.stream().allMatch(WorkingTime::isWallTime)) {
            throw new InvalidInputException(
                    "--forgetting has both working time and calendar time; give all in one of them");
        }
        Map<String, Double> halfLives = byMachine(
                "--forgetting",
                forgetting,
                reading,
                (text, on) -> aboveZero(
                        byWall ? WorkingTime.parseWallTime(text, reading) : WorkingTime.parse(text, reading, on)));
        Parameter halfLife =
                ByMachine.parameter(reading.problem().machines(), machine -> halfLives.getOrDefault(machine, 1e300));
        UnaryOperator<Effect> fading = units -> byWall || units.parameters().containsKey("clock")
                ? units.with("half-life", halfLife).with("clock", byWall ? "wall" : "working")
                : units.with("half-life", halfLife);
        List<Effect> effects = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Effect effect : reading.problem().effects()) {
            Parameter exponent = effect.parameters().get("a");
            boolean learns = effect.type().equals("position")
                    && exponent != null
                    && exponent.numbers().stream().allMatch(a -> a <= 0)
                    && Stream.of("since", "cap").noneMatch(effect.parameters()::containsKey);
            if (learns) {
                Effect units = Effect.of("units");
                for (Map.Entry<String, Parameter> own : effect.parameters().entrySet()) {
                    units = units.with(own.getKey(), own.getValue());
                }
                effects.add(fading.apply(units));
                notes.add(Note.of(
                        "forgetting",
                        "With forgetting, learning counts the pieces made of each family, and not the jobs."));
            } else {
                effects.add(effect.type().equals("units") ? fading.apply(effect) : effect);
            }
        }
        if (effects.stream().noneMatch(effect -> effect.type().equals("units"))) {
            throw new InvalidInputException(
                    "--forgetting needs learning to forget; add --learning-rate, or leave it out");
        }
        return reading.with(reading.problem().toBuilder().effects(effects).build(), notes);
    }

    private Reading withMaintenance(Reading reading) {
        Problem problem = reading.problem();
        Map<String, Maintenance> kinds = new LinkedHashMap<>(problem.maintenance());
        byMachine(
                        "--maintenance",
                        maintenance,
                        reading,
                        (text, on) -> Maintenance.of(WorkingTime.parse(text, reading, on)))
                .forEach(kinds::put);
        limit("--most-maintenance", most, kinds, reading, (text, on) -> {
            int count = Span.parse(text.replace("..", ""), 0, 999_999_999).low();
            return kind -> kind.withMost(count);
        });
        limit("--tool-life", life, kinds, reading, (text, on) -> life(text, reading, on));
        Problem.Builder builder = problem.toBuilder();
        kinds.forEach(builder::maintenance);
        Predicate<Effect> undone = effect -> !maintenance.isEmpty()
                && effect.type().equals("deterioration")
                && !effect.parameters().containsKey("since");
        builder.effects(problem.effects().stream()
                .map(effect -> undone.test(effect) ? effect.with("since", "maintenance") : effect)
                .toList());
        return reading.with(
                builder.build(),
                problem.effects().stream().anyMatch(undone)
                        ? List.of(Note.of("deterioration", "Deterioration counts from the last maintenance"))
                        : List.of());
    }

    private static void limit(
            String option,
            List<String> texts,
            Map<String, Maintenance> kinds,
            Reading reading,
            BiFunction<String, String, UnaryOperator<Maintenance>> parser) {
        Set<String> named = byMachine(
                        option,
                        texts.stream().filter(text -> text.contains("=")).toList(),
                        reading,
                        parser)
                .keySet();
        byMachine(option, texts, reading, parser).forEach((machine, change) -> {
            if (kinds.isEmpty() || (named.contains(machine) && !kinds.containsKey(machine))) {
                throw new InvalidInputException(option + " limits a maintenance that machine " + Words.quote(machine)
                        + " does not have; say how long it takes, as in --maintenance 40min");
            }
            kinds.computeIfPresent(machine, (same, kind) -> change.apply(kind));
        });
    }

    private static UnaryOperator<Maintenance> life(String text, Reading reading, String on) {
        Matcher pieces = PIECES.matcher(text);
        if (!pieces.matches()) {
            double work = aboveZero(WorkingTime.parse(text, reading, on));
            return kind -> kind.withLife(work);
        }
        double amount = aboveZero(Specs.number(pieces.group(1)));
        boolean counted =
                pieces.group(2) != null || reading.problem().jobs().stream().anyMatch(job -> job.quantity() > 1);
        if (!counted && reading.unit().isPresent()) {
            throw new InvalidInputException(
                    "a bare number counts pieces, and the jobs have no quantity; add that column, or give the work, as in 40h");
        }
        return kind -> counted ? kind.withLifeInUnits(amount) : kind.withLife(amount);
    }
}
