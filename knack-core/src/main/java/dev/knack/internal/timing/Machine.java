package dev.knack.internal.timing;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Learner;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Maintenance;
import dev.knack.model.Problem;
import dev.knack.model.Setup;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One machine of a problem: its times, effects and setups as numbers, and what they depend on. */
public final class Machine extends Resource {
    /** Where its state keeps the family of its last operation, beside the sums of its {@link Experience}. */
    public static final int FAMILY = 5;

    public final int index;
    public final Workload load;
    public final Experience experience;

    /** The summed deterioration rates that count from time 0, and those that count from the last maintenance. */
    public final JobValue wear;

    final JobValue wearSinceMaintenance;
    public final @Nullable Upkeep upkeep;

    public final JobValue setupRate;
    public final JobValue setupPower;
    public final JobValue setupExponent;
    public final boolean hasChangeovers;

    /** By slot: the family's number in the changeovers; empty where the machine has none. */
    public final int[] family;

    public final JobValue fixedSetups;

    /** By slot: the least working time that the job waits afterwards. Without {@link #wallWaits} that is all. */
    public final JobValue waits;

    /** By slot; empty where none goes by the wall clock. */
    final List<Wait> wallWaits;

    private final @Nullable PlantClock wallClock;

    /** As {@link MachineOperations} has them; and where the state has that of the last operation. */
    private final int[] lotGroups;

    private final int lotGroupAt;

    /** The state after the machine's past. */
    final double[] opening;

    public final int stateSize;
    /** The places in the state that maintenance sets to 0. */
    private final int[] cleared;

    private final List<JobValue> settings = new ArrayList<>();

    Machine(
            Problem problem,
            int index,
            MachineOperations duties,
            Changeovers changeovers,
            Calendars calendars,
            double strength) {
        super(
                problem.machines().get(index),
                calendars.ofMachine(problem.machines().get(index)).orElse(null));
        this.index = index;
        load = duties.load();
        fixedSetups = duties.setups();
        wallClock = calendars.wallClock();
        waits = duties.waits().isEmpty()
                ? JobValue.ZERO
                : JobValue.of(duties.waits().stream()
                        .mapToDouble(wait -> wait.least(wallClock))
                        .toArray());
        wallWaits =
                wallClock != null && duties.waits().stream().anyMatch(Wait::usesWallClock) ? duties.waits() : List.of();
        lotGroups = duties.lotGroups();
        hasChangeovers = changeovers.anyOn(index);
        if (!hasChangeovers) {
            family = new int[0];
        } else if (problem.shop() != Shop.JOB && load.pastCount() == 0) {
            family = changeovers.family;
        } else {
            family = load.jobs.stream().mapToInt(changeovers::familyOf).toArray();
        }
        Learner learner = new Learner(load, slot -> index, null, wallClock);
        experience = new Experience(problem, learner, "on machine " + Words.quote(name), strength);
        JobValue rates = JobValue.ZERO;
        JobValue restarting = JobValue.ZERO;
        for (Binding binding : experience.bindings) {
            if (binding.restarts()) {
                restarting = restarting.plus(binding.wear());
            } else {
                rates = rates.plus(binding.wear());
            }
            settings.addAll(binding.valuesRead());
        }
        wear = rates.times(strength);
        wearSinceMaintenance = restarting.times(strength);
        Setup setup = problem.setup().orElse(Setup.pastSequence(0));
        Binding binding = new Binding(problem, learner, Map.of("b", setup.b(), "power", setup.power(), "a", setup.a()));
        try {
            setupRate = binding.notNegative("b", 0);
            setupPower = binding.notNegative("power", 1);
            setupExponent = binding.number("a", 0);
        } catch (InvalidInputException e) {
            throw e.at("the setup");
        }
        settings.addAll(binding.valuesRead());
        Maintenance maintenance = problem.maintenance().get(name);
        upkeep = maintenance == null ? null : new Upkeep(maintenance, load, experience.end);
        lotGroupAt = experience.end + (upkeep == null ? 0 : Upkeep.SIZE);
        stateSize = lotGroupAt + (lotGroups.length > 0 ? 1 : 0);
        cleared = clearedByMaintenance();
        opening = afterPast();
    }

    private int[] clearedByMaintenance() {
        IntStream.Builder places = IntStream.builder();
        Factor[] factors = experience.factors;
        for (int k = 0, at = Experience.MEMORY; k < factors.length; at += factors[k++].memory()) {
            if (factors[k].reads().contains(Input.MAINTENANCE)) {
                IntStream.range(at, at + factors[k].memory()).forEach(places);
            }
        }
        return places.build().toArray();
    }

