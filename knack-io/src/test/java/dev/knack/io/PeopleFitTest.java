package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.json.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records by person and product are drawn from a known curve. {@code -Dfits=400} draws more sets of them. */
class PeopleFitTest {
    private static final double RATE = 0.85;
    private static final LocalDateTime START = LocalDateTime.of(2027, 1, 11, 0, 0);

    @TempDir
    Path folder;

    private Node fit(String records) throws IOException {
        return Node.all(
                        RecordFit.read(
                                        Files.writeString(folder.resolve("tickets.csv"), records),
                                        Options.none().with("start", "2027-01-11"))
                                .json(),
                        "fit")
                .get(0);
    }

    private static double faded(double units, LocalDateTime from, LocalDateTime to) {
        return units * Math.pow(0.5, Duration.between(from, to).toMinutes() / 1_440.0 / 60);
    }

    private static double factor(double remembered) {
        return Math.max(1, 2.2 * Math.pow(remembered + 1, Math.log(RATE) / Math.log(2)));
    }

    /** Six people each make three of six products for half a year. {@code truth} gets each pair's next time. */
    private static String tickets(Random random, Map<String, Double> truth) {
        StringBuilder text = new StringBuilder("Date,Clock in,Employee,Part,Qty,Hours\n");
        for (int person = 0; person < 6; person++) {
            double pace = Math.exp(0.1 * random.nextGaussian());
            double[] units = new double[6];
            LocalDateTime[] last = new LocalDateTime[6];
            Arrays.fill(last, START.minusDays(190));
            for (LocalDateTime day = START.minusDays(189).plusHours(7);
                    day.isBefore(START);
                    day = day.plusDays(2 + random.nextInt(9))) {
                int product = (person + random.nextInt(3)) % 6;
                LocalDateTime now = day;
                for (int unit = 1 + random.nextInt(5); unit > 0; unit--) {
                    units[product] = faded(units[product], last[product], now);
                    double hours = (1 + 0.2 * product)
                            * pace
                            * factor(units[product]++)
                            * Math.exp(0.07 * random.nextGaussian());
                    text.append(String.format(
                            Locale.ROOT,
                            "%s,%s,E%d,P%d,1,%.3f%n",
                            now.toLocalDate(),
                            now.toLocalTime(),
                            person,
                            product,
                            hours));
                    now = now.plusMinutes(Math.round(60 * hours));
                    last[product] = now;
                }
            }
            for (int product = 0; product < 6; product++) {
                truth.put(
                        "E" + person + "P" + product,
                        (1 + 0.2 * product) * pace * factor(faded(units[product], last[product], START)));
            }
        }
        return text.toString();
    }

    private static int holds(Node estimate, double truth) {
        List<Node> interval = estimate.need("interval").items();
        return interval.get(0).number() <= truth && truth <= interval.get(1).number() ? 1 : 0;
    }

    @Test
    void theIntervalsHoldTheTruthNineteenTimesInTwenty() throws IOException {
        int sets = Integer.getInteger("fits", 20);
        double rates = 0;
        double times = 0;
        double error = 0;
        for (int seed = 0; seed < sets; seed++) {
            Map<String, Double> truth = new HashMap<>();
            Node people = fit(tickets(new Random(new SplittableRandom(seed).nextLong()), truth))
                    .need("people");
            rates += holds(people, RATE);
            for (Node pair : people.need("pairs").items()) {
                double next = truth.get(
                        pair.need("person").text() + pair.need("product").text());
                times += holds(pair, next) / 36.0;
                error += Math.abs(pair.need("next").number() / next - 1) / 36;
            }
        }
        String found = "Intervals: rate " + rates / sets + ", next unit " + times / sets + "; error " + error / sets;
        System.out.println(found);
        assertTrue(rates / sets >= 0.85 && times / sets > 0.9 && times / sets < 0.99 && error / sets < 0.03, found);
    }

    @Test
    void aForgottenClockOffAndARepeatedRowChangeNothing() throws IOException {
        String records = tickets(new Random(1), new HashMap<>());
        List<String> lines = new ArrayList<>(records.lines().toList());
        lines.set(1, lines.get(1).replaceFirst("[^,]*$", "23.5"));
        lines.add(lines.get(5));
        Node odd = fit(String.join("\n", lines));
        Node plain = fit(records).need("people");
        assertEquals(
                List.of(2.0),
                odd.need("people").need("setAside").items().stream()
                        .map(Node::number)
                        .toList());
        assertEquals(
                plain.need("firstTimes").need("P0").number(),
                odd.need("people").need("firstTimes").need("P0").number(),
                0.05);
        assertEquals(
                plain.need("pairs").items().stream()
                        .mapToDouble(pair -> pair.need("records").number())
                        .sum(),
                odd.need("people").need("pairs").items().stream()
                        .mapToDouble(pair -> pair.need("records").number())
                        .sum());
        assertEquals(
                18,
                plain.need("pairs").items().stream()
                        .filter(pair -> pair.need("beginner").isTrue())
                        .count());
    }
}
