package dev.knack.io.internal.propose;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Amount;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers every role that a column's name speaks for, in orders or routings. Of those that fit equally well, the earlier is the likelier. */
final class Candidates {
    private static final Pattern CODE = Pattern.compile("\\p{L}{2,}(no|nr|id|code)");

    private final Title title;
    private final String name;
    private final boolean values;
    private final boolean dates;

    /** The words of the table's other headers, which name the machines that a setup or the like can belong to. */
    private final Set<String> neighbours;

    private final List<Candidate> found = new ArrayList<>();

    private Candidates(Table table, Content content, int column) {
        title = table.titles.get(column);
        name = title.name();
        values = table.valueShare(column) > 0;
        dates = content.holdsDates(column);
        neighbours = table.titles.subList(Math.max(0, column - 40), Math.min(table.titles.size(), column + 40)).stream()
                .filter(other -> title.mentions("setup", "wait", "status", "done", "left")
                        && !other.mentions("setup", "wait", "status", "done", "left"))
                .flatMap(other -> Vocabulary.tokens(other.name()).stream())
                .filter(word -> !Vocabulary.is("work", word))
                .collect(Collectors.toSet());
    }

    /** {@code counted} tells whether the orders have quantities. */
    static List<Candidate> of(Content content, int column, boolean counted) {
        Candidates own = new Candidates(content.table(), content, column);
        own.addTerms();
        if (!own.dates) {
            own.addProgress();
            own.addLinks();
            own.addMeans();
            own.addWork(counted);
        }
        own.title.role().ifPresent(role -> own.whole(true, role));
        own.addByWords();
        own.whole(
                own.found.isEmpty()
                        && CODE.matcher(Vocabulary.key(own.name)).matches()
                        && content.looksLikeCodes(column),
                Role.IGNORE);
        return own.found;
    }

    /** Such as SAM or "Cycle (s)". A column headed Sam is a person's. */
    static boolean isPerPiece(Title title) {
        return title.mentions("per-piece") && !title.name().equals("Sam") && !title.mentions("total");
    }

    private void whole(boolean holds, Role role) {
        doubted(holds, role, "");
    }

    private void doubted(boolean holds, Role role, String doubt) {
        if (holds) {
            found.add(new Candidate(role, true, List.of(), doubt));
        }
    }

    /** For a name that has a word of the role among others. These meanings account for its words. */
    private void part(boolean holds, Role role, String... meanings) {
        if (holds) {
            List<String> left =
                    Vocabulary.leftOver(
                                    name,
                                    Stream.concat(Stream.of("filler", "job"), Stream.of(meanings))
                                            .toList())
                            .stream()
                            .filter(word -> !(role.isOfStep() && neighbours.contains(word)))
                            .filter(word -> !(isMeasured(role) && Amount.isKnown(word)))
                            .toList();
            found.add(new Candidate(role, false, left, ""));
        }
    }

    /** "Qty (kg)" is a quantity, and "Units per pallet" is none. */
    private boolean isMeasured(Role role) {
        return role == Role.RATE
                || (EnumSet.of(Role.QUANTITY, Role.DONE, Role.LEFT).contains(role)
                        && !name.matches("(?iu).*(/|\\b(per|pro|je|por|par)\\b).*"));
    }

    private boolean is(String meaning) {
        return Vocabulary.is(meaning, name);
    }

    /** Hard dates, lots and waits by the wall clock change what is promised, and so go by their whole names alone. */
    private void addTerms() {
        whole(is("hard"), Role.DEADLINE);
        whole(dates && is("due-back"), Role.DUE_BACK);
        whole(!dates && title.isWaitInCalendarTime(), Role.WALL_WAIT);
        doubted(
                !dates
                        && found.isEmpty()
                        && title.unit().equals(Optional.of(Unit.DAYS))
                        && (is("outside") || is("drying")),
                Role.WALL_WAIT,
                "Its days are taken as calendar days, weekends included");
        boolean count = values && !dates && title.unit().isEmpty();
        whole(count && is("split"), Role.LOTS);
        whole(count && is("transfer"), Role.LOT_SIZE);
        doubted(count && is("lots"), Role.LOTS, "Each order is split into so many lots, which go their own ways");
    }

    private void addProgress() {
        if (title.mentions("money", "days", "weeks", "due", "numbered", "family")) {
            return;
        }
        boolean status = title.mentions("status") || (!values && title.mentions("done"));
        part(status, Role.STATUS, "status", "done", "step", "process", "last");
        boolean amountDone = Vocabulary.tokens(name).stream()
                .allMatch(word -> word.matches("\\d++|\\p{IsHan}++|percent|pct|so|far|to|date|k|doz|dozen")
                        || Stream.of("done", "quantity", "time", "process")
                                .anyMatch(meaning -> Vocabulary.is(meaning, word)));
        whole(!status && values && title.mentions("done") && amountDone, Role.DONE);
        boolean amount = title.mentions("quantity", "time")
                || title.unit().isPresent()
                || title.text().contains("%")
                || (is("left") && name.length() > 4);
        part(
                !status && values && amount && title.mentions("left") && !title.mentions("process"),
                Role.LEFT,
                "left",
                "quantity",
                "time");
    }

