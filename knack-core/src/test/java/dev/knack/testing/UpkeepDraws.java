package dev.knack.testing;

import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Stops;
import dev.knack.model.Effect;
import dev.knack.model.Maintenance;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.List;
import java.util.stream.Stream;

/** Seeded random problems with maintenance, and their truth. */
public final class UpkeepDraws {
    private UpkeepDraws() {}

    /** Gives most machines a maintenance, and lets most effects count since it. */
    public static Problem maintained(Draws draws, Problem problem) {
        Problem.Builder builder = problem.toBuilder()
                .effects(problem.effects().stream()
                        .map(effect -> draws.chance(0.7)
                                        && !effect.parameters().containsKey("half-life")
                                        && !effect.type().equals("ramp-up")
                                ? effect.with("since", "maintenance")
                                : effect)
                        .toList());
        if (draws.chance(0.2)) {
            builder.effect(Effect.of("compound").with("b", "grows"));
        }
        for (String machine : problem.machines()) {
            Maintenance kind = Maintenance.of(draws.between(0, 12));
            if (machine.equals(problem.machines().get(0)) || draws.chance(0.7)) {
                builder.maintenance(
                        machine,
                        draws.oneOf(
                                kind,
                                kind,
                                kind.withMost(draws.between(0, 2)),
                                kind.withLife(draws.between(5, 150)),
                                kind.withLifeInUnits(draws.between(5, 50))));
            }
        }
        return builder.build();
    }

    /** One or parallel machines as plants have them, with any of position learning, wear, ramp-up and maintenance. */
    public static Problem plant(Draws draws, int mostJobs) {
        Problem any = Stream.generate(() -> draws.any(mostJobs))
                .filter(problem ->
                        problem.shop() != Shop.FLOW && problem.setup().isEmpty())
                .findFirst()
                .orElseThrow();
        Problem problem = any.toBuilder()
                .effects(Stream.of(
                                Effect.learningRate(0.8),
                                Effect.of("wear").with("b", draws.oneOf(Parameter.of(0.004), Parameter.of("wear"))),
                                Effect.of("ramp-up")
                                        .with("paces", List.of(0.4, 0.7))
                                        .with("period", 25))
                        .filter(effect -> draws.chance(0.4))
                        .toList())
                .build();
        return draws.chance(0.5)
                ? maintained(draws, problem).toBuilder()
                        .effects(problem.effects())
                        .build()
                : problem;
    }

    /** The least value of these lines of tasks over every choice of stops. */
    public static double bestStops(Instance instance, int[][] lines) {
        if (!instance.has(Feature.MAINTENANCE)) {
            return Oracle.value(Evaluator.timed(instance, lines, Evaluator.NOBODY));
        }
        int stages = instance.route(0).length;
        double best = Double.POSITIVE_INFINITY;
        Stops stops = new Stops(instance);
        for (int choice = 0; choice < 1 << (instance.tasks.count * stages); choice++) {
            for (int bit = 0; bit < instance.tasks.count * stages; bit++) {
                stops.set(bit / stages, bit % stages, (choice >> bit & 1) == 1);
            }
            best = Math.min(best, Oracle.value(Evaluator.timed(instance, stops.into(lines), Evaluator.NOBODY)));
        }
        return best;
    }
}
