package org.beachmark.fracture.internal.welds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.EstimatedResidual;
import org.beachmark.fracture.internal.stress.Mouth;

/**
 * The unfused root of a cruciform joint with load-carrying fillet welds, as a crack of width 2a (Frank and Fisher):
 * F = (A1 + A2 a/w) √sec(πa/2w) / (1 + 2z/t) on the stress in the plate, with w = z + t/2.
 */
public final class RootCrack implements CrackGeometry {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final Parameter<Double> THICKNESS = Parameter.of(
                    "thickness", Messages.THICKNESS_LABEL.text(), LENGTH, Messages.THICKNESS_HELP.text())
            .withSymbol("t");
    private static final Parameter<Double> LEG = Parameter.of(
                    "leg", Messages.LEG_LABEL.text(), LENGTH, Messages.LEG_HELP.text())
            .withSymbol("z");
    private static final Parameter<Double> PENETRATION = Parameter.of(
                    "penetration",
                    Messages.PENETRATION_LABEL.text(),
                    NumberType.of(Dimension.LENGTH).atLeast(0),
                    Messages.PENETRATION_HELP.text())
            .withSymbol("p")
            .withDefault("0");
    private static final Parameter<String> STRESS = Parameter.of(
                    "stress-in",
                    Messages.STRESS_IN_LABEL.text(),
                    ChoiceType.of("plate", "throat"),
                    Messages.STRESS_IN_HELP.text())
            .withDefault("plate")
            .withOptionLabels(Messages.OPTION_STRESS_IN_PLATE.text(), Messages.OPTION_STRESS_IN_THROAT.text());

    private static final double LEAST_LEG = 0.2;
    private static final double MOST_LEG = 1.2;
    private static final double VALID_SHARE = 0.7;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(THICKNESS, LEG, PENETRATION, STRESS);
    }

    @Override
    public GeometryFactor create(Context context) {
        Values values = context.values();
        double t = values.get(THICKNESS);
        double leg = values.get(LEG);
        double penetration = values.get(PENETRATION);
        if (penetration >= t / 2) {
            throw PENETRATION.fault(
                    Messages.LEAVES_NO_ROOT.text(Dimension.LENGTH.text(t / 2), Dimension.LENGTH.text(penetration)));
        }
        // The polynomials run away outside their range.
        double x = Math.max(LEAST_LEG, Math.min(MOST_LEG, leg / t));
        if (Math.abs(x - leg / t) > 1e-9) {
            context.warn(Messages.LEG_LEAVES_RANGE.fill(leg / t));
        }
        double a1 = 0.528 + x * (3.287 + x * (-4.361 + x * (3.696 + x * (-1.875 + x * 0.415))));
        double a2 = 0.218 + x * (2.717 + x * (-10.171 + x * (13.122 + x * (-7.755 + x * 1.783))));
        boolean inThroat = values.get(STRESS).equals("throat");
        double toPlate = inThroat ? Math.sqrt(2) * (leg + penetration) / t : 1;
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.ROOT_STEP.text(),
                    Messages.ROOT_FORMULA.text(),
                    Messages.ROOT_NUMBERS.fill(leg / t, a1, a2, t / 2 - penetration, toPlate),
                    Messages.ROOT_SOURCE.text()));
        }
        return new Root(t, leg + t / 2, t / 2 - penetration, a1, a2, toPlate, inThroat);
    }

    /**
     * The crack in one joint.
     *
     * @param reach w, from the middle of the plate to the toe
     * @param toPlate the stress in the plate over that of the loading
     */
    record Root(
            double thickness, double reach, double smallestSize, double a1, double a2, double toPlate, boolean inThroat)
            implements GeometryFactor, EstimatedResidual, Mouth.Shown {
        @Override
        public Mouth mouth() {
            return Mouth.BURIED;
        }

        /** The same crack under a stress in the throats, which that factor turns into the plate's. */
        Root inThroats(double factor) {
            return new Root(thickness, reach, smallestSize, a1, a2, factor, true);
        }

        @Override
        public double at(double size) {
            double share = size / reach;
            return toPlate * (a1 + a2 * share) / Math.sqrt(Math.cos(Math.PI * share / 2)) * thickness / (2 * reach);
        }

        /** An even stress on the crack's faces is not spread over the welds: F = √sec(πa/2w), as for a centre crack. */
        @Override
        public double at(double size, UnitStress part) {
            boolean even = part == UnitStress.RESIDUAL || part == UnitStress.SECONDARY;
            return even ? 1 / Math.sqrt(Math.cos(Math.PI * size / reach / 2)) : at(size);
        }

        @Override
        public double largestSize() {
            return reach * (1 - 1e-9);
        }

        @Override
        public boolean isAtWeld() {
            return true;
        }

        /** Two throats remain, each (w − a)/√2. */
        @Override
        public OptionalDouble netFactor(double size) {
            return OptionalDouble.of(toPlate * thickness / (Math.sqrt(2) * (reach - size)));
        }

        @Override
        public List<String> warnings(double from, double to) {
            return to > VALID_SHARE * reach
                    ? List.of(Messages.ROOT_LEAVES_RANGE.text(Dimension.LENGTH.text(VALID_SHARE * reach)))
                    : List.of();
        }

        @Override
        public Optional<Sketch> sketch() {
            List<Sketch.Mark> marks = List.of(
                    new Sketch.Mark(Sketch.Kind.PLATE, 20, 30, 57, 50, ""),
                    new Sketch.Mark(Sketch.Kind.PLATE, 73, 30, 110, 50, ""),
                    new Sketch.Mark(Sketch.Kind.PLATE, 57, 6, 73, 74, ""),
                    new Sketch.Mark(Sketch.Kind.HIDDEN, 45, 18, 57, 62, ""),
                    new Sketch.Mark(Sketch.Kind.HIDDEN, 73, 18, 85, 62, ""),
                    new Sketch.Mark(Sketch.Kind.CRACK, 57, 27, 57, 53, ""),
                    new Sketch.Mark(Sketch.Kind.DIMENSION, 61, 27, 61, 53, "2a"),
                    new Sketch.Mark(Sketch.Kind.DIMENSION, 45, 14, 57, 14, "z"),
                    new Sketch.Mark(Sketch.Kind.DIMENSION, 96, 30, 96, 50, "t"),
                    new Sketch.Mark(Sketch.Kind.ARROW, 17, 40, 7, 40, "Δσ"),
                    new Sketch.Mark(Sketch.Kind.ARROW, 113, 40, 123, 40, "Δσ"));
            return Optional.of(new Sketch(Messages.ROOT_TITLE.text(), 130, 80, marks, Messages.ROOT_CAPTION.text()));
        }
    }
}
