package dev.knack.io.internal.propose;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's name says of its role in orders or routings, before the other columns are looked at. */
record Guess(Role role, Certainty certainty, String reason) {
    static final String BY_NAME = "Its name says so";

    private static final Pattern BRACKETED_UNIT = Pattern.compile(".*[(\\[](?!m[)\\]])[^(\\[]*[)\\]]");
    private static final Pattern CODE = Pattern.compile("\\p{L}{2,}(no|nr|id|code)");

    /** Empty where the name says nothing. {@code counted} tells whether the orders have quantities. */
    static Optional<Guess> of(Title title, Content content, int column, boolean counted) {
        boolean values = content.table().valueShare(column) > 0;
        boolean dates = content.holdsDates(column);
        Optional<Guess> terms = ofTerms(title, values, dates);
        if (terms.isPresent()) {
            return terms;
        }
        return (dates ? Optional.<Role>empty() : ofProgress(title, values).or(() -> ofPlant(title, values, counted)))
                .or(title::role)
                .map(Guess::sure)
                .or(() -> byWords(title, values, dates))
                .or(() -> CODE.matcher(Vocabulary.key(title.name())).matches() && content.looksLikeCodes(column)
                        ? Optional.of(sure(Role.IGNORE))
                        : Optional.empty());
    }

    static boolean mentions(Title title, String... meanings) {
        return Stream.of(meanings).anyMatch(meaning -> Vocabulary.mentions(meaning, title.name()));
    }

    /** Hard dates, lots and waits by the wall clock change what is promised, and so go by their whole names alone. */
    private static Optional<Guess> ofTerms(Title title, boolean values, boolean dates) {
        if (Vocabulary.is("hard", title.name())) {
            return Optional.of(sure(Role.DEADLINE));
        }
        if (dates) {
            return Optional.empty();
        }
        if (title.isWaitInCalendarTime()) {
            return Optional.of(sure(Role.WALL_WAIT));
        }
        if (title.unit().equals(Optional.of(Unit.DAYS))
                && (Vocabulary.is("outside", title.name()) || Vocabulary.is("drying", title.name()))) {
            return Optional.of(new Guess(
                    Role.WALL_WAIT,
                    Certainty.GUESS,
                    "Its days are taken as calendar days, weekends included; --column wall-wait=NAME confirms that"));
        }
        if (values && title.unit().isEmpty() && Vocabulary.is("split", title.name())) {
            return Optional.of(sure(Role.LOTS));
        }
        return values && title.unit().isEmpty() && Vocabulary.is("lots", title.name())
                ? Optional.of(
                        new Guess(
                                Role.LOTS,
                                Certainty.GUESS,
                                "Each order is split into so many lots, which go their own ways; --column ignore=NAME keeps it whole"))
                : Optional.empty();
    }

    private static Optional<Role> ofProgress(Title title, boolean values) {
        if (mentions(title, "money", "days", "weeks", "due", "numbered", "family")) {
            return Optional.empty();
        }
        if (mentions(title, "status") || (!values && mentions(title, "done"))) {
            return Optional.of(Role.STATUS);
        }
        if (values
                && mentions(title, "done")
                && Vocabulary.tokens(title.name()).stream()
                        .allMatch(word -> word.matches("\\d++|\\p{IsHan}++|percent|pct|so|far|to|date|k|doz|dozen")
                                || Stream.of("done", "quantity", "time", "process")
                                        .anyMatch(meaning -> Vocabulary.is(meaning, word)))) {
            return Optional.of(Role.DONE);
        }
        boolean amount = mentions(title, "quantity", "time")
                || title.unit().isPresent()
                || title.text().contains("%")
                || (Vocabulary.is("left", title.name()) && title.name().length() > 4);
        return values && amount && mentions(title, "left") && !mentions(title, "process")
                ? Optional.of(Role.LEFT)
                : Optional.empty();
    }

