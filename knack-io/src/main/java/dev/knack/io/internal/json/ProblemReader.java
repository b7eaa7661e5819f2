package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.knack.internal.effect.types.EffectTypes;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Parameter;
import dev.knack.model.Penalties;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Setup;
import dev.knack.model.Shop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads problem files. Jobs are converted one by one, so that a million of them never exist as a tree. */
public final class ProblemReader {
    public static final int FORMAT = 1;
    private static final Pattern START = Pattern.compile("\\s*+(?:(?://|```).*+\\s*+){0,20}+(\\{|\\[\\s*+[{\\]])");
    private static final List<String> KEYS = List.of(
            "$schema",
            "format",
            "name",
            "shop",
            "machines",
            "objective",
            "power",
            "penalties",
            "effects",
            "setup",
            "changeovers",
            "fixed",
            "people",
            "tools",
            "handover",
            "calendar",
            "jobs");
    private static final List<String> JOB_KEYS = List.of(
            "id",
            "p",
            "route",
            "setup",
            "wait",
            "wall-wait",
            "after",
            "due",
            "deadline",
            "weight",
            "release",
            "family",
            "quantity",
            "lots",
            "params");

    private final Draft draft;
    /** A job's fault waits until the format is known: in a newer format it may be none. */
    private @Nullable InvalidInputException jobFault;

    private ProblemReader(String name) {
        draft = new Draft(name);
    }

    /** Whether the text is meant as JSON, even if a comment or a code fence spoils it. */
    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static List<Draft> read(String name, String text) {
        return Node.each(text, parser -> new ProblemReader(name).read(parser));
    }

