package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.StatusWords;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes how routings are looked up, and whether a product's rows are its steps or a choice of machines. */
final class RoutingColumns {
    private RoutingColumns() {}

    /** Once the routings are joined. Without step numbers, a rate on each of several lines is seldom a route. */
    static void settleRows(ColumnGuesses routings, ColumnGuesses orders) {
        for (int column : routings.with(Role.TIME::equals)) {
            if (orders.has(Role.QUANTITY)
                    && !orders.has(Role.BASE)
                    && routings.title(column).mentions("standard")
                    && !routings.title(routings.of(Role.JOB)).role().equals(Optional.of(Role.JOB))) {
                routings.guess(
                        column, Role.UNIT_TIME, "A product's standard is taken as the time for one piece", Role.TIME);
                routings.change(
                        column,
                        old -> old.in(new Scale(
                                old.scale().unit(),
                                Math.max(1, old.scale().pieces()),
                                old.scale().form())));
            }
        }
        int machine = routings.of(Role.MACHINE);
        boolean steps = IntStream.range(0, routings.table.titles.size())
                .anyMatch(k -> routings.role(k) == Role.STEP
                        || (routings.role(k) == Role.IGNORE && routings.title(k).mentions("step")));
        if (machine >= 0 && !steps && differsWithinProduct(routings, machine)) {
            if ((orders.has(Role.MACHINE) && routings.has(Role.RATE))
                    || Vocabulary.isNumbered("line", routings.title(machine).name())) {
                routings.guess(
                        machine,
                        Role.CHOICE,
                        "An order runs on just one of its product's rows; if they are steps, add a column Step",
                        Role.MACHINE);
            } else {
                routings.guess(
                        machine,
                        Role.MACHINE,
                        "No column numbers the steps, and a product's rows are taken as its steps and not as a choice",
                        Role.CHOICE);
            }
        }
        if (orders.has(Role.MACHINE) && routings.has(Role.MACHINE)) {
            boolean underWay = Stream.of(Role.STATUS, Role.CURRENT, Role.DONE).anyMatch(orders::has);
            orders.set(
                    orders.of(Role.MACHINE),
                    underWay ? Role.RUNNING_ON : Role.IGNORE,
                    underWay ? Certainty.SURE : Certainty.GUESS,
                    "The routings name the machines");
        }
        for (int k = 0; k < routings.table.titles.size(); k++) {
            if (routings.role(k) == Role.IGNORE
                    && routings.title(k).mentions("version")
                    && differsWithinProduct(routings, k)) {
                routings.guess(
                        k,
                        Role.IGNORE,
                        "A product has several, and the rows of all are its steps; to leave some out, write no in a column Active");
            }
        }
    }

    private static boolean differsWithinProduct(ColumnGuesses routings, int column) {
        int product = routings.of(Role.JOB);
        List<Integer> marks = routings.with(Role.STATUS::equals);
        Map<String, String> first = new HashMap<>();
        for (Sheet.Row row : routings.table.rows) {
            String own = row.at(column).text();
            if (!own.isEmpty()
                    && marks.stream()
                            .noneMatch(k -> StatusWords.cancels(
                                    routings.title(k), row.at(k).text()))
                    && !first.computeIfAbsent(row.at(product).text(), unseen -> own)
                            .equals(own)) {
                return true;
            }
        }
        return false;
    }

    /** Where no column is known to name a product or an order, any that is not used may. */
    private static List<Integer> keyColumns(ColumnGuesses routings, ColumnGuesses orders) {
        List<Integer> known = routings.with(role -> role == Role.FAMILY || role == Role.JOB);
        return !known.isEmpty()
                ? Stream.concat(
                                known.stream(),
                                routings.with(Role.IGNORE::equals).stream()
                                        .filter(k -> routings.title(k).role().equals(Optional.of(Role.FAMILY))
                                                && orders.table
                                                        .find(routings.title(k).text())
                                                        .isPresent()))
                        .toList()
                : routings.with(Role.IGNORE::equals).stream()
                        .filter(k -> !routings.isGiven(k)
                                && !Vocabulary.is("label", routings.title(k).name())
                                && (routings.unknown.get(k) || routings.title(k).mentions("material", "numbered")))
                        .toList();
    }

    /** Routings go by the product or by the order: by whichever of their columns has the most values of some column of the orders. */
    static SheetReading join(SheetReading sheet, ColumnGuesses routings, ColumnGuesses orders) {
        double most = 0;
        int key = -1;
        int joined = -1;
        for (int own : keyColumns(routings, orders)) {
            Set<String> keys = routings.content.keys(own);
            for (int other = 0; other < orders.table.titles.size(); other++) {
                if (EnumSet.of(Role.FAMILY, Role.JOB, Role.TOOL, Role.IGNORE).contains(orders.role(other))
                        && (sheet.joins().isEmpty() || sheet.joins().equals(orders.table.label(other)))) {
                    Set<String> wanted = orders.content.keys(other);
                    double found = wanted.stream().filter(keys::contains).count();
                    double score = found == 0
                            ? 0
                            : found / wanted.size()
                                    + (routings.title(own)
                                                    .matches(orders.title(other).name())
                                            ? 0.5
                                            : 0)
                                    + 1e-6 * found;
                    if (score > most) {
                        most = score;
                        key = own;
                        joined = other;
                    }
                }
            }
        }
        if (key < 0) {
            throw new InvalidInputException(
                    "no column names a product or an order that the orders have too; give both tables such a column, and name it with --column family="
                            + sheet.name() + "!NAME");
        }
        boolean unknown = routings.unknown.get(key);
        for (int other : routings.with(Role.JOB::equals)) {
            routings.change(other, old -> old.as(Role.IGNORE, Certainty.SURE, "Another column is looked up"));
        }
        routings.change(
                key,
                old -> old.as(
                        Role.JOB,
                        old.certainty() == Certainty.TOLD ? Certainty.TOLD : unknown ? Certainty.GUESS : Certainty.SURE,
                        "The orders name its values"));
        if (orders.unknown.get(joined) && orders.role(joined) == Role.IGNORE && !orders.has(Role.FAMILY)) {
            orders.guess(joined, Role.FAMILY, "The routings go by it");
        }
        return sheet.joining(orders.table.label(joined));
    }
}
