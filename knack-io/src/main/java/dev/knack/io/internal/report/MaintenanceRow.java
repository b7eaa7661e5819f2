package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.io.internal.calendar.Dates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One maintenance in a schedule, and the job that follows it. */
public record MaintenanceRow(String machine, double start, double end, String job) {
    public static final List<String> TITLES = List.of("Maintenance on", "Before", "Start", "End");

    /** In order of time. */
    public static List<MaintenanceRow> of(Schedule schedule) {
        List<MaintenanceRow> rows = new ArrayList<>();
        for (int k = 0;
                k < schedule.operations().size()
                        && !schedule.problem().maintenance().isEmpty();
                k++) {
            OperationDetail detail = schedule.details().get(k);
            if (detail.maintenanceStart().isPresent()) {
                Operation next = schedule.operations().get(k);
                rows.add(new MaintenanceRow(
                        next.machine(), detail.maintenanceStart().getAsDouble(), detail.machineFree(), next.job()));
            }
        }
        rows.sort(Comparator.comparingDouble(MaintenanceRow::start));
        return rows;
    }

    public List<String> cells(Optional<Dates> dates) {
        List<String> span = JobRow.span(start, end, dates);
        return List.of(machine, job, span.get(0), span.get(1));
    }
}
