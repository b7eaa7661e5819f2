package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes how due and release dates are written, where their cells alone do not show it. */
final class DateColumns {
    private static final int YEARS_FROM_START = 3;

    private DateColumns() {}

    /** "Due time" beside "Due date": clocks that share a word with a column of dates are its times of day. */
    static void findTimeOfDay(ColumnGuesses columns) {
        List<Integer> dated = IntStream.range(0, columns.table.titles.size())
                .filter(k -> columns.content.holdsDates(k) && columns.title(k).mentions("due", "hard", "release"))
                .boxed()
                .toList();
        for (int column : columns.open()) {
            Title title = columns.title(column);
            if (dated.contains(column)
                    || !columns.content.holdsClocks(column)
                    || !title.mentions("due", "hard", "release")) {
                continue;
            }
            Comparator<Integer> likeness = Comparator.comparingLong(
                    k -> Vocabulary.tokens(columns.title(k).name()).stream()
                            .filter(Vocabulary.tokens(title.name())::contains)
                            .count());
            dated.stream()
                    .filter(k -> Stream.of("due", "hard", "release")
                            .anyMatch(meaning ->
                                    title.mentions(meaning) && columns.title(k).mentions(meaning)))
                    .max(likeness.thenComparing(k -> k == column - 1))
                    .ifPresent(date -> {
                        columns.sure(column, Role.DUE_TIME, "It holds the times of day for " + columns.quoted(date));
                        columns.change(column, old -> old.goingWith(columns.table.label(date)));
                    });
        }
    }

    static void settle(ColumnGuesses columns, Moment start) {
        for (int column : columns.with(Role::isDate)) {
            boolean bare = columns.title(column).unit().isEmpty();
            if (bare && holdsDayNumbersNear(start, columns, column)) {
                takeAsDayNumbers(columns, column);
            }
            if (bare && columns.content.holdsShortDates(column)) {
                columns.ask(
                        column,
                        Words.quote(columns.at(column).sample().get(0))
                                + " looks like a week or a date without its year, and a number counts as working time from the start. Write whole dates such as 2027-03-15, or confirm the numbers",
                        columns.role(column));
            } else if (columns.table.label(column).matches("(?i).*(?<![a-z])(UTC|GMT)(?![a-z]).*")) {
                columns.guess(
                        column,
                        columns.role(column),
                        "A time is on the plant's clock unless it ends in Z, as 2027-03-02T10:00Z does");
            }
        }
    }

    private static boolean holdsDayNumbersNear(Moment start, ColumnGuesses columns, int column) {
        return columns.content.holdsDayNumbers(column)
                && columns.table
                        .cells(column)
                        .limit(100)
                        .map(cell -> DateStyle.ofDayNumber(cell.text()).date())
                        .allMatch(day -> Math.abs(day.getYear() - start.date().getYear()) <= YEARS_FROM_START);
    }

    private static void takeAsDayNumbers(ColumnGuesses columns, int column) {
        String first = columns.at(column).sample().get(0);
        columns.setForm(column, Scale.Form.DAY_NUMBERS);
        columns.guess(
                column,
                columns.role(column),
                "Its numbers are taken as a spreadsheet's days, so " + first + " is " + DateStyle.ofDayNumber(first)
                        + "; if they are working time, put the unit in the header");
    }
}
