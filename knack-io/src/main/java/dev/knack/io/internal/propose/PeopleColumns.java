package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Proposes the columns of a table of people: a skill matrix, a row for each person and skill, or skills in a cell. */
final class PeopleColumns {
    private static final Pattern LEVEL = Pattern.compile("\\d{1,3}(?:[.,]\\d++)? ?%?|[\u2713\u2714]");

    private PeopleColumns() {}

    static ColumnGuesses propose(ColumnGuesses columns) {
        Table table = columns.table;
        if (!table.hasHeader
                || table.titles.stream()
                                .filter(title -> Cell.text(title.text()).isDate())
                                .count()
                        > 1) {
            throw new InvalidInputException(
                    "a table of people needs a header of names, and a roster by date is not read; give each person a Shift and their Days off, or leave it out with --use-sheet ignore=NAME");
        }
        findHours(columns);
        columns.find(
                Role.WORKER,
                k -> Vocabulary.isNumbered("worker", columns.title(k).name()) && !MarkColumns.holdsMarks(columns, k));
        columns.find(Role.WORKER, k -> k == 0);
        columns.find(Role.TRADE, k -> Vocabulary.is("trade", columns.title(k).name()));
        columns.find(
                Role.SHIFTS,
                k -> columns.title(k).mentions("shifts")
                        && !Vocabulary.is("time", columns.title(k).name()));
        columns.find(Role.DOWN, k -> columns.title(k).mentions("absent", "down", "holidays"));
        columns.find(
                Role.SETS,
                k -> Vocabulary.is("setup", columns.title(k).name())
                        || Vocabulary.is("setter", columns.title(k).name()));
        columns.find(Role.EFFICIENCY, k -> columns.title(k).mentions("efficiency") && table.valueShare(k) > 0);
        columns.find(Role.SKILLS, k -> !holdsLevels(columns, k) && namesSkills(columns.title(k)));
        columns.open().stream()
                .filter(k -> columns.content.isEmpty(k) && isField(columns.title(k)))
                .forEach(k -> columns.sure(k, Role.IGNORE, "It is empty"));
        findSkills(columns);
        return columns;
    }

    private static void findHours(ColumnGuesses columns) {
        columns.find(
                Role.FROM_TIME,
                k -> columns.content.holdsClocks(k) && columns.title(k).mentions("begins"));
        columns.find(
                Role.TO_TIME,
                k -> columns.has(Role.FROM_TIME)
                        && columns.content.holdsClocks(k)
                        && columns.title(k).mentions("ends"));
        columns.find(
                Role.DAYS,
                k -> columns.has(Role.TO_TIME)
                        && (Vocabulary.is("days", columns.title(k).name())
                                || Vocabulary.is("weekdays", columns.title(k).name())));
        columns.with(role -> role == Role.FROM_TIME && !(columns.has(Role.TO_TIME) && columns.has(Role.DAYS)))
                .forEach(k -> columns.guess(
                        k,
                        columns.has(Role.TO_TIME) ? Role.FROM_TIME : Role.IGNORE,
                        columns.has(Role.TO_TIME)
                                ? "No column has the days, so Monday to Friday are worked"
                                : "No column says when the work ends"));
    }

    private static void findSkills(ColumnGuesses columns) {
        List<Integer> levels = columns.open().stream()
                .filter(k -> !columns.content.isEmpty(k)
                        && holdsLevels(columns, k)
                        && !Vocabulary.is("valid", columns.title(k).name())
                        && !columns.title(k).mentions("money", "numbered"))
                .toList();
        if (columns.has(Role.SKILLS) && !columns.has(Role.EFFICIENCY) && levels.size() == 1) {
            columns.guess(
                    levels.get(0),
                    Role.EFFICIENCY,
                    "It says whether the person has the row's skill: no and 0 mean not, and any other mark or grade means full pace",
                    Role.IGNORE);
        }
        for (int column : columns.open()) {
            Title title = columns.title(column);
            if (Vocabulary.is("status", title.name()) && !columns.content.isEmpty(column)) {
                columns.guess(
                        column,
                        Role.STATUS,
                        "Those who are sick, away or inactive are left out of the whole plan, and all others work",
                        Role.IGNORE);
            } else if ((title.mentions("money", "other", "total") && !title.mentions("process"))
                    || Vocabulary.is("numbered", title.name())
                    || title.mentions("worker")) {
                columns.sure(column, Role.IGNORE, Evidence.BY_NAME);
            } else if (Vocabulary.is("valid", title.name())) {
                columns.sure(column, Role.STATUS, Evidence.BY_NAME);
            } else if (!holdsLevels(columns, column)) {
                columns.guess(
                        column,
                        Role.IGNORE,
                        "It holds neither marks nor percentages",
                        Role.SKILLS,
                        Role.SHIFTS,
                        Role.DOWN);
            } else if (holdsGrades(columns, column)) {
                columns.guess(
                        column,
                        Role.SKILL,
                        "Its numbers are taken as grades, and any above 0 as full pace; write percentages where pace differs");
            } else {
                columns.sure(column, Role.SKILL, "It holds marks or percentages");
            }
        }
    }

    static boolean namesSkills(Title title) {
        return title.mentions("skills", "allowed", "machines")
                || MachineColumns.namesMachine(title)
                || Vocabulary.isNumbered("family", title.name());
    }

    /** Any other empty column is a skill that nobody has. */
    private static boolean isField(Title title) {
        return Stream.of("skills", "trade", "shifts", "absent", "setup", "efficiency")
                .anyMatch(meaning -> Vocabulary.is(meaning, title.name()));
    }

    private static boolean holdsLevels(ColumnGuesses columns, int column) {
        return columns.table
                .cells(column)
                .allMatch(cell -> Vocabulary.is("yes", cell.text())
                        || Vocabulary.is("no", cell.text())
                        || LEVEL.matcher(cell.text()).matches());
    }

    private static boolean holdsGrades(ColumnGuesses columns, int column) {
        return columns.table.cells(column).anyMatch(cell -> cell.text().matches("[2-9]"));
    }
}
