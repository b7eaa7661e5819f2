package dev.knack.io.internal.read;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.message.Note;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of what is valid but probably a slip: families spelt two ways or missing from the changeovers, and dates that lost their format. */
final class Doubts {
    private static final int MOST = 5;
    private static final int ROWS_OF_CHANGEOVERS = 20;
    private static final int FEWEST_FOR_SCALE = 5;
    private static final double OUT_OF_SCALE = 4;
    private static final double LONG_WAIT_HOURS = 8;

    private Doubts() {}

    static List<Note> of(Reading reading) {
        Problem problem = reading.problem();
        Set<String> used = new LinkedHashSet<>();
        problem.jobs().forEach(job -> job.family().ifPresent(used::add));
        problem.pasts()
                .values()
                .forEach(past -> past.stream()
                        .skip(Math.max(0, past.size() - 1L))
                        .forEach(job -> job.family().ifPresent(used::add)));
        Set<String> listed = ChangeoverRule.named(problem.changeovers());
        List<Note> doubts = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        Stream.concat(used.stream(), listed.stream()).distinct().forEach(family -> {
            String other = spellings.putIfAbsent(folded(family), family);
            if (other != null) {
                doubts.add(Note.warning(
                        "two-spellings",
                        Words.quote(other) + " and " + Words.quote(family)
                                + " count as two families; if they are one, spell them alike."));
            }
        });
        if (!listed.isEmpty()) {
            used.stream()
                    .filter(family -> !listed.contains(family))
                    .forEach(family -> doubts.add(Note.warning(
                            "missing-changeovers",
                            "the changeovers do not name the family " + Words.quote(family) + ", so it needs none.")));
            if (problem.jobs().stream().anyMatch(job -> job.family().isEmpty())) {
                doubts.add(Note.warning("no-family", "jobs without a family need no changeover."));
            }
        }
        Set<String> awaited =
                problem.jobs().stream().flatMap(job -> job.after().stream()).collect(Collectors.toSet());
        List<String> undated = problem.objective().terms().keySet().stream().anyMatch(Measure::needsDueDates)
                ? problem.jobs().stream()
                        .filter(job -> job.due().isEmpty() && !awaited.contains(job.id()))
                        .map(job -> Words.quote(job.id()))
                        .toList()
                : List.of();
        if (!undated.isEmpty()) {
            doubts.add(
                    0,
                    Note.warning(
                            "no-due-date", "a job without a due date is never late: " + Words.some(undated, 5) + "."));
        }
        if (!problem.maintenance().isEmpty()
                && problem.maintenance().values().stream()
                        .allMatch(kind -> kind.life().isEmpty())
                && problem.effects().stream().noneMatch(Doubts::countsSinceMaintenance)) {
            doubts.add(
                    0,
                    Note.warning(
                            "idle-maintenance",
                            "maintenance restores nothing here; add --wear or --tool-life, or give an effect since=maintenance."));
        }
        if (reading.dates().filter(dates -> !dates.dues().isEmpty()).isEmpty() && looksLikeDayNumbers(problem)) {
            doubts.add(
                    0,
                    Note.warning(
                            "day-numbers",
                            "the due dates look like a spreadsheet's day numbers, but count as times; if they are dates, format them as dates."));
        }
        return Stream.concat(
                        reading.dates().stream().flatMap(dates -> ofDates(problem, dates).stream()),
                        doubts.stream().limit(MOST))
                .toList();
    }

