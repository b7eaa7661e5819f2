package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a table of changeovers: a matrix, or rows of pairs. */
final class ChangeoverRows {
    private final Columns columns;
    private final Values values;
    private final Map<String, String> names = new HashMap<>();

    ChangeoverRows(Columns columns, ReadOptions options, @Nullable Unit unit) {
        this.columns = columns;
        values = columns.placing(() -> new Values(columns, options, unit));
        if (unit == null && values.unit.isPresent()) {
            throw columns.place()
                    .placed(Refusal.asking(
                            Note.question("time-unit", "the changeovers have a unit but the jobs' times have none")
                                    .or(Unit.remedies())));
        }
    }

    ChangeoverList read(List<String> machines) {
        int from = columns.of(Role.FROM);
        int to = columns.of(Role.TO);
        int bothWays = columns.of(Role.BOTH_WAYS);
        boolean turned = columns.reading().turned();
        List<Integer> timed = columns.with(Role::isTime);
        List<String> ofColumns = timed.stream()
                .map(column -> machineOf(column, timed.size(), machines))
                .toList();
        Origin.Columns origins = columns.origin();
        List<ChangeoverList.Change> changes = new ArrayList<>();
        for (Sheet.Row row : columns.table().rows) {
            Origin origin = new Origin(origins, row.number());
            String on = columns.name(row, columns.of(Role.MACHINE));
            for (int k = 0; k < timed.size(); k++) {
                int column = timed.get(k);
                if (row.at(column).isBlank()) {
                    continue;
                }
                String beside = name(columns.name(row, from));
                String above = name(
                        to >= 0
                                ? columns.name(row, to)
                                : columns.table().titles.get(column).text());
                String machine = columns.has(Role.MACHINE) ? (on.equals("*") ? "" : on) : ofColumns.get(k);
                double time = columns.read(row, column, cell -> values.time(row, column));
                boolean both = bothWays >= 0
                        && !beside.equals(above)
                        && Vocabulary.is("yes", row.at(bothWays).text());
                if (both || turned) {
                    changes.add(new ChangeoverList.Change(above, beside, machine, time, origin));
                }
                if (both || !turned) {
                    changes.add(new ChangeoverList.Change(beside, above, machine, time, origin));
                }
            }
        }
        return new ChangeoverList(columns.reading().name(), columns.reading().joins(), changes);
    }

    /** Beside pairs, a column of times may be named after its machine. */
    private String machineOf(int column, int count, List<String> machines) {
        Title title = columns.table().titles.get(column);
        return columns.has(Role.TO)
                        && (count > 1
                                || (machines.contains(title.text())
                                        && title.role().isEmpty()))
                ? title.name()
                : "";
    }

    private String name(String text) {
        return names.computeIfAbsent(text, unseen -> Vocabulary.is("any", text) ? "*" : text);
    }

    Note description() {
        String trait = columns.reading().joins();
        return Note.of(
                "changeovers",
                "The changeovers in " + Words.quote(columns.reading().name()) + " go by "
                        + (trait.startsWith("(") ? "the " + trait.substring(1, trait.length() - 1) : Words.quote(trait))
                        + (columns.has(Role.TO)
                                ? ""
                                : columns.reading().turned()
                                        ? ", from its columns to its rows"
                                        : ", from its rows to its columns")
                        + ". Bare numbers have the jobs' unit");
    }
}
