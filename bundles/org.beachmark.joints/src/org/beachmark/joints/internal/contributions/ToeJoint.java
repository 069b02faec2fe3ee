package org.beachmark.joints.internal.contributions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** A welded joint that cracks from a toe. From a drawing's dimensions it proposes the crack and a detail category. */
public abstract class ToeJoint implements JointType {
    static final Parameter<Double> THICKNESS =
            length("thickness", Messages.PLATE_THICKNESS.text(), "t", Messages.OF_PLATE_THAT_CARRIES_STRESS.text());
    static final Parameter<Double> WIDTH =
            length("width", Messages.PLATE_WIDTH.text(), "W", Messages.OF_THAT_PLATE.text());
    static final Parameter<Double> LEG =
            length("leg", Messages.WELD_LEG.text(), "z", Messages.ALONG_STRESSED_PLATE.text());
    private static final Parameter<Double> LENGTH = length(
            "attachment-length", Messages.ATTACHMENT_LENGTH.text(), "l", Messages.ALONG_STRESS_WITHOUT_WELDS.text());
    private static final Parameter<Double> ATTACHED = length(
            "attachment-thickness", Messages.ATTACHMENT_THICKNESS.text(), "ta", Messages.OF_ATTACHED_PLATE.text());
    private static final Parameter<Double> BENDING = Parameter.of(
                    "bending",
                    Messages.BENDING_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.BENDING_HELP.text())
            .withSymbol("Ω")
            .withDefault("0")
            .inGroup(Groups.SECONDARY_STRESS);
    static final Parameter<Double> SCF = Parameter.of(
                    "scf",
                    Messages.SCF_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.TOE_JOINT_SCF_HELP.text())
            .withSymbol("kf")
            .withDefault("1");

    private static final Parameter<String> TOE_FACTOR = Parameter.of(
                    "toe-factor",
                    Messages.TOE_FACTOR_LABEL.text(),
                    ChoiceType.of("2d", "3d"),
                    Messages.TOE_FACTOR_HELP.text())
            .withDefault("2d")
            .withOptionLabels(Messages.OPTION_TOE_PLANE.text(), Messages.OPTION_TOE_SOLID.text())
            .inGroup(Groups.SOLUTION);

    private final List<Parameter<?>> own;
    private final Parameter<Double> aspect;
    private final WeldedDetail.Site site;

    /** A long toe starts many small cracks that soon join, so its initial crack is flatter than at a gusset's end. */
    ToeJoint(List<Parameter<?>> own, String usualAspect, WeldedDetail.Site site) {
        this.own = own;
        this.site = site;
        this.aspect = Parameter.of(
                        "aspect",
                        Messages.ASPECT_LABEL.text(),
                        NumberType.positive(Dimension.NONE).atMost(10),
                        Messages.ASPECT_HELP.text())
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
                Messages.DETAIL_CATEGORY_IS_UNVERIFIED_IT.text(category)));
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(
                        own,
                        List.of(THICKNESS, WIDTH, aspect, BENDING, SCF, TOE_FACTOR),
                        isLong() ? List.of() : Misalignment.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public final Optional<Proposal> propose(Role<?> role, Values values) {
        if (role == Role.GEOMETRY) {
            return Optional.of(crack(values));
        }
        return role == Role.CURVE ? category(values) : Optional.empty();
    }

    private Proposal crack(Values values) {

        Map<String, String> texts = new HashMap<>();
        texts.put("thickness", Numbers.exact(values.get(THICKNESS)));
        texts.put("width", Numbers.exact(values.get(WIDTH)));
        texts.put("toe-to-toe", Numbers.exact(toeToToe(values)));
        texts.put("aspect", Numbers.exact(values.get(aspect)));
        texts.put("bending", Numbers.exact(values.get(BENDING)));
        if (!isPlane(values)) {
            texts.put("toe-factor", "3d");
            texts.put("attachment", isLong() ? "longitudinal" : "transverse");
        }
        return new Proposal("weld-toe", texts, isLong() && isPlane(values) ? Messages.WELD_TOE_FACTOR.text() : "");
    }

    private static boolean isPlane(Values values) {
        return values.get(TOE_FACTOR).equals("2d");
    }

    private boolean isLong() {
        return site == WeldedDetail.Site.GUSSET || site == WeldedDetail.Site.COVER_PLATE;
    }

    @Override
    public final JointStress create(Context context) {
        Values values = context.values();
        double factor = values.get(SCF);
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.STRESS_AT_JOINT_STEP.text(),
                    Messages.STRESS_AT_JOINT_FORMULA.text(),
                    Messages.STRESS_AT_JOINT_NUMBERS.fill(factor, toeToToe(values)),
                    ""));
            Misalignment.explain(context, values.get(THICKNESS));
        }
        double t = values.get(THICKNESS);
        WeldedDetail.Misaligned offset =
                WeldedDetail.Misaligned.of(Misalignment.bending(values, t), values.get(BENDING));
        return new DetailStress(factor * offset.factor(), 1, offset, t * values.get(WIDTH), site, t, isPlane(values));
    }

    /** A stiffener across the stress, on one face or both; or a cruciform joint that does not crack from the root. */
    public static final class Transverse extends ToeJoint {
        /** For the extension registry. */
        public Transverse() {
            super(List.of(ATTACHED, LEG), "0.2", WeldedDetail.Site.TRANSVERSE);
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
            super(List.of(LENGTH, LEG), "0.5", WeldedDetail.Site.GUSSET);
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
            super(List.of(LENGTH, ATTACHED, LEG), "0.2", WeldedDetail.Site.COVER_PLATE);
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
        private static final Parameter<Double> CAP =
                length("cap-width", Messages.WIDTH_OF_CAP.text(), "L", Messages.FROM_TOE_TO_TOE.text());

        /** For the extension registry. */
        public Butt() {
            super(List.of(CAP), "0.2", WeldedDetail.Site.BUTT);
        }

        @Override
        double toeToToe(Values values) {
            return values.get(CAP);
        }

        @Override
        Optional<Proposal> category(Values values) {
            // EN 1993-1-9:2005, table 8.3: a transverse butt weld takes ks = (25/t)^0.2 above 25 mm.
            String thickness = Numbers.exact(values.get(THICKNESS));
            return Optional.of(new Proposal(
                    "en1993",
                    Map.of("category", "80", "plate-thickness", thickness),
                    Messages.BUTT_CATEGORY_IS_UNVERIFIED.text(thickness)));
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
