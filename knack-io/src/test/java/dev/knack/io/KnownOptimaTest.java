package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.knack.Result;
import dev.knack.Solver;
import dev.knack.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The papers' worked examples, and the problems on which a published rule fails. */
class KnownOptimaTest {
    static Stream<String> cases() {
        return Stream.of("papers", "traps").flatMap(name -> {
            InputStream in = KnownOptimaTest.class.getResourceAsStream("/cases/" + name + ".jsonl");
            return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)).lines();
        });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void isProven(String line) throws IOException {
        JsonNode known = new ObjectMapper().readTree(line);
        Result result = new Solver().solve(Texts.problem(known.get("problem").toString()));
        double optimum = known.get("optimum").asDouble();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(
                optimum,
                result.objective(),
                1e-9 * Math.abs(optimum),
                result.schedule().problem().name());
    }
}
