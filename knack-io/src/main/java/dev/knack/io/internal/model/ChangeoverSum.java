package dev.knack.io.internal.model;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds tables of changeovers to a problem. Each goes by one trait of the jobs, such as the mould or the colour, and their times add up.
 * The model has one family for each job, so a family here is a combination of those traits.
 */
record ChangeoverSum(PlantData plant, boolean familiesCount, Details details, List<Note> notes) {

    Problem addTo(Problem problem) {
        List<ChangeoverTable> tables = plant.changeovers().stream()
                .map(list -> new ChangeoverTable(list, problem.machines(), details))
                .toList();
        String own = plant.otherColumns().family();
        boolean keeps = familiesCount
                && problem.jobs().stream().anyMatch(job -> job.family().isPresent());
        List<String> traits = Stream.concat(
                        keeps ? Stream.of(own) : Stream.of(), tables.stream().map(table -> table.list.trait()))
                .distinct()
                .toList();
        Map<List<String>, List<String>> spellings = new LinkedHashMap<>();
        Function<Job, List<String>> combination = job -> {
            List<String> values =
                    traits.stream().map(trait -> value(job, trait, own, tables)).toList();
            List<String> key = values.stream().map(Names::key).toList();
            spellings.putIfAbsent(key, values);
            return key;
        };
        List<List<String>> ofJobs = problem.jobs().stream().map(combination).toList();
        Map<String, List<List<String>>> ofPasts = new HashMap<>();
        problem.pasts()
                .forEach((machine, past) ->
                        ofPasts.put(machine, past.stream().map(combination).toList()));
        boolean firstDecides =
                spellings.keySet().stream().map(key -> key.get(0)).distinct().count() == spellings.size();
        Map<List<String>, String> families = new LinkedHashMap<>();
        spellings.forEach((key, values) -> families.put(
                key,
                firstDecides && !values.get(0).isEmpty()
                        ? values.get(0)
                        : String.join("", values).isEmpty() ? "" : String.join(" / ", values)));
        BiFunction<Job, List<String>, Job> renamed = (job, key) ->
                families.getOrDefault(key, "").isEmpty() || job.family().equals(Optional.ofNullable(families.get(key)))
                        ? job
                        : job.toBuilder()
                                .family(Objects.requireNonNull(families.get(key)))
                                .build();
        Problem.Builder builder = problem.toBuilder()
                .jobs(IntStream.range(0, ofJobs.size())
                        .mapToObj(k -> renamed.apply(problem.jobs().get(k), ofJobs.get(k)))
                        .toList());
        problem.pasts()
                .forEach((machine, past) -> builder.past(
                        machine,
                        IntStream.range(0, past.size())
                                .mapToObj(k -> renamed.apply(
                                        past.get(k),
                                        Objects.requireNonNull(ofPasts.get(machine))
                                                .get(k)))
                                .toList()));
        if (traits.size() == 1 && tables.size() == 1 && !tables.get(0).hasWildcards()) {
            addListed(builder, tables.get(0), families);
        } else {
            addSums(builder, tables, traits, families);
        }
        tables.forEach(table -> describe(table, spellings, traits.indexOf(table.list.trait())));
        if (keeps && !firstDecides) {
            notes.add(Note.warning(
                    "changeover-family",
                    "a change of " + String.join(" or ", traits.subList(1, traits.size()))
                            + " counts as a change of family too, so ramp-up and learning start afresh at it."));
        }
        return builder.build();
    }

    /** What a machine ran last is one text, which may name a job or list its traits. */
    private String value(Job job, String trait, String family, List<ChangeoverTable> tables) {
        List<Cell> cells = details.cells().apply(job.id(), 1);
        String text = job.family().orElse("");
        if (cells.isEmpty() && job.id().equals(PlantModel.LAST)) {
            List<Cell> named = details.cells().apply(text, 1);
            if (!named.isEmpty() && details.titles().contains(trait)) {
                return named.get(details.titles().indexOf(trait)).name();
            }
            return Pattern.compile("[,;+]| / ")
                    .splitAsStream(text)
                    .map(String::strip)
                    .filter(part -> tables.stream()
                            .anyMatch(table ->
                                    table.list.trait().equals(trait) && table.names.containsKey(Names.key(part))))
                    .findFirst()
                    .orElse(trait.equals(family) || tables.size() == 1 ? text : "");
        }
        if (trait.equals(ChangeoverList.JOB)) {
            return job.id();
        }
        int column = trait.equals(family) ? -1 : details.titles().indexOf(trait);
        return column < 0 || cells.isEmpty()
                ? text
                : cells.get(column).isBlank() ? "" : cells.get(column).name();
    }

