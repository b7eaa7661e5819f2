package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.knack.Operation;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.PlantCalendar;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Solution;
import dev.knack.model.Workforce;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Times random plans minute by minute on the wall clock, with none of the calendar's code, and compares the dates. */
class CalendarSimulationTest {
    private static final int DAY = 24 * 60;

    /** Days of the week from Monday, and minutes of the day. */
    private record Shift(int firstDay, int lastDay, int begin, int end) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%s-%s %02d:%02d-%02d:%02d",
                    DayOfWeek.of(firstDay + 1),
                    DayOfWeek.of(lastDay + 1),
                    begin / 60,
                    begin % 60,
                    end % DAY / 60,
                    end % 60);
        }
    }

    private static final List<Shift> SHIFTS = List.of(
            new Shift(0, 4, 6 * 60, 14 * 60),
            new Shift(0, 5, 13 * 60 + 30, 22 * 60),
            new Shift(0, 6, 22 * 60, 30 * 60),
            new Shift(5, 6, 18 * 60, 26 * 60 + 30),
            new Shift(6, 6, 2 * 60 + 30, 9 * 60),
            new Shift(0, 6, 0, DAY));

    /** Each a few days before a clock change: of an hour, of half an hour, and at midnight. */
    private static final List<String> STARTS = List.of(
            "2027-03-25T09:15+01:00[Europe/Warsaw]",
            "2027-10-28T00:00+02:00[Europe/Warsaw]",
            "2027-03-12T23:00-05:00[America/New_York]",
            "2027-04-01T05:00+11:00[Australia/Lord_Howe]",
            "2027-09-02T12:00-04:00[America/Santiago]");

    private Random random;
    private ZonedDateTime start;
    private final Set<LocalDate> holidays = new HashSet<>();
    private final List<int[]> closures = new ArrayList<>();
    private final List<List<Shift>> machines = new ArrayList<>();

    /** The latest time that the wall clock has shown by this minute, which stands still in an hour that is repeated. */
    private LocalDateTime shown(int minute) {
        ZonedDateTime time = start.plusMinutes(minute);
        return time.withEarlierOffsetAtOverlap().equals(time)
                ? time.toLocalDateTime()
                : time.getZone()
                        .getRules()
                        .getTransition(time.toLocalDateTime())
                        .getDateTimeBefore()
                        .minusMinutes(1);
    }

    private boolean works(List<Shift> shifts, int minute) {
        LocalDateTime time = shown(minute);
        for (int back = 0; back < 2; back++) {
            LocalDate day = time.toLocalDate().minusDays(back);
            int since = back * DAY + time.getHour() * 60 + time.getMinute();
            int weekday = day.getDayOfWeek().ordinal();
            for (Shift shift : shifts) {
                if (weekday >= shift.firstDay
                        && weekday <= shift.lastDay
                        && since >= shift.begin
                        && since < shift.end
                        && !holidays.contains(day)) {
                    return closures.stream().noneMatch(stop -> minute >= stop[0] && minute < stop[1]);
                }
            }
        }
        return false;
    }

    private boolean isOpen(int minute) {
        return machines.stream().anyMatch(own -> works(own, minute));
    }

    /** The minute after so many in which the test holds. */
    private static int after(int from, int minutes, IntPredicate counts) {
        int minute = from;
        for (int left = minutes; left > 0; minute++) {
            left -= counts.test(minute) ? 1 : 0;
        }
        return minute;
    }

    private List<Shift> someShifts() {
        return random.ints(1 + random.nextInt(2), 0, SHIFTS.size())
                .mapToObj(SHIFTS::get)
                .toList();
    }

    private static String text(List<Shift> shifts) {
        return shifts.stream().map(Shift::toString).collect(Collectors.joining("; "));
    }

    /** One plan in five lies 8 to 150 years ahead, in the same week of the year. */
    @Property(tries = 100, seed = "1")
    void datesAreThoseOfAPlainSimulation(@ForAll long seed) {
        random = new Random(seed);
        start = ZonedDateTime.parse(STARTS.get(random.nextInt(STARTS.size())));
        int first = random.nextInt(5) > 0
                ? 0
                : (int) ChronoUnit.MINUTES.between(
                        start, start.plusYears(8 + random.nextInt(142)).minusDays(3));
        holidays.clear();
        closures.clear();
        machines.clear();
        random.ints(random.nextInt(4), 0, 12)
                .forEach(day ->
                        holidays.add(start.plusMinutes(first).toLocalDate().plusDays(day)));
        random.ints(random.nextInt(3), first, first + 9 * DAY)
                .forEach(from -> closures.add(new int[] {from, from + random.nextInt(2 * DAY)}));
        Stream.generate(this::someShifts).limit(3).forEach(machines::add);
        List<Shift> operator = Stream.concat(Stream.of(machines.get(0).get(0)), someShifts().stream())
                .toList();
        int[] repair = {first + random.nextInt(5 * DAY), first + 5 * DAY + random.nextInt(2 * DAY)};

        List<Job> jobs = IntStream.range(0, 4).mapToObj(k -> job("J" + k)).toList();
        ProblemInput input = ProblemInput.read("plant.json", file(jobs, operator, first, repair), Options.none());
        List<List<String>> sequences = IntStream.rangeClosed(1, 3)
                .mapToObj(machine -> jobs.stream().map(Job::id).toList())
                .toList();
        Plan plan = input.evaluate(Solution.of(sequences));

        int[] free = new int[3];
        Arrays.fill(free, first);
        for (int k = 0; k < jobs.size(); k++) {
            int ready = after(first, 1, this::isOpen) - 1;
            for (RouteStep step : jobs.get(k).route()) {
                if (step.needsMachine()) {
                    String name = step.times().keySet().iterator().next();
                    int machine = Integer.parseInt(name) - 1;
                    IntPredicate up = minute -> works(machines.get(machine), minute)
                            && !(machine == 1 && minute >= repair[0] && minute < repair[1]);
                    IntPredicate runs = up.and(minute -> machine > 0 || works(operator, minute));
                    int begin = after(
                                    Math.max(
                                            ready,
                                            after(
                                                    free[machine],
                                                    (int) step.setup().on(0),
                                                    up)),
                                    1,
                                    runs)
                            - 1;
                    free[machine] = after(begin, step.times().get(name).intValue(), runs);
                    ready = free[machine];
                    Operation operation = plan.schedule().operations().get(machine * jobs.size() + k);
                    assertEquals(start.plusMinutes(begin), plan.startOf(operation));
                    assertEquals(start.plusMinutes(ready), plan.endOf(operation));
                }
                ready = after(ready, (int) step.waitAfter().on(0), this::isOpen)
                        + (int) step.wallWait().on(0);
            }
            int complete = isOpen(ready - 1) ? ready : after(ready, 1, this::isOpen) - 1;
            assertEquals(
                    start.plusMinutes(complete),
                    plan.completionDates().get("J" + k).truncatedTo(ChronoUnit.MINUTES));
        }
    }

    private Job job(String id) {
        List<Integer> order = new ArrayList<>(List.of(1, 2, 3));
        Collections.shuffle(order, random);
        Supplier<Parameter> perhaps = () -> Parameter.of(random.nextInt(3) > 0 ? 0 : 30 * random.nextInt(1, 40));
        List<RouteStep> route = new ArrayList<>();
        for (int machine : order) {
            route.add(RouteStep.on(Integer.toString(machine), 30 * random.nextInt(1, 17))
                    .withSetup(Parameter.of(route.isEmpty() ? 0 : 15 * random.nextInt(3)))
                    .withWaitAfter(perhaps.get())
                    .withWallWait(perhaps.get()));
            if (random.nextInt(4) == 0) {
                route.add(RouteStep.withoutMachine()
                        .withWaitAfter(perhaps.get())
                        .withWallWait(Parameter.of(DAY * random.nextInt(3))));
            }
        }
        return Job.builder(id).route(route).build();
    }

    /** The machines are down until the first minute, and the second has a repair. */
    private byte[] file(List<Job> jobs, List<Shift> operator, int first, int[] repair) {
        Problem.Builder problem = Problem.builder()
                .machines(3)
                .jobs(jobs)
                .workforce(Workforce.of(List.of(Person.builder("Operator")
                        .runs("1", 1)
                        .shifts(text(operator))
                        .build())))
                .calendar(PlantCalendar.of(start, ChronoUnit.MINUTES)
                        .withHolidays(holidays)
                        .withClosures(closures.stream()
                                .map(stop -> new PlantCalendar.Closure(
                                        start.plusMinutes(stop[0]).toInstant(),
                                        start.plusMinutes(stop[1]).toInstant()))
                                .toList()));
        IntStream.range(0, 3)
                .forEach(machine -> problem.shifts(Integer.toString(machine + 1), text(machines.get(machine))));
        BiFunction<Integer, Integer, String> pair =
                (from, to) -> "[\"" + start.plusMinutes(from).toOffsetDateTime() + "\", \""
                        + start.plusMinutes(to).toOffsetDateTime() + "\"]";
        String json = ProblemFiles.json(problem.build());
        for (String machine : List.of("1", "2", "3")) {
            String name = "\"name\": \"" + machine + "\",";
            json = json.replace(
                    name,
                    name + " \"down\": [" + pair.apply(0, first)
                            + (machine.equals("2") ? ", " + pair.apply(repair[0], repair[1]) : "") + "],");
        }
        return json.getBytes(StandardCharsets.UTF_8);
    }
}
