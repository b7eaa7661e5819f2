package dev.knack.io.drawn;

import dev.knack.io.drawn.DrawnPlant.Item;
import dev.knack.io.drawn.DrawnPlant.Stage;
import dev.knack.io.drawn.Tongue.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plant's tables as some system might export them. A cell is a text, a number or a date. */
final class Export {
    enum Layout {
        WIDE,
        LONG,
        ROUTED
    }

    /** Headers that hold a known word, and do not mean what it does. */
    private static final List<String> MISLEADING = List.of(
            "Max wait (min)",
            "Net time incl. setup (min)",
            "Setup scrap",
            "Lead time (h)",
            "Weight class",
            "Due reminders",
            "Machine hour rate",
            "Queue limit (min)",
            "Units per pallet",
            "Waiting list",
            "Last run (min)",
            "Release notes count");

    private static final List<String> MISLEADING_MACHINES = List.of(
            "Weight check",
            "Release coating",
            "Price labelling",
            "Order picking",
            "Final setup test",
            "Wait room",
            "Colour matching",
            "Status light",
            "Total wrap",
            "Due diligence",
            "Batch freezer",
            "Quantity control");

    /** By the sheet's name, its columns in order; each is its header and its cells. */
    final Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();

    /** The headers that are not plain. */
    final Set<String> odd = new HashSet<>();

    final DrawnPlant plant;
    private final Random random;
    private final Tongue tongue;
    private final Layout layout;
    private final boolean clean;
    private final String unit;
    private final List<String> machines = new ArrayList<>();

    Export(Random random) {
        this.random = random;
        layout = pick(List.of(Layout.values()));
        tongue = pick(List.of(Tongue.values()));
        clean = tongue != Tongue.FINNISH && random.nextBoolean();
        plant = DrawnPlant.draw(random, layout == Layout.WIDE);
        unit = pick(List.of("min", "h", "s"));
        IntStream.range(0, plant.machines()).forEach(k -> machines.add(tongue.machine(k)));
        if (!clean && random.nextInt(3) == 0) {
            machines.set(random.nextInt(machines.size()), pick(MISLEADING_MACHINES));
        }
        List<Item> rows = layout != Layout.LONG
                ? plant.orders()
                : plant.orders().stream()
                        .flatMap(order ->
                                plant.routings().get(order.product()).stream().map(stage -> order))
                        .toList();
        List<List<Object>> orders = ofOrders(rows);
        sheets.put(tongue.say(Word.ORDERS), orders);
        if (layout == Layout.WIDE) {
            addWide(orders);
        } else {
            List<Integer> products = layout == Layout.LONG
                    ? plant.orders().stream().map(Item::product).toList()
                    : IntStream.range(0, plant.routings().size()).boxed().toList();
            addSteps(
                    layout == Layout.LONG
                            ? orders
                            : sheets.computeIfAbsent(tongue.say(Word.ROUTINGS), none -> new ArrayList<>()),
                    products);
        }
        sheets.values().forEach(this::addDecoys);
    }

    boolean isClean() {
        return clean;
    }

