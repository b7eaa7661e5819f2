package dev.knack.io.internal.interpret;

import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import java.util.ArrayList;
import java.util.List;

/** A step while it is read. */
final class StepRows {
    /** Those of its first way. */
    final Field.Rows rows;

    final List<Way> ways = new ArrayList<>(1);

    /** As a column of steps gives it; NaN without one. */
    double number = Double.NaN;

    Progress progress = Progress.NONE;
    Routing.Needs needs = Routing.Needs.NONE;

    /** The order's tools that do not fit it. */
    final List<String> unfit = new ArrayList<>(0);

    StepRows(Field.Rows rows) {
        this.rows = rows;
    }

    boolean canGoOn(String machine) {
        return ways.stream().anyMatch(way -> way.machines().contains(machine));
    }
}
