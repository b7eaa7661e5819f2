package dev.knack.internal.limit;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.Locale;

/** The limits on a problem's size. Readers check them as early as they can, and every problem is checked when it is built. */
public final class Sizes {
    private static final int MOST_MACHINES = 1_000;
    /** Also the most jobs, on one machine. */
    private static final long MOST_OPERATIONS = 20_000_000;

    private static final long MOST_DOWNTIMES = 2_000_000;

    private static final long MOST_CHANGEOVERS = 20_000_000;
    private static final int MOST_LOTS = 1_000;
    private static final int MOST_PEOPLE = 1_000;
    private static final int MOST_TOOLS = 10_000;
    private static final int MOST_TOOLS_OF_STEP = 50;
    private static final long MOST_MODES = 20_000_000;

    private Sizes() {}

    public static void checkMachines(long count) {
        if (count < 1 || count > MOST_MACHINES) {
            throw new InvalidInputException("there are " + Words.count(count, "machine")
                    + "; give from 1 to the limit of " + Words.count(MOST_MACHINES, "machine"));
        }
    }

    public static void checkJobs(long jobs, long machines) {
        checkMachines(machines);
        if (jobs > MOST_OPERATIONS / machines) {
            throw new InvalidInputException(Words.count(jobs, "job") + " on " + Words.count(machines, "machine")
                    + " pass the limit of " + Words.count(MOST_OPERATIONS, "operation") + "; split the problem");
        }
    }

    /** In a job shop, a step counts once for each lot, and each machine that can do it. */
    public static void checkChoices(long choices) {
        if (choices > MOST_OPERATIONS) {
            throw new InvalidInputException(
                    "the routes, with each step once for each of its lots and machines, pass the limit of "
                            + Words.count(MOST_OPERATIONS, "operation") + "; split the problem");
        }
    }

    public static void checkLots(long count) {
        if (count < 1 || count > MOST_LOTS) {
            throw new InvalidInputException("there are " + Words.count(count, "lot") + "; give from 1 to the limit of "
                    + Words.count(MOST_LOTS, "lot") + " for one job");
        }
    }

    public static void checkPeople(long count) {
        if (count > MOST_PEOPLE) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%,d people pass the limit of %,d people; plan one department at a time",
                    count,
                    MOST_PEOPLE));
        }
    }

    public static void checkTools(long count) {
        if (count > MOST_TOOLS) {
            throw new InvalidInputException(Words.count(count, "tool") + " pass the limit of "
                    + Words.count(MOST_TOOLS, "tool") + "; list only those that the jobs need");
        }
    }

    public static void checkToolsOfStep(int count) {
        if (count > MOST_TOOLS_OF_STEP) {
            throw new InvalidInputException("a step needs " + Words.count(count, "tool") + ", past the limit of "
                    + Words.count(MOST_TOOLS_OF_STEP, "tool") + " for one step; list only those that steps share");
        }
    }

    /** A mode is a step with a machine and a person that can do it. */
    public static void checkModes(long count) {
        if (count > MOST_MODES) {
            throw new InvalidInputException(
                    "the routes, with each step once for each of its machines and people, pass the limit of "
                            + Words.count(MOST_MODES, "way") + " to do a step; split the problem");
        }
    }

    /** Of all machines and people together. */
    public static void checkDowntimes(long count) {
        if (count > MOST_DOWNTIMES) {
            throw new InvalidInputException("the machines' stops and the people's absences pass the limit of "
                    + Words.count(MOST_DOWNTIMES, "downtime")
                    + "; give those that recur as 'shifts', or plan a shorter period");
        }
    }

    /** The times between so many families, which differ on so many machines. */
    public static void checkChangeovers(long families, long machines) {
        if (families * families * machines > MOST_CHANGEOVERS) {
            throw new InvalidInputException("changeovers between " + families + " families pass the limit of "
                    + Words.count(MOST_CHANGEOVERS, "pair") + " on all machines; merge similar families");
        }
    }
}
