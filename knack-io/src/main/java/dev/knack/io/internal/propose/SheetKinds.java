package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Header;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles what each sheet of a workbook holds: as options and saved settings say, and else as its {@link SheetContent} suggests. */
final class SheetKinds {
    private SheetKinds() {}

    /** One for each sheet, of which one is the orders. */
    static List<SheetReading> of(List<Sheet> sheets, ReadOptions options) {
        if (sheets.isEmpty()) {
            throw new InvalidInputException("the workbook is empty; add the table");
        }
        List<SheetReading> kinds = new ArrayList<>(sheets.stream()
                .map(sheet -> sheets.size() == 1
                        ? SheetContent.unused(sheet)
                        : saved(sheet, options).orElseGet(() -> new SheetContent(sheet).reading()))
                .toList());
        if (options.sheet != null || options.sheets.containsValue(Kind.ORDERS)) {
            kinds.replaceAll(own -> own.kind() == Kind.ORDERS
                    ? new SheetReading(own.name(), Kind.IGNORE, Certainty.SURE, "Another has the orders")
                    : own);
        }
        Map<String, Kind> told = new LinkedHashMap<>(options.sheets);
        if (options.sheet != null && !sheets.get(0).name().isEmpty()) {
            told.put(options.sheet, Kind.ORDERS);
        }
        told.forEach((name, kind) -> {
            int index = index(sheets, name);
            kinds.set(index, new SheetReading(sheets.get(index).name(), kind, Certainty.TOLD, "An option says so"));
        });
        if (kinds.stream().noneMatch(own -> own.kind() == Kind.ORDERS)) {
            int orders = orders(sheets, kinds);
            kinds.set(
                    orders,
                    new SheetReading(
                            sheets.get(orders).name(), Kind.ORDERS, Certainty.SURE, "It is the table of jobs"));
        }
        for (int k = 0; k < sheets.size(); k++) {
            SheetReading own = kinds.get(k);
            if (own.kind() == Kind.IGNORE && options.hasFit && new SheetContent(sheets.get(k)).kind() == Kind.RECORDS) {
                kinds.set(k, SheetContent.unused(sheets.get(k)));
            } else if (own.kind() == Kind.IGNORE
                    && own.certainty() == Certainty.SURE
                    && !told.containsValue(Kind.ORDERS)
                    && new SheetContent(sheets.get(k)).mayMatter()) {
                kinds.set(
                        k,
                        own.guessed(
                                "Neither its name nor its header is known, and it holds numbers or dates",
                                Kind.IGNORE,
                                Kind.ROUTINGS,
                                Kind.MACHINES,
                                Kind.CHANGEOVERS));
            }
        }
        return kinds;
    }

    private static Optional<SheetReading> saved(Sheet sheet, ReadOptions options) {
        return options.saved.stream()
                .filter(earlier -> Names.key(earlier.name()).equals(Names.key(sheet.name())))
                // Tools can be routings too.
                .max(Comparator.comparing(earlier -> earlier.kind() == Kind.TOOLS))
                .map(earlier -> new SheetReading(sheet.name(), earlier.kind(), earlier.certainty(), earlier.reason()));
    }

    private static int orders(List<Sheet> sheets, List<SheetReading> kinds) {
        List<Integer> shown = IntStream.range(0, sheets.size())
                .filter(k -> !sheets.get(k).hidden()
                        && !EnumSet.of(Kind.CHANGEOVERS, Kind.PEOPLE, Kind.CURVES)
                                .contains(kinds.get(k).kind())
                        && kinds.get(k).certainty() != Certainty.TOLD)
                .boxed()
                .toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        List<Integer> free = shown.stream()
                .filter(k ->
                        kinds.get(k).kind() == Kind.IGNORE && new SheetContent(sheets.get(k)).kind() != Kind.RECORDS)
                .toList();
        List<Integer> tables =
                free.stream().filter(k -> looksLikeJobs(sheets.get(k))).toList();
        List<Integer> named = free.stream()
                .filter(k -> Vocabulary.is("orders", sheets.get(k).name()))
                .toList();
        return Stream.of(
                        tables,
                        tables.stream()
                                .filter(k -> kinds.get(k).certainty() == Certainty.SURE)
                                .toList(),
                        tables.isEmpty() ? named : tables,
                        tables.isEmpty()
                                ? shown.stream()
                                        .filter(k -> looksLikeJobs(sheets.get(k)))
                                        .toList()
                                : tables)
                .filter(some -> some.size() == 1)
                .findFirst()
                .orElseThrow(() -> Refusal.asking(Note.question("sheet", "which sheet holds the table?")
                        .or(Stream.concat(
                                        tables.stream(),
                                        IntStream.range(0, sheets.size()).boxed())
                                .distinct()
                                .limit(12)
                                .map(k -> new Message.Remedy(
                                        "sheet", sheets.get(k).name(), "takes that one"))
                                .toList())))
                .get(0);
    }

    private static boolean looksLikeJobs(Sheet sheet) {
        return sheet.rows().stream()
                                .limit(100)
                                .filter(row ->
                                        row.filled() > 1 && row.cells().stream().anyMatch(Cell::isValue))
                                .count()
                        > 1
                && sheet.rows().stream()
                        .limit(30)
                        .anyMatch(row -> row.cells().stream().noneMatch(Cell::isValue) && Header.known(row) > 0);
    }

    /** By its name, or by the number of its tab. */
    static int index(List<Sheet> sheets, String name) {

        return IntStream.concat(
                        IntStream.range(0, sheets.size())
                                .filter(k -> Names.key(sheets.get(k).name()).equals(Names.key(name))),
                        IntStream.range(0, sheets.size())
                                .filter(k -> !sheets.get(k).hidden()
                                        && name.equals(
                                                Integer.toString(sheets.get(k).tab()))))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Words.unknown(
                        "or empty sheet", name, sheets.stream().map(Sheet::name).toList())));
    }

    /** For a file that is given for one purpose: its only sheet, or the one that looks fit for it. */
    static Sheet only(List<Sheet> sheets, Kind wanted) {
        List<Sheet> shown = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        List<Sheet> fitting = shown.size() == 1
                ? shown
                : shown.stream()
                        .filter(sheet -> new SheetContent(sheet).kind() == wanted)
                        .toList();
        if (fitting.isEmpty()) {
            fitting = shown.stream().filter(SheetKinds::looksLikeJobs).toList();
        }
        if (fitting.size() != 1) {
            throw new InvalidInputException("which of "
                    + Words.some(
                            shown.stream()
                                    .map(sheet -> Words.quote(sheet.name()))
                                    .toList(),
                            12) + " holds the " + wanted.key() + "? "
                    + (wanted == Kind.RECORDS ? "Name it with --sheet" : "Save it as a file of its own"));
        }
        return fitting.get(0);
    }
}
