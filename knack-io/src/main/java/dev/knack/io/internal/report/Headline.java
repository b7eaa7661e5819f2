package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.Schedule;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Calendars;
import dev.knack.internal.timing.Outages;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.Measure;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** A plan in a planner's words: what is late, when all is done, and where the time goes. */
public record Headline(Outcome outcome) {
    private static final int MOST_NAMED = 6;

    /** The deadlines that are missed, or else the {@link #lateness}. */
    public String title() {
        return missedDeadlines().orElseGet(this::lateness);
    }

    /** Which orders clash, and by how much they miss their deadlines. */
    Optional<String> missedDeadlines() {
        if (outcome.schedule().overrun() == 0) {
            return Optional.empty();
        }
        String misses = Words.some(
                outcome.jobRows().stream()
                        .filter(row -> row.overrun() > 0)
                        .sorted(Comparator.comparingDouble(row -> -row.overrun()))
                        .map(row -> row.job().id() + miss(row.overrun()))
                        .toList(),
                MOST_NAMED);
        List<String> conflict = outcome.conflict();
        String cause = conflict.isEmpty()
                ? outcome.result() == null ? "This plan" : "No plan that keeps all deadlines was found. This one"
                : (conflict.size() == 1
                                ? "The deadline of " + conflict.get(0) + " cannot be kept"
                                : "The deadlines of " + Words.some(conflict, MOST_NAMED) + " cannot all be kept")
                        + ". This plan";
        return Optional.of(cause + " misses "
                + (conflict.isEmpty() && outcome.result() == null ? "the deadline of " : "") + misses);
    }

    /** What is ready during a break counts from the first second after it. */
    private String miss(double overrun) {
        boolean atOpening = outcome.reading()
                .dates()
                .filter(dates -> Math.rint(overrun * dates.calendar().unit.seconds) == 1)
                .isPresent();
        return atOpening ? " until the plant opens again" : " by " + length(overrun);
    }

    /** Such as "17 of 40 orders late". */
    String lateness() {
        return lateOrders() + (outcome.unchecked().isEmpty() ? "" : ", but " + outcome.unchecked());
    }

    private String lateOrders() {
        List<JobRow> rows = outcome.jobRows();
        long late = rows.stream().filter(JobRow::isLate).count();
        if (rows.stream()
                .allMatch(
                        row -> row.job().due().isEmpty() && row.job().deadline().isEmpty())) {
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
        if (outcome.hasDeadlines()) {
            figures.put("Deadlines", schedule.overrun() > 0 ? "missed by " + length(schedule.overrun()) : "all kept");
        }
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
        Calendars calendars = new Calendars(outcome.problem());
        loads.replaceAll((machine, busy) -> load(busy, calendars.ofMachine(machine), makespan));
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
                .filter(Roster::outlastsListedShifts)
                .map(Roster::name)
                .toList();
        if (!unlisted.isEmpty()) {
            lines.put(
                    "Shifts run out",
                    "the plan has " + Words.some(unlisted, 12)
                            + " work round the clock after their last 'down'; give them 'shifts'");
        }
        return lines;
    }

    private static double load(double busy, Optional<Outages> away, double makespan) {
        return busy == 0
                ? 0
                : Math.min(1, busy / away.map(own -> own.upTimeBy(makespan)).orElse(makespan));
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
}