    private Draft read(JsonParser parser) throws IOException {
        Node root = new Node(parser, "the problem");
        if (!root.isObject()) {
            throw root.fault("a problem is an object in { }, with its jobs under 'jobs'; wrap this in one");
        }
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("jobs")) {
                root.add(new Node(parser, key));
                readJobs(parser);
            } else {
                root.add(Node.read(parser, key));
            }
        }
        checkFormat(root);
        readModel(root.only(KEYS));
        if (jobFault != null) {
            throw jobFault;
        }
        return draft;
    }

    public static void checkFormat(Node root) {
        root.with("format", format -> {
            if (format.whole() != FORMAT) {
                throw format.fault("the format is " + format.whole() + ", and this Knack reads format " + FORMAT
                        + (format.whole() > FORMAT ? "; upgrade Knack to open the file" : "; write 1"));
            }
        });
    }

    private void readJobs(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Node node = Node.read(parser, "jobs");
            try {
                if (jobFault == null) {
                    draft.jobs.add(job(node));
                }
            } catch (InvalidInputException e) {
                jobFault = e;
            }
        }
    }

    private Job job(Node node) {
        String id = node.get("id").map(Node::text).orElseGet(() -> Integer.toString(draft.jobs.size() + 1));
        try {
            node.only(JOB_KEYS);
            Job.Builder job = node.placing(() -> Job.builder(id));
            if (node.get("route").isPresent() && node.get("p").isPresent()) {
                throw node.fault("it has both 'p' and a 'route'; keep the route in a job shop, and 'p' in any other");
            }
            if (node.get("route").isPresent()) {
                node.with(
                        "route",
                        route -> job.route(
                                route.items().stream().map(ProblemReader::step).toList()));
            } else {
                Node times = node.need("p");
                times.placing(() -> times.isList() ? job.times(timesOf(times)) : job.time(times.number()));
            }
            node.with("setup", setup -> job.setup(parameter(setup)));
            node.with("wait", wait -> job.waitAfter(parameter(wait)));
            node.with("wall-wait", wait -> job.wallWait(parameter(wait)));
            node.with("lots", lots -> {
                Sizes.checkLots(lots.whole());
                job.lots((int) lots.whole());
            });
            node.with("after", after -> job.after(texts(after)));
            node.with("due", due -> timeOrDate(due, job::due, date -> draft.dueDates.put(id, date)));
            node.with(
                    "deadline",
                    deadline -> timeOrDate(deadline, job::deadline, date -> draft.deadlineDates.put(id, date)));
            node.with("weight", weight -> job.weight(weight.number()));
            node.with(
                    "release", release -> timeOrDate(release, job::release, date -> draft.releaseDates.put(id, date)));
            product(node, job);
            draft.hasWeights |= node.get("weight").isPresent();
            return node.placing(job::build);
        } catch (InvalidInputException e) {
            throw e.at("job " + Words.quote(id));
        }
    }

    /** What a job and a machine's past have in common. */
    static void product(Node node, Job.Builder job) {
        node.with("family", family -> job.family(family.text()));
        node.with("quantity", quantity -> job.quantity(quantity.whole()));
        node.with("params", all -> all.fields().forEach(own -> job.parameter(own.key(), parameter(own))));
    }

    private static RouteStep step(Node node) {
        Map<String, Double> times = new LinkedHashMap<>();
        node.only(List.of("on", "setup", "wait", "wall-wait", "by", "tools"));
        boolean onlyWaits = node.get("on").isEmpty()
                && Stream.of("wait", "wall-wait").anyMatch(key -> node.get(key).isPresent());
        if (!onlyWaits) {
            node.need("on").fields().stream()
                    .filter(time -> !time.isNull())
                    .forEach(time -> times.put(time.key(), time.number()));
        }
        return node.placing(() -> {
            RouteStep step =
                    ResourcesJson.withNeeds(onlyWaits ? RouteStep.withoutMachine() : RouteStep.on(times), node);
            step = node.get("setup")
                    .map(ProblemReader::parameter)
                    .map(step::withSetup)
                    .orElse(step);
            step = node.get("wait")
                    .map(ProblemReader::parameter)
                    .map(step::withWaitAfter)
                    .orElse(step);
            return node.get("wall-wait")
                    .map(ProblemReader::parameter)
                    .map(step::withWallWait)
                    .orElse(step);
        });
    }

    static void timeOrDate(Node node, DoubleConsumer time, Consumer<Moment> date) {
        if (node.isText() && Double.isNaN(Numbers.parse(node.text()))) {
            date.accept(Moment.parse(node.text()));
        } else {
            time.accept(node.number());
        }
    }

    private static List<@Nullable Double> timesOf(Node list) {
        List<@Nullable Double> times = new ArrayList<>();
        for (Node time : list.items()) {
            times.add(time.isNull() ? null : Double.valueOf(time.number()));
        }
        return times;
    }

    private void readModel(Node root) {
        Problem.Builder builder = draft.builder;
        root.need("jobs").items();
        root.with("name", name -> builder.name(name.text()));
        root.with("shop", shop -> {
            builder.shop(Shop.named(shop.text()));
            draft.parallel = Shop.named(shop.text()) == Shop.PARALLEL;
        });
        root.with("machines", machines -> MachinesJson.read(machines, draft));
        ResourcesJson.read(root, draft);
        root.with("objective", objective -> draft.objective = objective(objective));
        root.with("calendar", calendar -> CalendarJson.read(calendar, draft.calendar));
        root.with("power", power -> builder.power(power.number()));
        root.with("penalties", prices -> {
            builder.penalties(penalties(prices));
            prices.with("window", price -> builder.windowPenalty(price.number()));
        });
        root.with("effects", effects -> effects.items().forEach(effect -> draft.effects.add(effect(effect))));
        root.with("setup", setup -> builder.setup(setup(setup)));
        root.with(
                "changeovers",
                rows -> rows.fields()
                        .forEach(row -> row.fields()
                                .forEach(time -> time.placing(
                                        () -> builder.changeover(row.key(), time.key(), parameter(time))))));
        root.with("fixed", fixed -> builder.fixed(SolutionJson.fixed(fixed)));
    }

    public static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    public static Objective objective(Node node) {
        if (!node.isObject()) {
            return Objective.of(Measure.named(node.text()));
        }
        Map<Measure, Double> terms = new EnumMap<>(Measure.class);
        node.fields().forEach(term -> terms.put(term.placing(() -> Measure.named(term.key())), term.number()));
        return Objective.of(terms);
    }

    public static Penalties penalties(Node node) {
        node.only(List.of("early", "tardy", "due", "window"));
        return new Penalties(
                node.need("early").number(),
                node.need("tardy").number(),
                node.need("due").number());
    }

    public static Effect effect(Node node) {
        if (node.get("type").isEmpty()) {
            throw node.fault("this effect has no 'type'; add one of those that 'knack effects' lists");
        }
        Effect effect = Effect.of(node.need("type").text());
        for (Node field : node.fields()) {
            if (!field.key().equals("type") && !field.isNull()) {
                effect = effect.with(field.key(), parameter(field));
            }
        }
        Effect whole = effect;
        node.placing(() -> EffectTypes.of(whole));
        return whole;
    }

    public static Setup setup(Node node) {
        Node type = node.only(List.of("type", "b", "power", "a")).need("type");
        if (!type.text().equals("past-sequence")) {
            throw type.fault(Words.unknown("setup", type.text(), List.of("past-sequence")));
        }
        return new Setup(
                parameter(node.need("b")),
                node.get("power").map(ProblemReader::parameter).orElse(Parameter.of(1)),
                node.get("a").map(ProblemReader::parameter).orElse(Parameter.of(0)));
    }

    static Parameter parameter(Node node) {
        if (node.isList()) {
            return Parameter.of(node.items().stream().map(Node::number).toList());
        }
        return node.isText() ? Parameter.of(node.text()) : Parameter.of(node.number());
    }
}
