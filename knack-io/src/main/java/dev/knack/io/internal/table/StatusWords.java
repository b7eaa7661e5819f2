package dev.knack.io.internal.table;

import dev.knack.io.internal.plant.Progress.State;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The words for how far a job or a step has come. */
public final class StatusWords {
    private static final Map<State, String> MEANINGS =
            Map.of(State.OPEN, "unstarted", State.RUNNING, "started", State.DONE, "done", State.CANCELLED, "cancelled");

    private StatusWords() {}

    /** What a date under this header shows: "Actual start" that the work has begun, and any other that it has ended. */
    public static State booked(Title title) {
        return Vocabulary.mentions("begins", title.name()) || Vocabulary.mentions("started", title.name())
                ? State.RUNNING
                : State.DONE;
    }

    /** What yes or no means under a header that names a state. */
    public static Optional<State> markedUnder(Title title, boolean yes) {
        if (Vocabulary.is("valid", title.name())) {
            return Optional.of(yes ? State.OPEN : State.CANCELLED);
        }
        return Stream.of(State.CANCELLED, State.RUNNING)
                .filter(state -> names(state, title.name()))
                .findFirst()
                .map(state -> yes ? state : State.OPEN);
    }

    /** A cell of a status column. Empty for a word that is not known. */
    public static Optional<State> of(Title title, String word) {
        boolean yes = Vocabulary.is("yes", word);
        return yes || Vocabulary.is("no", word) ? markedUnder(title, yes).or(() -> of(word)) : of(word);
    }

    public static boolean cancels(Title title, String word) {
        return of(title, word).equals(Optional.of(State.CANCELLED));
    }

    /** Empty for a word that is not known. */
    public static Optional<State> of(String word) {
        if (word.equals("\u2713") || word.equals("\u2714") || (Vocabulary.is("yes", word) && !word.equals("1"))) {
            return Optional.of(State.DONE);
        }
        // Some systems list several codes, of which the furthest counts.
        if (word.matches("[A-Z]{3,4}(?: [A-Z]{3,4})++")
                && Stream.of(word.split(" ")).anyMatch(code -> code.equals("TECO") || code.equals("CNF"))) {
            return Optional.of(State.DONE);
        }
        return Vocabulary.is("no", word)
                ? Optional.of(State.OPEN)
                : Arrays.stream(State.values())
                        .filter(state -> names(state, word))
                        .findFirst();
    }

    private static boolean names(State state, String word) {
        return Vocabulary.is(Objects.requireNonNull(MEANINGS.get(state)), word);
    }
}