    private void addLinks() {
        part(
                title.mentions("allowed")
                        && (title.mentions("machine", "line")
                                || (is("allowed") && !name.matches("(?i)options|choices"))),
                Role.ALLOWED,
                "allowed",
                "machine",
                "line",
                "numbered");
        whole(Vocabulary.isNumbered("after", name), Role.AFTER);
        whole(Vocabulary.isNumbered("before", name), Role.BEFORE);
        whole(
                title.mentions("parent")
                        && Vocabulary.leftOver(name, List.of("parent", "job", "numbered"))
                                .isEmpty(),
                Role.BEFORE);
    }

    private void addMeans() {
        boolean names = title.unit().isEmpty() && (!values || title.mentions("numbered"));
        whole(names && Vocabulary.isNumbered("tool", name), Role.TOOL);
        whole(names && Vocabulary.isNumbered("worker", name) && !is("setter"), Role.WORKER);
        part(
                names && !values && title.mentions("worker") && title.mentions("process"),
                Role.WORKER,
                "worker",
                "process");
    }

    private void addWork(boolean counted) {
        whole(values && is("base"), Role.BASE);
        if (!values
                || (title.mentions("money", "numbered", "family") && !is("setup") && !is("wait") && !is("per-piece"))) {
            return;
        }
        whole(
                is("rank")
                        || (title.mentions("priority")
                                && title.text()
                                        .matches("(?iu).*1 ?(=|is|:) ?(high|top|urgent|hoch|alta|haute|hoog).*")),
                Role.RANK);
        part(
                title.rateUnit().isPresent(),
                Role.RATE,
                "rate",
                "quantity",
                "hourly",
                "process",
                "machine",
                "line",
                "work");
        if (!title.isWaitInCalendarTime()) {
            part(title.mentions("setup"), Role.SETUP, "setup", "time", "process", "machine", "step");
            part(title.mentions("wait"), Role.WAIT, "wait", "time", "process", "step", "after");
        }
        whole(is("fixed"), Role.FIXED_TIME);
        doubted(
                (title.mentions("cleaning")
                                && title.mentions("time")
                                && Vocabulary.leftOver(name, List.of("cleaning", "time", "filler"))
                                        .isEmpty())
                        || is("cleanup"),
                Role.FIXED_TIME,
                "It is added to the step's time, so the order goes on after it");
        for (Role divisor : List.of(Role.CAVITIES, Role.EFFICIENCY, Role.CREW)) {
            part(title.mentions(divisor.key()) && title.unit().isEmpty(), divisor, divisor.key(), "line", "machine");
        }
        part(counted && isPerPiece(title), Role.UNIT_TIME, "per-piece", "time", "process");
    }

    private void addByWords() {
        whole(
                values
                        && title.isNumberedMachine()
                        && Vocabulary.tokens(name).size() <= 3
                        && !title.mentions("setup", "wait", "due"),
                Role.TIME);
        part(values && title.isNumberedMachine(), Role.TIME, "time", "machine", "step", "process");
        part(values && namesDueDate(), Role.DUE, "due", "date", "time");
        part(
                title.mentions("numbered")
                        && title.mentions("machine")
                        && !title.mentions("time", "quantity", "family"),
                Role.MACHINE,
                "numbered",
                "machine");
        boolean remark = is("label")
                || title.mentions("total")
                || Vocabulary.mentions("money", title.text())
                || title.text().matches(".*[$€£¥%].*")
                || (title.mentions("numbered")
                        && !title.mentions("time", "quantity", "process")
                        && !(dates && title.mentions("release")));
        whole(!remark && dates && title.mentions("material") && title.mentions("release"), Role.RELEASE);
        part(
                remark || Vocabulary.mentions("other", title.text()),
                Role.IGNORE,
                "label",
                "total",
                "money",
                "numbered",
                "other",
                "date");
        if (!values) {
            return;
        }
        boolean single = !title.perUnit();
        part(single && !dates && title.mentions("quantity"), Role.QUANTITY, "quantity");
        part(single && title.mentions("release"), Role.RELEASE, "release", "date", "time");
        part(single && !dates && title.mentions("weight"), Role.WEIGHT, "weight");
        part(
                !dates && (title.unit().isPresent() || title.mentions("time", "process")),
                Role.TIME,
                "time",
                "process",
                "machine",
                "step",
                "line",
                "per-piece",
                "work");
    }

    private boolean namesDueDate() {
        return title.mentions("due")
                && (!title.mentions("numbered")
                        || (dates && Vocabulary.tokens(name).contains("de")))
                && (dates
                        || (!title.mentions("money", "quantity")
                                && (!title.mentions("other")
                                        || name.toLowerCase(Locale.ROOT).contains("due"))));
    }
}
