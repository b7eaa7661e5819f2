package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes which columns of orders or routings hold the work, and what a time is for. A column of numbers in doubt is a question. */
final class TimeColumns {
    /** A column whose values are so many times the other times is hardly a time. */
    private static final double FAR_LARGER = 25;

    private final ColumnGuesses columns;
    private final Table table;
    private final Content content;

    TimeColumns(ColumnGuesses columns) {
        this.columns = columns;
        table = columns.table;
        content = columns.content;
    }

    List<Integer> times() {
        return columns.with(Role::isTime);
    }

    /** For a table whose work is given elsewhere, by routings, by a formula or by name. */
    void leaveOut(String why, Certainty certainty) {
        for (int column : times()) {
            columns.set(column, Role.IGNORE, certainty, why);
        }
        for (int column = 0; column < table.titles.size(); column++) {
            boolean dates = content.holdsDates(column)
                    && !columns.has(Role.DUE)
                    && columns.open().contains(column);
            if (dates) {
                askAboutDates(column);
            } else if (columns.couldBe(column, Role.TIME)
                    || columns.couldBe(column, Role.RATE)
                    || (certainty == Certainty.TOLD
                            && columns.open().contains(column)
                            && table.valueShare(column) > 0
                            && !content.holdsDates(column))) {
                columns.set(column, Role.IGNORE, certainty, why);
            }
        }
    }

    private void askAboutDates(int column) {
        columns.ask(column, "It holds dates, but its name is not one for a due date", Role.DUE, Role.RELEASE);
    }

    void find(Set<String> machines) {
        Stream.concat(columns.open().stream(), columns.with(Role.TIME::equals).stream())
                .filter(k -> machines.contains(Names.key(columns.title(k).name())) && table.valueShare(k) > 0)
                .forEach(k -> columns.sure(k, Role.TIME, "It is named after a machine in the list"));
        settleUnknown();
        settleTotals();
        List<Integer> times = times();
        for (int column : times.size() > 2 ? List.of(times.get(0), times.get(times.size() - 1)) : List.<Integer>of()) {
            if (!Vocabulary.is("process", columns.title(column).name())
                    && content.sumsUp(
                            column,
                            times.stream().filter(other -> other != column).toList())) {
                columns.ask(column, "It is the sum of the other times", Role.TIME);
            }
        }
        List<Integer> bare = times.stream()
                .filter(k -> Unit.spelt(table.label(k)).isPresent())
                .toList();
        if (bare.size() == 2 && times.size() == 2) {
            columns.ask(bare.get(1), "It may be the rest of " + columns.quoted(bare.get(0)), Role.TIME);
            columns.offer(
                    bare.get(1),
                    "formula",
                    table.label(bare.get(0)) + " + " + table.label(bare.get(1)),
                    "adds them up");
        }
        Set<String> labels = new HashSet<>();
        times.stream()
                .filter(k -> !labels.add(table.label(k)))
                .forEach(k ->
                        columns.ask(k, "Two columns have this name, as if two tables stood side by side", Role.TIME));
    }

    private void settleUnknown() {
        boolean systematic = times().stream()
                        .map(columns::title)
                        .anyMatch(title -> title.role().isPresent()
                                || Candidates.isPerPiece(title)
                                || Vocabulary.key(title.name()).matches("p[ji]?|(?!m\\d)[a-z]*(p|pt|time|machine)\\d+"))
                || times().stream()
                                .filter(k -> columns.title(k).isNumberedMachine())
                                .count()
                        > 1;
        List<Integer> unknown = columns.open();
        double[] sizes = Stream.concat(times().stream(), unknown.stream())
                .mapToDouble(content::typical)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double[] usual = times().isEmpty()
                ? sizes
                : times().stream()
                        .mapToDouble(content::typical)
                        .filter(size -> size > 0)
                        .sorted()
                        .toArray();
        double smallest = unknown.size() + times().size() > 3
                ? Arrays.stream(usual).limit(2).max().orElse(Double.NaN)
                : Arrays.stream(sizes).min().orElse(Double.NaN);
        settleUnknown(unknown, systematic, smallest);
    }

