package dev.knack.io.internal.benchmark;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Taillard's own layout of job shops: the sizes, seeds and bounds, then "Times" and "Machines" with a row for each job; then the next instance. */
final class TaillardJobShops {
    /** His open shops have the same two matrices, under other words. */
    private static final Pattern OWN_WORDS = Pattern.compile(
            "(?im)^[ \\t#]*+nb of jobs, *+nb of machines, *+time seed|^[ \\t]*+\\d++[ \\t]++\\d[\\d \\t]*+\\R\\s*+times[ \\t:]*+$");

    private final List<Line> lines;
    private int next;

    private TaillardJobShops(List<Line> lines) {
        this.lines = lines;
    }

    static boolean recognises(String top) {
        return OWN_WORDS.matcher(top).find();
    }

    static List<Draft> read(String name, List<Line> lines) {
        TaillardJobShops reader = new TaillardJobShops(
                lines.stream().filter(line -> !line.isComment()).toList());
        List<Draft> drafts = new ArrayList<>();
        while (reader.skipProse()) {
            drafts.add(reader.instance(name));
        }
        for (int k = 0; drafts.size() > 1 && k < drafts.size(); k++) {
            drafts.get(k).builder.name(name + "_" + (k + 1));
        }
        return drafts;
    }

    /** Returns whether another instance follows. */
    private boolean skipProse() {
        for (; next < lines.size() && !lines.get(next).isNumeric(); next++) {
            Line line = lines.get(next);
            if (line.text().matches("(?i)(times|machines)[\\s:]*+|\\d.*")) {
                throw line.fault(
                        "an instance begins with its numbers of jobs and machines; give a line of those alone");
            }
        }
        return next < lines.size();
    }

    /** Returns the numbers of jobs and machines. */
    static int[] checkedSizes(Line header) {
        Tokens tokens = new Tokens(List.of(header));
        if (header.numbers().length < 2) {
            throw header.fault("an instance begins with its numbers of jobs and machines; give both");
        }
        int[] sizes = {tokens.count("the number of jobs"), tokens.count("the number of machines")};
        tokens.checkSize(sizes[0], sizes[1]);
        return sizes;
    }

    private Draft instance(String name) {
        Line header = lines.get(next++);
        int[] sizes = checkedSizes(header);
        List<Line> times = matrix("Times", header, sizes[0], sizes[1]);
        List<Line> machines = matrix("Machines", header, sizes[0], sizes[1]);
        return RoutedReader.timesAndMachines(name, times, machines);
    }

    private List<Line> matrix(String title, Line header, int jobs, int machines) {
        Line titled = take(header, "the line " + Words.quote(title));
        if (!titled.text().matches("(?i)" + title + "[\\s:]*+")) {
            throw titled.fault("the header in line " + header.number() + " calls for the line " + Words.quote(title)
                    + " here; add it, or correct the header or the rows above");
        }
        List<Line> rows = new ArrayList<>();
        while (rows.size() < jobs) {
            Line row = take(header, "row " + (rows.size() + 1) + " of " + Words.quote(title));
            if (row.numbers().length != machines) {
                throw row.fault("the header in line " + header.number() + " calls for a row of "
                        + Words.count(machines, "number") + " here; correct the row or the header");
            }
            rows.add(row);
        }
        return rows;
    }

    private Line take(Line header, String what) {
        if (next == lines.size()) {
            throw header.fault("the file ends where " + what + " is due; add the rest, or correct the header");
        }
        return lines.get(next++);
    }
}
