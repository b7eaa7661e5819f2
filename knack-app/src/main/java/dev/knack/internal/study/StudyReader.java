package dev.knack.internal.study;

import dev.knack.internal.generate.Generator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.options.OptionFields;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a study file, and makes or reads all its instances, so that a mistake shows before the first run. */
public final class StudyReader {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "description",
            "files",
            "grid",
            "options",
            "instances",
            "methods",
            "timeLimit",
            "timePerOperation",
            "iterations",
            "threads",
            "repeats",
            "seed",
            "bestKnown");
    private static final int MOST_RUNS = 200_000;
    private static final int MOST_CHARACTERS = 200_000_000;

    private final Node root;
    private final Path folder;
    private final Digest digest = new Digest();
    private final Set<Path> digested = new HashSet<>();
    private final Map<String, Subject> subjects = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<StudyMethod> methods;
    private final Set<String> objectives = new LinkedHashSet<>();
    private final int repeats;
    private final long seed;
    private final BestKnown bestKnown;
    private long characters;
    private boolean heapIsFull;

    private StudyReader(Node root, Path folder) {
        this.root = root;
        this.folder = folder;
        methods = root.get("methods")
                .map(list -> methods(list, folder))
                .orElse(List.of(new StudyMethod("auto", "", List.of(), "")));
        repeats = count("repeats", MOST_RUNS);
        seed = root.get("seed").map(Node::whole).orElse(1L);
        bestKnown = root.get("bestKnown")
                .map(name -> folder.resolve(name.text()))
                .map(table ->
                        Specs.in(table, () -> BestKnown.read(Source.of(table).bytes())))
                .orElse(BestKnown.NONE);
    }

    public static Study read(Path file) {
        Source source = Source.of(file);
        List<Node> roots = Node.all(Decoder.text(source.bytes(), null), "study");
        if (roots.size() != 1) {
            throw new InvalidInputException(
                    "the file has " + Words.count(roots.size(), "JSON value") + "; a study is one object in { }");
        }
        Node root = roots.get(0);
        ProblemReader.checkFormat(root);
        return new StudyReader(root.only(KEYS), Objects.requireNonNullElse(file.getParent(), Path.of("")))
                .study(root.get("name").map(Node::text).orElse(source.name()));
    }

    private Study study(String name) {
        Effort effort = effort();
        root.fields().stream()
                .filter(field ->
                        !List.of("format", "name", "description", "bestKnown").contains(field.key()))
                .sorted(Comparator.comparing(Node::key))
                .forEach(field -> digest.add(field.key()).add(field));
        Grid grid = Grid.read(fields("grid"));
        for (Node option : fields("options")) {
            if (fields("grid").stream().anyMatch(axis -> axis.key().equals(option.key()))) {
                throw option.fault(Words.quote(option.key()) + " is in 'grid' too; keep one of them");
            }
        }
        int instances = count("instances", MOST_RUNS);
        checkSize(grid.size() * instances);
        Optional<Node> files = root.get("files");
        if (files.isPresent() && root.get("instances").isPresent()) {
            throw root.need("instances").fault("'instances' counts generated instances; leave it out beside 'files'");
        }
        if (files.isPresent()) {
            load(files.get(), grid.cells());
        } else {
            grid.cells().forEach(cell -> generate(cell, instances));
        }
        if (heapIsFull) {
            throw new InvalidInputException(Specs.OUT_OF_MEMORY);
        }
        long unlisted = subjects.values().stream()
                .filter(subject -> subject.known().isEmpty())
                .count();
        if (unlisted > 0 && root.get("bestKnown").isPresent()) {
            notes.add("Warning: the table of best known values has none for " + Words.count(unlisted, "instance")
                    + ", such as "
                    + Words.quote(subjects.values().stream()
                            .filter(subject -> subject.known().isEmpty())
                            .findFirst()
                            .orElseThrow()
                            .name())
                    + ", under its objective.");
        }
        return new Study(
                name,
                digest.hex(),
                List.copyOf(subjects.values()),
                methods,
                repeats,
                seed,
                effort,
                List.copyOf(notes),
                design(instances));
    }

    private List<String> design(int instances) {
        Function<String, String> listed = key -> fields(key).stream()
                .map(field -> field.key() + " "
                        + (field.isList()
                                ? field.items().stream().map(Grid::label).collect(Collectors.joining(", "))
                                : Grid.label(field)))
                .collect(Collectors.joining("; "));
        return Stream.of(
                        "Objective: " + String.join("; ", objectives) + ".",
                        "Instances: "
                                + root.get("files")
                                        .map(files -> "read from " + Grid.label(files))
                                        .orElse(
                                                instances
                                                        + " generated in each cell, from seeds made of the study's seed and their names")
                                + ".",
                        fields("grid").isEmpty() ? "" : "Factors, fully crossed: " + listed.apply("grid") + ".",
                        fields("options").isEmpty() ? "" : "For all instances: " + listed.apply("options") + ".",
                        "Methods: "
                                + methods.stream().map(StudyMethod::described).collect(Collectors.joining(", ")) + ".",
                        "Seed: " + seed + ".")
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private Effort effort() {
        Double seconds = root.get("timeLimit").map(Node::number).orElse(null);
        Long iterations = root.get("iterations").map(Node::whole).orElse(null);
        for (String key : List.of("timeLimit", "timePerOperation", "iterations")) {
            if (root.get(key).filter(limit -> limit.number() < 0).isPresent()) {
                throw root.need(key)
                        .fault(Words.quote(key) + " is " + root.need(key).text() + "; give 0 or more");
            }
        }
        Optional<Double> perOperation = root.get("timePerOperation").map(Node::number);
        if (seconds == null && (iterations == null || perOperation.isPresent())) {
            seconds = perOperation.isPresent() ? 0.0 : 10.0;
        }
        return new Effort(seconds, perOperation.orElse(0.0), iterations, count("threads", 1_024));
    }

    private static List<StudyMethod> methods(Node list, Path folder) {
        List<StudyMethod> names = list.items().stream()
                .map(item -> StudyMethod.read(item, folder))
                .toList();
        if (names.isEmpty() || names.stream().map(StudyMethod::name).distinct().count() < names.size()) {
            throw list.fault("'methods' has no method, or one twice; list each once");
        }
        return names;
    }

    private int count(String key, int most) {
        long count = root.get(key).map(Node::whole).orElse(1L);
        if (count < 1 || count > most) {
            throw root.need(key).fault(Words.quote(key) + " is " + count + "; give from 1 to " + most);
        }
        return (int) count;
    }

    private List<Node> fields(String key) {
        return root.get(key).map(Node::fields).orElse(List.of());
    }

    private <T> T filled(Supplier<T> blank, List<Node> cell) {
        List<Node> options =
                Stream.concat(fields("options").stream(), cell.stream()).toList();
        try {
            return OptionFields.fill(blank.get(), options);
        } catch (InvalidInputException e) {
            // One at a time, to find the place.
            options.forEach(option -> option.placing(() -> OptionFields.fill(blank.get(), List.of(option))));
            throw e;
        }
    }

    private void generate(List<Node> cell, int instances) {
        Generator generator = filled(Generator::new, cell);
        for (int k = 1; k <= instances; k++) {
            String name = (Grid.name(cell) + " #" + k).strip();
            try {
                add(
                        name,
                        Grid.levels(cell),
                        generator.draw(
                                new Digest().add(Long.toString(seed)).add(name).seed()));
            } catch (InvalidInputException e) {
                throw e.at("the instance " + Words.quote(name));
            }
        }
    }

    private void load(Node patterns, List<List<Node>> cells) {
        List<Path> files = patterns.items().stream()
                .flatMap(pattern -> pattern.placing(() -> FilePatterns.matching(folder, pattern.text())).stream())
                .toList();
        if (files.isEmpty()) {
            throw patterns.fault("'files' is empty; list some, or leave it out to generate instances");
        }
        for (List<Node> cell : cells) {
            ProblemOptions.Prepared reader = filled(ProblemOptions::new, cell).prepare(this::open);
            if (reader.then() != null) {
                throw patterns.fault("a study compares one objective, so it takes no 'then'; leave that option out");
            }
            for (Path file : files) {
                List<Draft> drafts = Specs.in(file, () -> reader.drafts(open(file)));
                for (int k = 0; k < drafts.size(); k++) {
                    Draft draft = drafts.get(k);
                    Reading reading = Specs.in(file, () -> reader.finish(draft));
                    notes.addAll(reading.lines());
                    Map<String, String> levels = Grid.levels(cell);
                    levels.putIfAbsent(
                            "jobs", Integer.toString(reading.problem().jobs().size()));
                    levels.putIfAbsent(
                            "machines",
                            Integer.toString(reading.problem().machines().size()));
                    String name = file.toString().replace('\\', '/') + (drafts.size() > 1 ? " #" + (k + 1) : "");
                    Specs.in(file, () -> add((name + " " + Grid.name(cell)).strip(), levels, reading.problem()));
                }
            }
        }
    }

    private Source open(Path file) {
        Source source = Loader.open(folder.resolve(file));
        if (digested.add(file)) {
            digest.add(source.bytes());
        }
        return source;
    }

    private String add(String name, Map<String, String> levels, Problem problem) {
        methods.forEach(method -> method.check(problem));
        objectives.add(problem.objective().toString());
        String text = ProblemWriter.text(problem);
        // What the heap could not hold is still counted, so that the refusal names the right cause.
        heapIsFull |= characters > Runtime.getRuntime().maxMemory() / 2;
        if (subjects.put(
                        name,
                        new Subject(
                                name,
                                levels,
                                heapIsFull ? "" : text,
                                problem.jobs().size(),
                                problem.machines().size(),
                                bestKnown.of(name, problem)))
                != null) {
            throw new InvalidInputException(
                    "the instance " + Words.quote(name) + " is named twice; list each file once");
        }
        checkSize(subjects.size());
        characters += text.length();
        if (characters > MOST_CHARACTERS) {
            throw new InvalidInputException("the instances are past the limit of 200 MB; split the study");
        }
        return name;
    }

    private void checkSize(double instances) {
        double runs = instances * methods.size() * repeats;
        if (runs > MOST_RUNS) {
            throw new InvalidInputException("the study has " + Words.number(runs) + " runs or more, and the limit is "
                    + Words.count(MOST_RUNS, "run") + "; split it");
        }
    }
}
