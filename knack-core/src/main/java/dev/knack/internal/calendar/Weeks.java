package dev.knack.internal.calendar;

import dev.knack.model.PlantCalendar;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The weeks around a plan's start, as runs of like ones. Two weeks are alike where their holidays and clock changes fall alike and neither has a
 * closure. So a year has a few runs, and two centuries have a handful of kinds. Immutable.
 */
final class Weeks {
    /** A week is known by its Monday, and a shift of the Sunday before may reach into it. */
    private record Kind(int holidays, List<Long> clockChanges, int closedWeek) {
        static final Kind PLAIN = new Kind(0, List.of(), -1);
    }

    private record Run(Kind kind, int first, int count) {}

    private final PlantCalendar calendar;
    private final ZoneId zone;
    private final LocalDate firstMonday;
    private final int count;
    private final long origin;
    private final List<Run> runs = new ArrayList<>();

    /** In seconds from the start, by their beginnings. */
    private final List<double[]> closures;

    Weeks(PlantCalendar calendar, int yearsBack, int yearsAhead) {
        this.calendar = calendar;
        zone = calendar.start().getZone();
        origin = calendar.start().toEpochSecond();
        LocalDate start = calendar.start().toLocalDate();
        firstMonday = start.minusYears(yearsBack).with(TemporalAdjusters.previous(DayOfWeek.MONDAY));
        count = (int) ChronoUnit.WEEKS.between(firstMonday, start.plusYears(yearsAhead));
        closures = calendar.closures().stream()
                .map(stop -> new double[] {
                    (double) (stop.from().getEpochSecond() - origin),
                    (double) (stop.to().getEpochSecond() - origin)
                })
                .sorted(Comparator.comparingDouble(stop -> stop[0]))
                .toList();
        int next = 0;
        for (Map.Entry<Integer, Kind> odd : oddWeeks().subMap(0, count).entrySet()) {
            if (odd.getKey() > next) {
                runs.add(new Run(Kind.PLAIN, next, odd.getKey() - next));
            }
            runs.add(new Run(odd.getValue(), odd.getKey(), 1));
            next = odd.getKey() + 1;
        }
        if (next < count) {
            runs.add(new Run(Kind.PLAIN, next, count - next));
        }
    }

    private NavigableMap<Integer, Kind> oddWeeks() {
        NavigableMap<Integer, Kind> odd = new TreeMap<>();
        for (LocalDate day : calendar.holidays()) {
            for (int week = weekOf(day); week <= weekOf(day.plusDays(day.equals(LocalDate.MAX) ? 0 : 1)); week++) {
                Kind known = odd.getOrDefault(week, Kind.PLAIN);
                odd.put(
                        week,
                        new Kind(
                                known.holidays | 1 << (int) (ChronoUnit.DAYS.between(monday(week), day) + 1),
                                List.of(),
                                -1));
            }
        }
        ZoneRules rules = zone.getRules();
        for (ZoneOffsetTransition change =
                        rules.nextTransition(Instant.ofEpochSecond(origin + (long) second(firstMonday, 0)));
                change != null && weekOf(change.getDateTimeBefore().toLocalDate()) < count;
                change = rules.nextTransition(change.getInstant())) {
            LocalDateTime local = change.getDateTimeBefore();
            for (int week = weekOf(local.toLocalDate().minusDays(1));
                    week <= weekOf(local.toLocalDate().plusDays(1));
                    week++) {
                Kind known = odd.getOrDefault(week, Kind.PLAIN);
                List<Long> changes = new ArrayList<>(known.clockChanges);
                changes.add(ChronoUnit.SECONDS.between(monday(week).atStartOfDay(), local));
                changes.add(change.getDuration().toSeconds());
                odd.put(week, new Kind(known.holidays, changes, -1));
            }
        }
        for (double[] stop : closures) {
            for (int week = weekNear(stop[0]) - 1; week <= weekNear(stop[1]) + 1; week++) {
                odd.put(week, new Kind(0, List.of(), week));
            }
        }
        return odd;
    }

    /** Held just outside the weeks that there are. */
    private int weekOf(LocalDate day) {
        return (int) Math.max(-1, Math.min(count, Math.floorDiv(ChronoUnit.DAYS.between(firstMonday, day), 7)));
    }

    private int weekNear(double second) {
        return (int) Math.max(
                -1, Math.min(count, Math.floor((second - second(firstMonday, 0)) / (7 * 60.0 * Shifts.DAY))));
    }

    private LocalDate monday(int week) {
        return firstMonday.plusWeeks(week);
    }

    private double second(LocalDate day, int minute) {
        return (double) (PlantClock.firstReached(day.atStartOfDay().plusMinutes(minute), zone)
                        .getEpochSecond()
                - origin);
    }

    /** The clock of these hours. The outer clock is given by what it shows at each second from the start. */
    WeeklyClock clock(Shifts hours, DoubleUnaryOperator outer) {
        Map<Kind, WeeklyClock.Week> known = new HashMap<>();
        return new WeeklyClock(
                outer.applyAsDouble(second(firstMonday, 0)),
                runs.stream()
                        .map(run -> new WeeklyClock.Run(
                                known.computeIfAbsent(run.kind, kind -> layOut(monday(run.first), hours, outer)),
                                run.count))
                        .toList());
    }

    private WeeklyClock.Week layOut(LocalDate monday, Shifts hours, DoubleUnaryOperator outer) {
        double from = second(monday, 0);
        double to = second(monday.plusWeeks(1), 0);
        double zero = outer.applyAsDouble(from);
        DoubleUnaryOperator place = second -> outer.applyAsDouble(Math.max(from, Math.min(to, second))) - zero;
        List<double[]> stops =
                closures.stream().filter(stop -> stop[0] < to && stop[1] > from).toList();
        List<double[]> pieces = new ArrayList<>();
        for (LocalDate day = monday.minusDays(1); day.isBefore(monday.plusWeeks(1)); day = day.plusDays(1)) {
            for (int[] shift : calendar.holidays().contains(day) ? List.<int[]>of() : hours.on(day.getDayOfWeek())) {
                double begin = second(day, shift[0]);
                double end = second(day, shift[1]);
                for (double[] stop : stops) {
                    if (stop[0] < end && stop[1] > begin) {
                        pieces.add(new double[] {place.applyAsDouble(begin), place.applyAsDouble(stop[0])});
                        begin = stop[1];
                    }
                }
                pieces.add(new double[] {place.applyAsDouble(begin), place.applyAsDouble(end)});
            }
        }
        return WeeklyClock.Week.of(place.applyAsDouble(to), joined(pieces));
    }

    private static List<double[]> joined(List<double[]> pieces) {
        pieces.removeIf(piece -> piece[1] <= piece[0]);
        pieces.sort(Comparator.comparingDouble(piece -> piece[0]));
        List<double[]> stretches = new ArrayList<>();
        for (double[] piece : pieces) {
            double[] last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last != null && piece[0] <= last[1]) {
                last[1] = Math.max(last[1], piece[1]);
            } else {
                stretches.add(piece);
            }
        }
        return stretches;
    }
}
