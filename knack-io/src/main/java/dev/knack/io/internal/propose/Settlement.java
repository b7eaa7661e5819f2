package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Habits;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The last steps of a proposal, once every column has its role. */
final class Settlement {
    private static final int MOST_STATUS_WORDS = 200;

    private Settlement() {}

    /** Refuses with all the questions about columns. */
    static Proposal of(List<Columns> proposed, List<SheetReading> unused, List<Note> notes, ReadOptions options) {
        List<Note> questions =
                proposed.stream().flatMap(table -> questions(table).stream()).toList();
        for (Columns table : questions.isEmpty() ? proposed : List.<Columns>of()) {
            Set<Role> naming = EnumSet.of(Role.MACHINE, Role.ALLOWED, Role.CHOICE, Role.ON);
            table.table().rename(options.aliases, column -> naming.contains(table.role(column)), Cell::isValue);
            if (table.reading().kind() == Kind.ORDERS) {
                UnnamedTotal.drop(table, options);
            }
        }
        Proposal proposal = new Proposal(
                options.savesHabits
                        ? proposed.stream()
                                .map(table -> withHabits(table, options))
                                .toList()
                        : proposed,
                unused,
                notes);
        options.listener.accept(proposal.sheets());
        if (!questions.isEmpty()) {
            throw Refusal.asking(questions);
        }
        return proposal;
    }

    /** In a table with a column for each machine, naming the machines answers every question about a time at once. */
    static List<Note> questions(Columns table) {
        List<String> times = table.with(Role::isTime).stream()
                .map(k -> table.table().find(table.at(k).label()).getAsInt() == k
                        ? table.at(k).label()
                        : "#" + (k + 1))
                .toList();
        boolean wide = (table.reading().kind() == Kind.ORDERS || table.reading().kind() == Kind.ROUTINGS)
                && !table.has(Role.MACHINE)
                && !times.isEmpty()
                && times.size() <= 6;
        return table.reading().doubts(Certainty.QUESTION, table.place().name()).stream()
                .map(note -> wide
                                && note.remedies().stream()
                                        .anyMatch(remedy -> remedy.value().startsWith(Role.TIME.key() + "="))
                        ? note.or("machines", String.join(",", times), "names all the machines")
                        : note)
                .toList();
    }

    private static Columns withHabits(Columns table, ReadOptions options) {
        Map<String, Progress.State> words = new HashMap<>();
        for (int column : table.with(Role.STATUS::equals)) {
            // Yes and no go by the header.
            table.table()
                    .cells(column)
                    .map(Cell::text)
                    .distinct()
                    .limit(MOST_STATUS_WORDS)
                    .filter(word -> !Vocabulary.is("yes", word) && !Vocabulary.is("no", word))
                    .forEach(word -> table.state(column, word).ifPresent(state -> words.put(Names.key(word), state)));
        }
        Habits habits = table.reading().habits();
        try {
            habits = new Values(table, options, options.unit).habits();
        } catch (InvalidInputException e) {
            // Reading meets the same fault, and names its place.
        }
        return new Columns(
                table.table(), table.reading().with(habits.with(words, table.table().dropped)), table.place());
    }
}
