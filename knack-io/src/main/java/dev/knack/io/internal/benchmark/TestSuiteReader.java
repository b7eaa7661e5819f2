package dev.knack.io.internal.benchmark;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.sheet.Numbers;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Objective;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import dev.knack.model.Tool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CSPLib's problem 73, as Prolog facts: tests that each take one of some machines, and hold resources that no other test can use meanwhile. */
final class TestSuiteReader {
    private static final Pattern MARK = Pattern.compile("(?m)^[ \\t]*+(?:test|embedded_board)\\([ \\t]*+'");
    private static final String NAME = "\\s*+'([^']*+)'\\s*+";
    private static final String NAMES = "\\s*+\\[([^\\]]*+)]\\s*+";
    private static final Pattern TEST = fact("test", NAME + ",([^,]*+)," + NAMES + "," + NAMES + "(?:,[^()]*+)?");
    private static final Pattern MACHINE = fact("embedded_board", NAME);
    private static final Pattern RESOURCE = fact("resource", NAME + ",\\s*+(\\d++)\\s*+");
    private static final Pattern QUOTED = Pattern.compile(NAME);

    /** These say nothing of the schedule. */
    private static final Pattern OTHER = fact("testsetup", "[^()]*+");

    private TestSuiteReader() {}

    private static Pattern fact(String name, String arguments) {
        return Pattern.compile(name + "\\(" + arguments + "\\)\\s*+\\.\\s*+(?:%.*+)?");
    }

    static boolean recognises(String top) {
        return MARK.matcher(top).find();
    }

    static Draft read(String name, List<Line> lines) {
        Set<String> machines = new LinkedHashSet<>();
        Set<String> resources = new LinkedHashSet<>();
        List<Line> tests = new ArrayList<>();
        for (Line line : lines) {
            Matcher machine = MACHINE.matcher(line.text());
            Matcher resource = RESOURCE.matcher(line.text());
            if (TEST.matcher(line.text()).matches()) {
                tests.add(line);
            } else if (machine.matches()) {
                machines.add(machine.group(1));
            } else if (resource.matches()) {
                if (!resource.group(2).equals("1")) {
                    throw line.fault("a resource serves one test at a time; give it the capacity 1");
                }
                resources.add(resource.group(1));
            } else if (!line.text().startsWith("%")
                    && !line.isComment()
                    && !OTHER.matcher(line.text()).matches()) {
                throw line.fault(
                        "this is no whole fact of a test, an embedded_board or a resource; write one on each line,"
                                + " as in test('t1', 509, ['m1'], ['r2'], 'fam1', 1).");
            }
        }
        if (machines.isEmpty()) {
            throw new InvalidInputException("the tests have no machine; add one, as in embedded_board('m1').");
        }
        Sizes.checkJobs(tests.size(), machines.size());
        Draft draft = new Draft(name);
        for (Line line : tests) {
            draft.jobs.add(Job.builder(Integer.toString(draft.jobs.size() + 1))
                    .route(List.of(step(line, machines, resources)))
                    .build());
        }
        draft.builder.shop(Shop.JOB).tools(resources.stream().map(Tool::of).toList());
        draft.machines(List.copyOf(machines));
        draft.objective = Objective.of(Measure.MAKESPAN);
        draft.notes.add(Note.of(
                "format",
                "Read as tests on parallel machines, numbered in the file's order. Their resources are tools."));
        return draft;
    }

    /** A test that names no machine can take any. */
    private static RouteStep step(Line line, Set<String> machines, Set<String> resources) {
        MatchResult test = TEST.matcher(line.text()).results().findFirst().orElseThrow();
        double time = Numbers.parse(test.group(2).strip());
        if (!(time >= 0)) {
            throw line.fault("the time is " + Words.quote(test.group(2).strip()) + "; give a number of 0 or more");
        }
        List<String> allowed = names(line, test.group(3), "machine", machines);
        List<String> held = names(line, test.group(4), "resource", resources);
        Map<String, Double> times = new LinkedHashMap<>();
        (allowed.isEmpty() ? machines : allowed).forEach(machine -> times.put(machine, time));
        return RouteStep.on(times)
                .withTools(held.stream().distinct().map(List::of).toList());
    }

    private static List<String> names(Line line, String list, String kind, Set<String> known) {
        List<String> names = new ArrayList<>();
        for (String entry : list.isBlank() ? new String[0] : list.split(",", -1)) {
            Matcher quoted = QUOTED.matcher(entry);
            if (!quoted.matches()) {
                throw line.fault(
                        Words.quote(entry.strip()) + " is no name in quotes; write the list as in ['m1','m2']");
            }
            if (!known.contains(quoted.group(1))) {
                throw line.fault(Words.unknown(kind, quoted.group(1), known));
            }
            names.add(quoted.group(1));
        }
        return names;
    }
}
