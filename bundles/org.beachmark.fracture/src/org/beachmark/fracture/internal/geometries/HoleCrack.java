package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.EstimatedResidual;
import org.beachmark.fracture.internal.stress.Mouth;

/**
 * One or two through cracks from a hole in the middle of a plate in tension. The size runs from the hole's edge.
 *
 * @param fit F in a wide plate against u = size/radius
 * @param atEdge whether the loading is the stress at the hole's edge, and not that on the gross section
 */
public record HoleCrack(DoubleUnaryOperator fit, double radius, double halfWidth, int cracks, boolean atEdge)
        implements GeometryFactor, Sectioned, EstimatedResidual {
    private static final Parameter<Double> HOLE = Parameter.of(
                    "hole",
                    Messages.HOLE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.HOLE_HELP.text())
            .withSymbol("d");
    private static final Parameter<String> CRACKS = Parameter.of(
                    "cracks", Messages.CRACKS_LABEL.text(), ChoiceType.of("1", "2"), Messages.CRACKS_HELP.text())
            .withDefault("1")
            .withOptionLabels(Messages.OPTION_CRACKS_ONE.text(), Messages.OPTION_CRACKS_TWO.text());
    private static final Parameter<String> STRESS = Parameter.of(
                    "stress-at",
                    Messages.STRESS_AT_LABEL.text(),
                    ChoiceType.of("gross", "hole-edge"),
                    Messages.STRESS_AT_HELP.text())
            .withDefault("gross")
            .withOptionLabels(Messages.OPTION_STRESS_AT_GROSS.text(), Messages.OPTION_STRESS_AT_HOLE_EDGE.text());
    private static final Parameter<String> FIT = Parameter.of(
                    "hole-fit",
                    Messages.CENTRE_FIT_LABEL.text(),
                    ChoiceType.of("bowie", "newman", "polynomial"),
                    Messages.HOLE_FIT_HELP.text())
            .withDefault("bowie")
            .withOptionLabels(
                    Messages.OPTION_FIT_BOWIE.text(),
                    Messages.OPTION_FIT_NEWMAN.text(),
                    Messages.OPTION_FIT_POLYNOMIAL.text())
            .inGroup(Groups.SOLUTION);

    /** In radii: the size up to which a fit holds alone, and that from which the hole is part of a centre crack. */
    private static final double FITTED = 5;

    private static final double LONG = 10;
    private static final double[] SINES = IntStream.range(0, 16)
            .mapToDouble(i -> Math.sin((i + 0.5) * Math.PI / 32))
            .toArray();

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

    /** The part of fh that grows with cracks that reach the share x of the thickness. */
    private double cracked(double length, double x) {
        return NewmanRaju.width((2 * radius + cracks * length) / (2 * (halfWidth - length) + cracks * length), x);
    }

    /** The part of fh that the hole alone causes. */
    private double uncracked() {
        return CentreCrack.secant(radius / halfWidth);
    }

    /** F in a wide plate. The fits miss their limit, a centre crack from tip to tip, and so give way to it. */
    private double wide(double u) {
        if (u <= FITTED) {
            return fit.applyAsDouble(u);
        }
        double share = Math.min(1, (u - FITTED) / (LONG - FITTED));
        return (1 - share) * fit.applyAsDouble(u) + share * Math.sqrt(cracks / 2.0 + 1 / u);
    }

    /** The gradient factor of Kirsch's stress beside the hole, 1 + (ρ/r)²/2 + 3 (ρ/r)⁴/2, by the midpoint rule. */
    private static double concentration(double u) {
        double sum = 0;
        for (double sine : SINES) {
            double square = 1 / ((1 + u * sine) * (1 + u * sine));
            sum += 1 + square * (0.5 + 1.5 * square);
        }
        return sum / SINES.length;
    }

    /** As the crack shrinks, fh tends to its uncracked part squared; 3 times that is the hole's concentration. */
    @Override
    public double at(double size) {
        return wide(size / radius) * cracked(size, 1) * (atEdge ? 1 / (3 * uncracked()) : uncracked());
    }

    /** A stress that is even over the crack has the load's F without the hole's concentration. */
    @Override
    public double at(double size, UnitStress part) {
        CrackStress stress = CrackStress.EVEN.part(part);
        if (stress.isLoad()) {
            return at(size);
        }
        return wide(size / radius)
                / concentration(size / radius)
                * (stress.isSecondary() ? 1 : cracked(size, 1) / uncracked());
    }

    @Override
    public List<Double> corners() {
        return List.of(FITTED * radius, LONG * radius);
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
    public Optional<CrackedSection> cut() {
        return atEdge ? Optional.empty() : Optional.of(CrackedSection.atHole(2 * halfWidth, 2 * radius, cracks));
    }

    @Override
    public CrackStress stress() {
        return CrackStress.EVEN;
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
            // A shallow crack's fh holds the uncracked part only once.
            double concentration = hole.atEdge ? 1.0 / 3 : hole.uncracked();
            EllipticalCrack.Formula formula = (a, c, deep, part) -> {
                if (!part.isLoad()) {
                    // Without the hole's concentration, the bore is the edge of a plate.
                    return NewmanRaju.corner(a / c, a / t, 0, deep) * (part.isSecondary() ? 1 : hole.cracked(c, a / t));
                }
                double area = a * c / (t * hole.radius);
                double single = hole.cracks == 2 ? 1 : Math.sqrt((4 / Math.PI + area / 2) / (4 / Math.PI + area));
                return NewmanRaju.atHole(a / c, a / t, c / hole.radius, deep)
                        * hole.cracked(c, a / t)
                        * concentration
                        * single;
            };
            return new EllipticalCrack(
                    formula,
                    CrackStress.EVEN,
                    context.values().get(Plate.ASPECT),
                    new EllipticalCrack.Section(t, hole.halfWidth - hole.radius, hole.halfWidth / 2 - hole.radius, 0.2),
                    hole,
                    Optional.empty(),
                    false,
                    Mouth.ONE_ENDED,
                    () -> CrackSketch.holeCorner(2 * hole.radius, t, 2 * hole.halfWidth, hole.cracks),
                    Optional.empty());
        }
    }
}