    String machine(int number) {
        return machines.get(number);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Now and then in a word that nobody knows. */
    private String header(Word word, String suffix) {
        boolean garbled = !clean && random.nextInt(8) == 0;
        String name = garbled ? Tongue.FINNISH.say(word) + pick(List.of("", "x", " 2b")) : tongue.say(word);
        String header =
                (random.nextInt(6) == 0 && tongue != Tongue.GERMAN ? name.toUpperCase(Locale.ROOT) : name) + suffix;
        if (garbled || tongue == Tongue.FINNISH) {
            odd.add(header);
        }
        return header;
    }

    /** At any place. */
    private <T> void add(List<List<Object>> sheet, String header, List<T> rows, Function<T, Object> cell) {
        sheet.add(random.nextInt(sheet.size() + 1), column(header, rows, cell));
    }

    private static <T> List<Object> column(String header, List<T> rows, Function<T, Object> cell) {
        return Stream.concat(Stream.of(header), rows.stream().map(cell)).toList();
    }

    private List<List<Object>> ofOrders(List<Item> rows) {
        List<List<Object>> sheet = new ArrayList<>();
        add(sheet, header(Word.ORDER, ""), rows, Item::id);
        add(sheet, header(Word.PRODUCT, ""), rows, order -> DrawnPlant.product(order.product()));
        if (plant.counted()) {
            add(sheet, header(Word.QUANTITY, ""), rows, Item::quantity);
        }
        if (plant.has(order -> order.dueDay() >= 0)) {
            add(sheet, header(Word.DUE, ""), rows, order -> DrawnPlant.START.plusDays(order.dueDay()));
        }
        if (plant.has(order -> order.releaseDay() >= 0)) {
            add(sheet, header(Word.RELEASE, ""), rows, order -> DrawnPlant.START.plusDays(order.releaseDay()));
        }
        if (plant.has(order -> order.weight() > 0)) {
            add(sheet, header(Word.WEIGHT, ""), rows, Item::weight);
        }
        if (plant.has(Item::done)) {
            add(sheet, header(Word.STATUS, ""), rows, order -> tongue.say(order.done() ? Word.DONE : Word.OPEN));
        }
        return sheet;
    }

    private String workSuffix() {
        return (plant.counted() ? " " + tongue.say(Word.PER_PIECE) : "") + " (" + unit + ")";
    }

    private static Object in(String unit, int minutes) {
        return unit.equals("h") ? minutes / 60.0 : unit.equals("s") ? 60.0 * minutes : (double) minutes;
    }

    /** The machines keep their order. */
    private void addWide(List<List<Object>> sheet) {
        int place = 0;
        for (int k = 0; k < plant.machines(); k++) {
            int machine = k;
            Function<Item, Stage> stage =
                    order -> plant.routings().get(order.product()).get(machine);
            List<List<Object>> own = new ArrayList<>(List.of(column(
                    machines.get(k) + workSuffix(),
                    plant.orders(),
                    order -> in(unit, stage.apply(order).time()))));
            if (plant.setups()) {
                own.add(column(
                        machines.get(k) + " " + tongue.say(Word.SETUP) + " (min)",
                        plant.orders(),
                        order -> in("min", stage.apply(order).setup())));
            }
            if (tongue == Tongue.FINNISH || MISLEADING_MACHINES.contains(machines.get(k))) {
                own.forEach(column -> odd.add((String) column.get(0)));
            }
            place += random.nextInt(sheet.size() - place + 1);
            sheet.addAll(place, own);
            place += own.size();
        }
    }

    private void addSteps(List<List<Object>> sheet, List<Integer> products) {
        List<Stage> stages = products.stream()
                .flatMap(product -> plant.routings().get(product).stream())
                .toList();
        if (layout == Layout.ROUTED) {
            add(
                    sheet,
                    header(Word.PRODUCT, ""),
                    products.stream()
                            .flatMap(product ->
                                    plant.routings().get(product).stream().map(stage -> product))
                            .toList(),
                    DrawnPlant::product);
        }
        add(
                sheet,
                header(Word.STEP, ""),
                products.stream()
                        .flatMap(product -> IntStream.rangeClosed(
                                        1, plant.routings().get(product).size())
                                .boxed())
                        .toList(),
                step -> 10 * step);
        add(sheet, header(Word.MACHINE, ""), stages, stage -> machines.get(stage.machine()));
        add(sheet, header(Word.TIME, workSuffix()), stages, stage -> in(unit, stage.time()));
        String other = pick(List.of("min", "h"));
        if (plant.setups()) {
            add(sheet, header(Word.SETUP, " (" + other + ")"), stages, stage -> in(other, stage.setup()));
        }
        if (plant.waits()) {
            add(sheet, header(Word.WAIT, " (" + other + ")"), stages, stage -> in(other, stage.pause()));
        }
    }

    private void addDecoys(List<List<Object>> sheet) {
        List<Object> rows = sheet.get(0).subList(1, sheet.get(0).size());
        if (random.nextBoolean()) {
            add(sheet, header(Word.CUSTOMER, ""), rows, any -> "Made-up Ltd");
        }
        if (random.nextInt(3) == 0) {
            add(sheet, header(Word.PRICE, ""), rows, any -> 12.5 * (1 + random.nextInt(90)));
        }
        if (!clean && random.nextInt(3) == 0) {
            String header = pick(MISLEADING);
            odd.add(header);
            add(sheet, header, rows, any -> 5 * (1 + random.nextInt(30)));
        }
    }
}
