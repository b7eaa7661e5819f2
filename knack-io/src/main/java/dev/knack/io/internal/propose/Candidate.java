package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Role;
import java.util.List;

/**
 * A role that a column's name speaks for.
 *
 * @param whole whether the name as a whole is a usual one for it
 * @param leftOver the name's words that the role does not account for
 * @param doubt why it cannot be sure in any case; or empty
 */
record Candidate(Role role, boolean whole, List<String> leftOver, String doubt) {

    /** Whether it would be read no differently. */
    boolean agreesWith(Candidate other) {
        return role == other.role || (role.isTime() && other.role.isTime());
    }
}
