package dev.knack.io.internal.plant;

import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order as its rows give it, before the kind of shop is known. */
final class Order {
    /** Stands for the machine of a step that is only a wait. */
    static final int NO_MACHINE = -1;

    /** A machine that can do a step, with the step's times there. */
    record Choice(int machine, double time, double setup, double pause, double wallPause) {}

    /** One step, and how far it has come. */
    static final class Step {
        final Field.Rows rows;
        final List<Choice> choices = new ArrayList<>(1);

        /** As a column of steps gives it; NaN without one. */
        double number = Double.NaN;

        State state = State.OPEN;

        /** The share that is done. */
        double done;

        /** The share that a column says is left, which is over 1 for a step that runs over; 0 without one. */
        double statedLeft;

        /** Of a step with a wait by the wall clock: when that began, if a booking says so. */
        @Nullable
        Moment waitBegan;

        Step(Field.Rows rows) {
            this.rows = rows;
        }

        double waitTime() {
            return choices.get(0).pause + choices.get(0).wallPause;
        }

        boolean isWait() {
            return choices.get(0).machine == NO_MACHINE;
        }
    }

    final String id;

    /** Its rows in the orders. */
    final List<Sheet.Row> rows = new ArrayList<>(1);

    /** In order. Those that are finished leave it once they are a machine's past. */
    List<Step> steps = List.of();

    /** The orders that name this one as coming after them. */
    List<Order> earlier = List.of();

    boolean isOpen;

    /** The wait by the wall clock that its first step still has to sit out. */
    Draft.@Nullable Lapse lapse;

    /** For each step that is planned, its row of work; for an order that has none left, its first. */
    List<Sheet.Row> workRows = List.of();

    Order(String id) {
        this.id = id;
    }

    void follow(Order other) {
        if (earlier.isEmpty()) {
            earlier = new ArrayList<>();
        }
        earlier.add(other);
    }
}
