package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.fracture.internal.stress.Landmarks;

/**
 * Growth cycle by cycle, in the loading's order, which repeats. The geometry is evaluated anew whenever a tip has grown
 * by 0.1 %, for the middle of that stretch. A stretch is shorter where K is steep or has a corner.
 *
 * <p>If a stretch holds over 10,000 cycles that repeat with the same growth, as
 * in a long block or in pass after pass, they are added at once; so the work is bounded however long the life.
 */
final class CycleGrowth {
    private static final double STRETCH = 1e-3;
    private static final double MANY = 10_000;

    /** The growth from one point of the history to the next. */
    private static final double MARK = 1.005;

    private final GrowthProblem problem;
    private final FailureCriterion criterion;
    private final double residual;
    private final Stresses.Cycles entries;
    private final Stresses.Reach reach;
    private final GrowthCurve[] curves;
    private final List<History.Point> points = new ArrayList<>();
    private Stage stage;
    private Landmarks landmarks;
    private Tip deep;
    private Tip side;

    /** Opposite the deep tip of a crack in bending. The depth is that of whichever has come further. */
    private Tip far;

    private double cycles;
    private long stretches;
    private Optional<FailureCriterion.Strength> strength = Optional.empty();
    private double breakingPeak;
    private double breakingReversed;
    private double markedArea;
    private Optional<Ending> ending = Optional.empty();

    private CycleGrowth(GrowthProblem problem, Stresses.Cycles entries, Stage first, double depth, double length) {
        this.problem = problem;
        this.criterion = problem.failure();
        this.residual = problem.stresses().level().residual();
        this.entries = entries;
        this.reach =
                new Stresses.Reach(entries.highestPeak(), entries.reversed().highestPeak());
        this.curves = IntStream.range(0, entries.ranges().length)
                .mapToObj(i -> Rates.forCycle(problem.law(), entries.ranges()[i], entries.peaks()[i] + residual))
                .toArray(GrowthCurve[]::new);
        this.stage = first;
        this.landmarks = first.landmarks(depth, length);
        this.deep = new Tip(depth);
        this.side = new Tip(length);
        this.far = new Tip(depth);
    }

    static History of(GrowthProblem problem, Stresses.Cycles entries, Stage first, double depth, double length) {
        CycleGrowth growth = new CycleGrowth(problem, entries, first, depth, length);
        growth.startStretch();
        while (growth.ending.isEmpty()) {
            growth.pass();
        }
        growth.mark();
        return new History(growth.points, growth.ending.get());
    }

    private void pass() {
        problem.progress().checkCancelled();
        level();
        long stretch = stretches;
        double start = cycles;
        deep.startPass();
        side.startPass();
        far.startPass();
        for (int i = 0; i < curves.length && ending.isEmpty(); i++) {
            block(i, curves.length == 1 ? Double.POSITIVE_INFINITY : entries.counts()[i]);
        }
        if (ending.isPresent() || stretch != stretches) {
            return;
        }
        if (deep.inPass + side.inPass + far.inPass == 0) {
            ending = Optional.of(Ending.ARREST);
            return;
        }
        double passes = Math.floor(least(deep.likePasses(), side.likePasses(), far.likePasses()));
        if (passes * (cycles - start) > MANY) {
            cycles += passes * (cycles - start);
            deep.grown += passes * deep.inPass;
            side.grown += passes * side.inPass;
            far.grown += passes * far.inPass;
        }
    }

    /** The crack stays in the middle of its plate, so the tip that grew less in a pass is brought up to the other. */
    private void level() {
        if (far.k > 0) {
            double depth = depth();
            deep.grown = depth - deep.size;
            far.grown = depth - far.size;
        }
    }

    private static double least(double one, double other, double third) {
        return Math.min(one, Math.min(other, third));
    }

    private void block(int entry, double count) {
        double range = entries.ranges()[entry];
        double peak = entries.peaks()[entry];

        double left = count;
        while (left > 0 && ending.isEmpty()) {
            if (peak >= breakingPeak || range - peak >= breakingReversed) {
                ending = strength.map(section -> section.ending(new Stresses.Reach(peak, range - peak)));
                return;
            }
            double deeper = deep.growth(entry, range, peak);
            double longer = side.growth(entry, range, peak);
            double further = far.growth(entry, range, peak);
            double taken = left < 1 ? left : 1;
            if (left > MANY && deep.holdsMany(deeper) && side.holdsMany(longer) && far.holdsMany(further)) {
                double within = least(deep.cyclesWithin(deeper), side.cyclesWithin(longer), far.cyclesWithin(further));
                taken = Math.floor(Math.min(left, within));
                if (taken == Double.POSITIVE_INFINITY) {
                    ending = Optional.of(Ending.ARREST);
                    return;
                }
            }
            left -= taken;
            cycles += taken;
            deep.advance(deeper, taken);
            side.advance(longer, taken);
            far.advance(further, taken);
            if (deep.isSpent() || side.isSpent() || far.isSpent()) {
                startStretch();
            }
        }
    }

