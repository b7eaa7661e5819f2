package dev.knack.io.internal.report;

import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.internal.text.Words;
import java.util.List;

/**
 * One lot of a job in a schedule, from its first start to its completion.
 *
 * @param machines in the order of its route
 */
public record LotRow(int number, long quantity, List<String> machines, double start, double end) {
    /** From its operations, in the order of its route. */
    static LotRow of(Schedule schedule, List<Integer> operations) {
        OperationDetail last = schedule.details().get(operations.get(operations.size() - 1));
        return new LotRow(
                last.lot(),
                last.quantity(),
                operations.stream()
                        .map(k -> schedule.operations().get(k).machine())
                        .distinct()
                        .toList(),
                schedule.operations().get(operations.get(0)).start(),
                last.waitEnd());
    }

    String label() {
        return "lot " + number + ": " + Words.count(quantity, "piece") + " on " + Words.some(machines, 3);
    }
}
