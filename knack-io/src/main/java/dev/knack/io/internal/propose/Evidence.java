package dev.knack.io.internal.propose;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Amount;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Weighs a column's {@link Candidates} against its unit and each other. It is sure only of a role that accounts for every word of the name, that the
 * unit agrees with, and that has no rival.
 */
final class Evidence {
    static final String BY_NAME = "Its name says so";

    private static final Pattern BRACKETED_UNIT = Pattern.compile(".*[(\\[](?!m[)\\]])[^(\\[]*[)\\]]");

    /** The roles whose numbers can have a unit of time. */
    private static final Set<Role> TIMED = EnumSet.of(
            Role.TIME,
            Role.UNIT_TIME,
            Role.RATE,
            Role.FIXED_TIME,
            Role.SETUP,
            Role.WAIT,
            Role.WALL_WAIT,
            Role.DUE,
            Role.DEADLINE,
            Role.RELEASE,
            Role.DONE,
            Role.LEFT,
            Role.DETERIORATION);

    private final ColumnGuesses columns;
    private final int column;
    private final Title title;
    private final boolean numbers;

    /** Whether the header has a unit that cannot be anything but a length of time. */
    private final boolean timed;

    private Evidence(ColumnGuesses columns, int column) {
        this.columns = columns;
        this.column = column;
        title = columns.title(column);
        numbers = columns.table.valueShare(column) > 0 && !columns.content.holdsDates(column);
        timed = numbers
                && title.unit().filter(unit -> unit != Unit.DAYS).isPresent()
                && BRACKETED_UNIT.matcher(title.text()).matches();
    }

    /** Leaves the column open where its name says nothing. */
    static void weigh(ColumnGuesses columns, int column, boolean counted) {
        List<Candidate> all = Candidates.of(columns.content, column, counted);
        columns.unknown.set(
                column,
                all.stream()
                                .allMatch(own -> own.role() != Role.IGNORE
                                        && !own.leftOver().isEmpty())
                        && !columns.title(column).text().isEmpty());
        new Evidence(columns, column).weigh(all);
    }

    private void weigh(List<Candidate> all) {
        List<Candidate> fitting = all.stream()
                .filter(this::fits)
                .sorted(Comparator.comparingInt(this::cost))
                .toList();
        if (fitting.isEmpty()) {
            if (!all.isEmpty() && numbers) {
                columns.ask(
                        column,
                        "Its unit does not go with its name",
                        all.stream().map(Candidate::role).toArray(Role[]::new));
            } else if (numbers && title.mentions("doubtful", "rate")) {
                askAboutOtherWork();
            }
            return;
        }
        Candidate best = fitting.get(0);
        Role[] rivals = fitting.stream()
                .filter(other ->
                        !other.agreesWith(best) && cost(other) == cost(best) && (other.whole() || !best.whole()))
                .filter(other -> other.role() != Role.IGNORE || !best.leftOver().isEmpty())
                .map(Candidate::role)
                .toArray(Role[]::new);
        if (!asks(best, rivals)) {
            settle(best, rivals);
        }
    }

    private boolean fits(Candidate candidate) {
        Role role = candidate.role();
        if (role == Role.IGNORE) {
            return !timed
                    || title.mentions("total")
                    || (Vocabulary.mentions("other", title.text()) && !title.mentions("money", "process"));
        }
        if (role == Role.QUANTITY) {
            return title.rateUnit().isEmpty();
        }
        boolean measured = Amount.isIn(title)
                && !title.perUnit()
                && role != Role.UNIT_TIME
                && (role.isDuration() || role.isDate() || role == Role.WEIGHT);
        return !measured && (!numbers || title.unit().isEmpty() || TIMED.contains(role));
    }

    /** One word that marks a column as a remark, such as "total" or "price", outweighs any number that are not known. */
    private int cost(Candidate candidate) {
        return candidate.role() == Role.IGNORE
                ? Math.min(1, candidate.leftOver().size())
                : candidate.leftOver().size();
    }

    /** Where a wrong guess would change the work itself, and the name points two ways. */
    private boolean asks(Candidate best, Role... rivals) {
        Role role = best.role();
        if (role.isDelay()
                && !best.whole()
                && !Vocabulary.is(role.key().replace("wall-", ""), title.name())
                && title.mentions("qualifier", "work")) {
            columns.ask(column, "Its name suggests a limit, or a sum of several times", role, Role.TIME);
        } else if (role == Role.TIME
                && !best.whole()
                && title.mentions("doubtful", "rate")
                && title.rateUnit().isEmpty()
                && !best.leftOver().isEmpty()) {
            askAboutOtherWork();
        } else if (role == Role.QUANTITY && title.unit().isPresent()) {
            columns.ask(column, "It seems to be a rate", Role.RATE, Role.QUANTITY);
        } else if (role == Role.IGNORE
                && numbers
                && !title.mentions("total", "money")
                && Vocabulary.mentions("other", title.text())
                && (timed || endsInProcess())) {
            columns.ask(column, "Its name has words both of a machine's time and of something else", Role.TIME);
        } else if (role.isDate() && numbers && List.of(rivals).contains(Role.TIME) && title.mentions("process")) {
            columns.ask(column, "Its name has words both of a machine's time and of " + role.meaning, Role.TIME, role);
        } else {
            return false;
        }
        return true;
    }

    private void askAboutOtherWork() {
        columns.ask(
                column,
                "Its name suggests something other than a machine's work",
                title.mentions("rate") ? Role.RATE : Role.WAIT,
                Role.TIME);
    }

    private boolean endsInProcess() {
        List<String> words = Vocabulary.tokens(title.name());
        return !words.isEmpty() && Vocabulary.is("process", words.get(words.size() - 1));
    }

    private void settle(Candidate best, Role... rivals) {
        Role role = best.role();
        if (!best.doubt().isEmpty()) {
            columns.guess(column, role, best.doubt(), Role.IGNORE);
        } else if (role == Role.IGNORE
                && (rivals.length == 0 || title.mentions("money", "total") || Amount.isIn(title))) {
            columns.sure(column, role, BY_NAME);
        } else if (rivals.length > 0) {
            columns.guess(
                    column,
                    role,
                    "Its name fits more than one reading",
                    Stream.concat(Stream.of(rivals), Stream.of(Role.IGNORE)).toArray(Role[]::new));
        } else if (!best.leftOver().isEmpty()) {
            columns.guess(
                    column,
                    role,
                    "Its name has words that could make it something else",
                    role == Role.TIME ? new Role[] {Role.SETUP, Role.WAIT, Role.IGNORE} : new Role[] {Role.IGNORE});
        } else {
            columns.sure(column, role, BY_NAME);
        }
    }
}
