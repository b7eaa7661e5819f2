package dev.knack.io;

import dev.knack.Solver;
import dev.knack.io.internal.planning.LoadedProblem;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * A problem as it was read: with its calendar, the input's other columns, and what reading assumed. Immutable. Wrong input throws
 * {@link InvalidInputException}, with the file, the place and a remedy.
 */
public sealed interface ProblemInput permits LoadedProblem {
    /** Reads a workbook, a table, a problem file or a benchmark file. If it holds several problems, the option {@code instance} must choose one. */
    static ProblemInput read(Path file, Options options) {
        return LoadedProblem.read(file, options);
    }

    /** The same for a file's content. The name only names the problem. Files that the options name are still opened. */
    static ProblemInput read(String fileName, byte[] content, Options options) {
        return LoadedProblem.read(fileName, content, options);
    }

    /** Every problem of a file. Each is checked when it is asked for, so that a wrong one does not hide the others. */
    static List<Supplier<ProblemInput>> readEach(Path file, Options options) {
        return LoadedProblem.readEach(file, options);
    }

    /** The problem. With a calendar, its times are working time from the start. */
    Problem problem();

    /** All that was assumed in reading, guesses and warnings included. The wording may change. */
    List<String> notes();

    /** What the problem rests on that the input left open. Show these to whoever uses the plan. */
    List<String> guesses();

    /** What looks wrong in the input, though it can be planned. */
    List<String> warnings();

    /** The same as records, for a program to show or to answer. */
    List<Message> messages();

    /** The best plan that this solver finds within its limits. The option {@code then} breaks ties. */
    Plan solve(Solver solver);

    /**
     * The same within this time, in place of the solver's limit. Up to an eighth of it goes to a second plan that ignores the effects, with
     * which the text and the report then compare this one.
     */
    Plan solveAndCompare(Solver solver, Duration limit);

    /** Times an order of work of your own. */
    Plan evaluate(Solution solution);

    /**
     * The order of work in a plan that was saved as JSON, for {@link Solver#withStart(Solution)} or {@link #evaluate}. Each machine's sequence
     * goes to this problem's machine of the same name.
     */
    Solution readSolution(Path plan);

    /** The problem and its calendar as the text of a problem file. */
    String json();
}
