package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Amount;
import dev.knack.io.internal.table.Title;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The orders' quantities, each in the measure of its header or its row, and in the measure that a rate or a time is for. */
final class Quantities {
    final Field field;
    private final int unitColumn;
    private final Optional<Amount> ofHeader;
    private final Map<String, Amount> byWord = new HashMap<>();
    private final Map<Title, Optional<Amount>> byTitle = new HashMap<>();
    private final Set<Amount> assumed = new HashSet<>();
    private final Set<String> unlike = new LinkedHashSet<>();

    Quantities(Field field) {
        this.field = field;
        unitColumn = field.table().of(Role.QUANTITY_UNIT);
        ofHeader = Amount.ofQuantity(field.title());
    }

    private Optional<Amount> measure(Sheet.Row row) {
        return unitColumn < 0 || row.at(unitColumn).isBlank()
                ? ofHeader
                : Optional.of(byWord.computeIfAbsent(row.at(unitColumn).text(), Amount::named));
    }

    /** The number as it is written. Only pieces must be whole. */
    double written(Sheet.Row row) {
        return !measure(row).orElse(Amount.PIECE).isPiece()
                ? field.read(row, cell -> field.values().measured(cell))
                : field.count(row);
    }

    /** The units that learning and ramp-up count. */
    long units(Sheet.Row row) {
        double size = measure(row).filter(Amount::isCount).map(Amount::size).orElse(1.0);
        return (long) Math.ceil(written(row) * size - 1e-9);
    }

    /** In what this rate, or this time for each unit, is for. */
    double inMeasureOf(Field work, Sheet.Row row) {
        Optional<Amount> wanted = byTitle.computeIfAbsent(
                work.title(), title -> Amount.ofWork(title, work.reading().role() == Role.RATE));
        Optional<Amount> own = measure(row);
        if (wanted.isEmpty()) {
            // Where the work names no measure it is for the row's own, which is plain only if all rows have the same.
            own.ifPresent(assumed::add);
            if (assumed.size() > 1
                    || own.filter(amount -> amount.isCount() && amount.size() != 1)
                            .isPresent()) {
                unlike.add(Words.quote(work.reading().label()));
            }
            return written(row);
        }
        Amount to = wanted.get();
        Amount from = own.orElse(to.isPack() ? Amount.PIECE : to);
        if (from.kind().equals(to.kind())) {
            return written(row) * from.size() / to.size();
        }
        unlike.add(Words.quote(work.reading().label()));
        return written(row);
    }

    Optional<Note> doubt() {
        return Optional.of(Note.guess(
                                "measures",
                                Words.quote(field.reading().label()) + " counts the same thing as "
                                        + Words.some(List.copyOf(unlike), 4)
                                        + ", whatever their units")
                        .at(Place.column(
                                field.table().place().name(), field.reading().label()))
                        .or("formula", "ARITHMETIC", "says how else they go together"))
                .filter(any -> !unlike.isEmpty());
    }
}
