package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** A welded joint that cracks from a toe. From a drawing's dimensions it proposes the crack and a detail category. */
public abstract class ToeJoint implements JointType {
    private static final Parameter<Double> THICKNESS =
            length("thickness", "Plate thickness", "t", "Of the plate that carries the stress, and cracks.");
    private static final Parameter<Double> WIDTH = length("width", "Plate width", "W", "Of that plate.");
    private static final Parameter<Double> LEG = length("leg", "Weld leg", "z", "Along the stressed plate.");
    private static final Parameter<Double> LENGTH =
            length("attachment-length", "Attachment length", "l", "Along the stress, without the welds.");
    private static final Parameter<Double> ATTACHED =
            length("attachment-thickness", "Attachment thickness", "ta", "Of the attached plate.");
    private static final Parameter<Double> BENDING = Parameter.of(
                    "bending",
                    "Share of bending",
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    "σb/(σm + σb) in the plate. The loading is σm + σb, at the toe's face.")
            .withSymbol("Ω")
            .withDefault("0");
    private static final Parameter<Double> SCF = Parameter.of(
                    "scf",
                    "Stress concentration",
                    NumberType.positive(Dimension.NONE),
                    "For what the weld's own shape does not cause, such as misalignment.")
            .withSymbol("kf")
            .withDefault("1");

    private static final String FLAT_MK =
            "The weld-toe factor is that of a transverse attachment. It lacks the flow of stress into a long"
                    + " one, and so can overstate the life: take the initial crack from the design curve, or"
                    + " use a stress profile.";

    private final List<Parameter<?>> own;
    private final Parameter<Double> aspect;
    private final String caveat;

    /** A long toe starts many small cracks that soon join, so its initial crack is flatter than at a gusset's end. */
    ToeJoint(List<Parameter<?>> own, String usualAspect, String caveat) {
        this.own = own;
        this.caveat = caveat;
        this.aspect = Parameter.of(
                        "aspect",
                        "Initial aspect ratio",
                        NumberType.positive(Dimension.NONE).atMost(10),
                        "Depth over half length of the initial crack. The default is a judgement.")
                .withSymbol("a0/c0")
                .withDefault(usualAspect);
    }

    private static Parameter<Double> length(String name, String label, String symbol, String help) {
        return Parameter.of(name, label, NumberType.positive(Dimension.LENGTH), help)
                .withSymbol(symbol);
    }

    /** The distance L between the weld toes, along the stress. */
    abstract double toeToToe(Values values);

    /** The detail category of EN 1993-1-9:2005, if one is known for these dimensions. */
    abstract Optional<Proposal> category(Values values);

    private static Optional<Proposal> unverified(int category) {
        return Optional.of(new Proposal(
                "en1993",
                Map.of("category", Integer.toString(category)),
                "Detail category " + category + " is unverified: it was checked against no source, and has no thickness"
                        + " correction. Check the detail against the tables of EN 1993-1-9, then select the curve."));
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(own, List.of(THICKNESS, WIDTH, aspect, BENDING, SCF))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public final Optional<Proposal> propose(Role<?> role, Values values) {
        if (role == Role.GEOMETRY) {
            return Optional.of(new Proposal(
                    "weld-toe",
                    Map.of(
                            "thickness",
                            Numbers.exact(values.get(THICKNESS)),
                            "width",
                            Numbers.exact(values.get(WIDTH)),
                            "toe-to-toe",
                            Numbers.exact(toeToToe(values)),
                            "aspect",
                            Numbers.exact(values.get(aspect)),
                            "bending",
                            Numbers.exact(values.get(BENDING))),
                    caveat));
        }
        return role == Role.CURVE ? category(values) : Optional.empty();
    }

    @Override
    public final JointStress create(Context context) {
        Values values = context.values();
        double factor = values.get(SCF);
        if (!context.isSample()) {
            context.step(new Step(
                    "Stress at the joint",
                    "kf Δσ; the weld's own notch is left to the design curve or the crack geometry",
                    Numbers.fill("kf = %s; the toes lie L = %s mm apart", factor, toeToToe(values)),
                    ""));
        }
        return new Stress(factor, values.get(THICKNESS) * values.get(WIDTH));
    }

    private record Stress(double factor, double section) implements JointStress {
        @Override
        public double governing(double nominalRange) {
            return factor * nominalRange;
        }

        @Override
        public OptionalDouble area() {
            return OptionalDouble.of(section);
        }
    }

    /** A stiffener across the stress, on one face or both; or a cruciform joint that does not crack from the root. */
    public static final class Transverse extends ToeJoint {
        /** For the extension registry. */
        public Transverse() {
            super(List.of(ATTACHED, LEG), "0.2", "");
        }

        @Override
        double toeToToe(Values values) {
            return values.get(ATTACHED) + 2 * values.get(LEG);
        }

        @Override
        Optional<Proposal> category(Values values) {
            double length = toeToToe(values);
            return length > 80 ? Optional.empty() : Optional.of(NominalDetail.category(length <= 50 ? "80" : "71"));
        }
    }

    /** A plate welded on along the stress, with a square end. */
    public static final class Gusset extends ToeJoint {
        /** For the extension registry. */
        public Gusset() {
            super(List.of(LENGTH, LEG), "0.5", FLAT_MK);
        }

        @Override
        double toeToToe(Values values) {
            return values.get(LENGTH) + 2 * values.get(LEG);
        }

        @Override
        Optional<Proposal> category(Values values) {
            double length = toeToToe(values);
            return Optional.of(NominalDetail.category(categoryByLength(length)));
        }
    }

    /** The end of a cover plate on a flange. */
    public static final class CoverPlate extends ToeJoint {
        /** By flange thickness up to 20, 30, 50 mm and beyond; one lower if the cover plate is not the thinner. */
        private static final int[] CATEGORIES = {56, 50, 45, 40, 36};

        /** For the extension registry. */
        public CoverPlate() {
            super(List.of(LENGTH, ATTACHED, LEG), "0.2", FLAT_MK);
        }

        @Override
        double toeToToe(Values values) {
            return values.get(LENGTH) + 2 * values.get(LEG);
        }

        @Override
        Optional<Proposal> category(Values values) {
            double t = values.get(THICKNESS);
            return unverified(CATEGORIES[
                    (int) DoubleStream.of(20, 30, 50).filter(bound -> t > bound).count()
                            + (values.get(ATTACHED) < t ? 0 : 1)]);
        }
    }

    /** A butt weld across the stress, made from both sides and left as welded. */
    public static final class Butt extends ToeJoint {
        private static final Parameter<Double> CAP = length("cap-width", "Width of the cap", "L", "From toe to toe.");

        /** For the extension registry. */
        public Butt() {
            super(List.of(CAP), "0.2", "");
        }

        @Override
        double toeToToe(Values values) {
            return values.get(CAP);
        }

        @Override
        Optional<Proposal> category(Values values) {
            return unverified(80);
        }
    }

    /** The detail category of an attachment of that length in mm, along the stress. */
    private static String categoryByLength(double length) {
        if (length <= 50) {
            return "80";
        }
        if (length <= 80) {
            return "71";
        }
        return length <= 100 ? "63" : "56";
    }
}
