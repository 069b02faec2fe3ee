package org.beachmark.fracture.internal.lefm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.numerics.internal.Roots;

/**
 * A crack, its law and its stresses: all that a life depends on. It picks the solver: the exact integral where that
 * applies, otherwise steps in depth and length, or cycles if it is told to.
 *
 * @param byCycle whether to follow the loading's order, which retardation needs
 * @param progress called often, and may throw to stop the work
 */
public record GrowthProblem(
        Crack crack,
        GrowthCurve law,
        Stresses stresses,
        FailureCriterion criterion,
        boolean byCycle,
        Optional<RetardationModel> retardation,
        Progress progress) {
    private static final int SCAN = 256;

    /** In MPa: a fatigue limit outside these ranges counts as 0, or as infinite. */
    private static final double LEAST_RANGE = 1e-3;

    private static final double GREATEST_RANGE = 1e5;

    /** The factor between the ranges that are tried while the crack is shut. */
    private static final double LADDER = 4;

    /**
     * A crack and its sizes, in mm. A size is the depth; beyond breakthrough it is the through crack's.
     *
     * @param factor on every F
     * @param aspect a/c at the start; unused for a crack with one tip
     */
    public record Crack(GeometryFactor geometry, double factor, double from, double aspect, double to) {
        /** The final size of a crack that is to grow until it breaks, in a geometry that has no end: 100 m. */
        public static final double ENDLESS = 1e5;

        /** Whether only fracture is meant to end it. */
        public boolean isEndless() {
            return to == ENDLESS && Double.isInfinite(geometry.largestSize());
        }

        /** Whether a size was asked for, and not the end of the geometry. */
        public boolean hasFinalSize() {
            return !isEndless() && to < LifeChecks.largestSize(geometry);
        }

        /** The crack with its geometry's own first shape. */
        public static Crack of(GeometryFactor geometry, double factor, double from, double to) {
            Optional<CrackFront> front = geometry.front();
            return new Crack(
                    geometry, factor, from, front.isPresent() ? front.get().initialAspect() : 1, to);
        }

        /** The largest size from which it can start unbroken. */
        public double largestStart() {
            return Math.min(to, geometry.largestSize());
        }
    }

    /** A crack under a well-mixed loading, with no limit but its size. */
    public static GrowthProblem of(Crack crack, GrowthCurve law, Stresses stresses, Progress progress) {
        return new GrowthProblem(crack, law, stresses, FailureCriterion.NONE, false, Optional.empty(), progress);
    }

    /** The same from another size and shape. */
    public GrowthProblem from(double size, double aspect) {
        return new GrowthProblem(
                new Crack(crack.geometry(), crack.factor(), size, aspect, crack.to()),
                law,
                stresses,
                criterion,
                byCycle,
                retardation,
                progress);
    }

    /** The same up to another final size, which nothing but the law's own toughness keeps it from. */
    public GrowthProblem upTo(double size) {
        return new GrowthProblem(
                new Crack(crack.geometry(), crack.factor(), crack.from(), crack.aspect(), size),
                law,
                stresses,
                FailureCriterion.NONE,
                byCycle,
                retardation,
                progress);
    }

    /** The same with the loading multiplied. */
    public GrowthProblem scaled(double factor) {
        return under(stresses.scaled(factor));
    }

    /** The same under other stresses. */
    public GrowthProblem under(Stresses other) {
        return new GrowthProblem(crack, law, other, criterion, byCycle, retardation, progress);
    }

    /** The same under another law, with the loading well mixed and so without retardation. */
    public GrowthProblem mixed(GrowthCurve other) {
        return new GrowthProblem(crack, other, stresses, criterion, false, Optional.empty(), progress);
    }

    /** The same cycle by cycle, with that retardation or none. */
    public GrowthProblem inOrder(Optional<RetardationModel> model) {
        return new GrowthProblem(crack, law, stresses, criterion, true, model, progress);
    }

    /** The cycles to the end; infinite if the crack arrests. */
    public double life() {
        Optional<CrackPath> path = exactPath();
        return path.isPresent() ? exactGrowth(path.get()).life() : history().life();
    }

    /** The growth along the exact path. */
    public CrackGrowth exactGrowth(CrackPath path) {
        return new CrackGrowth(path.scaled(stresses.factor()), law, stresses.spectrum(), progress);
    }

    /** The growth in steps, or cycle by cycle. */
    public History history() {
        return byCycle
                ? history(stresses.cycles())
                : FrontGrowth.of(this, startingStage(), crack.from(), crack.from() / crack.aspect());
    }

    /** The growth cycle by cycle, with the loading's cycles in that order. */
    public History history(Stresses.Cycles order) {
        return CycleGrowth.of(this, order, startingStage(), crack.from(), crack.from() / crack.aspect());
    }

    private Stage startingStage() {
        Stage first = firstStage();
        double length = crack.from() / crack.aspect();
        Stage stage = first;
        if (crack.from() >= first.lastDepth()) {
            stage = first.next(Ending.BREAKTHROUGH, crack.from()).orElse(first);
        } else if (length >= first.lastLength() * (1 - 1e-12)) {
            stage = first.next(Ending.EDGE, length).orElse(first);
        }
        return stage;
    }

    private Stage firstStage() {
        return Stage.of(crack.geometry(), crack.factor(), crack.to());
    }

    /**
     * The path up to whatever ends it, if {@link CrackGrowth} applies: one tip, one curve, mixed cycles, and room to
     * grow.
     */
    public Optional<CrackPath> exactPath() {
        if (byCycle || law.dependsOnRatio() || crack.geometry().front().isPresent()) {
            return Optional.empty();
        }
        double end = failure().isSet() ? breakingSize() : crack.to();
        return end > crack.from()
                ? Optional.of(CrackPath.of(crack.geometry(), crack.from(), end).scaled(crack.factor()))
                : Optional.empty();
    }

    /** Why a crack with one tip ends at the end of its exact path. */
    public Ending endingOf(CrackPath path) {
        if (path.to() == crack.to()) {
            return Ending.SIZE;
        }
        Stresses.Reach reach = stresses.reach();
        return strength(path.to(), reach).ending(reach);
    }

    /** What breaks the section, the law's own toughness included. */
    public FailureCriterion failure() {
        return criterion.and(law);
    }

    private FailureCriterion.Strength strength(double size, Stresses.Reach reach) {
        return failure().strength(firstStage(), size, 0, stresses.level().residual(), reach);
    }

    /** The first size at which the highest or the lowest stress breaks the section; af if there is none. */
    private double breakingSize() {
        Stresses.Reach reach = stresses.reach();
        DoublePredicate holds = size -> strength(size, reach).bears(reach);
        double[] sizes = DoubleStream.concat(
                        Arrays.stream(Numbers.logGrid(crack.from(), crack.to(), SCAN)),
                        firstStage().landmarks(crack.from(), 0).sizes())
                .sorted()
                .toArray();
        for (int i = 0; i < sizes.length; i++) {
            if (!holds.test(sizes[i])) {
                return i == 0
                        ? sizes[0]
                        : new Roots.Bracket(sizes[i - 1], sizes[i])
                                .narrowedInRatio(holds, 1e-13)
                                .fails();
            }
        }
        return crack.to();
    }

    /**
     * The largest range in MPa up to which this loading can be scaled and leave the initial crack as it is. A static or
     * residual stress is not scaled, so R and the threshold change on the way.
     */
    public double fatigueLimit(History history) {
        History.Point start = history.points().get(0);
        if (stresses.maxRange() == 0) {
            return law.dependsOnRatio() && stresses.level().isGiven()
                    ? under(stresses.ofUnitRange()).fatigueLimit(history)
                    : law.threshold() / start.k();
        }
        return law.dependsOnRatio() && !stresses.keepsItsRatios() ? firstOnset(start) : limitAtOwnRatios(start);
    }

    /** Whether no cycle of the loading as it is opens the initial crack. */
    public boolean startsShut(History history) {
        return stresses.maxRange() > 0 && limitAtOwnRatios(history.points().get(0)) == Double.POSITIVE_INFINITY;
    }

    /** The search goes up from a small range, since a larger loading with negative means may shut the crack again. */
    private double firstOnset(History.Point start) {
        DoubleUnaryOperator excess = factor -> {
            GrowthProblem tried = scaled(factor);
            return Math.min(LADDER, tried.stresses.maxRange() / tried.limitAtOwnRatios(start)) - 1;
        };
        double low = LEAST_RANGE / stresses.maxRange();
        double below = excess.applyAsDouble(low);
        if (below > 0) {
            return 0;
        }
        while (low * stresses.maxRange() < GREATEST_RANGE) {
            // Just beyond where the crack would start if R stayed as it is.
            double high = low * (below > -1 ? 1.5 / (1 + below) : LADDER);
            below = excess.applyAsDouble(high);
            if (below > 0) {
                return stresses.scaled(Roots.zero(excess, low, high, new Roots.Tolerance(1e-11, 1e-11 * low, 0)))
                        .maxRange();
            }
            low = high;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The fatigue limit if every cycle kept the R that it has. */
    private double limitAtOwnRatios(History.Point start) {
        double limit = Double.POSITIVE_INFINITY;
        for (boolean deep : new boolean[] {true, false}) {
            double k = deep ? start.depthK() : start.lengthK();
            if (k > 0) {
                limit = Math.min(
                        limit, stresses.maxRange() * meanAt(start, deep, k).onset() / k);
            }
        }
        double far = farK(start);
        return far == 0
                ? limit
                : Math.min(limit, stresses.maxRange() * meanAt(start, true, far).onset() / Math.abs(far));
    }

    /** K/σ at the far tip of a crack in its first stage; 0 if it has none, or if that cannot be the faster one. */
    private double farK(History.Point point) {
        return law.dependsOnRatio()
                ? firstStage().farK(point.depth(), point.length()).orElse(0)
                : 0;
    }

    /** The mean growth at a tip with that K/σ, of a crack in its first stage. */
    private MeanGrowth meanAt(History.Point point, boolean deep, double signedK) {
        double residual = firstStage()
                .residualAt(
                        point.depth(),
                        point.length(),
                        deep,
                        Math.abs(signedK),
                        stresses.level().residual());
        return meanGrowth(residual, signedK < 0);
    }

    /** The mean growth under a residual stress in the loading's terms, perhaps at a tip that a negative load opens. */
    MeanGrowth meanGrowth(double residual, boolean reversed) {
        return reversed
                ? MeanGrowth.of(law, stresses.cycles().reversed(), residual, progress)
                : MeanGrowth.of(law, stresses, residual, progress);
    }

    /** The highest R at the ends of the a-axis, where it is not the loading's own. The far tip counts if it leads. */
    private double highestRatioAt(History.Point point) {
        double far = farK(point);
        if (far == 0 && stresses.level().residual() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        MeanGrowth near = meanAt(point, true, point.depthK());
        boolean farLeads = far != 0
                && Math.abs(far)
                                * (far > 0
                                        ? stresses.reach().peak()
                                        : stresses.reach().reversed())
                        > point.depthK() * stresses.reach().peak();
        return (farLeads ? meanAt(point, true, far) : near).highestRatio();
    }

    /** What the law has to say about a crack that passes through those points. */
    List<String> lawWarnings(List<History.Point> points) {
        double highestK = points.stream().mapToDouble(History.Point::k).max().orElseThrow();
        List<History.Point> before =
                points.stream().filter(point -> !point.through()).toList();
        double ratio = Double.NEGATIVE_INFINITY;
        if (law.dependsOnRatio()) {
            ratio = MeanGrowth.of(law, stresses, stresses.level().residual(), progress)
                    .highestRatio();
            if (!before.isEmpty()) {
                ratio = Math.max(ratio, highestRatioAt(before.get(before.size() - 1)));
            }
        }
        return law.warnings(highestK * stresses.maxRange(), ratio);
    }
}
