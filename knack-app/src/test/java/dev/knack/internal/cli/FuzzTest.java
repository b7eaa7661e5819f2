package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mutates good inputs. Every outcome must be a result or a refusal. {@code -Dfuzz.cases} and {@code -Dfuzz.seed} make it search on. */
class FuzzTest {
    private static final int CASES = Integer.getInteger("fuzz.cases", 120);
    private static final List<String> PIECES =
            List.of(("0|1|-1|0.5|1e308|1e-320|99999999999999999999|2147483648|NaN|-0|,|;|\t|\n|\r\n|\"|'| "
                            + "|(|)|[|]|{|}|:|=|%|-|..|.|^|/|*|null|true|\u0000|\ufeff|\u00a0|\u0663|\ud83d\ude00|24:00|1:30|2027-02-30|0001-01-01|9999-12-31"
                            + "|31.12.27|Sun|due|job|time|total|r|t|log(|min(|h|d|Reldue")
                    .split("\\|"));
    private static final String JOBS = "job,a,b,due,quantity,family\nA,4,9,12,2,x\nB,6,2,9,1,y\nC,3,,20,5,x\n";

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Map<String, String> faults = new TreeMap<>();

    @Test
    void tables() throws IOException {
        fuzz(
                List.of(
                        JOBS,
                        Files.readString(Cli.example("orders.csv")),
                        "Plan\n\nAuftrag;Dauer (h);Termin;Gewicht\nA;1,5;01.03.2027;2\nB;2:30;13.03.2027 14:00;1\nSumme;4;;\n",
                        "job\tmachine\tstep\ttime\nA\tcut\t1\t3\nA\tweld\t2\t4\nB\tcut\t1\t5\nB\tweld\t2\t1 h\n",
                        ",J1,J2,J3\nM1,1,2,3\nM2,4,5,6\n"),
                text -> solve(file(text), "--start=2027-03-01", "--time-unit=minutes"));
    }

    @Test
    void benchmarkFiles() throws IOException {
        fuzz(
                List.of(
                        "3 2\n1 2 3\n4 5 6\n",
                        "2 2\n0 5 1 7\n0 3 1 9\nReldue\n-1 9 -1 -1\n-1 4 -1 -1\n",
                        "instance a\n++++++++++\nsome prose\n2 2\n0 5 1 7\n0 3 1 9\n",
                        "number of jobs, number of machines, initial seed, upper bound and lower bound :\n3 2 87 12 12\nprocessing times :\n1 2 3\n4 5 6\n"),
                text -> solve(file(text)));
    }

    @Test
    void problemFiles() throws IOException {
        List<String> seeds = new ArrayList<>(List.of(Files.readString(Cli.example("plant.json"))));
        try (Stream<Path> files = Files.list(Cli.example("counterexamples"))) {
            for (Path file : files.sorted().toList()) {
                seeds.add(Files.readString(file));
            }
        }
        fuzz(seeds, text -> solve(file(text)));
    }

    @Test
    void formulas() throws IOException {
        fuzz(
                List.of(
                        "0.5 + 0.5 * exp(-work/9) * r^-0.1",
                        "max(0.2, 1 - t/100)",
                        "(1 + logwork)^log10(0.8) / sqrt(p)",
                        "1 - actual/total"),
                text -> solve(file(JOBS), "--effect=formula:factor=" + text));
    }

    @Test
    void effects() throws IOException {
        fuzz(
                List.of(
                        "position:a=log2(0.8),floor=0.5",
                        "deterioration:b=[0.1,0.2]",
                        "units:a=-0.2,prior=20",
                        "work:a=-0.1,basis=actual",
                        "learn-forget:F=y/(20+y),G=y/(90+y),k0=3",
                        "log-work:a=0.3,base=2,cap=4",
                        "geometric:b=0.9",
                        "work-share:a=2",
                        "mixed-log:a=-0.2,z=r,weights=[1,0.5]",
                        "work-exponential:a=0.9,alpha=0.5"),
                text -> solve(file(JOBS), "--effect=" + text));
    }

    @Test
    void shifts() throws IOException {
        fuzz(
                List.of("Mon-Fri 08:00-12:00,13:00-17:00", "Mon-Thu 22:00-06:00; Sat 06:00-14:00"),
                text -> solve(file(JOBS), "--start=2027-03-26", "--time-unit=hours", "--shifts=" + text));
    }

    @Test
    void records() throws IOException {
        fuzz(
                List.of(
                        "unit,minutes\n1,20\n2,17\n3,15.5\n4,14\n5,14\n6,13\n",
                        "date,machine,quantity,time\n2027-01-04,cut,5,50\n2027-01-05,cut,5,41\n2027-01-06,cut,9,66\n2027-01-07,cut,2,14\n2027-01-08,cut,4,25\n"),
                text -> Cli.run("fit", file(text)));
    }

    private Cli solve(Path file, String... options) {
        String format = List.of("text", "json", "csv").get(random.nextInt(3));
        return Cli.run(Stream.concat(
                        Stream.of("solve", file, "--iterations=1", "--threads=1", "--format=" + format),
                        Stream.of(options))
                .toArray());
    }

    private Path file(String text) {
        try {
            return Files.write(folder.resolve("input"), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fuzz(List<String> seeds, Function<String, Cli> command) {
        seeds.forEach(seed -> assertEquals(
                0, command.apply(seed).code(), () -> seed + command.apply(seed).err()));
        for (int k = 0; k < CASES; k++) {
            StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
            do {
                mutate(text);
            } while (random.nextBoolean());
            Cli run = command.apply(text.toString());
            if (run.code() == 1
                    || run.err().contains("more memory")
                    || (run.out().matches("(?s).*(NaN|Infinity).*") && text.indexOf("NaN") < 0)) {
                faults.putIfAbsent(
                        run.err()
                                .lines()
                                .filter(line -> line.contains("at dev.knack"))
                                .findFirst()
                                .orElse(run.err()),
                        text + "\n" + run.out() + run.err().lines().limit(8).collect(Collectors.joining("\n")));
            }
        }
        assertEquals(Map.of(), faults);
    }

    private void mutate(StringBuilder text) {
        List<MatchResult> words = Pattern.compile("[0-9.]+|\\p{L}+|(?s).|$")
                .matcher(text.toString())
                .results()
                .toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        String other = random.nextInt(3) == 0
                ? words.get(random.nextInt(words.size())).group()
                : PIECES.get(random.nextInt(PIECES.size()));
        switch (random.nextInt(8)) {
            case 0 -> text.delete(word.start(), word.end() + random.nextInt(12));
            case 1 -> text.insert(word.start(), other);
            case 2, 3 -> text.replace(word.start(), word.end(), other);
            default ->
                words.stream()
                        .filter(next ->
                                next.start() >= word.start() && next.group().matches("[0-9.]+"))
                        .findFirst()
                        .ifPresent(
                                number -> text.replace(number.start(), number.end(), PIECES.get(random.nextInt(10))));
        }
    }
}
