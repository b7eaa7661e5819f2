package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.table.ColumnFormula;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Proposes where the work of each order comes from, across the orders, the routings and the machines. */
final class WorkColumns {
    private WorkColumns() {}

    /** {@code work} is the routings, or the orders again. */
    static void propose(
            ColumnGuesses orders,
            ColumnGuesses work,
            Optional<ColumnGuesses> machines,
            ReadOptions options,
            Set<String> machineNames) {
        List<ColumnGuesses> tables = Stream.concat(Stream.of(work, orders), machines.stream())
                .distinct()
                .toList();
        if (!orders.has(Role.QUANTITY)) {
            orders.with(Role.LEFT::equals).stream()
                    .filter(k -> orders.title(k).mentions("quantity"))
                    .findFirst()
                    .ifPresent(k -> orders.sure(k, Role.QUANTITY, "It is the only quantity"));
        }
        TimeColumns times = new TimeColumns(work);
        if (work != orders) {
            new TimeColumns(orders).leaveOut("The times come from the routings", Certainty.SURE);
        }
        int second = work != orders && orders.has(Role.QUANTITY) ? work.of(Role.QUANTITY) : -1;
        if (second >= 0) {
            work.sure(second, Role.IGNORE, "The orders have the quantities");
        }
        boolean formulaAlone = options.formula != null && !markTerms(options.formula, tables);
        if (!options.machines.isEmpty() || formulaAlone) {
            times.leaveOut(
                    formulaAlone ? "The formula gives the times" : "It is not among the machines that an option names",
                    Certainty.TOLD);
        } else {
            times.find(machineNames);
        }
        if (work.with(Role::isTime).isEmpty() && options.formula == null) {
            work.with(Role.FIXED_TIME::equals).forEach(k -> work.sure(k, Role.TIME, "It is the only time"));
        }
        keepOneTime(work);
        Stream.of(work, orders).distinct().forEach(UnitColumns::attach);
        times.settleBase(options.formula == null && (orders.has(Role.QUANTITY) || work.has(Role.QUANTITY)));
        times.scale(
                orders.has(Role.QUANTITY) && options.formula == null
                        ? orders.table.label(orders.of(Role.QUANTITY))
                        : "",
                options.unit);
        if (!orders.has(Role.QUANTITY) && !work.has(Role.QUANTITY)) {
            UnitColumns.findMeasuredQuantity(orders, work);
        }
        if (second >= 0 && work.role(second) == Role.IGNORE && !work.has(Role.JOB) && options.formula == null) {
            doubtSecondQuantity(work, second);
        }
        boolean labour = options.formula == null
                && times.times().stream().anyMatch(k -> work.title(k).mentions("labour"));
        boolean cycles = options.formula == null
                && times.times().stream()
                        .anyMatch(k -> work.role(k) == Role.UNIT_TIME
                                && !work.title(k).text().contains("/")
                                && Candidates.isPerPiece(work.title(k)));
        Stream.of(work, orders).distinct().forEach(table -> new TimeColumns(table).settleDivisors(labour, cycles));
        machines.ifPresent(list -> {
            list.with(role -> (role == Role.CREW && !labour) || (role == Role.CAVITIES && !cycles))
                    .forEach(k -> list.guess(
                            k,
                            Role.IGNORE,
                            "The times are taken to allow for it, and are not divided by it",
                            list.role(k)));
            list.with(role -> role == Role.RATE && (!times.times().isEmpty() || options.formula != null))
                    .forEach(k -> list.guess(k, Role.IGNORE, "The times are given elsewhere"));
            list.with(role -> options.formula != null && (role == Role.SPEED || role == Role.EFFICIENCY))
                    .forEach(k -> list.guess(k, Role.IGNORE, "The formula does not name it"));
        });
        tables.forEach(WorkColumns::findPercentages);
        checkLongForm(work, work == orders);
    }

    private static void findPercentages(ColumnGuesses table) {
        for (int k = 0; k < table.table.titles.size(); k++) {
            boolean share = EnumSet.of(Role.EFFICIENCY, Role.SPEED).contains(table.role(k))
                    || (table.role(k) == Role.TERM && table.title(k).mentions("efficiency"));
            boolean marked = table.table.label(k).contains("%")
                    && (table.role(k) == Role.TERM || table.role(k).isOfStep());
            if ((share || marked) && table.content.holdsBarePercentages(k)) {
                table.setForm(k, Scale.Form.PERCENT);
            } else if (marked && table.role(k).isOfStep()) {
                table.change(k, old -> old.in(old.scale().in(Scale.Form.SHARE)));
            }
        }
    }

