package dev.knack.io;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.model.InvalidInputException;
import java.util.List;

/** Something that reading has to say: a remark, a guess, a warning, a question or a fault. Immutable. */
public sealed interface Message permits Note {
    /** How much a message matters. */
    enum Severity {
        /** It says how something was read. */
        NOTE,
        /** The plan rests on something that the input left open. */
        GUESS,
        /** Something looks wrong, though it can be planned. */
        WARNING,
        /** Nothing is planned until it is answered. */
        QUESTION,
        /** Nothing is planned until the input is corrected. */
        ERROR
    }

    /**
     * An answer, as an option for {@link Options#with(String, String)}. Where any of many values would do, as for a date, the value is an example.
     *
     * @param option its name without dashes
     * @param value its value
     * @param effect what it does, as words that can follow "this"
     */
    record Remedy(String option, String value, String effect) {}

    /** All the questions that a refusal stands for, or else its one fault. Guesses that may explain them come after. */
    static List<Message> of(InvalidInputException refusal) {
        return List.copyOf(Refusal.notes(refusal));
    }

    /** Names the kind of message, such as {@code column} or {@code date-order}. Codes stay, while wording may change. */
    String code();

    /** How much it matters. */
    Severity severity();

    /** The sheet or file that it is about; empty for none, and for a file's only table. */
    String table();

    /** The row's number there, from 1; 0 for none. */
    long row();

    /** The column's header; empty for none. */
    String column();

    /** The cell's text, or the first few of the column's; empty for none. */
    String value();

    /** What it says, without a full stop. */
    String text();

    /** The likely answers, the likeliest first. */
    List<Remedy> remedies();
}
