package dev.knack.internal.timing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Who can do one part on one machine. There are none where the part needs nobody.
 *
 * @param people rising
 * @param slowness for each of them, one over their efficiency
 */
public record Skills(int[] people, double[] efficiency, double[] slowness, double leastSlowness) {
    static final Skills NONE = of(0, person -> 0);

    /** Those among so many people whose efficiency is above 0. */
    static Skills of(int count, IntToDoubleFunction efficiencyOf) {
        int[] people = IntStream.range(0, count)
                .filter(person -> efficiencyOf.applyAsDouble(person) > 0)
                .toArray();
        double[] efficiency = Arrays.stream(people).mapToDouble(efficiencyOf).toArray();
        double[] slowness = Arrays.stream(efficiency).map(own -> 1 / own).toArray();
        return new Skills(
                people, efficiency, slowness, Arrays.stream(slowness).min().orElse(1));
    }

    public boolean areNeeded() {
        return people.length > 0;
    }

    /** The person's place in the arrays; negative where they cannot do the part. */
    public int placeOf(int person) {
        return Arrays.binarySearch(people, person);
    }

    /** Whether the crew has somebody, and all of them can do the part. */
    public boolean admit(int[] crew) {
        for (int person : crew) {
            if (placeOf(person) < 0) {
                return false;
            }
        }
        return crew.length > 0;
    }
}
