package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes the columns of a table of past work. */
public final class RecordColumns {
    private final ColumnGuesses columns;
    private final Table table;

    private RecordColumns(Table table) {
        this.table = table;
        columns = new ColumnGuesses(table);
    }

    public static Columns propose(String name, List<Sheet> sheets, ReadOptions options) {
        Table table = new Table(
                options.sheet != null
                                && !sheets.isEmpty()
                                && !sheets.get(0).name().isEmpty()
                        ? sheets.get(SheetKinds.index(sheets, options.sheet))
                        : SheetKinds.only(sheets, Kind.RECORDS));
        table.dropTotals();
        RecordColumns own = new RecordColumns(table);
        options.columns.forEach((column, role) -> own.columns.tell(table.column(column), role));
        own.findNames();
        own.findTimes();
        own.doubtUnused();
        Columns proposed = new Columns(
                table,
                new SheetReading(name, Kind.RECORDS, Certainty.TOLD, "").with(own.columns.readings(), false),
                TableName.MAIN);
        List<Note> questions = Settlement.questions(proposed);
        if (!questions.isEmpty()) {
            throw Refusal.asking(questions);
        }
        return proposed;
    }

    private boolean named(String meaning, int column) {
        return Vocabulary.isNumbered(meaning, columns.title(column).name());
    }

    private boolean holdsNumbers(int column) {
        return table.valueShare(column) > 0.5 && !columns.content.holdsDates(column);
    }

    private void findNames() {
        columns.find(
                Role.TOOL_CHANGE, k -> !columns.has(Role.TOOL) && Vocabulary.mentions("tool-change", table.label(k)));
        columns.find(Role.TOOL, k -> !columns.has(Role.TOOL_CHANGE) && named("tool", k));
        for (int tool : columns.with(Role.TOOL::equals)) {
            if (table.cells(tool)
                    .allMatch(cell -> Vocabulary.is("yes", cell.text()) || Vocabulary.is("no", cell.text()))) {
                columns.change(tool, old -> old.as(Role.TOOL_CHANGE, old.certainty(), "It holds yes and no"));
            }
        }
        columns.find(Role.UNIT, k -> named("unit", k) && holdsNumbers(k) && (!named("quantity", k) || mostlyRises(k)));
        columns.find(Role.DATE, columns.content::holdsDates);
        columns.find(
                Role.FROM_TIME,
                k -> columns.has(Role.DATE)
                        && columns.content.holdsClocks(k)
                        && Vocabulary.is("clock-in", columns.title(k).name()));
        columns.find(Role.DATE, k -> columns.title(k).mentions("date") && columns.content.holdsDayNumbers(k));
        columns.with(Role.DATE::equals).stream()
                .filter(columns.content::holdsDayNumbers)
                .forEach(k -> columns.setForm(k, Scale.Form.DAY_NUMBERS));
        columns.find(
                Role.WORKER,
                k -> named("worker", k)
                        && (table.valueShare(k) == 0
                                || columns.title(k).mentions("numbered")
                                || !columns.title(k).mentions("crew")));
        columns.find(
                Role.JOB,
                k -> !columns.has(Role.UNIT)
                        && holdsNumbers(k)
                        && (named("job", k)
                                || named("step", k)
                                || Vocabulary.is("date", columns.title(k).name())
                                || (k == 0 && !table.hasHeader && table.titles.size() > 1)));
        // Orders are not always made in the order of their numbers.
        columns.with(role -> role == Role.JOB && columns.has(Role.DATE))
                .forEach(k -> columns.sure(k, Role.IGNORE, "The dates give the order"));
        columns.find(Role.MACHINE, k -> named("machine", k));
        columns.find(
                Role.MACHINE,
                k -> (named("step", k) || (named("line", k) && !named("job", k) && columns.has(Role.DATE)))
                        && table.valueShare(k) == 0);
        columns.open().stream()
                .filter(k -> !columns.has(Role.WORKER) && named("team", k) && holdsNumbers(k))
                .findFirst()
                .ifPresent(k -> columns.guess(
                        k, Role.WORKER, "Each of its numbers is taken as a team that does the same work", Role.FAMILY));
        columns.find(Role.FAMILY, k -> named("family", k));
        columns.find(Role.QUANTITY, k -> named("quantity", k));
        columns.find(
                Role.QUANTITY,
                k -> holdsNumbers(k)
                        && columns.title(k).mentions("quantity")
                        && columns.title(k).mentions("done")
                        && !columns.title(k).mentions("running", "time"));
    }

