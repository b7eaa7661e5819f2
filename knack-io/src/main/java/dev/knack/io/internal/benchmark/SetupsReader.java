package dev.knack.io.internal.benchmark;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.Parameter;
import dev.knack.model.Shop;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The layouts with a setup from each job to each other. Every job becomes a family of its own. */
final class SetupsReader {
    private static final String FIRST = "0";
    private static final List<String> LABELS =
            List.of("process times:", "weights:", "duedates:", "setup times:", "end problem specification");

    private SetupsReader() {}

    /** Empty where the lines have neither layout's marks. */
    static Optional<Draft> read(String name, List<Line> all) {
        List<Line> lines = all.stream().filter(line -> !line.isComment()).toList();
        List<String> texts = lines.stream()
                .map(line -> line.isNumeric() ? "" : line.text().toLowerCase(Locale.ROOT))
                .toList();
        if (texts.contains("begin problem specification")) {
            return Optional.of(oneMachine(name, lines, texts));
        }
        boolean unrelated = texts.contains("ssd")
                && lines.get(0).numbers().length == 3
                && lines.get(1).numbers().length == 1;
        return unrelated ? Optional.of(unrelated(name, lines, texts.indexOf("ssd"))) : Optional.empty();
    }

    /** Cicirello's. The setup before the first job comes from a past job that took no time. */
    private static Draft oneMachine(String name, List<Line> lines, List<String> texts) {
        int[] labels = LABELS.stream().mapToInt(texts::indexOf).toArray();
        for (int k = 0; k < labels.length; k++) {
            if (labels[k] < (k == 0 ? 0 : labels[k - 1] + 2)) {
                throw new InvalidInputException("the line " + Words.quote(LABELS.get(k))
                        + " is missing, or does not follow the block before it; add the rest of the file");
            }
        }
        List<Tokens> blocks = IntStream.range(0, 4)
                .mapToObj(k -> new Tokens(lines.subList(labels[k] + 1, labels[k + 1])))
                .toList();
        Draft draft = new Draft(name);
        while (blocks.get(0).hasMore()) {
            String id = Integer.toString(draft.jobs.size() + 1);
            draft.jobs.add(Job.builder(id)
                    .family(id)
                    .time(blocks.get(0).time("a time"))
                    .weight(blocks.get(1).time("a weight"))
                    .due(blocks.get(2).time("a due date"))
                    .build());
        }
        blocks.get(1).end();
        blocks.get(2).end();
        long jobs = draft.jobs.size();
        Set<Long> pairs = new HashSet<>();
        for (Tokens setups = blocks.get(3); setups.hasMore(); setups.endLine("the setup")) {
            int from = setups.whole("a job's number", -1, jobs - 1);
            int to = setups.whole("a job's number", 0, jobs - 1);
            draft.builder.changeover(
                    Integer.toString(from + 1), Integer.toString(to + 1), Parameter.of(setups.time("a setup")));
            if (from != to && !pairs.add(from * jobs + to)) {
                throw setups.fault("this pair of jobs is given twice; keep one");
            }
        }
        if (pairs.size() < jobs * jobs) {
            throw lines.get(labels[3])
                    .fault("there are " + pairs.size() + " setups for the " + jobs * jobs + " pairs; add the rest");
        }
        draft.builder.past(
                "1", List.of(Job.builder("past 1").time(0).family(FIRST).build()));
        draft.objective = Objective.of(Measure.WEIGHTED_TARDINESS);
        draft.notes.add(
                Note.of(
                        "format",
                        "Read as one machine with setups between jobs. The file's job 0 is job 1 here, and the first setup comes from a past job, which takes position 1."));
        return draft;
    }

    /** Vallada and Ruiz's: a row of machine and time pairs for each job, and after "SSD" a matrix for each machine. */
    private static Draft unrelated(String name, List<Line> lines, int mark) {
        Tokens tokens = new Tokens(lines.subList(0, mark));
        int jobs = tokens.count("the number of jobs");
        int machines = tokens.count("the number of machines");
        tokens.checkSize(jobs, machines);
        tokens.whole("the number of stages", 1, 1);
        tokens.whole("the number of machines", machines, machines);
        Draft draft = new Draft(name);
        while (draft.jobs.size() < jobs) {
            double[] times = new double[machines];
            for (int machine = 0; machine < machines; machine++) {
                tokens.whole("the machine's number", machine, machine);
                times[machine] = tokens.time("a time");
            }
            tokens.endLine("the job");
            String id = Integer.toString(draft.jobs.size() + 1);
            draft.jobs.add(Job.builder(id).family(id).times(times).build());
        }
        tokens.end();
        List<Line> rest = lines.subList(mark + 1, lines.size());
        if (rest.size() != machines * (jobs + 1L)) {
            throw lines.get(mark)
                    .fault("for each of the " + Words.count(machines, "machine") + " a title and "
                            + Words.count(jobs, "row") + " must follow; correct the matrices");
        }
        for (int from = 0; from < jobs; from++) {
            int row = from + 1;
            List<Tokens> rows = IntStream.range(0, machines)
                    .mapToObj(machine -> new Tokens(List.of(rest.get(machine * (jobs + 1) + row))))
                    .toList();
            for (int to = 0; to < jobs; to++) {
                Parameter time = Parameter.of(
                        rows.stream().map(own -> own.time("a setup")).toList());
                if (to != from) {
                    draft.builder.changeover(Integer.toString(row), Integer.toString(to + 1), time);
                }
            }
            rows.forEach(Tokens::end);
        }
        draft.builder.shop(Shop.PARALLEL);
        draft.machines(machines);
        draft.parallel = true;
        draft.objective = Objective.of(Measure.MAKESPAN);
        draft.notes.add(Note.of("format", "Read as unrelated parallel machines with setups between jobs."));
        return draft;
    }
}
