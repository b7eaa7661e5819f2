package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.read.SheetReading;
import java.util.function.Supplier;

/** A table whose columns are being proposed. */
final class Part {
    final TableName place;
    final ColumnGuesses columns;
    SheetReading sheet;

    Part(SheetReading sheet, TableName place, ColumnGuesses columns) {
        this.sheet = sheet;
        this.place = place;
        this.columns = columns;
    }

    <T> T placing(Supplier<T> step) {
        return place.placing(step);
    }
}
