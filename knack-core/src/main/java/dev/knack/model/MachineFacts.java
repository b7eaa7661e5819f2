package dev.knack.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a problem says of single machines, by their names. A builder fills one, and its problem keeps a copy that nobody changes. */
final class MachineFacts {
    final Map<String, String> shifts = new LinkedHashMap<>();
    final Map<String, List<Downtime>> downtimes = new LinkedHashMap<>();
    final Map<String, List<Job>> pasts = new LinkedHashMap<>();
    final Map<String, Maintenance> maintenance = new LinkedHashMap<>();

    /** The lists are immutable, and so are shared. */
    MachineFacts copy() {
        MachineFacts copy = new MachineFacts();
        copy.shifts.putAll(shifts);
        copy.downtimes.putAll(downtimes);
        copy.pasts.putAll(pasts);
        copy.maintenance.putAll(maintenance);
        return copy;
    }
}
