package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The readings of one table's columns while they are being proposed. What the user told or saved comes first, and is never changed. */
final class ColumnGuesses {
    final Table table;
    final Content content;

    /** By key, the words of a status that the user or a saved reading has explained. */
    final Map<String, Progress.State> statusWords = new HashMap<>();

    /** The columns whose names have words that nothing accounts for. */
    final BitSet unknown = new BitSet();

    /** Whether a table lists people, whose steps need no machines. */
    boolean hasPeople;

    private final ColumnReading[] readings;
    private final BitSet settled = new BitSet();
    private final BitSet given = new BitSet();

    ColumnGuesses(Table table) {
        this.table = table;
        content = new Content(table);
        readings = new ColumnReading[table.titles.size()];
        Arrays.setAll(
                readings,
                k -> new ColumnReading(
                        table.label(k),
                        Role.IGNORE,
                        title(k).scale(),
                        "",
                        Certainty.SURE,
                        "Nothing needs it",
                        table.cells(k).limit(3).map(Cell::text).toList(),
                        List.of()));
    }

    Title title(int column) {
        return table.titles.get(column);
    }

    String quoted(int column) {
        return Words.quote(table.label(column));
    }

    ColumnReading at(int column) {
        return readings[column];
    }

    Role role(int column) {
        return readings[column].role();
    }

    /** The roles that options give. */
    Map<Integer, Role> told() {
        return given.stream()
                .filter(k -> role(k) != Role.TOOL && role(k) != Role.ALLOWED)
                .boxed()
                .collect(Collectors.toMap(k -> k, this::role));
    }

    boolean isGiven(int column) {
        return given.get(column);
    }

    List<Integer> open() {
        return IntStream.range(0, readings.length)
                .filter(k -> !settled.get(k))
                .boxed()
                .toList();
    }

    List<Integer> with(Predicate<Role> test) {
        return settled.stream().filter(k -> test.test(role(k))).boxed().toList();
    }

    /** The first column with this role, or -1. */
    int of(Role role) {
        return with(role::equals).stream().findFirst().orElse(-1);
    }

    boolean has(Role role) {
        return of(role) >= 0;
    }

    /** Whether cells name the machines, so that a job can have several rows. */
    boolean namesMachines() {
        return has(Role.MACHINE) || has(Role.ALLOWED) || has(Role.CHOICE);
    }

    void set(int column, Role role, Certainty certainty, String reason, Role... rivals) {
        if (!given.get(column)) {
            readings[column] = readings[column].as(role, certainty, reason, rivals);
            settled.set(column);
        }
    }

    void sure(int column, Role role, String reason) {
        set(column, role, Certainty.SURE, reason);
    }

    void guess(int column, Role role, String reason, Role... rivals) {
        set(column, role, Certainty.GUESS, reason, rivals);
    }

    void ask(int column, String doubt, Role... likely) {
        set(column, Role.IGNORE, Certainty.QUESTION, doubt, likely);
    }

    /** Adds an answer that is no role to a guess or question. */
    void offer(int column, String option, String value, String effect) {
        if (!given.get(column)) {
            readings[column] = readings[column].or(new Message.Remedy(option, value, effect));
        }
    }

    /** Whether it is asked about because it could be this. */
    boolean couldBe(int column, Role role) {
        return at(column).certainty() == Certainty.QUESTION
                && at(column).remedies().contains(role.remedy(table.label(column)));
    }

    /** Gives the role to the first open column that passes the test, unless some column has it. */
    void find(Role role, IntPredicate test) {
        open().stream()
                .filter(k -> !has(role) && !content.isEmpty(k))
                .filter(test::test)
                .findFirst()
                .ifPresent(k -> sure(k, role, Evidence.BY_NAME));
    }

    void change(int column, UnaryOperator<ColumnReading> how) {
        readings[column] = how.apply(readings[column]);
    }

    void setForm(int column, Scale.Form form) {
        change(column, old -> old.in(old.scale().in(form)));
    }

    void tell(int column, Role role) {
        for (int other : role.mayRepeat() ? List.<Integer>of() : with(role::equals)) {
            if (other != column) {
                throw new InvalidInputException("two columns are given as " + role.meaning + "; keep one");
            }
        }
        given.clear(column);
        set(column, role, Certainty.TOLD, "An option says so");
        given.set(column);
    }

    /** Follows an earlier reading for the columns that no option speaks of. Those of progress come and go from day to day. */
    void follow(SheetReading saved) {
        for (ColumnReading earlier : saved.columns()) {
            OptionalInt column = open().stream()
                    .filter(k -> Names.key(table.label(k)).equals(Names.key(earlier.label())))
                    .mapToInt(k -> k)
                    .findFirst();
            if (column.isPresent() && (earlier.role().mayRepeat() || !has(earlier.role()))) {
                int k = column.getAsInt();
                readings[k] = new ColumnReading(
                                table.label(k),
                                earlier.role(),
                                earlier.scale(),
                                earlier.of(),
                                earlier.certainty(),
                                earlier.reason(),
                                readings[k].sample(),
                                List.of())
                        .as(earlier.role(), earlier.certainty(), earlier.reason(), Role.IGNORE);
                settled.set(k);
                given.set(k);
            } else if (table.find(earlier.label()).isEmpty()
                    && !EnumSet.of(Role.IGNORE, Role.STATUS, Role.DONE, Role.LEFT)
                            .contains(earlier.role())
                    && (earlier.role().mayRepeat() || !has(earlier.role()))) {
                throw new InvalidInputException("the saved reading has the column " + Words.quote(earlier.label())
                        + " as " + earlier.role().meaning
                        + ", and this table lacks it; restore the column, or take it out of the settings");
            }
        }
    }

    List<ColumnReading> readings() {
        return IntStream.range(0, readings.length)
                .mapToObj(k -> readings[k].remedies().isEmpty()
                                || table.titles.stream()
                                                .filter(title -> title.text().equals(title(k).text()))
                                                .count()
                                        < 2
                        ? readings[k]
                        : readings[k].calledInAnswers("#" + (k + 1)))
                .toList();
    }
}
