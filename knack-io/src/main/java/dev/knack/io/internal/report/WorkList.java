package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What one machine, person or tool is to do, in order, with the input's other columns. A cell is a text, a number, a date or a date with its time. */
record WorkList(String holder, List<String> titles, List<Row> rows) {
    record Row(List<Object> cells, boolean late) {}

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm", Locale.ENGLISH);

    static List<WorkList> ofMachines(Outcome outcome) {
        Problem problem = outcome.problem();

        Map<String, JobRow> jobs = outcome.jobRows().stream()
                .collect(Collectors.toMap(row -> row.job().id(), row -> row));
        OrderColumns order = new OrderColumns(outcome);
        List<String> titles = new ArrayList<>(List.of(
                "Machine", "Position", "Job", withUnit("Setup", outcome), "Start", "End", withUnit("Time", outcome)));
        titles.addAll(outcome.isRouted() ? List.of("Step") : List.of());
        List<ResourceColumn> resources = ResourceColumn.of(problem);
        titles.addAll(resources.stream().map(column -> column.title).toList());
        boolean setups = outcome.schedule().operations().stream().anyMatch(operation -> operation.setup() > 0);
        titles.addAll(order.titles);
        titles.addAll(setups ? List.of("Setup starts") : List.of());
        Map<String, WorkList> lists = new LinkedHashMap<>();
        problem.machines()
                .forEach(machine -> lists.put(
                        machine,
                        new WorkList(
                                machine.matches("\\d+") ? "Machine " + machine : machine, titles, new ArrayList<>())));
        Map<String, Integer> positions = new HashMap<>();
        for (int k = 0; k < outcome.schedule().operations().size(); k++) {
            Operation operation = outcome.schedule().operations().get(k);
            OperationDetail detail = outcome.schedule().details().get(k);
            JobRow job = Objects.requireNonNull(jobs.get(operation.job()));
            List<Row> rows = Objects.requireNonNull(lists.get(operation.machine())).rows;
            detail.maintenanceStart()
                    .ifPresent(start -> rows.add(new Row(
                            List.of(
                                    operation.machine(),
                                    "",
                                    "Maintenance",
                                    "",
                                    begin(start, outcome),
                                    end(start, detail.machineFree(), outcome),
                                    Objects.requireNonNull(problem.maintenance().get(operation.machine()))
                                            .time()),
                            false)));
            List<Object> cells = new ArrayList<>(List.of(
                    operation.machine(),
                    positions.merge(operation.machine(), 1, Integer::sum),
                    operation.job(),
                    operation.setup(),
                    begin(operation.start(), outcome),
                    end(operation.start(), operation.end(), outcome),
                    detail.actualTime()));
            cells.addAll(outcome.isRouted() ? List.of(detail.step()) : List.of());
            resources.forEach(column -> cells.add(column.of(detail)));
            cells.addAll(order.cells(job, detail));
            cells.addAll(
                    setups ? List.of(operation.setup() > 0 ? begin(detail.setupStart(), outcome) : "") : List.of());
            rows.add(new Row(cells, job.isLate()));
        }
        return List.copyOf(lists.values());
    }

    /** Those of the people, or of the tools. */
    static List<WorkList> ofRosters(Outcome outcome, boolean people) {
        List<Roster> rosters = Roster.of(outcome.schedule()).stream()
                .filter(own -> own.isPerson() == people)
                .toList();
        Map<String, JobRow> jobs = rosters.isEmpty()
                ? Map.of()
                : outcome.jobRows().stream()
                        .collect(Collectors.toMap(row -> row.job().id(), row -> row));
        OrderColumns order = new OrderColumns(outcome);
        boolean shares = people && outcome.problem().workforce().handover();
        List<String> titles = new ArrayList<>(List.of(
                people ? "Person" : "Tool",
                "Position",
                "Job",
                "Step",
                "Work",
                "Machine",
                "Start",
                "End",
                withUnit("Time", outcome)));
        titles.addAll(shares ? List.of("Share", "Crew") : List.of());
        titles.addAll(order.titles);
        List<WorkList> lists = new ArrayList<>();
        for (Roster roster : rosters) {
            List<Row> rows = new ArrayList<>();
            for (Roster.Booking booking : roster.bookings()) {
                Operation operation = outcome.schedule().operations().get(booking.operation());
                OperationDetail detail = outcome.schedule().details().get(booking.operation());
                JobRow job = Objects.requireNonNull(jobs.get(operation.job()));
                boolean service = booking.kind() == Roster.Kind.SERVICE;
                List<Object> cells = new ArrayList<>(List.of(
                        roster.name(),
                        rows.size() + 1,
                        service ? "" : operation.job(),
                        service ? "" : detail.step(),
                        people || service ? booking.kind().name().toLowerCase(Locale.ROOT) : "setup and run",
                        service ? "" : operation.machine(),
                        begin(booking.start(), outcome),
                        end(booking.start(), booking.end(), outcome),
                        booking.time()));
                if (shares) {
                    cells.addAll(
                            booking.share() < 1
                                    ? List.of(
                                            Math.round(100 * booking.share()) + "%",
                                            Roster.crew(detail, booking.kind() == Roster.Kind.SETUP))
                                    : List.of("all", ""));
                }
                cells.addAll(service ? List.of() : order.cells(job, detail));
                rows.add(new Row(cells, job.isLate() && !service));
            }
            lists.add(new WorkList(roster.name(), titles, rows));
        }
        return lists;
    }

    /** A code such as 007 stays a text. */
    static Object typed(Cell cell) {
        return cell.text().matches("-?(0|[1-9]\\d{0,11})")
                        || (cell.kind() == Cell.Kind.NUMBER && cell.text().matches("-?\\d++\\.\\d++"))
                ? (Object) Double.valueOf(cell.text())
                : cell.text();
    }

    static Object begin(double time, Outcome outcome) {
        return outcome.reading()
                .dates()
                .<Object>map(known -> known.calendar().beginOf(time).toLocalDateTime())
                .orElse(time);
    }

    static Object end(double start, double time, Outcome outcome) {
        return time == start
                ? begin(time, outcome)
                : outcome.reading()
                        .dates()
                        .<Object>map(known -> known.calendar().endOf(time).toLocalDateTime())
                        .orElse(time);
    }

    static Object due(Job job, Outcome outcome) {
        return date(job.due(), outcome.reading().dates().flatMap(known -> known.dueOf(job)), outcome);
    }

    static Object deadline(Job job, Outcome outcome) {
        return date(job.deadline(), outcome.reading().dates().flatMap(known -> known.deadlineOf(job)), outcome);
    }

    private static Object date(OptionalDouble time, Optional<Moment> given, Outcome outcome) {
        return given.<Object>map(
                        date -> date.time() == null ? date.date() : date.date().atTime(date.time()))
                .orElseGet(() -> time.isPresent() && outcome.reading().dates().isEmpty() ? time.getAsDouble() : "");
    }

    static String withUnit(String title, Outcome outcome) {
        return title
                + outcome.reading()
                        .unit()
                        .map(unit ->
                                " (" + (outcome.reading().dates().isPresent() ? "working " : "") + unit.key() + ")")
                        .orElse("");
    }

    static String shown(Object cell) {
        return cell instanceof LocalDateTime time
                ? MOMENT.format(time.plusSeconds(30))
                : cell instanceof Double number ? Figures.of(number) : cell.toString();
    }
}
