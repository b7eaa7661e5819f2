package dev.knack.internal.solve.search;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The search where there are deadlines. Until they are met it lowers the overrun alone. Then it lowers the objective plus a price on the overrun, and
 * raises that price whenever the cheapest schedule misses one. Both are problems without deadlines, so every {@link Search} takes them.
 */
public final class DeadlineSearch {
    private static final double MOST_FOR_OVERRUN = 0.75;

    /** The first price, in the mean cost of delaying one job; and its rise. At a low price a walk passes through late schedules to better ones. */
    private static final double FIRST_PRICE = 10;

    private static final double RISE = 8;
    private static final double HIGHEST_PRICE = 1e6;

    /** Each round's share of what is left. After one that meets the deadlines, the next has most of it. */
    private static final double[] SHARES = {0.15, 0.25, 0.5, 0.6, 1};

    private static final double SHARE_AT_SUFFICIENT_PRICE = 0.85;

    private final Run run;
    private @Nullable Part forOverrun;
    private @Nullable Part priced;
    private double multiple = FIRST_PRICE;
    private double unitPrice;

    /** Whether the priced search holds a late schedule, which a worse one in time is not to displace before it can be mended. */
    private boolean repairing;

    private record Part(Run run, Search search) {
        Part(Run run) {
            this(run, new Search(run));
        }
    }

    public DeadlineSearch(Run run) {
        this.run = run;
    }

    void improve(Budget budget) {
        boolean missed = run.missesDeadlines();
        double share = run.seeksAnyInTime() ? 1 : MOST_FOR_OVERRUN;
        if (missed) {
            forOverrun().improve(budget.share(share));
        }
        lowerObjective(budget.share(budget.counted() && missed ? 1 - share : 1));
    }

    void takeTurn(Budget budget) {
        if (run.missesDeadlines()) {
            forOverrun().takeTurn(budget);
        } else {
            round(budget, Search::takeTurn);
        }
    }

    /** Where the deadlines are missed, this gives up next to none of the overrun that has been saved. */
    public void lowerObjective(Budget budget) {
        double left = 1;
        boolean sufficed = false;
        for (int k = 0; k < SHARES.length && !run.over() && !budget.spent(0); k++) {
            double share = sufficed ? Math.max(SHARES[k], SHARE_AT_SUFFICIENT_PRICE) : SHARES[k];
            sufficed = round(
                    budget.share(budget.counted() ? left * share : share),
                    left > 0.5 || k < 2 ? Search::improve : Search::takeTurn);
            left *= 1 - share;
        }
    }

    private Search forOverrun() {
        if (forOverrun == null) {
            forOverrun = new Part(run.part(run.instance.overrunAlone(), run.budget, () -> !run.missesDeadlines()));
        }
        forOverrun.run.offer(run.bestDecisions(), run.method());
        return forOverrun.search;
    }

    /** Returns whether the price sufficed. Else the next round goes on from this one's schedule, at a higher price. */
    private boolean round(Budget budget, BiConsumer<Search, Budget> how) {
        Part part = priced;
        if (part == null) {
            unitPrice = Temperature.priceOfDelay(run.instance, run.bestDecisions());
            multiple *= run.missesDeadlines() ? RISE * RISE : 1;
            part = atPresentPrice(run.bestDecisions());
        }
        if (!repairing) {
            part.run.offer(run.bestDecisions(), run.method());
        }
        how.accept(part.search, budget);
        Decisions cheapest = part.run.bestDecisions();
        boolean sufficed = run.isNoWorse(
                Evaluator.timed(run.instance, cheapest, Evaluator.NOBODY).measures());
        if (!sufficed && multiple < HIGHEST_PRICE) {
            multiple *= RISE;
            part = atPresentPrice(cheapest);
        }
        priced = part;
        repairing = !sufficed;
        return sufficed;
    }

    private Part atPresentPrice(Decisions start) {
        Run part = run.part(run.instance.pricingOverrun(multiple * unitPrice), run.budget, () -> false);
        part.offer(start, run.method());
        return new Part(part);
    }
}
