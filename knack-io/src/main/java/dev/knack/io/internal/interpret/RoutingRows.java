package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Looks up each order's rows in the routings. */
final class RoutingRows {
    private static final long MOST_JOINED_ROWS = 2_000_000;

    private final Tables tables;
    private final Machines machines;

    /** Whether cells name the machines, so that a product can have several rows. */
    private final boolean isLong;

    private final Map<String, List<Sheet.Row>> routings = new HashMap<>();

    RoutingRows(Tables tables, Machines machines, boolean isLong, List<Note> notes) {
        this.tables = tables;
        this.machines = machines;
        this.isLong = isLong;
        if (tables.isRouted()) {
            String key = "";
            for (Sheet.Row row : tables.work.table().rows) {
                key = row.at(tables.work.of(Role.JOB)).isEmpty()
                        ? key
                        : Names.key(tables.work.name(row, tables.work.of(Role.JOB)));
                if (!tables.work.isCancelled(row)) {
                    routings.computeIfAbsent(key, unseen -> new ArrayList<>()).add(row);
                }
            }
            Map<String, String> alike = new HashMap<>();
            routings.keySet().stream().sorted().forEach(own -> {
                String other = alike.putIfAbsent(own.replaceAll("^\\p{Punct}++|\\p{Punct}++$", ""), own);
                if (other != null) {
                    notes.add(Note.warning(
                            "two-spellings",
                            Words.quote(other) + " and " + Words.quote(own)
                                    + " have a routing each; if they are one product, spell them alike."));
                }
            });
            checkJoin();
        }
    }

    /** Two small sheets can join into a huge one. */
    private void checkJoin() {
        long rows = tables.orders.table().rows.stream()
                .mapToLong(row -> routings.getOrDefault(Names.key(productOf(row)), List.of())
                        .size())
                .sum();
        if (rows > MOST_JOINED_ROWS) {
            throw new InvalidInputException("the orders with their routings give " + Words.count(rows, "row")
                    + ", past the limit of " + Words.count(MOST_JOINED_ROWS, "row") + "; plan fewer orders");
        }
    }

    String productOf(Sheet.Row order) {
        return tables.orders.name(
                order, tables.orders.table().column(tables.work.reading().joins()));
    }

    List<Sheet.Row> of(OrderRows order, Sheet.Row row) {
        String product = productOf(row);
        List<Sheet.Row> own = routings.get(Names.key(product));
        if (own == null || (own.size() > 1 && !isLong)) {
            throw tables.orders.fault(
                    row,
                    "job " + Words.quote(order.id) + " is for " + Words.quote(product) + ", which has "
                            + (own == null ? "no routing in " : "several rows without machines in ")
                            + Words.quote(tables.work.reading().name())
                            + (own == null ? "; add one, or correct the name" : "; keep one"));
        }
        int chosen = tables.work.has(Role.CHOICE) ? tables.orders.of(Role.MACHINE) : -1;
        return chosen < 0 || row.at(chosen).isBlank()
                ? own
                : tables.orders.read(row, chosen, cell -> on(cell.name(), own));
    }

    /** Of a product's rows, those on the machines that its order names. */
    private List<Sheet.Row> on(String names, List<Sheet.Row> choices) {
        List<String> wanted = machines.ofCell(names, false);
        List<Sheet.Row> own = choices.stream()
                .filter(row ->
                        wanted.containsAll(machines.ofCell(tables.work.name(row, tables.work.of(Role.CHOICE)), false)))
                .toList();
        if (own.isEmpty()) {
            throw new InvalidInputException("the product has no row for " + Words.quote(names) + " in "
                    + Words.quote(tables.work.reading().name()) + "; add one, or leave the machine empty");
        }
        return own;
    }
}
