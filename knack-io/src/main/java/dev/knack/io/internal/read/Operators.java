package dev.knack.io.internal.read;

import dev.knack.model.Person;
import java.util.List;
import java.util.stream.IntStream;

/** People who are all alike. */
public final class Operators {
    private Operators() {}

    /** The name of the k-th, from 0, of people who have only numbers. */
    public static String name(int number) {
        return "W" + (number + 1);
    }

    /** So many who run and set up all these machines. */
    static List<Person> alike(int count, List<String> machines) {
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    Person.Builder person = Person.builder(name(number));
                    machines.forEach(machine -> person.runs(machine, 1).sets(machine, 1));
                    return person.build();
                })
                .toList();
    }
}
