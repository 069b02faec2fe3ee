package org.beachmark.fracture.internal.stress;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/** The stress in the uncracked plate over the nominal one, Kt, against the depth s: linear between its rows. */
public final class StressProfile {
    /** The rows of depth and Kt. */
    public static final Parameter<List<List<Double>>> ROWS = Parameter.of(
            "profile",
            Messages.PROFILE_LABEL.text(),
            new TableType(List.of(
                    Parameter.of(
                            "depth",
                            Messages.DEPTH_LABEL.text(),
                            NumberType.of(Dimension.LENGTH).atLeast(0),
                            ""),
                    Parameter.of("Kt", Messages.KT_LABEL.text(), NumberType.of(Dimension.NONE), ""))),
            Messages.PROFILE_HELP.text());

    /** Glinka and Shen's M1, M2 and M3 for an edge crack, in rising powers of a/t. */
    private static final List<UnivariateFunction> WEIGHTS = Stream.of(
                    new double[] {
                        0.0719768, -1.513476, -61.1001, 1554.95, -14583.8, 71590.7, -205384, 356469, -368270, 208233,
                        -49544
                    },
                    new double[] {
                        0.246984, 6.47583, 176.456, -4058.76, 37303.8, -181755, 520551, -904370, 936863, -531940, 127291
                    },
                    new double[] {0.529659, -22.3235, 532.074, -5479.53, 28592.2, -81388.6, 128746, -106246, 35780.7})
            .<UnivariateFunction>map(PolynomialFunction::new)
            .toList();

    private final double[] depths;
    private final double[] stresses;

    private final double thickness;

    private StressProfile(double[] depths, double[] stresses, double thickness) {
        this.thickness = thickness;
        this.depths = depths;
        this.stresses = stresses;
    }

    /** The profile of those values, in a plate of that thickness in mm. */
    public static StressProfile of(Values values, double thickness) {
        List<List<Double>> rows = values.get(ROWS);
        double[] depths = rows.stream().mapToDouble(row -> row.get(0)).toArray();
        if (depths[0] != 0 || depths[depths.length - 1] == 0 || rows.get(0).get(1) <= 0) {
            throw ROWS.fault(Messages.MUST_START_AT_DEPTH_WITH_STRESS.text());
        }
        for (int i = 1; i < depths.length; i++) {
            if (depths[i] < depths[i - 1]) {
                throw ROWS.fault(Messages.ROW_DEPTHS_MUST_NOT_FALL_BUT_MM.fill(i + 1, depths[i], depths[i - 1]));
            }
        }
        return new StressProfile(
                depths, rows.stream().mapToDouble(row -> row.get(1)).toArray(), thickness);
    }

    /** The depth of the last row. */
    public double end() {
        return depths[depths.length - 1];
    }

    /** Kt(0). */
    public double atSurface() {
        return stresses[0];
    }

    /** Whether the rows reach the far face. */
    public boolean reachesThrough() {
        return end() >= thickness * (1 - 1e-9);
    }

    boolean isEven() {
        return Arrays.stream(stresses).allMatch(stress -> stress == stresses[0]);
    }

    /** σm = ∫ Kt dx, with x = s/t. */
    double membrane() {
        return weighted(thickness, x -> x, x -> x * x / 2);
    }

    /** σb = 6 ∫ Kt (½ − x) dx, with x = s/t. */
    double bending() {
        return isEven() ? 0 : weighted(thickness, x -> 3 * x * (1 - x), x -> x * x * (1.5 - 2 * x));
    }

    /** With that much of pure bending, Kt = 1 − 2s/t, added, over a loading that has grown by as much. */
    StressProfile bentBy(double added) {
        double[] bent = new double[depths.length];
        Arrays.setAll(bent, i -> (stresses[i] + added * (1 - 2 * depths[i] / thickness)) / (1 + added));
        return new StressProfile(depths, bent, thickness);
    }

    /** The depths of the rows. */
    public List<Double> depths() {
        return Arrays.stream(depths).distinct().boxed().toList();
    }

    /** F of a tip by the weight function that gives its F in tension and in bending. */
    double matchedFactor(double size, boolean deep, double inTension, double inBending) {
        return size == 0
                ? atSurface() * inTension
                : factor(size, TipWeight.matching(deep, inTension, rising(size, inTension, inBending)));
    }

    /**
     * F at the depth after Albrecht and Yamada. The straight line that fits the deeper half of the crack, clear of a
     * notch's peak, takes the F in tension and in bending. The rest takes the first times
     * FG = (2/π) ∫ Kt(s)/√(a² − s²) ds.
     */
    public double gradientFactor(double size, double inTension, double inBending) {
        if (size == 0) {
            return atSurface() * inTension;
        }
        double whole = 2 / Math.PI * weighted(size, Math::asin, x -> -Math.sqrt(1 - x * x));
        // The slope over x = s/a by least squares: 96 ∫ Kt (x − ¾) dx from ½ to 1.
        double slope =
                weighted(size, x -> x < 0.5 ? -24 : 24 * x * (2 * x - 3), x -> x < 0.5 ? -5 : 4 * x * x * (8 * x - 9));
        return (whole - 2 / Math.PI * slope) * inTension + slope * rising(size, inTension, inBending);
    }

    /** F under Kt = s/a, since bending is Kt = 1 − 2s/t. */
    private double rising(double size, double inTension, double inBending) {
        return (inTension - inBending) * thickness / (2 * size);
    }

    /** F of an edge crack by Glinka and Shen's fit. */
    public double weightFactor(double size) {
        double share = size / thickness;
        return factor(
                size,
                new TipWeight(
                        true,
                        WEIGHTS.get(0).value(share),
                        WEIGHTS.get(1).value(share),
                        WEIGHTS.get(2).value(share)));
    }

    private double factor(double size, TipWeight weight) {
        return weighted(size, weight::plain, weight::first);
    }

    /** ∫ Kt w dx over x = s/a from 0 to 1, exactly, from the antiderivatives of w and of x w. */
    private double weighted(double size, DoubleUnaryOperator plain, DoubleUnaryOperator first) {
        double sum = 0;
        for (int i = 1; i < depths.length && depths[i - 1] < size; i++) {
            if (depths[i] > depths[i - 1]) {
                double slope = (stresses[i] - stresses[i - 1]) / (depths[i] - depths[i - 1]) * size;
                double from = depths[i - 1] / size;
                double to = Math.min(1, depths[i] / size);
                sum += (stresses[i - 1] - slope * from) * (plain.applyAsDouble(to) - plain.applyAsDouble(from))
                        + slope * (first.applyAsDouble(to) - first.applyAsDouble(from));
            }
        }
        return sum;
    }
}
