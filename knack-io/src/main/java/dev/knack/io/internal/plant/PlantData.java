package dev.knack.io.internal.plant;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.sheet.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plant. All its times are in its unit.
 *
 * @param centres by the name of a work centre, its machines
 * @param notes what was assumed in reading it
 */
public record PlantData(
        String name,
        @Nullable Unit unit,
        Flow flow,
        List<Order> orders,
        List<Machine> machines,
        Map<String, List<String>> centres,
        Means means,
        Hours hours,
        List<ChangeoverList> changeovers,
        OtherColumns otherColumns,
        List<Note> notes) {

    /**
     * How orders pass through it.
     *
     * @param overtaking whether they may pass each other between machines, even where all have one route and none is under way
     * @param inMachineOrder whether all routes follow the order of the machines, so that an unused machine belongs to the line too
     */
    public record Flow(boolean overtaking, boolean inMachineOrder) {}

    /**
     * The columns that come along into work lists, and that changeovers can go by.
     *
     * @param remarks the titles of those that no field of the plant repeats
     * @param family the title of the one that has the families, or {@link ChangeoverList#FAMILY}
     */
    public record OtherColumns(List<String> titles, List<String> remarks, String family) {
        public static final OtherColumns NONE = new OtherColumns(List.of(), List.of(), ChangeoverList.FAMILY);
    }

    /**
     * What the work needs beside machines, and how it gets up to pace.
     *
     * @param curves by name, the efficiency on each working day after a change of family. The last holds from then on
     */
    public record Means(List<Worker> people, List<Tooling> tools, Map<String, List<Double>> curves) {
        public static final Means NONE = new Means(List.of(), List.of(), Map.of());
    }

    /** By the {@link Names#key} of their names. */
    public Map<String, List<String>> centresByKey() {
        Map<String, List<String>> byKey = new HashMap<>();
        centres.forEach((centre, members) -> byKey.put(Names.key(centre), members));
        return byKey;
    }

    public PlantData with(Hours other) {
        return new PlantData(
                name, unit, flow, orders, machines, centres, means, other, changeovers, otherColumns, notes);
    }

    public PlantData noting(List<Note> more) {
        return new PlantData(
                name,
                unit,
                flow,
                orders,
                machines,
                centres,
                means,
                hours,
                changeovers,
                otherColumns,
                Stream.concat(notes.stream(), more.stream()).toList());
    }
}
