package dev.knack.io.internal.benchmark;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.List;

/** The numbers of some lines, one after another. A refusal names the line that it has reached. */
final class Tokens {
    private final List<Line> lines;
    private int line;
    private int place;

    Tokens(List<Line> lines) {
        this.lines = lines;
    }

    boolean hasMore() {
        return line < lines.size() - 1 || place < lines.get(line).numbers().length;
    }

    private double next(String what) {
        if (!hasMore()) {
            throw fault("the file ends where " + what + " is due; add the rest, or correct the header");
        }
        if (place == lines.get(line).numbers().length) {
            line++;
            place = 0;
        }
        if (!lines.get(line).isNumeric()) {
            throw fault(what + " is due here; give numbers alone");
        }
        return lines.get(line).numbers()[place++];
    }

    int whole(String what, int least, long most) {
        double value = next(what);
        if (value != Math.rint(value) || value < least || value > Math.min(most, Integer.MAX_VALUE)) {
            throw fault(what + " is " + Words.number(value) + "; give a whole number from " + least
                    + (most < Integer.MAX_VALUE ? " to " + most : " on"));
        }
        return (int) value;
    }

    int count(String what) {
        return whole(what, 1, Integer.MAX_VALUE);
    }

    double time(String what) {
        double value = next(what);
        if (value < 0) {
            throw fault(what + " is " + Words.number(value) + "; give 0 or more");
        }
        return value;
    }

    /** A record that runs on into the next one's line has lost or gained a number. */
    void endLine(String what) {
        if (place < lines.get(line).numbers().length) {
            throw fault(what + " ends before its line does; correct its counts, or remove the extra numbers");
        }
    }

    void end() {
        if (hasMore()) {
            throw lines.get(place < lines.get(line).numbers().length ? line : line + 1)
                    .fault("this is more than the header calls for; remove it, or correct the header");
        }
    }

    void checkSize(long jobs, long machines) {
        check(() -> Sizes.checkJobs(jobs, machines));
    }

    /** Gives a refusal of the sizes its place. */
    void check(Runnable limit) {
        try {
            limit.run();
        } catch (InvalidInputException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    InvalidInputException fault(String message) {
        return lines.get(line).fault(message);
    }
}
