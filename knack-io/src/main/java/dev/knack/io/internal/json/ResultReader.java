package dev.knack.io.internal.json;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Decoder;
import dev.knack.io.internal.xlsx.XlsxSheets;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import dev.knack.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Reads the solution of an earlier result. */
public final class ResultReader {
    private ResultReader() {}

    public static Solution solution(byte[] file) {
        return SolutionJson.read(result(file));
    }

    /** With its lists in the order of this problem's machines, people and tools. */
    public static Solution solution(byte[] file, Problem problem) {
        Node result = result(file);
        Solution saved = SolutionJson.read(result);
        List<String> machines = problem.sequenceCount() > 1 ? machinesOf(saved, result) : List.of();
        Function<String, List<String>> names =
                key -> result.get(key).map(ProblemReader::texts).orElse(List.of());
        List<String> people =
                problem.workforce().people().stream().map(Person::name).toList();
        List<String> tools = problem.tools().stream().map(Tool::name).toList();
        return Solution.of(rearranged(saved.sequences(), machines, problem.machines()))
                .withSteps(rearranged(saved.steps(), machines, problem.machines()))
                .withLots(rearranged(saved.lots(), machines, problem.machines()))
                .withMaintenance(rearranged(saved.maintenance(), machines, problem.machines()))
                .withPeople(rearranged(saved.people(), names.apply("personNames"), people))
                .withTools(rearranged(saved.tools(), names.apply("toolNames"), tools));
    }

    /**
     * By sequence, its machine's name, which is empty for an idle one. No names at all unless the operations list the sequences one after
     * another, each on one machine: they do not in a flow shop, or after the sequences were edited.
     */
    private static List<String> machinesOf(Solution saved, Node result) {
        Iterator<Node> operations =
                result.get("operations").map(Node::items).orElse(List.of()).iterator();
        List<String> names = new ArrayList<>();
        for (List<String> jobs : saved.sequences()) {
            String name = "";
            for (String job : jobs) {
                if (!operations.hasNext()) {
                    return List.of();
                }
                Node operation = operations.next();
                String machine = operation.need("machine").text();
                if (!operation.need("job").text().equals(job)
                        || (name.isEmpty() ? names.contains(machine) : !name.equals(machine))) {
                    return List.of();
                }
                name = machine;
            }
            names.add(name);
        }
        return operations.hasNext() ? List.of() : names;
    }

    /** Where no saved name is known, all have been renamed, or none was named, and the order stays. */
    private static <T> List<List<T>> rearranged(List<List<T>> lists, List<String> saved, List<String> wanted) {
        return lists.isEmpty() || Collections.disjoint(saved, wanted)
                ? lists
                : wanted.stream()
                        .map(saved::indexOf)
                        .map(place -> place < 0 || place >= lists.size() ? List.<T>of() : lists.get(place))
                        .toList();
    }

    private static Node result(byte[] file) {
        String text = Decoder.isUnicode(file) && !XlsxSheets.isZip(file) ? Decoder.text(file, null) : "";
        if (!ProblemReader.recognises(text)) {
            throw new InvalidInputException("this is not JSON; give a file written by --out plan.json");
        }
        List<Node> results = Node.all(text, "the result");
        if (results.size() != 1) {
            throw new InvalidInputException(
                    "the file holds " + Words.count(results.size(), "result") + "; keep the one to start from");
        }
        Node result = results.get(0);
        ProblemReader.checkFormat(result);
        if (result.get("sequences").isEmpty()) {
            throw new InvalidInputException(
                    "this is no result, since it has no 'sequences'; give a file written by --out plan.json");
        }
        return result;
    }
}
