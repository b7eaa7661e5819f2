package dev.knack.io.internal.propose;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.table.Amount;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proposes the columns that give each row's unit of time or of quantity, as exports from planning systems have them. */
final class UnitColumns {
    private UnitColumns() {}

    /** An "m" alone is more likely a quantity's metres than minutes. */
    static void find(ColumnGuesses columns) {
        columns.open().stream()
                .filter(k -> columns.title(k).mentions("measure")
                        && columns.table.valueShare(k) == 0
                        && columns.table
                                .cells(k)
                                .limit(500)
                                .flatMap(cell ->
                                        Vocabulary.tokens(cell.text()).stream().limit(1))
                                .anyMatch(word ->
                                        !word.equals("m") && Unit.spelt(word).isPresent()))
                .forEach(k -> columns.sure(k, Role.TIME_UNIT, "It holds units of time"));
    }

    static void findOfQuantity(ColumnGuesses columns) {
        columns.find(
                Role.QUANTITY_UNIT,
                k -> columns.title(k).mentions("measure")
                        && columns.table
                                .cells(k)
                                .map(Cell::text)
                                .distinct()
                                .limit(500)
                                .anyMatch(word -> !Amount.named(word).isPiece()));
    }

    /** A column of kilograms is a mere remark, unless a rate needs a quantity in such a measure. */
    static void findMeasuredQuantity(ColumnGuesses orders, ColumnGuesses work) {
        List<String> wanted = work.with(role -> role == Role.RATE || role == Role.UNIT_TIME).stream()
                .flatMap(k -> Amount.ofWork(work.title(k), work.role(k) == Role.RATE).stream())
                .filter(amount -> !amount.isCount())
                .map(Amount::kind)
                .toList();
        List<Integer> fitting = IntStream.range(0, orders.table.titles.size())
                .filter(k -> orders.role(k) == Role.IGNORE
                        && !orders.isGiven(k)
                        && orders.table.valueShare(k) > 0
                        && Amount.ofQuantity(orders.title(k))
                                .filter(amount -> wanted.contains(amount.kind()))
                                .isPresent())
                .boxed()
                .toList();
        if (fitting.size() == 1) {
            int column = fitting.get(0);
            orders.set(
                    column,
                    Role.QUANTITY,
                    orders.title(column).mentions("quantity") ? Certainty.SURE : Certainty.GUESS,
                    "It has the measure that the times are for");
            orders.change(column, old -> old.in(Scale.NONE));
        }
    }

    /** A unit goes with the time that its name mentions. Else it serves all if it is the only one, and the time before it if not. */
    static void attach(ColumnGuesses columns) {
        List<Integer> units = columns.with(Role.TIME_UNIT::equals);
        List<Integer> times = columns.with(role -> role.isDuration() || role == Role.TERM);
        for (int unit : units) {
            if (!columns.at(unit).of().isEmpty()) {
                continue;
            }
            List<String> own = Vocabulary.tokens(columns.title(unit).name());
            Optional<Integer> time = times.stream()
                    .filter(k -> {
                        List<String> words = Vocabulary.tokens(columns.title(k).name()).stream()
                                .filter(word -> !word.equals("time"))
                                .toList();
                        return !words.isEmpty() && own.containsAll(words);
                    })
                    .findFirst()
                    .or(() -> Optional.of(unit - 1)
                            .filter(k -> times.contains(k) && (units.size() > 1 || columns.role(k) == Role.TERM)));
            if (time.isPresent()) {
                columns.change(unit, old -> old.goingWith(columns.table.label(time.get())));
            } else if (columns.with(Role::isDuration).isEmpty()) {
                columns.guess(unit, Role.IGNORE, "It holds units of time, and follows no time that is used");
            } else if (units.size() > 1) {
                columns.guess(unit, Role.IGNORE, "It holds units of time, but follows no time and names none");
            }
        }
    }
}
