package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells which way round a table is. */
final class Orientation {
    private static final Pattern NUMBERED_JOB = Pattern.compile("(j|job|order|task|auftrag|zadanie|工件)\\d+");

    private Orientation() {}

    /** Whether the first column names machines and attributes, and the header names jobs. */
    static boolean looksTransposed(List<Title> titles, List<Sheet.Row> rows) {
        if (titles.size() < 2 || rows.size() > 1_100) {
            return false;
        }
        List<Title> down = rows.stream().map(row -> Title.of(row.at(0).text())).toList();
        List<Title> across = titles.subList(1, titles.size());
        Predicate<Title> named =
                title -> title.isNumberedMachine() && title.name().chars().anyMatch(Character::isLetter);
        Predicate<Title> attribute = title -> title.role()
                .filter(role -> role == Role.DUE || role == Role.TIME || role == Role.WEIGHT)
                .isPresent();
        if (across.stream().anyMatch(named.or(attribute).or(title -> Vocabulary.is("process", title.name())))) {
            return false;
        }
        // A job's column has its times.
        if (IntStream.range(1, titles.size())
                .anyMatch(k -> rows.stream().anyMatch(row -> !row.at(k).isBlank())
                        && rows.stream().noneMatch(row -> row.at(k).isValue()))) {
            return false;
        }
        boolean saysJobs = titles.get(0).role().equals(Optional.of(Role.JOB))
                && !across.stream().allMatch(title -> title.name().matches("\\d+"));
        return down.stream().anyMatch(attribute)
                || titles.get(0).role().equals(Optional.of(Role.MACHINE))
                || across.stream()
                        .allMatch(title -> NUMBERED_JOB
                                .matcher(Vocabulary.key(title.name()))
                                .matches())
                || (!saysJobs && down.stream().allMatch(named.or(title -> Vocabulary.is("process", title.name()))));
    }
}