    /** What a person would notice on a glance at the calendar. */
    private static List<Note> ofDates(Problem problem, Dates dates) {
        List<Note> doubts = new ArrayList<>();
        WorkCalendar calendar = dates.calendar();
        calendar.shifts.ifPresent(shifts -> shifts.oddLength()
                .ifPresent(hours -> doubts.add(Note.warning(
                        "long-shift",
                        "a shift lasts " + hours + " hours; if it ends in the afternoon, write 17:00 or 5pm."))));
        double hours = calendar.unit.seconds / 3_600.0;
        double wait = calendar.shifts.isEmpty()
                ? 0
                : hours
                        * problem.jobs().stream()
                                .mapToDouble(Doubts::longestWait)
                                .max()
                                .orElse(0);
        if (wait > LONG_WAIT_HOURS) {
            doubts.add(Note.warning(
                    "long-wait",
                    "a wait runs only in working hours, and the longest is "
                            + Words.number(Math.rint(10 * wait) / 10)
                            + " hours; if it goes on overnight, as drying does, make it a 'wall-wait'"));
        }
        double changeover = hours
                * problem.changeovers().values().stream()
                        .limit(ROWS_OF_CHANGEOVERS)
                        .flatMap(row -> row.values().stream())
                        .mapToDouble(time -> Collections.max(time.numbers()))
                        .filter(time -> time > 0)
                        .min()
                        .orElse(0);
        if (changeover > LONG_WAIT_HOURS && calendar.unit != Unit.DAYS) {
            doubts.add(Note.warning(
                    "long-changeovers",
                    "even the shortest changeover takes " + Words.number(Math.rint(10 * changeover) / 10)
                            + " hours; if the numbers are minutes, say so in their header or the sheet's name."));
        }
        doubts.addAll(ofDueDates(problem, dates));
        return doubts;
    }

    private static List<Note> ofDueDates(Problem problem, Dates dates) {
        List<Note> doubts = new ArrayList<>();
        WorkCalendar calendar = dates.calendar();
        double hours = calendar.unit.seconds / 3_600.0;
        LocalDate oldest = calendar.start.date().minusMonths(6);
        List<String> stale = dates.dues().entrySet().stream()
                .filter(due -> due.getValue().date().isBefore(oldest))
                .map(due -> Words.quote(due.getKey()))
                .sorted()
                .toList();
        if (!stale.isEmpty()) {
            doubts.add(Note.warning(
                    "old-due-dates",
                    "due over half a year before the plan starts: " + Words.some(stale, 4)
                            + "; check the years, --start and --date-order."));
        }
        double[] dues = problem.jobs().stream()
                .flatMapToDouble(job -> job.due().stream())
                .sorted()
                .toArray();
        double work = dues.length < FEWEST_FOR_SCALE
                ? Double.NaN
                : hours
                        * problem.jobs().size()
                        * problem.jobs().stream()
                                .limit(1_000)
                                .mapToDouble(job -> work(job, problem))
                                .average()
                                .orElse(0);
        double span = dues.length == 0 ? 0 : hours * dues[dues.length / 2];
        if (span > 8
                && (work * OUT_OF_SCALE < span
                        || work > 5 * OUT_OF_SCALE * span * problem.machines().size())) {
            doubts.add(
                    Note.warning(
                            "out-of-scale",
                            "all the work takes about " + Words.number(Math.rint(10 * work) / 10)
                                    + " hours, and the middle due date is " + Math.round(span)
                                    + " working hours away; check the unit of the times, and whether they are for a piece or for a whole order."));
        }
        return doubts;
    }

    private static double longestWait(Job job) {
        double longest = Collections.max(job.waitAfter().numbers());
        for (RouteStep step : job.route()) {
            longest = Math.max(longest, Collections.max(step.waitAfter().numbers()));
        }
        return longest;
    }

    private static double work(Job job, Problem problem) {
        if (!job.route().isEmpty()) {
            return job.route().stream()
                    .filter(RouteStep::needsMachine)
                    .mapToDouble(step -> Collections.min(step.times().values()))
                    .sum();
        }
        DoubleSummaryStatistics times = IntStream.range(0, problem.machines().size())
                .filter(job::runsOn)
                .mapToDouble(job::time)
                .summaryStatistics();
        return problem.shop() == Shop.PARALLEL ? times.getMin() : times.getSum();
    }

    private static boolean countsSinceMaintenance(Effect effect) {
        Parameter since = effect.parameters().get("since");
        return since == null
                ? List.of("wear", "compound").contains(effect.type())
                : since.toString().equals("maintenance");
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s|\\.$", "");
    }

    /** All between the years 2009 and 2064, and close together. */
    private static boolean looksLikeDayNumbers(Problem problem) {
        DoubleSummaryStatistics dues = problem.jobs().stream()
                .flatMapToDouble(job -> job.due().stream())
                .summaryStatistics();
        return dues.getCount() > 0
                && dues.getMin() > 40_000
                && dues.getMax() < 60_000
                && dues.getMax() - dues.getMin() < 1_000;
    }
}
