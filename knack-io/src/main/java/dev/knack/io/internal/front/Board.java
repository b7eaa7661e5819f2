package dev.knack.io.internal.front;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.internal.timing.Calendars;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.report.Delays;
import dev.knack.io.internal.report.Headline;
import dev.knack.io.internal.report.JobRow;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.ResourceColumn;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.Downtime;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A plan as the page draws it. Times are working times; the clock says which local moment some of them are. */
record Board(Outcome outcome, JsonGenerator json) {
    private static final int MOST_DAYS = 2_000;
    private static final int MOST_DOWNTIMES = 5_000;

    void write() throws IOException {
        Problem problem = outcome.problem();
        Headline headline = new Headline(outcome);
        double horizon = outcome.schedule().measure(Measure.MAKESPAN).orElseThrow();
        json.writeStartObject();
        json.writeStringField("shop", problem.shop().key());
        json.writeNumberField("horizon", horizon);
        json.writeNumberField(
                "unitSeconds",
                outcome.reading().unit().map(unit -> unit.seconds).orElse(0));
        json.writeFieldName("fixed");
        JsonText.sequences(json, problem.fixed());
        Calendars calendars = new Calendars(problem);
        json.writeArrayFieldStart("machines");
        for (Map.Entry<String, Double> machine : headline.loads().entrySet()) {
            machine(
                    machine.getKey(),
                    machine.getValue(),
                    calendars
                            .ofMachine(machine.getKey())
                            .map(own -> own.before(2 * horizon, MOST_DOWNTIMES))
                            .orElse(List.of()));
        }
        json.writeEndArray();
        orders(headline);
        operations();
        json.writeArrayFieldStart("clock");
        for (double time : outcome.reading()
                .dates()
                .map(dates -> marks(dates.calendar(), horizon))
                .orElse(List.of())) {
            json.writeArray(
                    new double[] {
                        time,
                        (double) outcome.reading()
                                .dates()
                                .orElseThrow()
                                .calendar()
                                .beginOf(time)
                                .toLocalDateTime()
                                .toEpochSecond(ZoneOffset.UTC)
                    },
                    0,
                    2);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The start, each break and each day's beginning, to a little beyond the plan. */
    private static List<Double> marks(WorkCalendar calendar, double horizon) {
        Set<Double> marks = new TreeSet<>(List.of(0.0));
        LocalDate first = calendar.beginOf(0).toLocalDate();
        LocalDate last =
                Collections.min(List.of(calendar.endOf(horizon).toLocalDate().plusDays(8), first.plusDays(MOST_DAYS)));
        first.datesUntil(last).forEach(day -> marks.add(calendar.release(new Moment(day, null, null))));
        marks.addAll(calendar.breaksUpTo(Collections.max(marks)));
        return List.copyOf(marks);
    }

    private void machine(String name, double load, List<Downtime> stretches) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name.matches("\\d+") ? "Machine " + name : name);
        json.writeNumberField("load", load);
        json.writeArrayFieldStart("down");
        for (Downtime down : stretches) {
            json.writeArray(new double[] {down.from(), down.to()}, 0, 2);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void orders(Headline headline) throws IOException {
        Map<String, String> waits = new Delays(outcome).byLateJob();
        Optional<Dates> dates = outcome.reading().dates();
        Details details = outcome.reading().details();
        json.writeArrayFieldStart("orders");
        for (JobRow row : outcome.jobRows()) {

            json.writeStartObject();
            json.writeStringField("id", row.job().id());
            json.writeStringField("family", row.job().family().orElse(""));
            JsonText.optional(json, "due", row.job().due());
            json.writeStringField("promised", row.shownEnd(dates));
            json.writeNumberField("delay", Math.max(row.tardiness(), row.overrun()));
            json.writeNumberField("lots", row.job().lots());
            json.writeStringField("deadlineText", row.shownDeadline(dates));
            json.writeStringField("missed", row.overrun() > 0 ? headline.length(row.overrun()) : "");
            json.writeStringField("dueText", row.shownDue(dates));
            json.writeStringField(
                    "late", row.isLate() ? headline.length(row.tardiness() > 0 ? row.tardiness() : row.overrun()) : "");
            json.writeStringField("why", waits.getOrDefault(row.job().id(), ""));
            List<Cell> cells = details.cells().apply(row.job().id(), 0);
            Map<String, String> more = new LinkedHashMap<>();
            IntStream.range(0, cells.size())
                    .filter(k -> !cells.get(k).isEmpty())
                    .forEach(k -> more.put(details.titles().get(k), cells.get(k).text()));
            PlanView.lines(json, "more", more);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void operations() throws IOException {
        Problem problem = outcome.problem();
        Map<String, Job> jobs = outcome.jobsById();
        List<String> machines = problem.machines();
        json.writeArrayFieldStart("operations");
        for (int k = 0; k < outcome.schedule().operations().size(); k++) {
            Operation operation = outcome.schedule().operations().get(k);
            OperationDetail detail = outcome.schedule().details().get(k);
            Job job = Objects.requireNonNull(jobs.get(operation.job()));
            int machine = machines.indexOf(operation.machine());
            int[] able = switch (problem.shop()) {
                case JOB ->
                    job.route().get(detail.step() - 1).times().keySet().stream()
                            .mapToInt(machines::indexOf)
                            .toArray();
                case PARALLEL ->
                    IntStream.range(0, machines.size()).filter(job::runsOn).toArray();
                case SINGLE, FLOW -> new int[] {machine};
            };
            json.writeStartObject();
            json.writeStringField("job", operation.job());
            json.writeNumberField("step", detail.step());
            json.writeNumberField("lot", detail.lot());
            json.writeNumberField("quantity", detail.quantity());
            json.writeNumberField("machine", machine);
            json.writeFieldName("times");
            json.writeArray(
                    new double[] {
                        detail.maintenanceStart().orElse(detail.setupStart()),
                        detail.setupStart(),
                        detail.setupEnd(),
                        operation.start(),
                        operation.end()
                    },
                    0,
                    5);
            if (detail.maintenanceStart().isPresent()) {
                json.writeNumberField("maintenanceEnd", detail.machineFree());
            }
            if (Outcome.isStaffed(problem)) {
                json.writeStringField("with", ResourceColumn.line(problem, detail));
            }
            json.writeFieldName("able");
            json.writeArray(able, 0, able.length);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