    /** {@code systematic} tells that the known times are named by a pattern, and {@code smallest} is the size of the shorter ones. */
    private void settleUnknown(List<Integer> unknown, boolean systematic, double smallest) {
        for (int column : unknown) {
            boolean dates = content.holdsDates(column);
            if ((table.hasHeader && table.valueShare(column) < 0.3)
                    || table.valueShare(column) == 0
                    || (dates && columns.has(Role.DUE))) {
                columns.sure(column, Role.IGNORE, dates ? "Another column has the due dates" : "It holds text");
            } else if (dates) {
                askAboutDates(column);
            } else if (table.hasHeader && columns.title(column).text().isEmpty()) {
                columns.ask(column, "It holds numbers but has no header", Role.TIME);
            } else if (columns.namesMachines()
                    && !columns.has(Role.STEP)
                    && table.cells(column)
                            .limit(500)
                            .allMatch(cell -> cell.text().matches("0*\\d{1,2}0?"))
                    && !content.isUnique(column)) {
                columns.ask(column, "It holds small whole numbers", Role.STEP, Role.TIME);
            } else if (systematic || columns.namesMachines()) {
                columns.ask(
                        column,
                        "It holds numbers, but is not named like the table's times",
                        Role.TIME,
                        Role.UNIT_TIME,
                        Role.RATE,
                        Role.QUANTITY,
                        Role.BASE,
                        Role.DUE);
            } else if (Vocabulary.tokens(table.label(column)).contains("per")
                    && !columns.title(column).mentions("job")) {
                columns.ask(column, "It seems to be a ratio, which a formula can use", Role.UNIT_TIME, Role.RATE);
            } else if (content.holdsPercentages(column)) {
                columns.ask(column, "It holds percentages", Role.EFFICIENCY, Role.DONE);
            } else if (content.looksLikeCodes(column) || content.typical(column) > FAR_LARGER * smallest) {
                columns.ask(
                        column,
                        "Its numbers look like codes or prices, and not like the other times",
                        Role.TIME,
                        Role.DUE,
                        Role.QUANTITY);
            } else if (!table.hasHeader) {
                columns.sure(column, Role.TIME, "It holds times");
            } else {
                columns.guess(
                        column,
                        Role.TIME,
                        "A column of numbers with an unknown name counts as a machine's times",
                        Role.QUANTITY,
                        Role.IGNORE);
            }
        }
    }

    /** A total serves where nothing else holds a time, and beside a time for each unit a plain time may be the same work again. */
    private void settleTotals() {
        List<Integer> totals = columns.with(Role.IGNORE::equals).stream()
                .filter(k -> !columns.isGiven(k)
                        && table.valueShare(k) > 0
                        && Vocabulary.mentions("total", table.label(k))
                        && (Vocabulary.mentions("time", table.label(k))
                                || columns.title(k).unit().isPresent()))
                .toList();
        if (times().isEmpty() && totals.size() == 1) {
            columns.sure(totals.get(0), Role.TIME, "It is the only time");
        }
        List<Integer> times = times();
        for (int k = 0; k < 2 && times.size() == 2; k++) {
            int plain = times.get(k);
            int other = times.get(1 - k);
            if (!isForPieces(plain)
                    && isForPieces(other)
                    && Vocabulary.is("time", columns.title(plain).name())) {
                columns.ask(
                        plain,
                        "It could be the total of " + columns.quoted(other) + ", or a second machine",
                        Role.TIME,
                        Role.FIXED_TIME);
            }
        }
    }

    private boolean isForPieces(int column) {
        return columns.role(column) != Role.TIME || columns.title(column).perUnit();
    }

    /** A base quantity, or cavities that an option names, make the times ones for so many pieces. */
    void settleBase(boolean counted) {
        int base = columns.of(Role.BASE);
        if (base >= 0) {
            boolean applies = counted
                    && times().stream().noneMatch(k -> columns.title(k).perUnit() || columns.role(k) == Role.RATE);
            columns.guess(
                    base,
                    applies ? Role.BASE : Role.IGNORE,
                    applies
                            ? "A time is multiplied by the order's quantity and divided by this"
                            : "The times are taken as they stand, and are not divided by it",
                    Role.BASE,
                    Role.IGNORE);
        }
        boolean cavities = columns.has(Role.CAVITIES) && columns.isGiven(columns.of(Role.CAVITIES));
        if (counted && (columns.has(Role.BASE) || cavities)) {
            columns.with(Role.TIME::equals)
                    .forEach(k -> columns.set(
                            k,
                            Role.UNIT_TIME,
                            columns.at(k).certainty(),
                            "Another column has the pieces that it is for"));
        }
    }