    private static Optional<Role> ofPlant(Title title, boolean values, boolean counted) {
        if (mentions(title, "allowed")
                && (mentions(title, "machine", "line")
                        || (Vocabulary.is("allowed", title.name())
                                && !title.name().matches("(?i)options|choices")))) {
            return Optional.of(Role.ALLOWED);
        }
        if (Vocabulary.isNumbered("after", title.name())) {
            return Optional.of(Role.AFTER);
        }
        if (Vocabulary.isNumbered("before", title.name())) {
            return Optional.of(Role.BEFORE);
        }
        if (values && Vocabulary.is("base", title.name())) {
            return Optional.of(Role.BASE);
        }
        if (!values || mentions(title, "money", "numbered", "family")) {
            return Optional.empty();
        }
        if (Vocabulary.is("rank", title.name())
                || (mentions(title, "priority")
                        && title.text().matches("(?iu).*1 ?(=|is|:) ?(high|top|urgent|hoch|alta|haute).*"))) {
            return Optional.of(Role.RANK);
        }
        if (title.rateUnit().isPresent()) {
            return Optional.of(Role.RATE);
        }
        if (mentions(title, "setup", "wait")) {
            return Optional.of(mentions(title, "setup") ? Role.SETUP : Role.WAIT);
        }
        Optional<Role> divisor = Stream.of(Role.CAVITIES, Role.EFFICIENCY, Role.CREW)
                .filter(role -> mentions(title, role.key()) && title.unit().isEmpty())
                .findFirst();
        return divisor.isEmpty() && counted && isPerPiece(title) ? Optional.of(Role.UNIT_TIME) : divisor;
    }

    /** Such as SAM or "Cycle (s)". A column headed Sam is a person's. */
    static boolean isPerPiece(Title title) {
        return mentions(title, "per-piece") && !title.name().equals("Sam") && !mentions(title, "total");
    }

    private static Optional<Guess> byWords(Title title, boolean values, boolean dates) {
        String name = title.name();
        if (title.isNumberedMachine() && values) {
            return Optional.of(sure(Role.TIME));
        }
        if (values && namesDueDate(title, dates)) {
            return Optional.of(sure(Role.DUE));
        }
        if (mentions(title, "numbered")
                && mentions(title, "machine")
                && !mentions(title, "time", "quantity", "family")) {
            return Optional.of(sure(Role.MACHINE));
        }
        if (Vocabulary.is("label", name)
                || mentions(title, "total")
                || Vocabulary.mentions("money", title.text())
                || title.text().matches(".*[$€£¥%].*")
                || (mentions(title, "numbered") && !mentions(title, "time", "quantity", "process"))) {
            return Optional.of(sure(Role.IGNORE));
        }
        if (dates && mentions(title, "material") && mentions(title, "release")) {
            return Optional.of(sure(Role.RELEASE));
        }
        if (Vocabulary.mentions("other", title.text())) {
            return Optional.of(values && !dates ? despiteOtherWord(title) : sure(Role.IGNORE));
        }
        return values ? byParts(title, dates) : Optional.empty();
    }

    private static boolean namesDueDate(Title title, boolean dates) {
        return mentions(title, "due")
                && !mentions(title, "numbered")
                && (dates
                        || (!mentions(title, "money", "quantity")
                                && (!mentions(title, "other")
                                        || title.name().toLowerCase(Locale.ROOT).contains("due"))));
    }

    /** "Cut to length (min)" is a machine, "Cut length (m)" is none, and "Colour coating" could be one. */
    private static Guess despiteOtherWord(Title title) {
        boolean timed = title.unit().filter(unit -> unit != Unit.DAYS).isPresent()
                && BRACKETED_UNIT.matcher(title.text()).matches();
        List<String> words = Vocabulary.tokens(title.name());
        if (timed && mentions(title, "process")) {
            return sure(Role.TIME);
        }
        return timed || (!words.isEmpty() && Vocabulary.is("process", words.get(words.size() - 1)))
                ? question("Its name has words both of a machine's time and of something else")
                : sure(Role.IGNORE);
    }

    private static Optional<Guess> byParts(Title title, boolean dates) {
        Optional<Role> part = (dates ? Stream.of(Role.RELEASE) : Stream.of(Role.QUANTITY, Role.RELEASE, Role.WEIGHT))
                .filter(role -> mentions(title, role.key()))
                .findFirst();
        if (part.isPresent() && !title.perUnit()) {
            return part.map(Guess::sure);
        }
        if (!dates && mentions(title, "doubtful")) {
            return Optional.of(question("Its name suggests something other than a machine's work"));
        }
        return (title.unit().isPresent() || mentions(title, "time", "process")) && !dates
                ? Optional.of(sure(Role.TIME))
                : Optional.empty();
    }

    static Guess sure(Role role) {
        return new Guess(role, Certainty.SURE, BY_NAME);
    }

    private static Guess question(String doubt) {
        return new Guess(Role.IGNORE, Certainty.QUESTION, doubt);
    }
}
