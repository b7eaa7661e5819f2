package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Solver;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import dev.knack.model.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"objetive":"makespan","jobs":[{"p":1}]}|did you mean 'objective'
            {"jobs":[{"id":"A","p":1,"deu":3}]}|job 'A': line 1, column 32: unknown key 'deu'; did you mean 'due'
            {"jobs":[{"id":"A","p":1},{"id":"A","p":2}]}|jobs number 1 and 2 both have the id 'A'
            {"jobs":[{"id":"A","p":-4}]}|the time is -4
            {"jobs":[{"id":"A","p":"4"}]}|without quotes
            {"jobs":[{"p":1e999}]}|finite
            {"jobs":[{"p":1,"p":2}]}|Duplicate field 'p'
            {"jobs":[{"p":1,"quantity":1.5}]}|whole number
            {"objective":"total-tardiness","jobs":[{"id":"B","p":1},{"p":1}]}|job 'B' has no due date
            {"jobs":[{"p":1,"colour":2}],"new":1,"format":2}|upgrade Knack
            {"machines":3,"jobs":[{"p":[1,2]}]}|2 values for 3 machines
            {"machines":2,"shop":"parallel","jobs":[{"p":[null,null]}]}|no time on any machine
            {"effects":[{"type":"positon","a":1}],"jobs":[{"p":1}]}|did you mean 'position'
            {"effects":[{"type":"position"}],"jobs":[{"p":1}]}|lacks 'a'
            {"effects":[{"type":"units","a":-1,"cap":2}],"jobs":[{"p":1}]}|unknown units parameter 'cap'
            {"effects":[{"type":"position","a":"own"}],"jobs":[{"p":1}]}|has no parameter 'own'
            {"effects":[{"type":"formula","factor":"r+"}],"jobs":[{"p":1}]}|character 3
            {"objective":"power-completion","jobs":[{"p":1}]}|give a 'power'
            {"fixed":[["X"]],"jobs":[{"p":1}]}|unknown job 'X'
            {"jobs":[]}|no jobs
            {"jobs":[{"p":1}|not valid JSON
            {"jobs":[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[|nesting depth
            """)
    void namesThePlaceAndTheCause(String text, String cause) {
        Texts.assertRefused(text, cause);
    }

    @Test
    void readsSeveralProblemsAndNumbersJobsWithoutIds() {
        List<Reading> readings =
                Texts.read("{\"jobs\":[{\"p\":1},{\"p\":2}]}\n{\"machines\":2,\"jobs\":[{\"id\":7,\"p\":[1,null]}]}");
        assertEquals(
                List.of("1", "2"),
                readings.get(0).problem().jobs().stream().map(Job::id).toList());
        assertEquals("1 -", Texts.times(readings.get(1).problem()));
        assertEquals("7", readings.get(1).problem().jobs().get(0).id());
    }

    @Test
    void warnsOfAFamilySpeltTwoWays() {
        Reading reading = Texts.read("{\"jobs\":[{\"p\":1,\"family\":\"Gate\"},{\"p\":2,\"family\":\"gate \"}]}")
                .get(0);
        assertTrue(reading.lines().stream().anyMatch(note -> note.contains("count as two families")));
    }

    @Test
    void aWrittenProblemReadsBackTheSame() {
        Problem plant = ProblemFiles.read(Path.of("../examples/plant.json")).get(0).toBuilder()
                .setup(Setup.pastSequence(0.1))
                .build();
        String text = ProblemWriter.text(plant);
        assertEquals(text, ProblemWriter.text(Texts.problem(text)));
        assertEquals(
                new Solver().solve(plant).schedule().operations(),
                new Solver().solve(Texts.problem(text)).schedule().operations());
    }

    @Test
    void theLibraryHearsTheNotesAndWritesWhatAFileCanHold(@TempDir Path folder) {
        List<String> notes = new ArrayList<>();
        Problem problem = ProblemFiles.read(Path.of("../examples/workshop.csv"), notes::add)
                .get(0);
        assertTrue(notes.get(0).startsWith("Columns: "), notes.toString());
        Path file = folder.resolve("problem.json");
        ProblemFiles.write(problem, file);
        for (Problem.Builder withCode : List.of(
                problem.toBuilder().effect(Effect.custom("mine", step -> 1)),
                problem.toBuilder().effect(Effect.byPosition("mine", position -> 1)),
                problem.toBuilder().objective(Objective.sumOf("mine", (job, end) -> end)))) {
            assertThrows(InvalidInputException.class, () -> ProblemFiles.write(withCode.build(), file));
        }
        assertEquals(Texts.times(problem), Texts.times(ProblemFiles.read(file).get(0)));
    }
}