    /** Maintains the machine from the moment at which it is free. */
    void maintain(Upkeep own, double[] state, int at) {
        state[at + FREE] = after(state[at + FREE], own.time);
        own.finish(state, at, state[at + FREE]);
        for (int place : cleared) {
            state[at + place] = 0;
        }
    }

    /** Past operations took their normal times, and all ended at time 0. */
    private double[] afterPast() {
        double[] state = new double[stateSize];
        Timing timing = new Timing();
        for (int slot = load.firstPast; slot < load.times.length; slot++) {
            timing.time = load.times[slot];
            record(state, 0, slot, timing);
        }
        return state;
    }

    /** Adds an operation to the history that begins at {@code state[at]}. */
    void record(double[] state, int at, int slot, Timing timing) {
        experience.record(state, at, slot, timing);
        if (hasChangeovers) {
            state[at + FAMILY] = family[slot];
        }
        if (upkeep != null) {
            upkeep.record(state, at, slot);
        }
        if (slot < lotGroups.length) {
            state[at + lotGroupAt] = lotGroups[slot];
        }
    }

    /** The slot's fixed setup, which it is spared after another lot of its step. */
    double fixedSetup(double[] state, int at, int slot) {
        return isLot(slot) && state[at + lotGroupAt] == lotGroups[slot] ? 0 : fixedSetups.at(slot);
    }

    /** Whether the slot is one of several lots. */
    public boolean isLot(int slot) {
        return slot < lotGroups.length && lotGroups[slot] > 0;
    }

    /** When the job can go on, if its operation in this slot ends then. That never falls as the end grows. */
    public double done(int slot, double end) {
        if (wallWaits.isEmpty()) {
            return waits.is(0) ? end : end + waits.at(slot);
        }
        return wallWaits.get(slot).after(end, wallClock);
    }

    /** The family of the last job of its past; 0 if none. */
    public int openingFamily() {
        return (int) opening[FAMILY];
    }

    public boolean reads(Input input) {
        return experience.reads.contains(input);
    }

    public boolean readsOnly(Input... allowed) {
        return List.of(allowed).containsAll(experience.reads);
    }

    public boolean wears() {
        return !wear.is(0) || !wearSinceMaintenance.is(0);
    }

    /** Whether deterioration can make a time shorter. */
    public boolean shrinks() {
        return wear.min() < 0 || wearSinceMaintenance.min() < 0;
    }

    public boolean hasPastSetups() {
        return !setupRate.is(0);
    }

    public boolean setupsDifferByJob() {
        return hasPastSetups() && (setupRate.varies() || setupPower.varies() || setupExponent.varies());
    }

    /** The past-sequence setup before the job, at a position from 2 on. */
    public double pastSetup(int job, int position, double actual) {
        double power = setupPower.at(job);
        double exponent = setupExponent.at(job);
        return setupRate.at(job)
                * (power == 1 ? actual : Math.pow(actual, power))
                * (exponent == 0 ? 1 : Math.pow(position, exponent));
    }

    /** The product of the factors by position from 0, where they read nothing but the position and the job. */
    public double[] positionFactors(int job, int positions) {
        return positionFactors(experience.factors, job, positions);
    }

    public static double[] positionFactors(Factor[] factors, int job, int positions) {
        History history = new History();
        history.job = job;
        double[] products = new double[positions];
        for (int k = 0; k < positions; k++) {
            history.position = k + 1;
            products[k] = 1;
            for (Factor factor : factors) {
                double value = factor.at(history);
                products[k] *= value >= 0 ? value : Double.NaN;
            }
        }
        return products;
    }

    /** The actual times, where the factors read nothing but the position and are the same at all. Setups and wear are not looked at. */
    public Optional<double[]> steadyTimes() {
        if (!readsOnly(Input.POSITION)) {
            return Optional.empty();
        }
        double[] products = positionFactors(0, load.count);
        return Arrays.stream(products).allMatch(factor -> factor == products[0])
                ? Optional.of(Arrays.stream(load.times)
                        .map(time -> time * products[0])
                        .toArray())
                : Optional.empty();
    }

    /** Encloses the product of the factors. No schedule holds a negative one. */
    public Range factorRange(Histories box, int job) {
        Range product = Range.ONE;
        for (Factor factor : experience.factors) {
            product = product.times(factor.range(box, job).map(value -> Math.max(0, value)));
        }
        return product;
    }

    public boolean sameSetups(Machine other) {
        return setupRate.equals(other.setupRate)
                && setupPower.equals(other.setupPower)
                && setupExponent.equals(other.setupExponent);
    }

    boolean sameAs(Machine other) {
        return settings.equals(other.settings) && Arrays.equals(load.times, other.load.times);
    }
}
