package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.sheet.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of machines that are valid but probably a slip. */
final class OddMachines {
    private static final double MOST_USUAL_EFFICIENCY = 3;

    private OddMachines() {}

    static List<Note> of(List<Machine> machines) {
        List<Note> notes = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        for (Machine machine : machines) {
            String other = spellings.putIfAbsent(
                    Names.key(machine.name()).replaceAll("(?<=\\D)\\p{Punct}++|(?<!\\d)0++(?=\\d)", ""),
                    machine.name());
            if (other != null && machine.origin().row() == 0) {
                notes.add(Note.warning(
                                "two-spellings",
                                Words.quote(other) + " and " + Words.quote(machine.name()) + " count as two machines")
                        .or("alias", machine.name() + "=" + other, "makes them one"));
            }
            if (machine.pace().efficiency() > MOST_USUAL_EFFICIENCY) {
                notes.add(Note.warning(
                                "high-efficiency",
                                Words.quote(machine.name()) + " has an efficiency of "
                                        + Words.number(100 * machine.pace().efficiency())
                                        + "%; if that is a slip, correct it")
                        .at(machine.origin().of("efficiency")));
            }
        }
        return notes.stream().limit(5).toList();
    }
}
