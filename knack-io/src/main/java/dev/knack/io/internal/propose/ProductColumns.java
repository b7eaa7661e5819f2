package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.Set;

/** Proposes the columns of a table of curves; and those of orders or routings that name a curve, or a type of product that only some machines take. */
final class ProductColumns {
    private ProductColumns() {}

    /** A row for each curve with a column for each day, or a row for each curve and day. */
    static void ofCurves(ColumnGuesses columns) {
        columns.find(Role.CURVE, k -> columns.table.valueShare(k) == 0);
        columns.find(Role.EFFICIENCY, k -> columns.title(k).mentions("efficiency") && !isDay(columns.title(k)));
        for (int column : columns.open()) {
            if (isDay(columns.title(column))
                    || (columns.has(Role.EFFICIENCY) && columns.title(column).mentions("days"))) {
                columns.sure(column, Role.DAY, Evidence.BY_NAME);
            } else if (columns.table.valueShare(column) > 0) {
                columns.ask(column, "It holds numbers, and is not named like Day 1", Role.DAY);
            }
        }
    }

    /** Such as "Day 1", "D2" or "Day 6+". */
    static boolean isDay(Title title) {
        List<String> words = Vocabulary.tokens(title.text());
        return words.size() == 2
                && words.get(1).matches("\\d{1,3}")
                && (Vocabulary.is("days", words.get(0)) || words.get(0).equals("d"));
    }

    /** Gives the role to the column that has the most of these names, unless that is the family's, which serves where none has the role. */
    static void findNaming(Role role, Set<String> names, List<ColumnGuesses> tables) {
        long most = 0;
        Runnable best = () -> {};
        for (ColumnGuesses table : tables.stream().anyMatch(own -> own.has(role)) ? List.<ColumnGuesses>of() : tables) {
            boolean isFirst = tables.indexOf(table) == 0;
            for (int k = 0; k < table.table.titles.size(); k++) {
                int column = k;
                boolean free = table.role(k) == Role.IGNORE
                        || (table.role(k) == Role.FAMILY
                                && !isFirst
                                && tables.get(0).has(Role.FAMILY));
                long found = (free && !table.isGiven(k)) || table.role(k) == Role.FAMILY
                        ? table.content.keys(k).stream().filter(names::contains).count()
                        : 0;
                if (found > most) {
                    most = found;
                    best = free ? () -> table.sure(column, role, "Another table has its values") : () -> {};
                }
            }
        }
        best.run();
    }
}
