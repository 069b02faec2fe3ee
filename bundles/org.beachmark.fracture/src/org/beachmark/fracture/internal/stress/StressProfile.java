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

    /** FG of pure bending, Kt = 1 − 2s/t. */
    double gradientFactorOfBending(double size) {
        return 1 - 4 * size / (Math.PI * thickness);
    }

    /** The depths of the rows. */
    public List<Double> depths() {
        return Arrays.stream(depths).distinct().boxed().toList();
    }

    /** FG = (2/π) ∫ Kt(s)/√(a² − s²) ds (Albrecht and Yamada). */
    double gradientFactor(double size) {
        return size == 0 ? atSurface() : 2 / Math.PI * weighted(size, Math::asin, x -> -Math.sqrt(1 - x * x));
    }

    /** F = (√2/π) ∫ Kt (e^−½ + M1 + M2 e^½ + M3 e) dx, with x = s/a and e = 1 − x (Glinka and Shen). */
    public double weightFactor(double size) {
        double m1 = WEIGHTS.get(0).value(size / thickness);
        double m2 = WEIGHTS.get(1).value(size / thickness);
        double m3 = WEIGHTS.get(2).value(size / thickness);
        DoubleUnaryOperator plain = x -> {
            double root = Math.sqrt(1 - x);
            return -root * (2 + root * (m1 + root * (2 * m2 / 3 + root * m3 / 2)));
        };
        DoubleUnaryOperator first = x -> {
            double root = Math.sqrt(1 - x);
            return plain.applyAsDouble(x)
                    + root * root * root * (2.0 / 3 + root * (m1 / 2 + root * (2 * m2 / 5 + root * m3 / 3)));
        };
        return Math.sqrt(2) / Math.PI * weighted(size, plain, first);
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