    private void startStretch() {
        problem.progress().checkCancelled();
        stretches++;
        if (curves.length == 1) {
            level();
        }
        double depth = Math.max(deep.settle(stage.lastDepth(), true), far.settle(stage.lastDepth(), true));
        double length = side.settle(stage.lastLength(), false);
        if (least(deep.stretch, side.stretch, far.stretch) <= 0) {
            endStage();
            return;
        }
        if (depth() * side.size > MARK * markedArea) {
            mark();
        }
        deep.load(stage.depthK(depth, length), depth, length, true);
        side.load(stage.lengthK(depth, length), depth, length, false);
        boolean looksAtPeaks =
                problem.law().dependsOnRatio() || problem.retardation().isPresent();
        far.load(looksAtPeaks ? stage.farK(depth, length).orElse(0) : 0, depth, length, true);
        strength = Optional.of(criterion.strength(stage, depth, length, residual, reach));
        breakingPeak = strength.get().forward().peak();
        breakingReversed = strength.get().reversed().peak();
    }

    private void endStage() {
        Ending reached = stage.bySize(depth());
        Optional<Stage> next = stage.next(reached, side.size);
        if (next.isEmpty()) {
            ending = Optional.of(reached);
            return;
        }
        mark();
        stage = next.get();
        if (stage.isThrough()) {
            deep = side;
            far = new Tip(deep.size);
        }
        side = new Tip(1);
        landmarks = stage.landmarks(depth(), side.size);
        markedArea = 0;
        startStretch();
    }

    private void mark() {
        points.add(stage.point(cycles, depth(), side.size + side.grown));
        markedArea = depth() * side.size;
    }

    private double depth() {
        return Math.max(deep.size + deep.grown, far.size + far.grown);
    }

    /** One tip. Lengths are in mm. */
    private final class Tip {
        /** The size at the start of this stretch, the growth since, and the growth that ends the stretch. */
        private double size;

        private double grown;
        private double stretch;
        private double k;

        /** Whether it is a negative load that opens it. */
        private boolean reversed;

        /** The residual stress in the loading's terms, and the curves that were made for another than the given one. */
        private double ownResidual;

        private GrowthCurve[] ownCurves = new GrowthCurve[0];
        private double[] madeFor = new double[0];

        /** How far the plastic zones of earlier cycles reach ahead. */
        private double ahead;

        private boolean retarded;
        private double aheadBeforePass;
        private double inPass;

        Tip(double size) {
            this.size = size;
        }

        /** Starts a stretch, and returns the size expected at its middle. */
        double settle(double last, boolean onDepth) {
            size += grown;
            double longest = Math.min(STRETCH * size, last - size);
            stretch = onDepth ? landmarks.stretch(size, longest) : longest;
            double middle = size + Math.min(grown, stretch) / 2;
            grown = 0;
            return middle;
        }

        /** Takes K/σ for this stretch, of either sign. */
        void load(double signedK, double depth, double length, boolean onDepth) {
            if (reversed != signedK < 0) {
                reversed = !reversed;
                madeFor = new double[0];
            }
            k = Math.abs(signedK);
            ownResidual = k == 0 ? 0 : stage.residualAt(depth, length, onDepth, k, residual);
        }

        private GrowthCurve curve(int entry, double range, double peak) {
            if (ownResidual == residual && !reversed || !problem.law().dependsOnRatio()) {
                return curves[entry];
            }
            if (madeFor.length == 0) {
                ownCurves = curves.clone();
                madeFor = new double[curves.length];
                Arrays.fill(madeFor, Double.NaN);
            }
            if (madeFor[entry] != ownResidual) {
                madeFor[entry] = ownResidual;
                ownCurves[entry] = Rates.forCycle(problem.law(), range, peak + ownResidual);
            }
            return ownCurves[entry];
        }

        double growth(int entry, double range, double applied) {
            if (k == 0) {
                return 0;
            }
            double peak = reversed ? range - applied : applied;
            if (problem.retardation().isPresent()) {
                RetardationModel model = problem.retardation().get();
                double maxK = k * (peak + ownResidual);
                double zone = maxK > 0 ? model.zone(maxK) : 0;
                retarded = zone < ahead;
                if (retarded) {
                    return maxK > 0 ? 1000 * Rates.checked(model.rate(problem.law(), k * range, maxK, ahead), size) : 0;
                }
                ahead = zone;
            }
            return 1000 * Rates.checked(Rates.above(curve(entry, range, peak), k * range), size);
        }

        /** Each of a run of cycles that are not retarded renews the zone, so only the last one uses it up. */
        void advance(double growth, double count) {
            double all = growth * count;
            grown += all;
            inPass += all;
            ahead -= retarded ? all : growth;
        }

        /** The growth over which the rate of like cycles may be held. */
        double room() {
            return retarded && STRETCH * ahead < stretch - grown ? STRETCH * ahead : stretch - grown;
        }

        boolean holdsMany(double growth) {
            return MANY * growth <= room();
        }

        boolean isSpent() {
            return grown >= stretch;
        }

        double cyclesWithin(double growth) {
            return growth == 0 ? Double.POSITIVE_INFINITY : room() / growth;
        }

        void startPass() {
            aheadBeforePass = ahead;
            inPass = 0;
        }

        /** How many more passes fit in this stretch, if the last one left the zone as it found it. */
        double likePasses() {
            if (inPass == 0) {
                return Double.POSITIVE_INFINITY;
            }
            boolean repeats = problem.retardation().isEmpty() || Math.abs(ahead - aheadBeforePass) <= STRETCH * inPass;
            return repeats ? (stretch - grown) / inPass : 0;
        }
    }
}
