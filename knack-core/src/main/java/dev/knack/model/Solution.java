package dev.knack.model;

import java.util.List;

/** The choices that make a schedule, without their times: what each machine, person and tool does, in order, and the maintenance. */
public final class Solution {
    private final List<List<String>> sequences;
    private final List<List<Integer>> steps;
    private final List<List<Integer>> lots;
    private final List<List<Integer>> maintenance;
    private final List<List<Part>> people;
    private final List<List<Part>> tools;

    private Solution(
            List<List<String>> sequences,
            List<List<Integer>> steps,
            List<List<Integer>> lots,
            List<List<Integer>> maintenance,
            List<List<Part>> people,
            List<List<Part>> tools) {
        this.maintenance = maintenance;
        this.sequences = sequences;
        this.steps = steps;
        this.lots = lots;
        this.people = people;
        this.tools = tools;
    }

    /** Job ids in order: one list, or one for each machine of a parallel or job shop. */
    public static Solution of(List<List<String>> sequences) {
        return new Solution(copy(sequences), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /**
     * A copy that says which step of its job's route each entry of the sequences is, from 1. A step may be 0, or all may be left
     * out, where the machine leaves no doubt of it.
     */
    public Solution withSteps(List<List<Integer>> numbers) {
        return new Solution(sequences, shaped("step", numbers), lots, maintenance, people, tools);
    }

    /** A copy that says which lot of its job each entry is, from 1. Entries with 0, or all where they are left out, take the step's other lots in turn. */
    public Solution withLots(List<List<Integer>> numbers) {
        return new Solution(sequences, steps, shaped("lot", numbers), maintenance, people, tools);
    }

    private List<List<Integer>> shaped(String kind, List<List<Integer>> numbers) {
        if (!numbers.isEmpty() && !sizes(numbers).equals(sizes(sequences))) {
            throw new InvalidInputException(
                    "'" + kind + "s' has lists of the lengths " + sizes(numbers) + " and the sequences of "
                            + sizes(sequences) + "; give one " + kind + " number for each job in the sequences");
        }
        return copy(numbers);
    }

    /** A copy with a list for each machine, which has for each maintenance the number of the plan's operations before it there. */
    public Solution withMaintenance(List<List<Integer>> places) {
        return new Solution(sequences, steps, lots, copy(places), people, tools);
    }

    /**
     * A copy with a list for each of the problem's people, of the parts that they do, in order. A solution with neither these lists
     * nor those of the tools leaves both to Knack, which gives each operation whoever and whatever is free first.
     */
    public Solution withPeople(List<List<Part>> parts) {
        return new Solution(sequences, steps, lots, maintenance, copy(parts), tools);
    }

    /** A copy with a list for each of the problem's tools, of the operations that it serves, in order. Each is named by its run. */
    public Solution withTools(List<List<Part>> runs) {
        return new Solution(sequences, steps, lots, maintenance, people, copy(runs));
    }

    private static <T> List<List<T>> copy(List<List<T>> lists) {
        return lists.stream().<List<T>>map(List::copyOf).toList();
    }

    private static List<Integer> sizes(List<? extends List<?>> lists) {
        return lists.stream().map(List::size).toList();
    }

    /** The job ids in order. */
    public List<List<String>> sequences() {
        return sequences;
    }

    /** The step numbers, in the shape of the sequences; no list at all where none were given. */
    public List<List<Integer>> steps() {
        return steps;
    }

    /** The lot numbers, in the shape of the sequences; no list at all where none were given. */
    public List<List<Integer>> lots() {
        return lots;
    }

    /** The places of the maintenance, as {@link #withMaintenance} takes them; no list at all where none were given. */
    public List<List<Integer>> maintenance() {
        return maintenance;
    }

    /** By person, their parts in order; no list at all where none were given. */
    public List<List<Part>> people() {
        return people;
    }

    /** By tool, the runs that it serves in order; no list at all where none were given. */
    public List<List<Part>> tools() {
        return tools;
    }
}
