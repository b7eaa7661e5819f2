package dev.knack.io.internal.report;

import dev.knack.OperationDetail;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The columns in which a list of operations names their people and tools. */
public enum ResourceColumn {
    SETUP_BY("Set up by"),
    RUN_BY("Run by"),
    TOOLS("Tools");

    final String title;

    ResourceColumn(String title) {
        this.title = title;
    }

    /** Those that the problem can fill. */
    static List<ResourceColumn> of(Problem problem) {
        List<Person> people = problem.workforce().people();
        List<ResourceColumn> columns = new ArrayList<>();
        columns.addAll(people.stream().allMatch(person -> person.sets().isEmpty()) ? List.of() : List.of(SETUP_BY));
        columns.addAll(people.isEmpty() ? List.of() : List.of(RUN_BY));
        columns.addAll(problem.tools().isEmpty() ? List.of() : List.of(TOOLS));
        return columns;
    }

    String of(OperationDetail detail) {
        return this == TOOLS ? Roster.tools(detail) : Roster.crew(detail, this == SETUP_BY);
    }

    /** All that the operation has, in a line. */
    public static String line(Problem problem, OperationDetail detail) {
        return of(problem).stream()
                .filter(column -> !column.of(detail).isEmpty())
                .map(column -> column.title + " " + column.of(detail))
                .collect(Collectors.joining("; "));
    }
}
