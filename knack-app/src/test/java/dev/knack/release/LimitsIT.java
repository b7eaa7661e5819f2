package dev.knack.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Goes just past each limit in the manual's table, under a heap of 256 MB. The refusal must name that limit. */
@DisabledOnOs(OS.WINDOWS)
class LimitsIT {
    private static Unpacked archive;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        archive = Unpacked.into(folder);
    }

    static Stream<String> rows() throws IOException {
        String page = Files.readString(Path.of("../docs/files.md"));
        return page.substring(page.indexOf("## Limits")).lines().filter(line -> line.matches("\\|.*\\| \\d.*"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void pastTheLimitIsARefusalThatNamesIt(String row) throws Exception {
        String[] cells = row.split(" *\\| *");
        long limit = Long.parseLong(cells[2].replace(" MB", "000000").replace(",", ""));
        Unpacked.Exit exit = archive.run("JAVA_OPTS=-Xmx256m bin/knack " + command(cells[1], limit + 1));
        assertEquals(2, exit.code(), exit.output());
        assertTrue(
                exit.output()
                        .replace(",", "")
                        .matches("(?s).*(limit|to|most|or)[a-z ]* " + cells[2].replace(",", "") + "\\b.*"),
                exit.output());
    }

    private static String command(String what, long size) throws IOException {
        int count = (int) size;
        return switch (what) {
            case "a file" -> "solve " + sparse(size);
            case "jobs, and jobs × machines" ->
                "solve " + file("{\"jobs\": [" + "{\"p\":1},".repeat(count / 10) + "{\"p\":1}], \"machines\": 10}");
            case "machines" -> "solve " + file("job" + joined(count, k -> ",M" + k) + "\nA" + ",1".repeat(count));
            case "a job shop's steps, each once for every machine that can do it" ->
                joinedSheets(count / 8_000 + 1, 10) + " --stage M=800";
            case "rows from joining orders with their routings" -> joinedSheets(count / 1_000 + 1, 1_000);
            case "people" -> "solve examples/routes.json --people " + size;
            case "tools" -> "solve " + tools(count, 1);
            case "tools of one step" -> "solve " + tools(count, count);
            case "a job shop's steps, each once for every machine and person that can do it" ->
                joinedSheets(count / 100_000 + 1, 10) + " --stage M=10 --people 1000";
            case "lots of one job" -> "solve " + file("job,time,quantity,max lines\nA,1,5000," + size);
            case "listed downtimes of all machines and people" ->
                "solve "
                        + file("{\"jobs\": [{\"p\": 1}], \"machines\": [{\"name\": \"a\", \"down\": ["
                                + "[1,2],".repeat(count - 1) + "[1,2]]}]}");
            case "a job's quantity" -> "solve " + file("job,time,quantity\nA,1," + size);
            case "pairs of families with changeovers, on all machines" ->
                "solve " + families((int) Math.sqrt((double) size) + 1);
            case "`generate`: families" -> "generate --jobs 5 --changeover-times 1..9 --families " + size;
            case "a formula's characters" -> formula("r" + "+r".repeat(count / 2));
            case "a formula's depth" -> formula("(".repeat(count) + "r" + ")".repeat(count));
            case "JSON's depth" -> "solve " + file("{\"jobs\": " + "[".repeat(count - 1) + "]".repeat(count - 1) + "}");
            case "characters in a JSON text" -> "solve " + file("{\"name\": \"" + "a".repeat(count) + "\"}");
            case "characters in a JSON key" -> "solve " + file("{\"" + "a".repeat(count) + "\": 1}");
            case "characters in a JSON number" -> "solve " + file("{\"power\": " + "1".repeat(count) + "}");
            case "a table's cells" -> "solve " + file("a,b,c,d\n" + "1,2,3,4\n".repeat(count / 4));
            case "a table's columns" -> "solve " + file("1,".repeat(count - 1) + "1");
            case "a workbook, unpacked" -> "solve " + zipped(size);
            case "operations in a written workbook" ->
                "solve --out plan.xlsx "
                        + file("{\"machines\": 1000, \"jobs\": [" + "{\"p\":1},".repeat(count / 1_000) + "{\"p\":1}]}");
            case "`fit`: series of machine and product" ->
                "fit " + file("product,minutes" + joined(count, k -> "\nP" + k + ",5"));
            case "`generate`: operations" -> "generate --jobs " + size;
            case "`generate`: instances" -> "generate --jobs 1 --count " + size;
            case "`study`: runs" ->
                "study --out runs "
                        + file("{\"options\": {\"jobs\": 2}, \"grid\": {\"machines\": [1, 2]}, \"instances\": "
                                + (size / 2 + 1) + "}");
            case "`study`: all instances together" ->
                "study --out runs "
                        + file("{\"options\": {\"jobs\": 5000, \"machines\": 20}, \"instances\": " + size / 300_000
                                + "}");
            default -> throw new AssertionError("no input goes past the limit on " + what);
        };
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String joinedSheets(int orders, int steps) throws IOException {
        Files.writeString(
                archive.home().resolve("routings.csv"),
                "Product,Step,Work centre,Minutes" + joined(steps, k -> "\nx," + (k + 1) + ",M,2"));
        return "solve --routings routings.csv " + file("Order,Product" + joined(orders, k -> "\nA" + k + ",x"));
    }

    private static String tools(int count, int needed) throws IOException {
        return file("{\"tools\": [" + joined(count, k -> ",\"T" + k + "\"").substring(1)
                + "], \"jobs\": [{\"route\": [{\"on\": {\"1\": 1}, \"tools\": ["
                + joined(needed, k -> ",\"T" + k + "\"").substring(1) + "]}]}]}");
    }

    private static String formula(String text) {
        return "solve examples/workshop.csv --effect 'formula:factor=" + text + "'";
    }

    private static String families(int count) throws IOException {
        return file(
                "{\"changeovers\": {\"all\": {" + joined(count, k -> "\"F" + k + "\": 1,") + "\"all\": 1}}, \"jobs\": ["
                        + joined(count, k -> "{\"p\": 1, \"family\": \"F" + k + "\"},") + "{\"p\": 1}]}");
    }

    private static String file(String text) throws IOException {
        Files.writeString(archive.home().resolve("input"), text);
        return "input";
    }

    private static String sparse(long size) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(archive.home().resolve("sparse").toFile(), "rw")) {
            file.setLength(size);
        }
        return "sparse";
    }

    private static String zipped(long size) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(archive.home().resolve("book.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (long written = 0; written < size; written += 1_000_000) {
                zip.write(new byte[1_000_000]);
            }
        }
        return "book.xlsx";
    }
}
