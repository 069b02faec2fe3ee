package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/**
 * One or two through cracks from a hole in the middle of a plate in tension. The size runs from the hole's edge.
 *
 * @param fit F in a wide plate against u = size/radius
 * @param atEdge whether the loading is the stress at the hole's edge, and not that on the gross section
 */
public record HoleCrack(DoubleUnaryOperator fit, double radius, double halfWidth, int cracks, boolean atEdge)
        implements GeometryFactor {
    private static final Parameter<Double> HOLE = Parameter.of(
                    "hole",
                    Messages.HOLE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.HOLE_HELP.text())
            .withSymbol("d");
    private static final Parameter<String> CRACKS = Parameter.of(
                    "cracks", Messages.CRACKS_LABEL.text(), ChoiceType.of("1", "2"), Messages.CRACKS_HELP.text())
            .withDefault("1");
    private static final Parameter<String> STRESS = Parameter.of(
                    "stress-at",
                    Messages.STRESS_AT_LABEL.text(),
                    ChoiceType.of("gross", "hole-edge"),
                    Messages.STRESS_AT_HELP.text())
            .withDefault("gross");
    private static final Parameter<String> FIT = Parameter.of(
                    "hole-fit",
                    Messages.CENTRE_FIT_LABEL.text(),
                    ChoiceType.of("bowie", "newman", "polynomial"),
                    Messages.HOLE_FIT_HELP.text())
            .withDefault("bowie");

    private static HoleCrack of(Context context) {
        Values values = context.values();
        double width = values.get(Plate.WIDTH);
        if (values.get(HOLE) >= width) {
            throw HOLE.fault(Messages.MUST_BE_BELOW_WIDTH_MM_GOT_MM.fill(width, values.get(HOLE)));
        }
        boolean one = values.get(CRACKS).equals("1");
        HoleCrack crack = new HoleCrack(
                fit(values.get(FIT), one, context),
                values.get(HOLE) / 2,
                width / 2,
                one ? 1 : 2,
                values.get(STRESS).equals("hole-edge"));
        context.step(new Step(
                Messages.GEOMETRY_THROUGH_CRACK_STEP.text(),
                (crack.atEdge
                                ? Messages.GEOMETRY_THROUGH_CRACK_FORMULA
                                : Messages.HOLE_CRACK_GEOMETRY_THROUGH_CRACK_FORMULA)
                        .text(),
                Messages.GEOMETRY_THROUGH_CRACK_NUMBERS.fill(crack.radius, width, crack.cracks),
                Messages.GEOMETRY_THROUGH_CRACK_SOURCE.text(values.get(FIT), Plate.UNCHECKED)));
        return crack;
    }

    private static DoubleUnaryOperator fit(String name, boolean one, Context context) {
        if (name.equals("bowie")) {
            return one ? u -> 0.6762 + 0.8734 / (0.3246 + u) : u -> 0.9439 + 0.6865 / (0.2772 + u);
        }
        double[] coefficients = {1, -0.15, 3.46, -4.47, 3.52};
        if (name.equals("polynomial")) {
            if (!one) {
                throw FIT.fault(Messages.POLYNOMIAL_IS_FOR_ONE_CRACK.text());
            }
            coefficients = new double[] {0.7071, 0.7548, 0.3415, 0.642, 0.9196};
        } else if (one) {
            context.warn(Messages.NEWMAN_FIT_FOR_ONE_CRACK_AT_HOLE.text());
            coefficients = new double[] {0.707, -0.18, 6.55, -10.54, 6.85};
        }
        UnivariateFunction polynomial = new PolynomialFunction(coefficients);
        return u -> polynomial.value(1 / (1 + u));
    }

    /**
     * fh for cracks that reach the share x of the thickness, over the hole's own concentration if the loading holds
     * that.
     */
    private double widthFactor(double length, double x) {
        double cracked =
                NewmanRaju.width((2 * radius + cracks * length) / (2 * (halfWidth - length) + cracks * length), x);
        return cracked * (atEdge ? 1.0 / 3 : CentreCrack.secant(radius / halfWidth));
    }

    @Override
    public double at(double size) {
        return fit.applyAsDouble(size / radius) * widthFactor(size, 1);
    }

    @Override
    public double largestSize() {
        return (halfWidth - radius) * Plate.ALMOST;
    }

    @Override
    public OptionalDouble netFactor(double size) {
        return atEdge
                ? OptionalDouble.empty()
                : OptionalDouble.of(halfWidth / (halfWidth - radius - cracks * size / 2));
    }

    @Override
    public List<String> warnings(double from, double to) {
        return StripCrack.beyond((radius + to) / halfWidth, 0.8);
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(CrackSketch.hole(2 * radius, 2 * halfWidth, cracks));
    }

    /** Cracks through the thickness. */
    public static final class Through implements CrackGeometry {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(HOLE, Plate.WIDTH, CRACKS, STRESS, FIT);
        }

        @Override
        public GeometryFactor create(Context context) {
            return of(context);
        }
    }

    /** Quarter-elliptical cracks, with a along the bore and c along the face. */
    public static final class Corner implements CrackGeometry {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(HOLE, Plate.THICKNESS, Plate.WIDTH, CRACKS, Plate.ASPECT, STRESS, FIT);
        }

        @Override
        public GeometryFactor create(Context context) {
            double t = context.values().get(Plate.THICKNESS);
            context.step(new Step(
                    Messages.HOLE_CRACK_GEOMETRY_CORNER_CRACK_STEP.text(),
                    Messages.HOLE_CRACK_GEOMETRY_CORNER_CRACK_FORMULA.text(),
                    Messages.HOLE_CRACK_GEOMETRY_CORNER_CRACK_NUMBERS.fill(t),
                    Messages.GEOMETRY_CORNER_CRACK_SOURCE.text(Plate.UNCHECKED)));
            HoleCrack hole = of(context);
            if (hole.radius < 0.5 * t || hole.radius > 2 * t) {
                context.warn(Messages.HOLE_RADIUS_IS_THICKNESSES.text(Numbers.text(hole.radius / t, 3)));
            }
            EllipticalCrack.Formula formula = (a, c, deep) -> {
                double area = a * c / (t * hole.radius);
                double single = hole.cracks == 2 ? 1 : Math.sqrt((4 / Math.PI + area / 2) / (4 / Math.PI + area));
                return NewmanRaju.atHole(a / c, a / t, c / hole.radius, deep) * hole.widthFactor(c, a / t) * single;
            };
            return new EllipticalCrack(
                    formula,
                    context.values().get(Plate.ASPECT),
                    new EllipticalCrack.Section(t, hole.halfWidth - hole.radius, hole.halfWidth / 2 - hole.radius, 0.2),
                    hole,
                    () -> CrackSketch.holeCorner(2 * hole.radius, t, 2 * hole.halfWidth, hole.cracks));
        }
    }
}
