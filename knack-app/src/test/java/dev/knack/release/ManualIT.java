package dev.knack.release;

import static dev.knack.io.internal.options.FuzzTarget.odsBook;
import static dev.knack.io.internal.options.FuzzTarget.odsTable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what the manual says, on the archive. A text block after a command or a program quotes lines of its output. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);
    /** Commands that would start this very build again, and Spark's, which SparkStudyTest runs. */
    private static final Pattern RUN_ELSEWHERE =
            Pattern.compile("mvn verify|mvn -Pspark -DskipTests package|spark-submit .*");

    private static final Set<String> OTHERS_OPTIONS = Set.of("--add-modules", "--conf", "--master", "--deploy-mode");

    private static Unpacked archive;
    private static Process server;
    private static String address;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        archive = Unpacked.into(folder);
        Files.createSymbolicLink(archive.home().resolve("knack"), Path.of("bin/knack"));
        server = archive.shell("exec ./knack serve --port 0").start();
        BufferedReader output = server.inputReader(StandardCharsets.UTF_8);
        address = output.lines()
                .filter(line -> line.startsWith("Knack is at"))
                .findFirst()
                .orElseThrow()
                .replaceAll(".*//|/.*", "");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Stream.of(Path.of("../docs").toFile().list())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .map(name -> "docs/" + name));
    }

    private static String text(String page) throws IOException {
        return Files.readString(archive.home().resolve(page));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyBlockWorks(String page) throws Exception {
        List<MatchResult> blocks = BLOCK.matcher(text(page)).results().toList();
        String java = blocks.stream()
                .filter(block -> block.group(1).equals("java"))
                .map(block -> block.group(2))
                .collect(Collectors.joining());
        String output = java.isEmpty() ? null : program(java);
        for (MatchResult block : blocks) {
            String content = block.group(2);
            switch (block.group(1)) {
                case "sh" -> output = commands(content);
                case "json" -> {
                    Files.writeString(archive.home().resolve("block.json"), content);
                    archive.run(
                                    content.contains("\"grid\"")
                                            ? "./knack study block.json --out block"
                                            : "./knack solve block.json")
                            .succeeded();
                }
                case "csv" -> table(content);
                case "python" -> {
                    // A block that reads a problem is a file of a study that the page has run.
                    if (content.contains("sys.stdin")) {
                        assertEquals(text("examples/studies/mine.py"), content);
                    } else {
                        Files.writeString(archive.home().resolve("block.py"), content);
                        assertTrue(archive.run("/usr/bin/python3 block.py")
                                .succeeded()
                                .contains("optimal"));
                    }
                }
                case "xml" ->
                    assertTrue(
                            Files.exists(archive.home()
                                    .resolve(content.replaceAll(
                                            "(?s).*<artifactId>(.*?)<.*<version>(.*?)<.*", "lib/$1-$2.jar"))),
                            content);
                case "text" -> {
                    for (String line :
                            output == null ? List.<String>of() : content.lines().toList()) {
                        assertTrue(output.contains(line), line + " is not in\n" + output);
                    }
                }
                default -> assertEquals("java", block.group(1), "a block that nothing checks");
            }
        }
    }

    /** A block has orders. Or it is a sheet beside some, of the kind that its first column shows. */
    private static void table(String csv) throws Exception {
        if (csv.startsWith("Order")) {
            Files.writeString(archive.home().resolve("block.csv"), csv);
            assertTrue(archive.run("./knack read block.csv --start 2027-03-01")
                    .succeeded()
                    .contains("orders (sure)"));
            return;
        }
        String kind = Map.of("Shift", "Shifts", "Product", "Routings", "Employee", "People", "Curve", "Curves")
                .getOrDefault(csv.substring(0, csv.indexOf(',')), "Changeovers");
        String orders = Map.of(
                        "Routings", "Order,Product,Qty~A,Cola,1000", "People", "Order,Machine,Hours~A,Saw,5~B,Mill,5")
                .getOrDefault(kind, "Order,Mould,Hours~A,M1,5~B,M3,5");
        Files.write(
                archive.home().resolve("block.ods"),
                odsBook(odsTable("Orders", orders), odsTable(kind, csv.strip().replace('\n', '~'))));
        String output =
                archive.run("./knack solve block.ods --start 2027-03-01").succeeded();
        assertTrue(output.contains("The " + kind.toLowerCase(Locale.ROOT) + " in '" + kind + "'"), output);
    }

    /** The server runs already, on a port that is free. */
    private static String commands(String block) throws Exception {
        StringBuilder output = new StringBuilder();
        for (String command : block.replace("\\\n", "").lines().toList()) {
            if (command.matches("\\./knack serve *(#.*)?")) {
                assertTrue(archive.run("curl -sf " + address).succeeded().contains("<title>Knack"));
            } else if (!RUN_ELSEWHERE.matcher(command).matches()) {
                output.append(archive.run(command.replace("curl -s localhost:8080", "curl -sf " + address))
                        .succeeded());
            }
        }
        return output.toString();
    }

    /** On the module path, where only the public packages can be reached. */
    private static String program(String java) throws Exception {
        Map<Boolean, String> parts = java.lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Files.writeString(
                archive.home().resolve("Page.java"),
                parts.get(true) + "\nclass Page { public static void main(String[] arguments) {\n" + parts.get(false)
                        + "\n}}");
        return archive.run("\"$JAVA_HOME/bin/java\" -p lib --add-modules dev.knack.io Page.java")
                .succeeded();
    }

    @Test
    void everyResultOfThePapersIsProven() throws Exception {
        for (String command : text("docs/papers.md")
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.matches("\\./knack solve examples/papers/[^ ]*\\.csv.*"))
                .toList()) {
            String output = archive.run(command + " --format json").succeeded();
            assertTrue(
                    output.matches("(?s).*\"method\":\"(rule|assignment)\".*") && output.contains("\"optimal\""),
                    command);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(String page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)")
                .matcher(text(page))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty()
                    ? archive.home().resolve(page)
                    : archive.home().resolve(page).resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    link.group(2) == null
                            || Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .anyMatch(heading -> heading.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-')
                                            .equals(link.group(2))),
                    link.group());
        }
    }

    @Test
    void theManualAndTheProductHaveTheSameCommandsOptionsAndEffects() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (String page : pages().toList()) {
            manual.append(text(page));
        }
        String surface = Files.readString(Path.of("../config/public-surface.txt"));
        assertEquals(options(surface), options(manual.toString()));
        for (String line : surface.lines()
                .filter(line -> line.matches("(knack|effect|method) .*"))
                .toList()) {
            String[] words = line.split(" ");
            String wanted = words[0].equals("knack") ? "`knack " + words[1] : "`" + words[1] + "`";
            assertTrue(
                    (words[0].equals("effect") ? text("docs/model.md") : manual.toString()).contains(wanted), wanted);
        }
    }

    private static Set<String> options(String text) {
        return Pattern.compile("(?<![\\w-])--[a-z][a-z-]*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(option -> !OTHERS_OPTIONS.contains(option))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
