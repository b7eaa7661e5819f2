package dev.knack.io.drawn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.Message;
import dev.knack.io.Options;
import dev.knack.io.Plant;
import dev.knack.io.ProblemInput;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants are drawn, and exported in many ways. {@code -Dexports=100000} draws more of them, from the seed {@code -Dfirst}. */
class DrawnExportsTest {
    private static final Options DATED =
            Options.none().with("start", DrawnPlant.START.toString()).with("zone", "UTC");

    private enum Verdict {
        RIGHT,
        FLAGGED,
        SILENT
    }

    @TempDir
    Path folder;

    private Path write(Export export, Random random) throws IOException {
        try (Stream<Path> old = Files.list(folder)) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
        }
        return FileForm.values()[random.nextInt(FileForm.values().length)].write(export.sheets, folder);
    }

    @Test
    void eachIsReadRightlyOrTheColumnAtFaultIsNamed() throws IOException {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        List<String> silent = new ArrayList<>();
        int first = Integer.getInteger("first", 0);
        for (int seed = first; seed < first + Integer.getInteger("exports", 400); seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Export export = new Export(random);
            Path file = write(export, random);
            List<Message> messages;
            Object found;
            try {
                ProblemInput input = ProblemInput.read(file, DATED);
                messages = input.messages();
                found = DrawnPlant.facts(input.problem());
            } catch (InvalidInputException e) {
                messages = Message.of(e);
                found = e.getMessage();
            }
            boolean named = messages.stream()
                    .filter(message -> message.severity() == Message.Severity.GUESS
                            || message.severity() == Message.Severity.QUESTION)
                    .anyMatch(message -> export.odd.contains(message.column())
                            || (message.code().equals("sheet") && export.odd.size() > 3));
            Verdict verdict = found.equals(export.plant.facts(export::machine))
                    ? Verdict.RIGHT
                    : named && !export.isClean() ? Verdict.FLAGGED : Verdict.SILENT;
            counts.merge(verdict, 1, Integer::sum);
            if (verdict == Verdict.SILENT && silent.size() < 25) {
                silent.add("seed " + seed + " " + file.getFileName() + " "
                        + export.sheets.values().stream()
                                .map(sheet -> sheet.stream()
                                        .map(column -> column.get(0))
                                        .toList())
                                .toList()
                        + "\n  " + found + "\n  " + messages);
            }
        }
        System.out.println("Exports: " + counts);
        assertEquals("", String.join("\n", silent));
        assertTrue(counts.get(Verdict.RIGHT) > counts.get(Verdict.FLAGGED), counts::toString);
    }

    @Test
    void aSavedPlantOpensAsTheSameProblem() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Export export = new Export(random);
            if (export.isClean()) {
                Plant plant = Plant.read(write(export, random), DATED);
                Path file = folder.resolve("saved.json");
                plant.write(file);
                assertEquals(
                        plant.input(Options.none()).json(),
                        ProblemInput.read(file, Options.none()).json(),
                        "seed " + seed);
                Path book = folder.resolve("saved.xlsx");
                plant.write(book);
                assertEquals(
                        export.plant.facts(export::machine),
                        DrawnPlant.facts(ProblemInput.read(book, DATED).problem()),
                        "seed " + seed);
            }
        }
    }
}
