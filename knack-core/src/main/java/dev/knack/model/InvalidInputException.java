package dev.knack.model;

/** A problem, schedule or setting that Knack refuses. The message gives the place, the value and a remedy. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** A refusal with this message. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** The same refusal with a wider place, such as a file or a line, in front. */
    public InvalidInputException at(String place) {
        InvalidInputException wider = new InvalidInputException(place + ": " + getMessage());
        wider.initCause(getCause());
        return wider;
    }
}
