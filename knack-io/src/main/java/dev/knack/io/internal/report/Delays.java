package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.Stint;
import dev.knack.internal.text.Words;
import dev.knack.model.Job;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why jobs are late. */
public record Delays(Outcome outcome) {
    /** By late job: what it waited for longest. */
    public Map<String, String> byLateJob() {
        List<JobRow> rows = outcome.jobRows();
        Map<String, Double> completions =
                rows.stream().collect(Collectors.toMap(row -> row.job().id(), JobRow::end));
        Map<String, JobRow> late = rows.stream()
                .filter(JobRow::isLate)
                .collect(Collectors.toMap(row -> row.job().id(), row -> row));
        List<Operation> operations = outcome.schedule().operations();
        String[] behind = new String[operations.size()];
        Map<String, String> last = new HashMap<>();
        for (int k = 0; k < operations.size(); k++) {
            behind[k] = Objects.requireNonNullElse(
                    last.put(operations.get(k).machine(), operations.get(k).job()), "");
        }
        Map<String, String> waits = new LinkedHashMap<>();
        outcome.routes().forEach((id, route) -> {
            JobRow row = late.get(id);
            if (row != null) {
                int lot = row.lots().stream()
                        .max(Comparator.comparingDouble(LotRow::end))
                        .map(LotRow::number)
                        .orElse(1);
                int steps = route.size() / row.job().lots();
                waits.put(id, waitOf(row.job(), route.subList((lot - 1) * steps, lot * steps), behind, completions));
            }
        });
        return waits;
    }

    /** For the operations of the lot that is done last. */
    private String waitOf(Job job, List<Integer> steps, String[] behind, Map<String, Double> completions) {
        Schedule schedule = outcome.schedule();
        double ready = job.release();
        double longest = 0;
        String cause = job.release() > 0
                ? "It is released too late for its own work."
                : "Its own work takes longer than the time until it is due.";
        for (int k : steps) {
            Operation operation = schedule.operations().get(k);
            OperationDetail detail = schedule.details().get(k);
            double arrival = ready;
            if (k == steps.get(0)) {
                arrival = job.after().stream()
                        .mapToDouble(id -> Objects.requireNonNull(completions.get(id)))
                        .reduce(ready, Math::max);
            }
            double equipped = Math.max(arrival, detail.machineFree());
            Map<String, Double> waits = new LinkedHashMap<>();
            waits.put(Words.some(job.after(), 3), arrival - ready);
            String machine = (operation.machine().matches("\\d+") ? "machine " : "")
                    + operation.machine()
                    + (behind[k].isEmpty()
                            ? ""
                            : ", behind "
                                    + (behind[k].equals(job.id()) && job.lots() > 1 ? "its other lots" : behind[k]));
            double forSetup = Math.max(0, detail.setupStart() - equipped);
            double forRun = detail.stints().stream().allMatch(Stint::isSetup)
                    ? 0
                    : operation.start() - Math.max(arrival, detail.setupEnd());
            waits.put(setupNeeds(detail) + " on " + operation.machine(), forSetup);
            waits.put("somebody to run it on " + operation.machine() + " (" + Roster.crew(detail, false) + ")", forRun);
            waits.put(
                    k == steps.get(0)
                                    && !job.route().isEmpty()
                                    && !job.route().get(0).needsMachine()
                            ? "its first step, and then " + machine
                            : machine,
                    operation.start() - arrival - forSetup - forRun);
            for (Map.Entry<String, Double> wait : waits.entrySet()) {
                if (wait.getValue() > longest) {
                    longest = wait.getValue();
                    cause = "It waits " + new Headline(outcome).length(longest) + " for " + wait.getKey() + ".";
                }
            }
            ready = detail.waitEnd();
        }
        return cause;
    }

    private static String setupNeeds(OperationDetail detail) {
        String setters = Roster.crew(detail, true);
        return Stream.of(Roster.tools(detail), setters.isEmpty() ? "" : "somebody to set it up (" + setters + ")")
                .filter(need -> !need.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
