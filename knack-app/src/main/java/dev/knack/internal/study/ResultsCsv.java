package dev.knack.internal.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.knack.internal.timing.Rota;
import dev.knack.io.internal.report.CsvReport;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** A study's runs as CSV, with a row for each. */
final class ResultsCsv {
    private ResultsCsv() {}

    static String of(Results results) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            List<String> titles = new ArrayList<>(List.of("instance"));
            results.study
                    .factors()
                    .forEach(factor -> titles.add(factor.equals("objective") ? "objective-name" : factor));
            titles.addAll(List.of(
                    "method",
                    "repeat",
                    "seed",
                    "status",
                    "objective",
                    "bound",
                    "best",
                    "best_is_proven",
                    "error_percent",
                    "rdi",
                    "nodes",
                    "evaluations",
                    "seconds",
                    "version",
                    "sequences",
                    "message"));
            boolean steps =
                    results.rows.stream().anyMatch(row -> !row.finding().steps().isEmpty());
            titles.addAll(steps ? List.of("steps") : List.of());
            boolean staffed = results.rows.stream()
                    .anyMatch(row -> Rota.isGiven(row.finding().solution()));
            boolean lots = results.rows.stream()
                    .anyMatch(row -> !row.finding().solution().lots().isEmpty());
            titles.addAll(staffed || lots ? List.of("people-lists", "tool-lists") : List.of());
            titles.addAll(lots ? List.of("lot-lists") : List.of());
            csv.writeRecord(titles);
            results.rows.forEach(
                    row -> csv.writeRecord(cells(row, results.study.factors()).subList(0, titles.size())));
        }
        return text.toString();
    }

    private static List<String> cells(Row row, List<String> factors) {
        Finding finding = row.finding();
        List<String> cells =
                new ArrayList<>(List.of(CsvReport.text(row.subject().name())));
        factors.stream()
                .map(factor -> row.subject().levels().getOrDefault(factor, ""))
                .forEach(level -> cells.add(level.matches("-[0-9.]+") ? level : CsvReport.text(level)));
        cells.addAll(List.of(
                CsvReport.text(row.task().method().name()),
                Integer.toString(row.task().repeat()),
                Long.toString(row.task().seed()),
                finding.status()));
        DoubleFunction<String> number = value -> finding.failed() || Double.isNaN(value) ? "" : CsvReport.number(value);
        DoubleStream.of(finding.objective(), finding.bound().orElse(Double.NaN), row.best())
                .mapToObj(number)
                .forEach(cells::add);
        cells.add(Boolean.toString(row.bestIsProven()));
        DoubleStream.of(
                        row.error().orElse(Double.NaN),
                        row.deviation().orElse(Double.NaN),
                        (double) finding.nodes(),
                        (double) finding.evaluations(),
                        finding.seconds())
                .mapToObj(number)
                .forEach(cells::add);
        cells.addAll(List.of(
                finding.version(),
                finding.sequences(),
                CsvReport.text(finding.message()),
                finding.steps(),
                finding.parts(true),
                finding.parts(false),
                finding.lots()));
        return cells;
    }
}
