package dev.knack.io.internal.read;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** What a column holds. */
public enum Role {
    JOB("the job"),
    TIME("a time"),
    UNIT_TIME("a time for each unit"),
    RATE("the pieces made in a time"),
    FIXED_TIME("a time for the whole order, beside the row's other time"),
    TIME_UNIT("the unit of the row's time"),
    BASE("the pieces that a time is for"),
    DUE("the due date"),
    DUE_TIME("a date's time of day"),
    DEADLINE("the deadline"),
    RELEASE("the release date"),
    WEIGHT("the weight"),
    RANK("the priority, with 1 the highest"),
    QUANTITY("the quantity"),
    QUANTITY_UNIT("the unit of the row's quantity"),
    LOTS("the lots that it is made in"),
    LOT_SIZE("the most pieces in a lot"),
    FAMILY("the family"),
    MACHINE("the machine's name"),
    ALLOWED("the machines that may be used"),
    CHOICE("one of the machines to choose from"),
    ON("the machine of one time"),
    STEP("the step's number"),
    SETUP("a setup"),
    WAIT("a wait afterwards"),
    WALL_WAIT("a wait afterwards that goes on while the plant is closed"),
    AFTER("the jobs that come first"),
    BEFORE("the jobs that come afterwards"),
    STATUS("the status"),
    DONE("how much is done"),
    LEFT("how much is left"),
    CURRENT("the step that the order has reached"),
    DUE_BACK("when outside work is due back"),
    RUNNING_ON("the machine that it is running on"),
    CREW("the people who share the work"),
    EFFICIENCY("the efficiency"),
    SPEED("the speed"),
    CAVITIES("the pieces from one cycle"),
    LEARNING_RATE("the job's learning rate"),
    DETERIORATION("the job's deterioration rate"),
    PARAMETER("a parameter"),
    TRAIT("what changeovers go by"),
    TERM("a number in the formula"),
    TYPE("the type of product"),
    CURVE("the name of a curve"),
    DAY("a day of a curve"),
    SKILL("who can work on what its header names"),
    SKILLS("what the person can work on"),
    SETS("what the person sets up"),
    TRADE("the person's role"),
    ATTENDED("the share of a run that needs a person"),
    TYPES("the types of product that it takes"),
    MOUNT("the time to mount the tool"),
    MOUNTED_ON("the machine that the tool is on"),
    LIFE("the count between two services"),
    USED("the count since the last service"),
    SERVICE_TIME("the time of a service"),
    BREAK_FROM("a break, or its beginning"),
    BREAK_TO("the end of a break"),
    CENTRE("the work centre"),
    COUNT("how many there are"),
    SHIFTS("the shifts"),
    DAYS("the days of the week"),
    DOWN("the downtime"),
    LAST("what it ran last"),
    LAST_TIME("how long it ran that"),
    FROM("from"),
    TO("to"),
    FROM_TIME("from this time of day"),
    TO_TIME("to this time of day"),
    BOTH_WAYS("whether it holds in both directions"),
    UNIT("the unit's number"),
    DATE("the date"),
    TOOL("the tool"),
    TOOL_CHANGE("a new tool before this record"),
    WORKER("the worker"),
    REPETITION("the time of one repetition"),
    IGNORE("not used");

    public final String meaning;

    Role(String meaning) {
        this.meaning = meaning;
    }

    public static Role named(String key) {
        String wanted = switch (key) {
            case "id", "order" -> "job";
            case "p" -> "time";
            case "priority" -> "weight";
            case "product" -> "family";
            case "operators" -> "crew";
            default -> key;
        };
        return Arrays.stream(values())
                .filter(role -> role.key().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Words.unknown(
                        "kind of column",
                        key,
                        Arrays.stream(values()).map(Role::key).toList())));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The option that gives this role to a column. */
    public Message.Remedy remedy(String column) {
        return new Message.Remedy(
                "column", key() + "=" + column, this == IGNORE ? "leaves it out" : "takes it as " + meaning);
    }

    public boolean isTime() {
        return this == TIME || this == UNIT_TIME || this == RATE;
    }

    /** Whether it holds lengths of time that a step takes. */
    public boolean isDuration() {
        return this == TIME || this == UNIT_TIME || this == FIXED_TIME || this == SETUP || this == WAIT;
    }

    /** Whether it is a time before or after a step's work. */
    public boolean isDelay() {
        return this == SETUP || this == WAIT || this == WALL_WAIT;
    }

    /** Whether it holds an order's dates. */
    public boolean isDate() {
        return this == DUE || this == DEADLINE || this == RELEASE;
    }

    /** Whether it says something of one step, so that a table with a column for each machine can have one for each. */
    public boolean isOfStep() {
        return this == ON
                || this == FIXED_TIME
                || this == WORKER
                || this == TOOL
                || this == DUE_BACK
                || isDelay()
                || this == STATUS
                || this == DONE
                || this == LEFT;
    }

    public boolean mayRepeat() {
        return isTime()
                || isOfStep()
                || this == TIME_UNIT
                || this == DUE_TIME
                || this == SKILL
                || this == DAY
                || this == BREAK_FROM
                || this == BREAK_TO
                || this == PARAMETER
                || this == TERM
                || this == TRAIT
                || this == REPETITION
                || this == IGNORE;
    }
}
