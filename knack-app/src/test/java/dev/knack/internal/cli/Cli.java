package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
record Cli(int code, String out, String err) {
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int code = Main.run(
                terminal, null, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(code, out.toString(), err.toString());
    }

    static Path example(String name) {
        return Path.of("..", "examples", name);
    }

    JsonNode json() throws IOException {
        assertEquals(0, code, err);
        return new ObjectMapper().readTree(out);
    }

    void assertRefused(String cause) {
        assertEquals(2, code, out + err);
        assertTrue(err.contains(cause), err);
        assertFalse(err.contains("\tat "), err);
    }
}
