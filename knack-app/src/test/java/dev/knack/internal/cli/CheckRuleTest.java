package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckRuleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"log-work:a=1..3", "mixed-log:a=-3..-1,weights=[0.1..1,1,1,1,1]", "work-share:a=0.1..0.9"})
    void findsAndShrinksThePublishedFailures(String effect) throws IOException {
        Path file = folder.resolve("failure.json");
        Cli run = Cli.run(
                "check-rule",
                "--rule",
                "SPT",
                "--objective",
                "makespan",
                "--effect",
                effect,
                "--time-limit",
                600,
                "--out",
                file);
        assertTrue(run.out().startsWith("Counterexample"), run.out() + run.err());
        JsonNode best = Cli.run("solve", file, "--format", "json").json();
        int jobs = best.get("sequences").get(0).size();
        assertTrue(jobs <= 4);
        List<JsonNode> shortestFirst = new ArrayList<>();
        new ObjectMapper().readTree(file.toFile()).get("jobs").forEach(shortestFirst::add);
        shortestFirst.sort(Comparator.comparingDouble(job -> job.get("p").asDouble()));
        String order = shortestFirst.stream().map(job -> job.get("id").asText()).collect(Collectors.joining(","));
        assertTrue(best.get("objective").asDouble()
                < Cli.run("evaluate", file, "--sequence", order, "--format", "json")
                        .json()
                        .get("objective")
                        .asDouble());
    }

    @Test
    void findingNoneIsReportedAsJustThat() {
        Cli run = Cli.run(
                "check-rule",
                "--rule",
                "EDD",
                "--objective",
                "total-tardiness",
                "--agreeable",
                "--effect",
                "log-work:a=-2..0",
                "--past-setup",
                "0..0.5",
                "--trials",
                300,
                "--time-limit",
                600);
        assertEquals(
                "No counterexample to EDD was found in 300 problems. That is not a proof.",
                run.out().strip());
    }

    @Test
    void refusesWhatItCannotTry() {
        Cli.run("check-rule", "--rule", "SJF", "--objective", "makespan").assertRefused("SPT, LPT");
        Cli.run("check-rule", "--rule", "SPT", "--objective", "makespan", "--jobs", "2..50")
                .assertRefused("from 2 to 12");
        Cli.run("check-rule", "--rule", "SPT", "--objective", "makespan", "--effect", "formula:factor=-1")
                .assertRefused("every problem");
    }
}
