package org.beachmark.fracture.growth;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.laws.Paris;
import org.beachmark.fracture.internal.laws.SteelRates;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.FailureCriterion;
import org.beachmark.fracture.internal.lefm.GrowthEnd;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;

/**
 * A crack that grows from one size to another. Immutable: each method that refines it returns a new one, in which its
 * value replaces any earlier one. A value that does not fit throws an {@link InputException} that names its quantity.
 */
public final class GrowingCrack {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final NumberType STRESS = NumberType.of(Dimension.STRESS);
    private static final Quantity FACTOR = new Quantity(Messages.FACTOR_ON_STRESS.text());
    private static final Quantity RESIDUAL = new Quantity(Messages.RESIDUAL_STRESS.text());
    private static final Quantity TOUGHNESS = new Quantity(Messages.FRACTURE_TOUGHNESS.text());

    private final GrowthProblem.Crack crack;
    private final List<String> crackWarnings;
    private final Options options;

    /** What may be left out. Each is changed only before its crack is made. */
    private static final class Options {
        private double stressFactor = 1;
        private Optional<Double> ratio = Optional.empty();
        private Optional<Double> steady = Optional.empty();
        private Optional<Double> residual = Optional.empty();
        private double toughness = Double.POSITIVE_INFINITY;
        private double netYield = Double.POSITIVE_INFINITY;
        private JointStress joint = nominal -> nominal;
        private Optional<RetardationModel> retardation = Optional.empty();
        private Progress progress = Progress.NONE;

        Options copy() {
            Options copy = new Options();
            copy.stressFactor = stressFactor;
            copy.ratio = ratio;
            copy.steady = steady;
            copy.residual = residual;
            copy.toughness = toughness;
            copy.netYield = netYield;
            copy.joint = joint;
            copy.retardation = retardation;
            copy.progress = progress;
            return copy;
        }
    }

    private GrowingCrack(GrowthProblem.Crack crack, List<String> crackWarnings, Options options) {
        this.crack = crack;
        this.crackWarnings = crackWarnings;
        this.options = options;
    }

    /** A crack between two sizes: its radius, depth or half length, as the geometry defines a. */
    public static GrowingCrack of(GeometryFactor geometry, double initialSize, double finalSize) {
        double from = LifeQuantities.INITIAL.checked(LENGTH, initialSize);
        double to = LifeChecks.finalSize(geometry, LifeQuantities.FINAL.checked(LENGTH, finalSize));
        List<String> warnings = new ArrayList<>();
        return new GrowingCrack(LifeChecks.crack(geometry, 1, from, to, warnings::add), warnings, new Options());
    }

    /** Multiplies every range and mean of the loading: a partial factor, or a model's uncertainty. */
    public GrowingCrack withStressFactor(double factor) {
        return with(copy -> copy.stressFactor = FACTOR.checked(NumberType.positive(Dimension.NONE), factor));
    }

    /** With σmin/σmax of every cycle, in place of any means of the loading. */
    public GrowingCrack withStressRatio(double ratio) {
        return with(copy -> copy.ratio = Optional.of(LifeQuantities.RATIO.checked(LifeQuantities.RATIOS, ratio)));
    }

    /** With a nominal static stress, added to a record's own means; otherwise the mean of every cycle. */
    public GrowingCrack withStaticStress(double stress) {
        return with(copy -> copy.steady = Optional.of(LifeQuantities.STATIC.checked(STRESS, stress)));
    }

    /** With a residual stress, even over the crack, which raises Kmax and Kmin alike. */
    public GrowingCrack withResidualStress(double stress) {
        return with(copy -> copy.residual = Optional.of(RESIDUAL.checked(STRESS, stress)));
    }

    /** Growth also ends where Kmax reaches this. */
    public GrowingCrack withToughness(double toughness) {
        return with(copy -> copy.toughness = TOUGHNESS.checked(LifeQuantities.TOUGHNESSES, toughness));
    }

    /** Growth also ends where the highest stress on the remaining section reaches this. */
    public GrowingCrack withNetYield(double strength) {
        return with(copy -> copy.netYield = LifeQuantities.NET_YIELD.checked(STRESS.above(0), strength));
    }

    /** In a joint that turns the nominal stress of the loading into its own. */
    public GrowingCrack inJoint(JointStress joint) {
        return with(copy -> copy.joint = joint);
    }

    /** With overloads that slow the cycles after them. The loading must have an order. */
    public GrowingCrack withRetardation(RetardationModel model) {
        return with(copy -> copy.retardation = Optional.of(model));
    }

    /** With someone who may cancel the work. */
    public GrowingCrack watchedBy(Progress watcher) {
        return with(copy -> copy.progress = watcher);
    }

    private GrowingCrack with(Consumer<Options> change) {
        Options changed = options.copy();
        change.accept(changed);
        return new GrowingCrack(crack, crackWarnings, changed);
    }

    /**
     * The least F √(πa) between the two sizes, in √m, for a crack that keeps its first shape and stays within the
     * plate.
     */
    public double leastIntensity() {
        return CrackPath.of(crack.geometry(), crack.from(), crack.largestStart())
                .leastK();
    }

    /**
     * The life under a law and a loading. The cycles are taken as evenly mixed, unless there is retardation.
     *
     * @throws ConvergenceException if the life cannot be trusted
     */
    public Life life(GrowthCurve law, StressCycles loading) {
        Stresses stresses = Stresses.of(
                loading,
                options.joint,
                options.stressFactor,
                new Stresses.Level(options.ratio, options.steady, options.residual));
        GrowthProblem problem = new GrowthProblem(
                crack,
                law,
                stresses,
                new FailureCriterion(options.toughness, options.netYield),
                options.retardation.isPresent(),
                options.retardation,
                options.progress);
        List<String> before = new ArrayList<>(crackWarnings);
        LifeChecks.check(problem, before::add);
        GrowthEnd outcome = GrowthEnd.of(problem);
        return new Life(
                outcome.life(),
                loading,
                outcome.size(),
                outcome.ending(),
                () -> warnings(law, before, outcome.warnings().get()));
    }

    /** The doubts about the inputs, which a contribution would have raised, then those about the life. */
    private List<String> warnings(GrowthCurve law, List<String> before, List<String> after) {
        Set<String> all = new LinkedHashSet<>();
        if (law instanceof Paris paris) {
            GrowthLaws.EXPONENT.checked(SteelRates.EXPONENTS, paris.m(), all::add);
            GrowthLaws.THRESHOLD.checked(SteelRates.THRESHOLDS, paris.threshold(), all::add);
        }
        SteelRates.doubt(law, Messages.GROWTH_LAW.text()).ifPresent(all::add);
        if (Double.isFinite(options.toughness)) {
            TOUGHNESS.checked(LifeQuantities.TOUGHNESSES, options.toughness, all::add);
        }
        all.addAll(before);
        all.addAll(after);
        return List.copyOf(all);
    }
}