    /** "Units" can count the units made so far, or give each lot's size. */
    private boolean mostlyRises(int column) {
        double[] values = table.cells(column)
                .limit(200)
                .mapToDouble(cell -> Numbers.parse(cell.text().replaceAll("[., ](?=\\d{3})", "")))
                .toArray();
        return IntStream.range(1, values.length)
                        .filter(k -> values[k] > values[k - 1])
                        .count()
                >= 0.8 * (values.length - 1);
    }

    private void findTimes() {
        List<Integer> rest = columns.open().stream()
                .filter(k -> holdsNumbers(k)
                        && !columns.title(k).mentions("other", "running")
                        && (!columns.title(k).mentions("doubtful")
                                || columns.title(k).mentions("recorded")))
                .toList();
        List<Integer> named = rest.stream()
                .filter(k -> Vocabulary.mentions("time", table.label(k))
                        || columns.title(k).unit().isPresent())
                .toList();
        // In a log of events, what is called the time is a moment, and no other number is a duration.
        boolean isLog = named.isEmpty()
                && columns.has(Role.DATE)
                && columns.title(columns.of(Role.DATE)).mentions("time");
        List<Integer> times = columns.has(Role.TIME) || columns.has(Role.REPETITION) || isLog
                ? List.of()
                : named.isEmpty() ? rest : named;
        boolean across = times.size() > 2
                && !columns.has(Role.UNIT)
                && !columns.has(Role.DATE)
                && IntStream.range(0, times.size()).allMatch(k -> isRepetition(columns.title(times.get(k)), k + 1));
        times.forEach(k -> columns.set(
                k,
                across ? Role.REPETITION : Role.TIME,
                named.isEmpty() && !across && table.hasHeader ? Certainty.GUESS : Certainty.SURE,
                "It holds the numbers that are left"));
        if (across) {
            columns.find(
                    Role.MACHINE,
                    k -> !columns.has(Role.WORKER) && !columns.has(Role.FAMILY) && table.valueShare(k) == 0);
        }
        List<Integer> found = columns.with(Role::isTime);
        if ((found.isEmpty() && !columns.has(Role.REPETITION)) || (found.size() > 1 && columns.has(Role.MACHINE))) {
            throw new InvalidInputException(
                    "which column holds the time taken? Name it with --column time=NAME, or add one");
        }
    }

    /** Series that are pooled by mistake show learning that is not there, and so do lots that shrink. */
    private void doubtUnused() {
        for (int column : columns.open()) {
            Title title = columns.title(column);
            long values = table.cells(column).map(Cell::text).distinct().count();
            if (values < 2
                    || title.mentions("other", "money", "running", "total", "label", "doubtful")
                    || named("job", column)
                    || columns.content.holdsDates(column)
                    || columns.content.isCounter(column)) {
                continue;
            }
            boolean recurs = 3 * values <= table.rows.size();
            if (recurs
                    && !holdsNumbers(column)
                    && columns.with(role -> role == Role.FAMILY || role == Role.WORKER || role == Role.MACHINE)
                            .isEmpty()
                    && standsInBlocks(column, values)) {
                columns.ask(column, "It parts the records into series", Role.FAMILY, Role.WORKER, Role.MACHINE);
            } else if (recurs && !holdsNumbers(column)) {
                columns.guess(
                        column,
                        Role.IGNORE,
                        "Its records are fitted together, though it could part them",
                        Role.FAMILY,
                        Role.WORKER,
                        Role.MACHINE);
            } else if (holdsNumbers(column)
                    && !columns.has(Role.QUANTITY)
                    && !columns.has(Role.UNIT)
                    && !columns.has(Role.REPETITION)
                    && !title.mentions("numbered", "job")) {
                columns.guess(
                        column,
                        Role.IGNORE,
                        "It holds numbers, which could be the pieces made",
                        Role.QUANTITY,
                        Role.UNIT);
            }
        }
    }

    private boolean standsInBlocks(int column, long values) {
        return IntStream.range(1, table.rows.size())
                        .filter(k -> !table.rows
                                .get(k)
                                .at(column)
                                .equals(table.rows.get(k - 1).at(column)))
                        .count()
                == values - 1;
    }

    /** "Time 3", "Trial 3" or "3", but not "Machine 3". */
    private static boolean isRepetition(Title title, int number) {
        List<String> words = Vocabulary.tokens(title.name());
        return !words.isEmpty()
                && words.get(words.size() - 1).equals(Integer.toString(number))
                && words.stream()
                        .limit(words.size() - 1L)
                        .allMatch(word ->
                                Stream.of("time", "unit", "per-piece").anyMatch(meaning -> Vocabulary.is(meaning, word))
                                        || word.matches("t|obs|observation|reading"));
    }
}
