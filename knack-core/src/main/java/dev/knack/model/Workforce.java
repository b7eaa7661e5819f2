package dev.knack.model;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The people of a job shop, and the rules by which they work. */
public final class Workforce {
    static final Workforce NONE = new Workforce(List.of(), false, Map.of());

    private final List<Person> people;
    private final boolean handover;
    private final Map<String, Double> attended;

    private Workforce(List<Person> people, boolean handover, Map<String, Double> attended) {
        this.people = people;
        this.handover = handover;
        this.attended = attended;
    }

    /** These people. Each stays for the whole of a run, and finishes what they have begun. */
    public static Workforce of(List<Person> people) {
        return NONE.withPeople(people);
    }

    /** A copy with these people in place of its own. */
    public Workforce withPeople(List<Person> others) {
        Sizes.checkPeople(others.size());
        return new Workforce(List.copyOf(others), handover, attended);
    }

    /** A copy in which people may, or may not, relieve each other within a setup or a run, as at a change of shift. */
    public Workforce withHandover(boolean allowed) {
        return new Workforce(people, allowed, attended);
    }

    /** A copy in which only this share of each run on the machine, at its beginning, needs a person. The rest goes on alone. */
    public Workforce withAttended(String machine, double share) {
        if (Checks.notNegative("'attended'", share) > 1) {
            throw new InvalidInputException(
                    "'attended' is " + Words.number(share) + "; give a share from 0 to 1, such as 0.5 for half");
        }
        Map<String, Double> more = new LinkedHashMap<>(attended);
        more.put(machine, share);
        return new Workforce(people, handover, Collections.unmodifiableMap(more));
    }

    /** The people. Where several of a crew are there and free, the first in this order takes the work up. */
    public List<Person> people() {
        return people;
    }

    /** Whether people may relieve each other. */
    public boolean handover() {
        return handover;
    }

    /** By the machine's name, the share of a run that needs a person; it is 1 for machines that are missing. */
    public Map<String, Double> attended() {
        return attended;
    }
}