    /** Says what each time is for, and which time each setup or the like goes with. {@code quantity} is that column's label, or empty. */
    void scale(String quantity, @Nullable Unit told) {
        for (int column : times()) {
            Title title = columns.title(column);
            if (columns.role(column) == Role.TIME
                    && (title.perUnit() || title.rateUnit().isPresent())) {
                columns.change(
                        column,
                        old -> old.as(
                                title.perUnit() ? Role.UNIT_TIME : Role.RATE,
                                old.certainty(),
                                old.reason(),
                                Role.IGNORE));
            }
            if (columns.role(column) == Role.UNIT_TIME) {
                columns.change(
                        column,
                        old -> old.in(new Scale(
                                old.scale()
                                        .unit()
                                        .or(() -> Optional.of(Unit.MINUTES)
                                                .filter(minutes ->
                                                        title.name().matches("(?i).*\\b(SAM|SMV|minutes?)\\b.*"))),
                                Math.max(1, old.scale().pieces()),
                                old.scale().form())));
            } else if (columns.role(column) == Role.TIME
                    && !quantity.isEmpty()
                    && !title.mentions("total", "job")
                    && (columns.at(column).certainty() == Certainty.SURE
                            || title.unit().isPresent()
                            || title.mentions("time", "process"))) {
                columns.guess(
                        column,
                        Role.TIME,
                        "It is taken as the time of a whole order, so " + Words.quote(quantity)
                                + " does not lengthen it",
                        Role.UNIT_TIME);
            }
            if (title.unit()
                            .or(() -> Optional.ofNullable(told).filter(any -> hasLongClocks(column)))
                            .equals(Optional.of(Unit.MINUTES))
                    && columns.at(column).scale().form() == Scale.Form.PLAIN) {
                settleClock(column);
            }
        }
        List<Integer> times = times();
        columns.with(Role::isOfStep).forEach(column -> attach(column, times));
    }

    private boolean hasLongClocks(int column) {
        return !table.label(column).contains("h:m")
                && table.cells(column)
                        .limit(1_000)
                        .anyMatch(cell -> cell.text().matches("(?:[3-9]\\d|\\d{3,}):\\d\\d"));
    }

    /** Under a header that says minutes, 45:00 is hardly 45 hours. */
    private void settleClock(int column) {
        List<String> clocks = table.cells(column)
                .limit(1_000)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && cell.text().matches("\\d++:\\d\\d"))
                .map(Cell::text)
                .toList();
        if (!clocks.isEmpty()) {
            boolean seconds = columns.role(column) == Role.UNIT_TIME
                    || clocks.stream().anyMatch(text -> Numbers.parse(text.substring(0, text.indexOf(':'))) >= 12);
            columns.setForm(column, seconds ? Scale.Form.MINUTES_AND_SECONDS : Scale.Form.PLAIN);
            table.notes.add(Note.guess(
                            "clock-times",
                            "in " + columns.quoted(column) + ", " + clocks.get(0) + " is taken as "
                                    + (seconds ? "minutes and seconds" : "hours and minutes")
                                    + ". Put (h:mm) or (mm:ss) in the header to settle it")
                    .at(new Place("", 0, table.label(column), clocks.get(0))));
        }
    }

    /** "Weld setup" goes with "Weld (min)": it has the words that tell that time from the others. */
    private void attach(int column, List<Integer> times) {
        if (times.size() < 2 || !columns.at(column).of().isEmpty()) {
            return;
        }
        List<List<String>> words = times.stream()
                .map(time -> Vocabulary.tokens(columns.title(time).machineName()))
                .toList();
        List<String> own = Vocabulary.tokens(columns.title(column).name());
        List<Integer> fitting = IntStream.range(0, times.size())
                .filter(k -> {
                    List<String> telling = words.get(k).stream()
                            .filter(word -> !Vocabulary.is("time", word)
                                    && !words.stream().allMatch(other -> other.contains(word)))
                            .toList();
                    return !telling.isEmpty() && own.containsAll(telling);
                })
                .boxed()
                .toList();
        if (fitting.size() == 1) {
            columns.change(column, old -> old.goingWith(table.label(times.get(fitting.get(0)))));
        } else if (columns.role(column).isDelay()
                || columns.role(column) == Role.ON
                || columns.role(column) == Role.FIXED_TIME) {
            columns.ask(
                    column,
                    "It names none of the machines, so it would count on each",
                    columns.role(column),
                    Role.TIME);
        }
    }

    /** People, efficiency and cavities divide only a time that is known to be of that kind. */
    void settleDivisors(boolean labour, boolean cycles) {
        for (int column : columns.with(role -> role == Role.CREW || role == Role.EFFICIENCY || role == Role.CAVITIES)) {
            Role role = columns.role(column);
            if (role == Role.CAVITIES ? cycles : labour) {
                columns.guess(column, role, "The time is divided by it", Role.IGNORE);
            } else {
                columns.set(
                        column,
                        Role.IGNORE,
                        role == Role.CREW ? Certainty.SURE : Certainty.GUESS,
                        "The times are taken to allow for it, and are not divided by it",
                        role);
            }
        }
    }
}
