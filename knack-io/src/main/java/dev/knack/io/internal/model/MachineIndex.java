package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plant's machines by number. */
final class MachineIndex {
    static final String OUTSIDE = "(outside work)";

    private final List<Machine> machines;
    private final Map<String, Integer> byName = new HashMap<>();

    /** Operations share their lists of names, and each is looked up once. */
    private final IdentityHashMap<List<String>, int[]> known = new IdentityHashMap<>();

    MachineIndex(List<Machine> machines) {
        this.machines = new ArrayList<>(machines);
        for (Machine machine : machines) {
            if (byName.putIfAbsent(machine.name(), byName.size()) != null) {
                throw machine.origin()
                        .fault("there are two machines called " + Words.quote(machine.name()) + "; rename one");
            }
        }
    }

    int size() {
        return machines.size();
    }

    Machine get(int machine) {
        return machines.get(machine);
    }

    String name(int machine) {
        return machines.get(machine).name();
    }

    List<Integer> all() {
        return IntStream.range(0, size()).boxed().toList();
    }

    int[] of(Way way) {
        return known.computeIfAbsent(
                way.machines(),
                names -> names.stream()
                        .mapToInt(name -> Optional.ofNullable(byName.get(name))
                                .orElseThrow(() -> way.origin().fault(Words.unknown("machine", name, byName.keySet()))))
                        .toArray());
    }

    /** For the one operation of an order that has only waits left. */
    int outside() {
        return byName.computeIfAbsent(OUTSIDE, name -> {
            machines.add(Machine.named(name));
            return machines.size() - 1;
        });
    }
}
