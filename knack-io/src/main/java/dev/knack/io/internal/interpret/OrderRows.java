package dev.knack.io.internal.interpret;

import dev.knack.io.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;

/** An order while it is read. */
final class OrderRows {
    final String id;

    /** Its rows in the orders. */
    final List<Sheet.Row> rows = new ArrayList<>(1);

    /** The orders that name this one as coming after them. */
    List<String> earlier = List.of();

    OrderRows(String id) {
        this.id = id;
    }

    void follow(OrderRows other) {
        if (earlier.isEmpty()) {
            earlier = new ArrayList<>();
        }
        earlier.add(other.id);
    }
}
