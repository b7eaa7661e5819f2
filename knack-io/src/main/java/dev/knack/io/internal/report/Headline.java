package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.Stint;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.Downtime;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan in a planner's words: what is late, when all is done, and where the time goes. */
public record Headline(Outcome outcome) {
    /** Such as "17 of 40 orders late". */
    public String title() {
        List<JobRow> rows = outcome.jobRows();
        long late = rows.stream().filter(JobRow::isLate).count();
        if (rows.stream().allMatch(row -> row.job().due().isEmpty())) {
            return "All done " + (outcome.reading().dates().isPresent() ? "by " : "at ") + lastFinish();
        }
        return late == 0 ? "No order is late" : late + " of " + Words.count(rows.size(), "order") + " late";
    }

    private double makespan() {
        return outcome.schedule().measure(Measure.MAKESPAN).orElseThrow();
    }

    private String lastFinish() {
        return outcome.reading()
                .dates()
                .map(dates -> Dates.shown(dates.calendar().endOf(makespan())))
                .orElse(length(makespan()));
    }

    /** By label, those that the plan has. */
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        Schedule schedule = outcome.schedule();
        schedule.measure(Measure.TOTAL_TARDINESS).stream()
                .filter(sum -> sum > 0)
                .forEach(sum -> {
                    figures.put("Late in all", length(sum));
                    figures.put(
                            "Worst delay",
                            length(schedule.measure(Measure.MAX_TARDINESS).orElseThrow()));
                });
        figures.put("Last finish", lastFinish());
        schedule.measure(Measure.TOTAL_SETUP).stream()
                .filter(sum -> sum > 0)
                .forEach(sum -> figures.put("Setups and changeovers", length(sum)));
        if (!outcome.problem().maintenance().isEmpty()) {
            List<MaintenanceRow> stops = MaintenanceRow.of(schedule);
            figures.put(
                    "Maintenance",
                    length(stops.stream()
                                    .mapToDouble(stop -> Objects.requireNonNull(outcome.problem()
                                                    .maintenance()
                                                    .get(stop.machine()))
                                            .time())
                                    .sum())
                            + " in " + Words.count(stops.size(), "stop"));
        }
        return figures;
    }

    public String figuresLine() {
        return figures().entrySet().stream()
                .map(figure -> figure.getKey().toLowerCase(Locale.ROOT) + " " + figure.getValue())
                .collect(Collectors.joining("; "));
    }

    /** By machine: its work and setups, as a share of the time that it is up until the last finish. */
    public Map<String, Double> loads() {
        Map<String, Double> loads = new LinkedHashMap<>();
        outcome.problem().machines().forEach(machine -> loads.put(machine, 0.0));
        for (int k = 0; k < outcome.schedule().operations().size(); k++) {
            Operation operation = outcome.schedule().operations().get(k);
            loads.merge(
                    operation.machine(),
                    operation.setup() + outcome.schedule().details().get(k).actualTime(),
                    Double::sum);
        }
        double makespan = makespan();
        loads.replaceAll((machine, busy) ->
                load(busy, outcome.problem().downtimes().getOrDefault(machine, List.of()), makespan));
        return loads;
    }

    /** By label: the loads of the machines, and those of any people and tools. */
    public Map<String, String> loadLines() {
        Map<String, Map<String, Double>> groups = new LinkedHashMap<>(Map.of("Load", loads()));
        double makespan = makespan();
        List<Roster> rosters = Roster.of(outcome.schedule());
        for (Roster roster : rosters) {
            double busy =
                    roster.bookings().stream().mapToDouble(Roster.Booking::time).sum();
            groups.computeIfAbsent(roster.isPerson() ? "People's load" : "Tools' load", none -> new LinkedHashMap<>())
                    .put(roster.name(), load(busy, roster.away(), makespan));
        }
        Map<String, String> lines = new LinkedHashMap<>();
        groups.forEach((label, own) -> lines.put(
                label,
                Words.some(
                        own.entrySet().stream()
                                .map(load -> load.getKey() + " " + Math.round(100 * load.getValue()) + "%")
                                .toList(),
                        12)));
        List<String> unlisted = rosters.stream()
                .filter(Roster::outlastsShifts)
                .map(Roster::name)
                .toList();
        if (!unlisted.isEmpty()) {
            lines.put(
                    "Shifts run out",
                    "the plan has " + Words.some(unlisted, 12)
                            + " work round the clock after their last 'down'; list their absences further ahead");
        }
        return lines;
    }

    private static double load(double busy, List<Downtime> away, double makespan) {
        double up = makespan;
        double covered = 0;
        for (Downtime down :
                away.stream().sorted(Comparator.comparingDouble(Downtime::from)).toList()) {
            up -= Math.max(0, Math.min(makespan, down.to()) - Math.max(covered, down.from()));
            covered = Math.max(covered, down.to());
        }
        return busy == 0 ? 0 : Math.min(1, busy / up);
    }

    /** In hours or minutes of work where the unit is known. */
    public String length(double time) {
        return outcome.reading()
                .unit()
                .map(unit -> {
                    double minutes = time * unit.seconds / 60;
                    if (unit == Unit.DAYS) {
                        return Figures.of(time) + " days";
                    }
                    return minutes < 90
                            ? Figures.of(minutes < 1 ? minutes : Math.rint(minutes)) + " min"
                            : Figures.of(Math.rint(minutes / 6) / 10) + " h";
                })
                .orElse(Figures.of(time));
    }

    /** By late job: what it waited for longest. */
    public Map<String, String> waits() {
        Map<String, List<Integer>> steps = new LinkedHashMap<>();
        List<JobRow> rows = outcome.jobRows();
        Map<String, Double> completions =
                rows.stream().collect(Collectors.toMap(row -> row.job().id(), JobRow::end));
        Map<String, Job> late = rows.stream()
                .filter(JobRow::isLate)
                .collect(Collectors.toMap(row -> row.job().id(), JobRow::job));
        List<Operation> operations = outcome.schedule().operations();
        String[] behind = new String[operations.size()];
        Map<String, String> last = new HashMap<>();
        for (int k = 0; k < operations.size(); k++) {
            behind[k] = Objects.requireNonNullElse(
                    last.put(operations.get(k).machine(), operations.get(k).job()), "");
            if (late.containsKey(operations.get(k).job())) {
                steps.computeIfAbsent(operations.get(k).job(), none -> new ArrayList<>())
                        .add(k);
            }
        }
        Map<String, String> waits = new LinkedHashMap<>();
        steps.forEach(
                (id, own) -> waits.put(id, waitOf(Objects.requireNonNull(late.get(id)), own, behind, completions)));
        return waits;
    }

    private String waitOf(Job job, List<Integer> steps, String[] behind, Map<String, Double> completions) {
        Schedule schedule = outcome.schedule();
        steps.sort(Comparator.comparingInt(k -> schedule.details().get(k).step()));
        double ready = job.release();
        double longest = 0;
        String cause = job.release() > 0
                ? "It is released too late for its own work."
                : "Its own work takes longer than the time until it is due.";
        for (int k : steps) {
            Operation operation = schedule.operations().get(k);
            OperationDetail detail = schedule.details().get(k);
            double arrival = ready;
            if (detail.step() == 1) {
                arrival = job.after().stream()
                        .mapToDouble(id -> Objects.requireNonNull(completions.get(id)))
                        .reduce(ready, Math::max);
            }
            double equipped = Math.max(arrival, detail.machineFree());
            Map<String, Double> waits = new LinkedHashMap<>();
            waits.put(Words.some(job.after(), 3), arrival - ready);
            String machine = (operation.machine().matches("\\d+") ? "machine " : "")
                    + operation.machine()
                    + (behind[k].isEmpty() ? "" : ", behind " + behind[k]);
            double forSetup = Math.max(0, detail.setupStart() - equipped);
            double forRun = detail.stints().stream().allMatch(Stint::isSetup)
                    ? 0
                    : operation.start() - Math.max(arrival, detail.setupEnd());
            waits.put(setupNeeds(detail) + " on " + operation.machine(), forSetup);
            waits.put("somebody to run it on " + operation.machine() + " (" + Roster.crew(detail, false) + ")", forRun);
            waits.put(machine, operation.start() - arrival - forSetup - forRun);
            for (Map.Entry<String, Double> wait : waits.entrySet()) {
                if (wait.getValue() > longest) {
                    longest = wait.getValue();
                    cause = "It waits " + length(longest) + " for " + wait.getKey() + ".";
                }
            }
            ready = operation.end() + waitAfter(job, detail.step(), operation.machine());
        }
        return cause;
    }

    private double waitAfter(Job job, int step, String machine) {
        Parameter wait = job.route().isEmpty()
                ? job.waitAfter()
                : job.route().get(step - 1).waitAfter();
        return wait.on(wait.isList() ? outcome.problem().machines().indexOf(machine) : 0);
    }

    private static String setupNeeds(OperationDetail detail) {
        String setters = Roster.crew(detail, true);
        return Stream.of(Roster.tools(detail), setters.isEmpty() ? "" : "somebody to set it up (" + setters + ")")
                .filter(need -> !need.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
