package dev.knack.io.internal.message;

import dev.knack.model.InvalidInputException;
import java.util.function.Supplier;

/**
 * A sheet or file, as messages name it.
 *
 * @param name empty, like the other, for the main file's only table
 * @param worded such as "sheet 'Orders'"
 */
public record TableName(String name, String worded) {
    public static final TableName MAIN = new TableName("", "");

    /** Names it in any refusal. */
    public <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw placed(e);
        }
    }

    public InvalidInputException placed(InvalidInputException refusal) {
        return Refusal.in(refusal, name, worded);
    }
}
