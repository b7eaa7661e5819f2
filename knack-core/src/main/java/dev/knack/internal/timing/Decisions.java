package dev.knack.internal.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The general solution: one ordered list of decisions, as arrays. The lines' sequences are a view of it. Immutable. */
public final class Decisions {
    /** The parts in order. */
    final int[] parts;

    /** By task. */
    final int[] lineOf;

    final Stops stops;

    /** By part and by task; empty where the problem has neither people nor tools. */
    private final int[][] crews;

    private final int[][] tools;
    private final int lineCount;
    private volatile int @Nullable [][] lines;

    Decisions(int[] parts, int[] lineOf, Stops stops, int[][] crews, int[][] tools, int lineCount) {
        this.parts = parts;
        this.lineOf = lineOf;
        this.stops = stops;
        this.crews = crews;
        this.tools = tools;
        this.lineCount = lineCount;
    }

    public int size() {
        return parts.length;
    }

    public int part(int place) {
        return parts[place];
    }

    public int lineOf(int task) {
        return lineOf[task];
    }

    public int[] crew(int part) {
        return crews.length == 0 ? Staff.NONE : crews[part];
    }

    public int[] tools(int task) {
        return tools.length == 0 ? Staff.NONE : tools[task];
    }

    /** By line, its tasks and {@link Stops}. Nobody may write to them. */
    public int[][] lines() {
        int[][] view = lines;
        if (view == null) {
            int[] order = Arrays.stream(parts)
                    .filter(part -> !Parts.isSetup(part))
                    .map(Parts::task)
                    .toArray();
            view = stops.into(Orders.grouped(order, order.length, lineOf, lineCount));
            lines = view;
        }
        return view;
    }
}
