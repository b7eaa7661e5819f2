package dev.knack.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs Knack beside other solvers, one after another on all cores, and prints the tables of docs/benchmarks.md. */
public final class Comparison {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final List<String> STROKES = List.of(
            "stroke='#1f5f9e'", "stroke='#d98200' stroke-dasharray='7 3'", "stroke='#1f2933' stroke-dasharray='2 3'");

    private Comparison() {}

    /** Takes {@code proofs SECONDS}, or {@code quality SECONDS PLOT.svg}. */
    public static void main(String[] arguments) throws IOException {
        double seconds = Double.parseDouble(arguments[1]);
        Map<String, Contestant> contestants = new LinkedHashMap<>(Map.of("Knack", Contestant.knack("auto")));
        boolean proofs = arguments[0].equals("proofs");
        contestants.put(
                proofs ? "branch-and-bound" : "OptaPlanner",
                proofs ? Contestant.knack("branch-and-bound") : new OptaPlanner());
        contestants.put("CP-SAT", new CpSat());
        contestants
                .values()
                .forEach(contestant ->
                        contestant.solve(Case.of(proofs ? 16 : 50, 5, -0.3, 0), 2.5, THREADS, value -> {}));
        System.out.println("| | " + String.join(" | ", contestants.keySet()) + " |\n|---|---|---|---|");
        if (proofs) {
            IntStream.of(14, 18, 22).forEach(jobs -> proofs(jobs, contestants.values(), seconds));
        } else {
            Files.writeString(Path.of(arguments[2]), quality(contestants, seconds));
        }
    }

    private static void proofs(int jobs, Collection<Contestant> contestants, double seconds) {
        List<Case> cases = IntStream.of(3, 5, 10)
                .boxed()
                .flatMap(m -> Stream.of(Case.of(jobs, m, -0.322, 0), Case.of(jobs, m, 0, 0.02)))
                .toList();
        System.out.print("| " + jobs + " jobs |");
        for (Contestant contestant : contestants) {
            long began = System.nanoTime();
            long proven = cases.stream()
                    .filter(shop -> contestant.solve(shop, seconds, THREADS, value -> {}))
                    .count();
            System.out.printf(
                    Locale.ROOT, " %d of %d, %.1f s |", proven, cases.size(), (System.nanoTime() - began) / 1e9);
        }
        System.out.println();
    }

    private static String quality(Map<String, Contestant> contestants, double seconds) {
        List<Case> cases = List.of(Case.of(50, 10, -0.322, 0), Case.of(100, 20, 0, 0.008), Case.of(200, 20, -0.322, 0));
        StringBuilder svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 960 270' font-family='sans-serif' font-size='12'><rect width='960' height='270' fill='#fff'/>\n");
        for (int panel = 0; panel < cases.size(); panel++) {
            Case shop = cases.get(panel);
            List<List<double[]>> traces = contestants.values().stream()
                    .map(contestant -> trace(contestant, shop, seconds))
                    .toList();
            double[] last = traces.stream()
                    .mapToDouble(trace -> trace.get(trace.size() - 1)[1])
                    .toArray();
            System.out.println("| " + shop.problem().name() + " |"
                    + Arrays.stream(last)
                            .mapToObj(value -> String.format(Locale.ROOT, " %,.0f (%.2f) |", value, value / last[0]))
                            .collect(Collectors.joining()));
            svg.append("<g transform='translate(" + (45 + 315 * panel) + " 25)'><text y='-8'>"
                    + shop.problem().name() + "</text>");
            plot(svg, traces, Arrays.stream(last).min().orElseThrow(), seconds);
            svg.append("</g>\n");
        }
        List<String> names = List.copyOf(contestants.keySet());
        IntStream.range(0, names.size())
                .forEach(k -> svg.append("<path d='M" + (45 + 130 * k) + " 256h28' stroke-width='2' " + STROKES.get(k)
                        + "/><text x='" + (79 + 130 * k) + "' y='260'>" + names.get(k) + "</text>"));
        return svg + "<text x='460' y='260'>Tardiness as a multiple of the best found, against time</text></svg>\n";
    }

    /** Pairs of seconds and best value so far. */
    private static List<double[]> trace(Contestant contestant, Case shop, double seconds) {
        List<double[]> trace = new ArrayList<>();
        long began = System.nanoTime();
        contestant.solve(shop, seconds, THREADS, value -> {
            synchronized (trace) {
                if (trace.isEmpty() || value < trace.get(trace.size() - 1)[1]) {
                    trace.add(new double[] {(System.nanoTime() - began) / 1e9, value});
                }
            }
        });
        return trace;
    }

    /** The value's axis is logarithmic, from 1 to 4. */
    private static void plot(StringBuilder svg, List<List<double[]>> traces, double best, double seconds) {
        DoubleUnaryOperator y = ratio -> 185 - 185 * Math.min(1, Math.log(ratio) / Math.log(4));
        DoubleStream.of(1, 1.2, 1.5, 2, 3, 4)
                .forEach(ratio -> svg.append(String.format(
                        Locale.ROOT,
                        "<path d='M0 %.0fh255' stroke='#e3e7eb'/><text x='-6' y='%.0f' text-anchor='end'>%s</text>",
                        y.applyAsDouble(ratio),
                        y.applyAsDouble(ratio) + 4,
                        ratio)));
        DoubleStream.of(0, 0.5, 1)
                .forEach(share -> svg.append(String.format(
                        Locale.ROOT,
                        "<text x='%.0f' y='205' text-anchor='middle'>%.0f s</text>",
                        255 * share,
                        share * seconds)));
        for (int k = 0; k < traces.size(); k++) {
            String steps = traces.get(k).stream()
                    .map(point -> String.format(
                            Locale.ROOT,
                            "H%.0fV%.0f",
                            255 * Math.min(1, point[0] / seconds),
                            y.applyAsDouble(point[1] / best)))
                    .distinct()
                    .collect(Collectors.joining());
            svg.append("<path d='M0 0" + steps + "H255' fill='none' stroke-width='2' " + STROKES.get(k) + "/>");
        }
    }
}
