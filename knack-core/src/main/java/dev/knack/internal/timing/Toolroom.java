package dev.knack.internal.timing;

import dev.knack.model.Tool;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tools of a problem, and which of them each task needs. A task's tools are an array of their numbers, rising. Shared between threads. */
public final class Toolroom {
    private static final int[][] NO_NEEDS = {};

    public final Fixture[] tools;

    /** Where the tools' part of the shop's state ends. */
    final int end;

    /** By task, then need: the tools that will do. Empty where the problem has no tools. */
    private final int[][][] needs;

    /** By task: its tools where it has no choice. */
    private final int[] @Nullable [] settled;

    /** One tool. While it is held for a run that is not yet timed, it is free at infinity. */
    public static final class Fixture extends Resource {
        /** The pieces since its service; the line that it is on; and how many operations that machine had when it last used it. */
        private static final int USED = 1;

        private static final int LINE = 2;
        private static final int MOUNTED_AT = 3;
        private static final int SIZE = 4;

        public final int at;
        final Tool tool;
        private final double life;
        private final double serviceTime;

        private Fixture(Tool tool, int at) {
            super(tool.name(), null);
            this.tool = tool;
            this.at = at;
            life = tool.service().map(Tool.Service::life).orElse(Double.POSITIVE_INFINITY);
            serviceTime = tool.service().map(Tool.Service::time).orElse(0.0);
        }

        void open(double[] state, Instance instance) {
            int line =
                    tool.mountedOn().map(instance.problem.machines()::indexOf).orElse(-1);
            state[at + USED] = tool.service().map(Tool.Service::used).orElse(0.0);
            state[at + LINE] = line;
            state[at + MOUNTED_AT] = line < 0 ? 0 : instance.machines[line].load.pastCount();
        }

        boolean needsService(double[] state, double quantity) {
            return state[at + USED] > 0 && state[at + USED] + quantity > life;
        }

        /** When it can go on a machine for so many pieces. */
        double readyFor(double[] state, double quantity) {
            return state[at + FREE] + (needsService(state, quantity) ? serviceTime : 0);
        }

        /** What it adds to the setup on a machine that has done so many operations. */
        double mountTime(double[] state, int line, double operations, double quantity) {
            boolean isOn = state[at + LINE] == line && state[at + MOUNTED_AT] == operations;
            return isOn && !needsService(state, quantity) ? 0 : tool.mount();
        }

        /** Holds it for the next operation of that machine. */
        void hold(double[] state, int line, double operations, double quantity) {
            state[at + USED] = quantity + (needsService(state, quantity) ? 0 : state[at + USED]);
            state[at + LINE] = line;
            state[at + MOUNTED_AT] = operations + 1;
            state[at + FREE] = Double.POSITIVE_INFINITY;
        }
    }

    Toolroom(Instance instance, int at) {
        List<Tool> given = instance.problem.tools();
        tools = new Fixture[given.size()];
        Arrays.setAll(tools, k -> new Fixture(given.get(k), at + Fixture.SIZE * k));
        end = at + Fixture.SIZE * tools.length;
        Map<String, Integer> numbers = new HashMap<>();
        given.forEach(tool -> numbers.put(tool.name(), numbers.size()));
        needs = new int[given.isEmpty() ? 0 : instance.tasks.count][][];
        Arrays.setAll(
                needs,
                task -> instance.tasks.routeStep(task).tools().stream()
                        .map(names -> names.stream()
                                .mapToInt(name -> Objects.requireNonNull(numbers.get(name)))
                                .sorted()
                                .toArray())
                        .toArray(int[][]::new));
        settled = new int[needs.length][];
        for (int task = 0; task < needs.length; task++) {
            if (Arrays.stream(needs[task]).allMatch(need -> need.length == 1)) {
                settled[task] = Arrays.stream(needs[task])
                        .mapToInt(need -> need[0])
                        .sorted()
                        .toArray();
            }
        }
    }

    /** For each tool that the task needs, those that will do. */
    public int[][] needs(int task) {
        return needs.length == 0 ? NO_NEEDS : needs[task];
    }

    /** Whether these tools, and no fewer, are what the task needs. */
    public boolean serve(int task, int[] held) {
        return held.length == needs(task).length
                && pick(task, tool -> Arrays.binarySearch(held, tool) < 0 ? Double.NaN : 0).length == held.length;
    }

    /** A tool for each of the task's needs, the cheapest first. A tool whose cost is NaN is not to be had, and then fewer may come back. */
    public int[] pick(int task, IntToDoubleFunction cost) {
        int[][] own = needs(task);
        int[] chosen = new int[own.length];
        Arrays.fill(chosen, -1);
        for (int need = 0; need < own.length; need++) {
            if (!assign(own, need, chosen, new boolean[own.length], cost)) {
                return Staff.NONE;
            }
        }
        Arrays.sort(chosen);
        return chosen;
    }

    /** The task's tools, where each need leaves only one. */
    public int @Nullable [] settled(int task) {
        return needs.length == 0 ? Staff.NONE : settled[task];
    }

    /** Takes the cheapest tool that is left, or else one from a need that can find another. */
    private static boolean assign(int[][] needs, int need, int[] chosen, boolean[] asked, IntToDoubleFunction cost) {
        asked[need] = true;
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int tool : needs[need]) {
            double own = holder(chosen, tool) < 0 ? cost.applyAsDouble(tool) : Double.NaN;
            if (own < least || (best < 0 && own == least)) {
                best = tool;
                least = own;
            }
        }
        for (int k = 0; k < needs[need].length && best < 0; k++) {
            int other = holder(chosen, needs[need][k]);
            if (other >= 0 && !asked[other] && assign(needs, other, chosen, asked, cost)) {
                best = needs[need][k];
            }
        }
        chosen[need] = best < 0 ? chosen[need] : best;
        return best >= 0;
    }

    private static int holder(int[] chosen, int tool) {
        for (int need = 0; need < chosen.length; need++) {
            if (chosen[need] == tool) {
                return need;
            }
        }
        return -1;
    }
}
