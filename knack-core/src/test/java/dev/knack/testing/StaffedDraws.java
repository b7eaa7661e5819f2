package dev.knack.testing;

import dev.knack.internal.effect.Input;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Downtime;
import dev.knack.model.Effect;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Tool;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Seeded random job shops with people and tools. */
public final class StaffedDraws {
    private StaffedDraws() {}

    /** Any job shop, with any of skills, setters, absences, handover, people who learn, and tools. */
    public static Problem any(Draws draws, int mostTasks) {
        Problem drawn = Stream.generate(() -> draws.linked(mostTasks))
                .filter(problem -> problem.shop() == Shop.JOB)
                .filter(problem -> !new Instance(problem)
                        .any(machine -> machine.reads(Input.START)
                                && (mostTasks > 6 || machine.wears() || machine.reads(Input.ACTUAL))))
                .findFirst()
                .orElseThrow();
        Problem shop = draws.chance(0.15) ? UpkeepDraws.maintained(draws, drawn) : drawn;
        boolean people = draws.chance(0.8);
        Problem staffed = people ? withPeople(draws, shop) : shop;
        return !people || draws.chance(0.4) ? withTools(draws, staffed, true) : staffed;
    }

    /** Constant times under the makespan, with people who are alike or not, and plain tools. */
    public static Problem constant(Draws draws, int jobs) {
        Problem shop = RoutedDraws.constant(draws, jobs, false);
        boolean alike = draws.chance(0.4);
        List<Person> people = new ArrayList<>();
        for (int k = draws.between(0, 3); k > 0; k--) {
            Person.Builder person = Person.builder("P" + k);
            shop.machines().stream()
                    .filter(machine -> alike || draws.chance(0.6))
                    .forEach(machine -> person.runs(machine, alike ? 1 : draws.oneOf(0.5, 1.0, 2.0)));
            people.add(person.build());
        }
        Problem staffed = shop.toBuilder().workforce(Workforce.of(people)).build();
        return people.isEmpty() || draws.chance(0.3) ? withTools(draws, staffed, false) : staffed;
    }

    private static Problem withPeople(Draws draws, Problem shop) {
        boolean setters = draws.chance(0.5);
        boolean away = draws.chance(0.5);
        List<Person> people = new ArrayList<>();
        for (int k = draws.between(1, shop.jobs().size() > 4 ? 4 : 2); k > 0; k--) {
            Person.Builder person = Person.builder("P" + k).parameter("pace", Parameter.of(draws.real(-0.5, 0.1)));
            for (String machine : shop.machines()) {
                if (draws.chance(0.7)) {
                    person.runs(machine, draws.oneOf(1.0, 1.0, 0.5, 1.25));
                }
                if (setters && draws.chance(0.5)) {
                    person.sets(machine, draws.oneOf(1.0, 0.8));
                }
            }
            person.absences(draws.random
                    .ints(away ? draws.between(0, 3) : 0, -3, 60)
                    .mapToObj(from -> new Downtime(from, from + draws.between(1, 25)))
                    .toList());
            person.past(draws.jobs(draws.oneOf(0, 0, 1), shop.machines().size(), 1, false).stream()
                    .map(job -> job.toBuilder()
                            .time(job.time(0))
                            .ago(draws.between(0, 50))
                            .build())
                    .toList());
            people.add(person.build());
        }
        Workforce workforce = Workforce.of(people).withHandover(draws.chance(0.4));
        Problem.Builder problem = shop.toBuilder()
                .workforce(
                        draws.chance(0.3)
                                ? workforce.withAttended(shop.machines().get(0), draws.oneOf(0.25, 0.5))
                                : workforce);
        if (draws.chance(0.6)) {
            problem.effect(draws.oneOf(
                            Effect.of("position").with("a", "pace"),
                            Effect.of("work").with("a", -0.2).with("basis", "actual"),
                            Effect.of("units").with("a", "pace").with("half-life", 30),
                            Effect.of("wear").with("b", 0.01),
                            Effect.of("ramp-up")
                                    .with("paces", List.of(0.4, 0.7))
                                    .with("period", 12))
                    .with("of", "person"));
        }
        return problem.build();
    }

    private static Problem withTools(Draws draws, Problem shop, boolean rich) {
        List<Tool> tools = new ArrayList<>();
        for (String name : List.of("T1", "T2", "T3")) {
            Tool tool = Tool.of(name).withMount(rich && draws.chance(0.6) ? draws.between(1, 12) : 0);
            tool = rich && draws.chance(0.3)
                    ? tool.withMountedOn(shop.machines().get(0))
                    : tool;
            tools.add(
                    rich && draws.chance(0.3)
                            ? tool.withService(new Tool.Service(draws.between(0, 20), 20, draws.between(0, 20)))
                            : tool);
        }
        List<List<List<String>>> needs = List.of(
                List.of(),
                List.of(List.of("T1")),
                List.of(List.of("T1")),
                List.of(List.of("T1"), List.of("T2")),
                List.of(List.of("T2", "T3")),
                List.of(List.of("T1", "T2"), List.of("T2", "T3")));
        return shop.toBuilder()
                .tools(tools)
                .jobs(shop.jobs().stream()
                        .map(job -> job.toBuilder()
                                .route(job.route().stream()
                                        .map(step -> step.withTools(
                                                needs.get(draws.random.nextInt(rich ? needs.size() : 4))))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    /** The same shop without its people and tools. */
    public static Problem bare(Problem problem) {
        return problem.toBuilder()
                .workforce(Workforce.of(List.of()))
                .tools(List.of())
                .effects(List.of())
                .jobs(problem.jobs().stream()
                        .map(job -> job.toBuilder()
                                .route(job.route().stream()
                                        .map(step -> step.withTools(List.of()))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }
}