    /** A product's own quantity is a mere lot size, a load of the machine, or the parts in one piece. */
    private static void doubtSecondQuantity(ColumnGuesses routings, int column) {
        boolean lotSize = routings.with(Role::isTime).stream()
                        .allMatch(k -> routings.title(k).text().matches("(?i).*(/|\\bper\\b).*"))
                && !Vocabulary.tokens(routings.title(column).text()).contains("per");
        routings.set(
                column,
                Role.IGNORE,
                lotSize ? Certainty.GUESS : Certainty.QUESTION,
                "The orders have the quantities. A time may be for so many pieces, or they may be made at once, as in an oven",
                Role.BASE,
                Role.CAVITIES);
        routings.offer(column, "formula", "ARITHMETIC", "makes any other use of it");
    }

    /** Returns whether the formula also names the time of each step. */
    private static boolean markTerms(String formula, List<ColumnGuesses> tables) {
        boolean usesTime = false;
        for (String name : ColumnFormula.parse(
                        formula,
                        tables.stream()
                                .flatMap(table -> table.table.titles.stream())
                                .toList())
                .names()) {
            Optional<ColumnGuesses> holder = tables.stream()
                    .filter(table -> table.table.find(name).isPresent())
                    .findFirst();
            if (holder.isPresent()) {
                int column = holder.get().table.column(name);
                Role role = holder.get().role(column);
                if (role == Role.IGNORE
                        || role.isTime()
                        || EnumSet.of(Role.CREW, Role.EFFICIENCY, Role.SPEED, Role.CAVITIES, Role.BASE)
                                .contains(role)) {
                    holder.get().tell(column, Role.TERM);
                }
            } else if (name.equalsIgnoreCase("time")) {
                usesTime = true;
            } else {
                Role role = Stream.of(Role.QUANTITY, Role.CREW, Role.EFFICIENCY, Role.SPEED, Role.CAVITIES)
                        .filter(own -> Vocabulary.is(own.key(), name)
                                && tables.stream().anyMatch(table -> table.has(own)))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException("--formula: "
                                + Words.unknown(
                                        "column",
                                        name,
                                        tables.stream()
                                                .flatMap(table -> table.table.titles.stream())
                                                .map(Title::name)
                                                .toList())));
                tables.stream()
                        .filter(table -> table.has(role) && role != Role.QUANTITY)
                        .limit(1)
                        .forEach(table -> table.tell(table.of(role), role));
            }
        }
        return usesTime;
    }

    private static void keepOneTime(ColumnGuesses work) {
        List<Integer> times = work.with(Role::isTime);
        int kept = times.stream()
                .filter(work::isGiven)
                .findFirst()
                .or(() -> times.stream()
                        .filter(k -> work.at(k).certainty() == Certainty.SURE)
                        .findFirst())
                .orElse(times.isEmpty() ? -1 : times.get(0));
        for (int column : work.namesMachines() ? times : List.<Integer>of()) {
            if (work.isGiven(kept) && column != kept) {
                work.guess(
                        column,
                        Role.IGNORE,
                        "The time is " + work.quoted(kept),
                        Role.SETUP,
                        Role.WAIT,
                        Role.FIXED_TIME);
            } else if (column != kept) {
                work.ask(
                        column,
                        "A row for each operation has one time, such as " + work.quoted(kept),
                        Role.TIME,
                        Role.SETUP,
                        Role.FIXED_TIME,
                        Role.WAIT,
                        Role.WALL_WAIT);
            }
        }
    }

    /** A column of machines says where one time is spent, so it needs a row for each operation. */
    private static void checkLongForm(ColumnGuesses work, boolean orders) {
        for (int column : work.with(role -> role == Role.MACHINE || role == Role.ALLOWED || role == Role.CHOICE)) {
            if (work.with(Role::isTime).size() > 1
                    || (orders && work.role(column) == Role.MACHINE && !work.has(Role.JOB))) {
                work.ask(
                        column,
                        "A column of machine names needs a column of jobs and just one of times, with a row for each operation");
            }
        }
    }
}
