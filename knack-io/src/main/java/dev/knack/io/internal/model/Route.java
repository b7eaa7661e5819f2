package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.read.Draft;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order's steps with their times on each machine, before the kind of shop is known. */
final class Route {
    /** Stands for the machine of a step that is only a wait. */
    static final int NO_MACHINE = -1;

    /** A machine that can do a step, with the step's times there. */
    record Choice(int machine, double time, double setup, double pause, double wallPause) {}

    /** The step with this index in the routing. */
    record Step(int index, Progress progress, Routing.Needs needs, List<Choice> choices) {
        double waitTime() {
            return choices.get(0).pause + choices.get(0).wallPause;
        }

        boolean isWait() {
            return choices.get(0).machine == NO_MACHINE;
        }
    }

    final Order order;

    /** In order. Those that are finished leave it once they are a machine's past. */
    final List<Step> steps = new ArrayList<>();

    final int lots;

    /** The wait by the wall clock that its first step still has to sit out. */
    Draft.@Nullable Lapse lapse;

    /** {@code efficiency} is that at the end of its curve. */
    Route(Order order, MachineIndex machines, Staffing staffing, double efficiency) {
        this.order = order;
        // A running step has one machine and no setup, which would not hold for its other lots.
        lots = order.progress().stream().filter(Progress::isLeft).limit(1).anyMatch(Progress::isBegun)
                ? 1
                : order.size().lots();
        for (Routing.Step step : order.routing().steps()) {
            List<Choice> choices = new ArrayList<>(1);
            for (Way way : step.ways()) {
                Way.Delays delays = way.delays();
                if (way.isWait()) {
                    choices.add(new Choice(NO_MACHINE, 0, 0, delays.pause(), delays.wallPause()));
                }
                for (int index : machines.of(way)) {
                    Machine machine = machines.get(index);
                    if (order.progress(steps.size()).isLeft()
                            && !staffing.allows(order, step.needs(), machine.name())) {
                        continue;
                    }
                    if (way.work().isAtMachineRate() && Double.isNaN(machine.rate())) {
                        throw way.origin()
                                .fault("the step has no time, and " + Words.quote(machine.name())
                                        + " has no rate; give one of them");
                    }
                    choices.add(new Choice(
                            index,
                            way.timeOn(machine, order.size().quantity(), lots) / efficiency,
                            delays.setup() + machine.setup(),
                            delays.pause(),
                            delays.wallPause()));
                }
            }
            if (choices.isEmpty()) {
                throw order.origin()
                        .fault("step " + (steps.size() + 1) + " of job " + quoted()
                                + (order.family().isEmpty() ? "" : ", for " + Words.quote(order.family()) + ",")
                                + " has no machine that "
                                + (step.needs().tools().isEmpty() ? "" : "its tools fit and that ")
                                + (step.needs().people().isEmpty()
                                        ? "anybody"
                                        : Words.some(step.needs().people(), 3))
                                + " can run for it; add the skill, or another machine");
            }
            steps.add(new Step(steps.size(), order.progress(steps.size()), step.needs(), choices));
        }
    }

    String quoted() {
        return Words.quote(order.id());
    }
}
