package dev.knack.io.internal.front;

import dev.knack.internal.text.Words;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.SolutionJson;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.options.FitOptions;
import dev.knack.io.internal.options.OptionFields;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.Source;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Table;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A request's body. Its options are the command line's, and a file that one names is looked up among its attachments alone. */
public final class PageRequest {
    public static final int LARGEST = 20_000_000;
    static final int MOST_JOBS = 5_000;
    private static final int MOST_OPERATIONS = 100_000;
    private static final List<String> KEYS = List.of(
            "file",
            "options",
            "attachments",
            "sequences",
            "steps",
            "lots",
            "maintenance",
            "people",
            "tools",
            "timeLimit",
            "seed",
            "solve",
            "orders",
            "brief");

    private final Node body;

    public PageRequest(byte[] text) {
        List<Node> values = Node.all(Decoder.text(text, null), "the request", LARGEST);
        if (values.size() != 1) {
            throw new InvalidInputException("the body is not one JSON object; send one with a 'file'");
        }
        body = values.get(0).only(KEYS);
    }

    private Source file() {
        return source(body.need("file"));
    }

    /** Whether a table is named after a whole file, and so is no sheet of a workbook. */
    private boolean isFileName(String table) {
        return Stream.concat(
                        body.get("file").stream(),
                        body.get("attachments").stream().flatMap(all -> all.items().stream()))
                .filter(file -> file.get("text").isPresent()
                        || !file.need("base64").text().startsWith("UEsD")
                        || !file.key().equals("file"))
                .anyMatch(file -> Source.named(file.get("name").map(Node::text).orElse("problem"), new byte[0])
                        .name()
                        .equals(table));
    }

    private static Source source(Node file) {
        return Source.named(nameOf(file), contentOf(file));
    }

    private static String nameOf(Node file) {
        return file.only(List.of("name", "text", "base64"))
                .get("name")
                .map(Node::text)
                .orElse("problem");
    }

    private static byte[] contentOf(Node file) {
        try {
            return file.get("text")
                    .map(text -> text.text().getBytes(StandardCharsets.UTF_8))
                    .orElseGet(
                            () -> Base64.getDecoder().decode(file.need("base64").text()));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw file.fault("'base64' is not base64; encode the file's bytes, or send 'text'");
        }
    }

    private Source attachment(Path name) {
        return body.get("attachments").stream()
                .flatMap(all -> all.items().stream())
                .filter(file -> file.need("name").text().equals(name.toString()))
                .findFirst()
                .map(PageRequest::source)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "no attachment has this name; the server opens no paths, so send the file under 'attachments'"));
    }

    /** Fills an object with picocli options from the body's. */
    private <T> T options(T target) {
        return OptionFields.fill(target, body.get("options").map(Node::fields).orElse(List.of()));
    }

    private ProblemOptions.Prepared prepared() {
        ProblemOptions.Prepared prepared = options(new ProblemOptions()).prepare(this::attachment);
        body.get("orders")
                .ifPresent(orders -> prepared.options().files.add(Map.entry(SheetReading.Kind.ORDERS, source(orders))));
        return prepared;
    }

    public ProblemInput input() {
        return input(prepared());
    }

    private ProblemInput input(ProblemOptions.Prepared prepared) {
        ProblemInput input =
                ProblemInput.read(nameOf(body.need("file")), contentOf(body.need("file")), prepared.toOptions());
        int jobs = input.problem().jobs().size();
        if (jobs > MOST_JOBS
                || (input.problem().shop() == Shop.JOB
                                ? input.problem().operationCount()
                                : (long) jobs * input.problem().machines().size())
                        > MOST_OPERATIONS) {
            throw new InvalidInputException("the page's limit is " + Words.count(MOST_JOBS, "job") + " and "
                    + Words.count(MOST_OPERATIONS, "operation") + "; use the command line");
        }
        return input;
    }

    public ReadingPreview.Answer preview() {
        ProblemOptions.Prepared prepared;
        try {
            prepared = prepared();
        } catch (InvalidInputException e) {
            return ReadingPreview.refusal(e);
        }
        return new ReadingPreview(prepared, () -> input(prepared)).answer(this::isFileName);
    }

    /** The first table of any file, as rows of text. */
    public String cells() {
        List<Sheet> sheets = Loader.sheets(file(), new ReadOptions());
        if (sheets.isEmpty()) {
            throw new InvalidInputException("the workbook is empty; add the table");
        }
        return JsonText.object(json -> ReadingPreview.cells(json, new Table(sheets.get(0), true).texts()));
    }

    public String fit() {
        return options(new FitOptions()).fit(this::file).json();
    }

    public boolean isBrief() {
        return body.get("brief").filter(Node::isTrue).isPresent();
    }

    public boolean hasSolution() {
        return body.get("sequences").isPresent();
    }

    public Solution solution() {
        return SolutionJson.read(body);
    }

    public Optional<Double> timeLimit() {
        return body.get("timeLimit").map(Node::number);
    }

    public Optional<Long> seed() {
        return body.get("seed").map(Node::whole);
    }

    /** The id of an earlier solve. */
    public Optional<String> solve() {
        return body.get("solve").map(Node::text);
    }
}
