package org.beachmark.fracture.internal.lefm;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The mean da/dN in m/cycle at a tip, against its k and its residual stress in the loading's terms. That stress changes
 * as the crack grows wherever the load's F is not that of an even stress. For one thread.
 */
final class TipRates {
    /** For many kinds of cycle, the rate is linear between residual stresses that lie 2 % apart. */
    private static final double SPACING = Math.log(1.02);

    /** Enough for the two tips within one step, while a long record still fits in memory. */
    private static final int KEPT = 16;

    private final GrowthProblem problem;
    private final double given;
    private final boolean reversed;
    private final MeanGrowth asGiven;
    private final Map<Integer, MeanGrowth> nodes = new LinkedHashMap<>(2 * KEPT, 0.75f, true);
    private Optional<Stresses.Cycles> cycles = Optional.empty();
    private double highestPeak;

    /** @param reversed whether it is a negative load that opens the tip */
    TipRates(GrowthProblem problem, boolean reversed) {
        this.problem = problem;
        this.given = problem.stresses().level().residual();
        this.reversed = reversed;
        this.asGiven = problem.meanGrowth(given, reversed);
    }

    double at(double k, double residual) {
        if (residual == given || !problem.law().dependsOnRatio()) {
            return asGiven.rate().applyAsDouble(k);
        }
        if (cycles().ranges().length <= MeanGrowth.FEW || residual == 0) {
            return summed(k, residual);
        }
        int node = (int) Math.floor(Math.log(residual / given) / SPACING);
        double near = given * Math.exp(node * SPACING);
        double far = given * Math.exp((node + 1) * SPACING);
        // Next to fracture and to arrest the rate is far from linear.
        if (k * (highestPeak + Math.max(near, far)) > 0.95 * problem.law().toughness()) {
            return summed(k, residual);
        }
        double atNear = node(node, near).rate().applyAsDouble(k);
        double atFar = node(node + 1, far).rate().applyAsDouble(k);
        return atNear == 0 != (atFar == 0)
                ? summed(k, residual)
                : atNear + (atFar - atNear) * (residual - near) / (far - near);
    }

    private Stresses.Cycles cycles() {
        if (cycles.isEmpty()) {
            Stresses.Cycles own = problem.stresses().cycles();
            cycles = Optional.of(reversed ? own.reversed() : own);
            highestPeak = cycles.get().highestPeak();
        }
        return cycles.get();
    }

    private MeanGrowth node(int index, double residual) {
        MeanGrowth found = nodes.computeIfAbsent(
                index, key -> MeanGrowth.of(problem.law(), cycles(), residual, problem.progress()));
        if (nodes.size() > KEPT) {
            nodes.remove(nodes.keySet().iterator().next());
        }
        return found;
    }

    private double summed(double k, double residual) {
        Stresses.Cycles all = cycles();
        double sum = 0;
        double total = 0;
        for (int i = 0; i < all.ranges().length; i++) {
            sum += all.counts()[i] * Rates.of(problem.law(), k * all.ranges()[i], k * (all.peaks()[i] + residual));
            total += all.counts()[i];
        }
        return total == 0 ? 0 : sum / total;
    }
}