    /** All of one table's pairs, also those that today's jobs do not need. */
    private static void addListed(Problem.Builder builder, ChangeoverTable table, Map<List<String>, String> families) {
        Map<String, String> names = new HashMap<>(table.names);
        families.forEach((key, name) -> names.put(key.get(0), name));
        table.times.forEach((from, row) -> row.forEach((to, own) -> builder.changeover(
                Objects.requireNonNull(names.get(from)),
                Objects.requireNonNull(names.get(to)),
                ByMachine.parameter(Arrays.asList(own), time -> time == null ? 0 : time))));
    }

    private static void addSums(
            Problem.Builder builder,
            List<ChangeoverTable> tables,
            List<String> traits,
            Map<List<String>, String> families) {
        List<List<String>> named = families.keySet().stream()
                .filter(key -> !families.getOrDefault(key, "").isEmpty())
                .toList();
        builder.changeovers(new ChangeoverRule(
                named.stream().map(key -> families.getOrDefault(key, "")).toList(),
                tables.stream()
                        .map(table -> table.part(named.stream()
                                .map(key -> key.get(traits.indexOf(table.list.trait())))
                                .toList()))
                        .toList()));
    }

    private void describe(ChangeoverTable table, Map<List<String>, List<String>> spellings, int place) {
        String name = Words.quote(table.list.name());
        Set<String> used = spellings.keySet().stream()
                .flatMap(key -> table.matching(key.get(place)).stream())
                .collect(Collectors.toSet());
        List<String> idle = table.names.entrySet().stream()
                .filter(own -> !used.contains(own.getKey()))
                .map(own -> Words.quote(own.getValue()))
                .toList();
        if (!idle.isEmpty()) {
            notes.add(Note.warning(
                    "unused-changeovers",
                    name + " has changeovers for " + Words.some(idle, 4)
                            + ", which no job has; if that is a slip, spell them alike."));
        }
        List<String> missing = spellings.entrySet().stream()
                .filter(own -> !own.getKey().get(place).isEmpty()
                        && table.matching(own.getKey().get(place)).isEmpty())
                .map(own -> Words.quote(own.getValue().get(place)))
                .distinct()
                .toList();
        if (!missing.isEmpty() && (table.hasWildcards() || plant.changeovers().size() > 1)) {
            notes.add(Note.warning(
                    "missing-changeovers",
                    name + " does not name " + Words.some(missing, 4) + ", so it gives no changeover for that."));
        }
        warnOfFreePairs(table, spellings, place);
    }

    /** The search seeks out the changes that cost nothing, so a gap in the table shapes the plan. */
    private void warnOfFreePairs(ChangeoverTable table, Map<List<String>, List<String>> spellings, int place) {
        Map<String, String> named = new LinkedHashMap<>();
        spellings.forEach((key, values) -> named.putIfAbsent(key.get(place), Words.quote(values.get(place))));
        named.keySet().removeIf(key -> key.isEmpty() || table.matching(key).isEmpty());
        // Two of each kind are enough: those that the same names stand for behave alike.
        Map<List<String>, Integer> seen = new HashMap<>();
        named.keySet().removeIf(key -> seen.merge(table.matching(key), 1, Integer::sum) > 2);
        named.keySet().stream()
                .flatMap(from -> named.keySet().stream()
                        .filter(to -> !to.equals(from) && !table.lists(from, to))
                        .limit(1)
                        .map(to -> named.get(from) + " to " + named.get(to)))
                .findFirst()
                .ifPresent(pair -> notes.add(Note.warning(
                        "free-changeovers",
                        Words.quote(table.list.name())
                                + " has no time for some changes, such as " + pair
                                + ", so they take none; write 0 if that is right, and a long time for one to avoid.")));
    }
}
