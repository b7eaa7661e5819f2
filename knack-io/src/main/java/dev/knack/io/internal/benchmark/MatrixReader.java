package dev.knack.io.internal.benchmark;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.ReadOptions.Layout;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Flow and job shops: a header with the numbers of jobs and machines, a matrix, and perhaps a "Reldue" block; then the next
 * instance. Prose may stand between instances, but not within a matrix.
 */
final class MatrixReader {
    private static final Pattern INSTANCE = Pattern.compile("instance\\s+(\\S+)");

    private final String fileName;
    private final List<Line> lines;
    private final ReadOptions options;
    private final boolean takesUnevenRoutes;
    private int next;

    MatrixReader(String fileName, List<Line> lines, ReadOptions options, boolean takesUnevenRoutes) {
        this.fileName = fileName;
        this.lines = lines;
        this.options = options;
        this.takesUnevenRoutes = takesUnevenRoutes;
    }

    List<Draft> read() {
        List<Draft> drafts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String name = skipProse(); next < lines.size(); name = skipProse()) {
            drafts.add(instance());
            names.add(name);
        }
        for (int k = 0; k < drafts.size(); k++) {
            String numbered = drafts.size() == 1 ? fileName : fileName + "_" + (k + 1);
            drafts.get(k).builder.name(names.get(k).isEmpty() ? numbered : names.get(k));
        }
        return drafts;
    }

    /** Returns the instance name that the prose gives, if any. */
    private String skipProse() {
        String name = "";
        for (; next < lines.size() && !lines.get(next).isNumeric(); next++) {
            Line line = lines.get(next);
            if (line.text()
                    .matches(
                            "(?i)(reldue|ssd|due ?dates?|weights?|releases?)\\W*|[-\\d.]+(\\s+[-\\d.]\\S*)+(\\s.*)?")) {
                throw line.fault(
                        "this is neither prose nor a part of an instance that Knack knows; correct or remove it");
            }
            Matcher named = INSTANCE.matcher(line.text());
            name = named.matches() ? named.group(1) : name;
        }
        return name;
    }

    private Draft instance() {
        Line header = lines.get(next++);
        double[] sizes = header.numbers();
        if (sizes.length == 1 && next < lines.size() && lines.get(next).numbers().length == 1) {
            sizes = new double[] {sizes[0], lines.get(next++).numbers()[0]};
        }
        if (!isHeader(sizes)) {
            throw header.fault(
                    "an instance begins with its numbers of jobs and machines; correct those, remove this line,"
                            + " or make the file a table with a header row");
        }
        checkSize(header, sizes);
        int jobs = (int) sizes[0];
        int machines = (int) sizes[1];
        boolean taillard = sizes.length == 5;
        for (; next < lines.size() && !lines.get(next).isNumeric(); next++) {
            Line line = lines.get(next);
            taillard |= line.text().toLowerCase(Locale.ROOT).contains("processing times");
            if (!line.isComment() && !Character.isLetter(line.text().charAt(0))) {
                throw line.fault("a row of times was expected; give numbers alone");
            }
        }
        if (!taillard && holdsRoutes(jobs, machines)) {
            return RoutedReader.pairs(fileName, machines, rows(header, jobs, 2 * machines));
        }
        if (takesUnevenRoutes && UnevenRoutes.fit(nextRows(jobs), jobs, machines)) {
            List<Line> rows = nextRows(jobs);
            next += lines.subList(next, lines.size()).indexOf(rows.get(jobs - 1)) + 1;
            return UnevenRoutes.read(fileName, machines, rows);
        }
        Draft draft = new Draft(fileName);
        List<Job.Builder> made = matrix(header, jobs, machines, taillard, draft);
        draft.machines(machines);
        draft.objective = Objective.of(Measure.MAKESPAN);
        if (next < lines.size() && lines.get(next).text().equalsIgnoreCase("reldue")) {
            next++;
            dates(rows(header, jobs, 4), made, draft);
        }
        made.forEach(job -> draft.jobs.add(job.build()));
        return draft;
    }

    static void checkSize(Line header, double[] sizes) {
        try {
            if (isHeader(sizes)) {
                Sizes.checkJobs((long) sizes[0], (long) sizes[1]);
            }
        } catch (InvalidInputException e) {
            throw header.fault(String.valueOf(e.getMessage()));
        }
    }

    static boolean isHeader(double[] sizes) {
        return (sizes.length == 2 || sizes.length == 5) && isCount(sizes[0]) && isCount(sizes[1]);
    }

    private static boolean isCount(double value) {
        return value >= 1 && value == Math.rint(value);
    }

    /** Whether a row of machine and time pairs follows for each job, and they do not all visit the machines in order. */
    private boolean holdsRoutes(int jobs, int machines) {
        List<Line> rows = nextRows(jobs);
        return rows.size() == jobs
                && rows.stream().allMatch(row -> row.numbers().length == 2 * machines && namesMachines(row, machines))
                && !rows.stream().allMatch(MatrixReader::countsMachines);
    }

    private List<Line> nextRows(int most) {
        return lines.subList(next, lines.size()).stream()
                .filter(line -> !line.isComment())
                .limit(most)
                .toList();
    }

    static boolean namesMachines(Line row, int machines) {
        return IntStream.range(0, row.numbers().length / 2)
                .mapToDouble(k -> row.numbers()[2 * k])
                .allMatch(number -> isCount(number + 1) && number <= machines);
    }

    private List<Job.Builder> matrix(Line header, int jobs, int machines, boolean taillard, Draft draft) {
        int width = next < lines.size() ? lines.get(next).numbers().length : 0;
        boolean pairs = width == 2 * machines && countsMachines(lines.get(next)) && (width != jobs || nextAlsoCounts());
        boolean byMachine = !pairs && width == jobs && (jobs != machines || options.layout != Layout.JOBS_IN_ROWS);
        if (options.layout == (byMachine ? Layout.JOBS_IN_ROWS : Layout.MACHINES_IN_ROWS)) {
            throw header.fault(
                    "rows of " + width + " numbers do not fit --layout for these sizes; leave the option out");
        }
        List<Line> rows = rows(
                header,
                byMachine ? machines : jobs,
                byMachine ? jobs : pairs || width == 2 * machines ? width : machines);
        if (!pairs && !byMachine && width != machines) {
            throw notInOrder(rows.get(0));
        }
        String way =
                "a row for each " + (byMachine ? "machine" : "job") + (pairs ? ", of machine and time pairs." : ".");
        boolean doubtful = jobs == machines && jobs > 1 && !pairs && !taillard && options.layout == null;
        draft.notes.add(
                doubtful
                        ? Note.warning(
                                        "layout",
                                        "the matrix is square and could be read two ways. It was read with " + way)
                                .or("layout", "jobs-in-rows", "takes the other")
                        : Note.of(
                                "format",
                                "Read as a flow-shop benchmark with " + way
                                        + (pairs && options.shop != Shop.JOB
                                                ? " All jobs visit the machines in order; --shop job lets each machine have an order of its own."
                                                : "")));
        List<Job.Builder> made = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            if (pairs && !countsMachines(rows.get(job))) {
                throw notInOrder(rows.get(job));
            }
            double[] times = new double[machines];
            for (int machine = 0; machine < machines; machine++) {
                Line row = rows.get(byMachine ? machine : job);
                times[machine] = row.numbers()[byMachine ? job : pairs ? 2 * machine + 1 : machine];
                if (times[machine] < 0) {
                    throw row.fault("the time " + Words.number(times[machine]) + " is negative; give 0 or more");
                }
            }
            made.add(Job.builder(Integer.toString(job + 1)).times(times));
        }
        return made;
    }

    private static InvalidInputException notInOrder(Line row) {
        return row.fault(
                "these machine and time pairs name a machine that the header does not have, or another job's row is missing or of another length; correct the rows or the header");
    }

    private boolean nextAlsoCounts() {
        return next + 1 < lines.size() && lines.get(next + 1).isNumeric() && countsMachines(lines.get(next + 1));
    }

    /** Whether every other number counts the machines, from 0 or from 1. */
    private static boolean countsMachines(Line row) {
        double[] numbers = row.numbers();
        return (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(0, numbers.length / 2).allMatch(k -> numbers[2 * k] == numbers[0] + k);
    }

    private List<Line> rows(Line header, int count, int width) {
        List<Line> rows = new ArrayList<>();
        while (rows.size() < count) {
            if (next == lines.size()) {
                throw header.fault("the file ends after " + rows.size() + " of the " + count
                        + " rows that this header calls for; add the rest, or correct the header");
            }
            Line row = lines.get(next++);
            if (row.numbers().length == width) {
                rows.add(row);
            } else if (!row.isComment()) {
                throw row.fault("the header in line " + header.number() + " calls for a row of "
                        + Words.count(width, "number") + " here; correct the row or the header");
            }
        }
        return rows;
    }

    /** Each row is release, due date, an unused number and weight, with -1 where one is absent. */
    private static void dates(List<Line> rows, List<Job.Builder> jobs, Draft draft) {
        for (int job = 0; job < jobs.size(); job++) {
            double[] numbers = rows.get(job).numbers();
            try {
                jobs.get(job).release(numbers[0] == -1 ? 0 : numbers[0]).weight(numbers[3] == -1 ? 1 : numbers[3]);
            } catch (InvalidInputException e) {
                throw e.at("line " + rows.get(job).number());
            }
            if (numbers[1] != -1) {
                jobs.get(job).due(numbers[1]);
                draft.objective = Objective.of(Measure.TOTAL_TARDINESS);
            }
        }
        if (rows.stream().anyMatch(row -> row.numbers()[3] != -1)) {
            draft.notes.add(Note.of(
                    "format",
                    "The file's weights count only in a weighted objective, such as --objective weighted-tardiness."));
        }
    }
}
