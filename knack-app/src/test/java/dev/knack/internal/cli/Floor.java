package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An example plant's floor, minute by minute from Monday 2027-03-01. It reads the plant's files itself, and uses nothing of Knack's. */
final class Floor {
    static final int DAY = 1_440;

    /** Results have whole seconds. */
    static final double CLOSE = 0.05;

    private final Path folder;
    private final Map<String, Double> booked = new HashMap<>();

    Floor(Path folder) {
        this.folder = folder;
    }

    List<Map<String, String>> table(String name) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve(name + ".csv")).stream()
                .map(line -> Stream.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .map(cell -> cell.replace("\"", ""))
                        .toList())
                .toList();
        return rows.stream()
                .skip(1)
                .map(row ->
                        IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(rows.get(0)::get, row::get)))
                .toList();
    }

    Map<String, Map<String, String>> table(String name, String key) throws IOException {
        return table(name).stream().collect(Collectors.toMap(row -> row.get(key), row -> row));
    }

    static double number(Map<String, String> row, String column) {
        String cell = row.getOrDefault(column, "");
        return cell.isEmpty() ? 0 : cell.equals("x") ? 1 : Double.parseDouble(cell.replace("%", "e-2"));
    }

    static double minute(JsonNode holder, String field) {
        return minute(OffsetDateTime.parse(holder.get(field).asText()).toLocalDateTime());
    }

    static double minute(LocalDateTime time) {
        return Duration.between(LocalDateTime.of(2027, 3, 1, 0, 0), time).toSeconds() / 60.0;
    }

    static double midnight(String date) {
        return date.isEmpty() ? 0 : minute(LocalDate.parse(date).atStartOfDay());
    }

    /** From Monday, on so many days of each week, between the first and the last of these times but for a break between any others. */
    static IntPredicate hours(int days, String... times) {
        return minute -> minute / DAY % 7 < days
                && Stream.of(times)
                                        .filter(time -> LocalTime.parse(time).toSecondOfDay() / 60 <= minute % DAY)
                                        .count()
                                % 2
                        == 1;
    }

    /** Books the minutes in which the holder is there, and returns how many they are. */
    double book(String holder, double from, double to, IntPredicate there) {
        double sum = 0;
        for (int minute = (int) from; minute < to; minute++) {
            double part = there.test(minute) ? Math.min(to, minute + 1.0) - Math.max(from, minute) : 0;
            assertTrue(
                    booked.merge(holder + " at " + minute, part, Double::sum) <= 1 + CLOSE,
                    holder + " is in two places in minute " + minute);
            sum += part;
        }
        return sum;
    }

    /** The same for a person, who must also be there at its beginning and its end. */
    double attend(JsonNode stint, IntPredicate there) {
        double from = minute(stint, "startTime");
        double to = minute(stint, "endTime");
        assertTrue(
                from == to || (there.test((int) (from + 1e-3)) && there.test((int) (to - 1e-3))),
                () -> stint + " is off shift");
        return book("person " + stint.get("name").asText(), from, to, there);
    }

    /** When so much work ends. The pace goes by the minutes worked so far. */
    static double finish(double from, double work, IntPredicate open, IntToDoubleFunction pace, double[] worked) {
        double left = work;
        for (double time = from; ; time = Math.floor(time) + 1) {
            for (double room = open.test((int) time) ? Math.floor(time) + 1 - time : 0; room > 1e-9; ) {
                // The pace can change within a minute.
                double slice = Math.min(room, Math.floor(worked[0] + 1e-9) + 1 - worked[0]);
                double speed = pace.applyAsDouble((int) (worked[0] + 1e-9));
                double used = Math.min(slice, left / speed);
                worked[0] += used;
                left -= used * speed;
                room -= used;
                if (left < 1e-7) {
                    return Math.floor(time) + 1 - room;
                }
            }
        }
    }

    static List<JsonNode> inOrderOfTime(JsonNode result) {
        List<JsonNode> operations = new ArrayList<>();
        result.get("operations").forEach(operations::add);
        operations.sort(
                Comparator.comparingDouble(operation -> operation.get("start").asDouble()));
        return operations;
    }
}
