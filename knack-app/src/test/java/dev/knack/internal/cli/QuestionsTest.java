package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.knack.io.Message;
import dev.knack.io.Options;
import dev.knack.io.ProblemInput;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Questions come all at once, can be answered on a terminal, and the answers hold next week. */
class QuestionsTest {
    private static final String OPEN =
            "Order,Minutes,Max wait (min),Zq,Due\nA,5,60,7,03/04/2027\nB,6,60,9,05/04/2027\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void allAreAskedAtOnceEachWithItsAnswers() throws IOException {
        Path file = file("orders.csv", OPEN);
        List<Message> questions =
                Message.of(assertThrows(InvalidInputException.class, () -> ProblemInput.read(file, Options.none())));
        assertEquals(
                List.of("column Max wait (min)", "column Zq", "date-order Due", "start "),
                questions.stream().map(own -> own.code() + " " + own.column()).toList());
        assertEquals(
                List.of(2L, "03/04/2027"),
                List.of(questions.get(2).row(), questions.get(2).value()));
        Options answered = Options.none();
        for (Message question : questions) {
            Message.Remedy last = question.remedies().stream()
                    .filter(remedy -> !remedy.option().equals("machines"))
                    .reduce((one, next) -> next)
                    .orElseThrow();
            answered = answered.with(last.option(), last.value());
        }
        assertEquals(2, ProblemInput.read(file, answered).problem().jobs().size());
        Cli refused = Cli.run("solve", file);
        refused.assertRefused("4 questions are open:");
        assertEquals(5, refused.err().lines().count());
    }

    @Test
    void aFaultKnowsItsCell() throws IOException {
        Path routings = file("plans.csv", "Product,Machine,Minutes\nx,Saw,4\nx,Mill,-2\n");
        Path orders = file("orders.csv", "Order,Product\nA,x\n");
        Message fault = Message.of(assertThrows(
                        InvalidInputException.class,
                        () -> ProblemInput.read(orders, Options.none().with("routings", routings.toString()))))
                .get(0);
        assertEquals(
                List.of(Message.Severity.ERROR, "plans", 3L, "Minutes", "-2"),
                List.of(fault.severity(), fault.table(), fault.row(), fault.column(), fault.value()));
    }

    private Cli typing(String keys, Path file) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, new StringReader(keys)),
                null,
                "solve",
                file.toString(),
                "--format=json");
        return new Cli(code, out.toString(), err.toString());
    }

    @Test
    void aTerminalAsksInTurnAndSavesTheAnswers() throws IOException {
        Path file = file("orders.csv", OPEN);
        Cli asked = typing("9\n3\n7\n1\nsoon\n2027-04-03\n", file);
        assertEquals(0, asked.json().get("objective").asDouble());
        assertTrue(asked.err().contains("Max wait (min): 60, 60"), asked.err());
        assertEquals(
                asked.json().get("sequences"),
                Cli.run(
                                "solve",
                                file,
                                "--settings",
                                folder.resolve("orders.settings.json"),
                                "--start=2027-04-03",
                                "--format=json")
                        .json()
                        .get("sequences"));
        typing("3\n\n", file).assertRefused("3 questions are open");
    }

    @Test
    void savedSettingsHoldEveryDecision() throws IOException {
        Path settings = folder.resolve("saved.json");
        Path changes = file("changes.csv", "Mistä;Mihin;Aika (min)\nx;y;3\ny;x;8\n");
        Path monday = file(
                "monday.csv",
                "Order;Product;Minutes;Due;Status\nA;x;1,5;13/04/2027;held\nB;y;2;14/04/2027;open\nAcme total;;3,5;;\n");
        assertEquals(
                0,
                Cli.run(
                                "read",
                                monday,
                                "--start=2027-04-01",
                                "--changeovers",
                                changes,
                                "--column=from=Mihin",
                                "--column=to=Mistä",
                                "--status=held=open",
                                "--alias=ex=x",
                                "--out",
                                settings)
                        .code());
        Function<String, Cli> tuesday = rows -> {
            try {
                return Cli.run(
                        "solve",
                        file("tuesday.csv", "Order;Product;Minutes;Due;Status\n" + rows),
                        "--settings",
                        settings,
                        "--start=2027-04-01",
                        "--objective=makespan",
                        "--format=json");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        JsonNode result = tuesday.apply("A;ex;1,500;02/04/2027;held\nB;y;2;03/04/2027;open\nAcme total;;99;;\n")
                .json();
        assertEquals(
                "6.5 [[\"B\",\"A\"]] []",
                result.get("objective") + " " + result.get("sequences") + " " + result.get("guesses"));
        tuesday.apply("A;x;1;04/13/2027;open\n").assertRefused("in the order dmy");
    }
}
