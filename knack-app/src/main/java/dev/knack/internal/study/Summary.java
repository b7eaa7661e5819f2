package dev.knack.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of a study's report. The first {@code labels} columns are text, and the others figures. */
record Summary(String caption, int labels, List<String> titles, List<List<String>> cells) {
    static Summary overall(Results results) {
        return new Summary(
                "All runs",
                1,
                titles("Method"),
                results.study.methods().stream()
                        .map(method -> line(results.of(method), method))
                        .toList());
    }

    static Summary by(String factor, Results results) {
        return new Summary(
                "By " + factor,
                2,
                titles(factor, "Method"),
                results.study.levels(factor).stream()
                        .flatMap(level -> results.study.methods().stream()
                                .map(method -> line(results.of(method, factor, level), level, method)))
                        .toList());
    }

    private static List<String> titles(String... labels) {
        List<String> titles = new ArrayList<>(List.of(labels));
        titles.addAll(List.of("Runs", "Failed"));
        Stream.of(Figure.values()).forEach(figure -> titles.add(figure.title));
        titles.add("Zeros found");
        return titles;
    }

    private static List<String> line(List<Row> rows, String... labels) {
        List<String> cells = new ArrayList<>(List.of(labels));
        cells.add(Integer.toString(rows.size()));
        cells.add(Long.toString(
                rows.stream().filter(row -> row.finding().failed()).count()));
        Stream.of(Figure.values()).forEach(figure -> cells.add(figure.shown(rows)));
        List<Row> zeros = rows.stream().filter(row -> row.best() == 0).toList();
        cells.add(zeros.isEmpty() ? "-" : zeros.stream().filter(Row::isBest).count() + "/" + zeros.size());
        return cells;
    }

    /** It needs the package booktabs. */
    String latex() {
        return "\\begin{table}\n\\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\n\\caption{" + escaped(caption)
                + "}\n\\begin{tabular}{"
                + "l".repeat(labels) + "r".repeat(titles.size() - labels) + "}\n\\toprule\n"
                + titles.stream()
                        .map(title -> "\\shortstack{" + escaped(title).replaceFirst(" (?!.* )", "\\\\\\\\") + "}")
                        .collect(Collectors.joining(" & "))
                + " \\\\\n\\midrule\n"
                + cells.stream().map(Summary::latexRow).collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}\n\\end{table}\n";
    }

    /** The braces keep a leading [ or * from the line break before it. */
    private static String latexRow(List<String> row) {
        String text = row.stream().map(Summary::escaped).collect(Collectors.joining(" & "));
        return (text.startsWith("[") || text.startsWith("*") ? "{}" : "") + text + " \\\\\n";
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints()
                .forEach(c -> safe.append(
                        switch (c) {
                            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            default -> c < ' ' ? " " : Character.toString(c);
                        }));
        return safe.toString();
    }
}
