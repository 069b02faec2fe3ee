package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.joints.internal.splices.Splice;
import org.beachmark.joints.internal.splices.SpliceChecks;

/** The inputs of a {@link Splice}. Its loading is the stress on the gross section. */
public final class BoltedJoint implements JointType {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);

    private static final Parameter<Double> PRETENSION = Parameter.of(
                    "pretension",
                    Messages.PRETENSION_LABEL.text(),
                    SpliceChecks.PRETENSIONS,
                    Messages.PRETENSION_HELP.text())
            .withSymbol("N");
    private static final Parameter<Double> SLIP = Parameter.of(
                    "slip", Messages.SLIP_LABEL.text(), SpliceChecks.SLIPS, Messages.SLIP_HELP.text())
            .withSymbol("μ");
    private static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    Messages.ALPHA_LABEL.text(),
                    NumberType.positive(Dimension.NONE).atMost(1),
                    Messages.ALPHA_HELP.text())
            .withSymbol("α")
            .withDefault("1");
    private static final Parameter<Double> BOLTS = Parameter.of(
                    "bolts", Messages.BOLTS_LABEL.text(), SpliceChecks.COUNTS, Messages.BOLTS_HELP.text())
            .withSymbol("n");
    private static final Parameter<Double> FIRST_ROW = Parameter.of(
                    "first-row", Messages.FIRST_ROW_LABEL.text(), SpliceChecks.COUNTS, Messages.FIRST_ROW_HELP.text())
            .withSymbol("n'");
    private static final Parameter<Double> THICKNESS = Parameter.of(
                    "thickness", Messages.THICKNESS_LABEL.text(), LENGTH, Messages.THICKNESS_HELP.text())
            .withSymbol("t");
    private static final Parameter<Double> DIAMETER = Parameter.of(
                    "diameter", Messages.DIAMETER_LABEL.text(), LENGTH, Messages.DIAMETER_HELP.text())
            .withSymbol("D");
    private static final Parameter<Double> HOLE = Parameter.of(
                    "hole", Messages.HOLE_LABEL.text(), LENGTH, Messages.HOLE_HELP.text())
            .withSymbol("d");
    private static final Parameter<Double> WIDTH = Parameter.of(
                    "width", Messages.WIDTH_LABEL.text(), LENGTH, Messages.THICKNESS_HELP.text())
            .withSymbol("W");

    static final List<Parameter<?>> PARAMETERS =
            List.of(PRETENSION, SLIP, ALPHA, BOLTS, FIRST_ROW, THICKNESS, DIAMETER, HOLE, WIDTH);

    private static final Bindings BINDINGS = Bindings.NONE
            .with(SpliceChecks.FIRST_ROW, FIRST_ROW)
            .with(SpliceChecks.WIDTH, WIDTH)
            .with(SpliceChecks.HOLE, HOLE);

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                Splice.NET,
                Splice.GROSS,
                Splice.SLIP_LOAD,
                Splice.FRICTION,
                Splice.BEARING,
                Splice.FIRST_FRICTION,
                Splice.FIRST_BEARING,
                Splice.REMAINING);
    }

    /**
     * The equivalent stress is that at the hole's edge, so the geometry must not add the hole's concentration again.
     */
    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        if (role != Role.GEOMETRY) {
            return Optional.empty();
        }
        Splice joint = splice(values, warning -> {});
        return Optional.of(new Proposal(
                "hole-corner",
                Map.of(
                        "thickness",
                        Numbers.exact(joint.thickness()),
                        "width",
                        Numbers.exact(joint.width() / joint.firstRow()),
                        "hole",
                        Numbers.exact(joint.hole()),
                        "cracks",
                        "2",
                        "stress-at",
                        "hole-edge"),
                ""));
    }

    @Override
    public JointStress create(Context context) {
        Splice joint = splice(context.values(), context::warn);
        context.step(new Step(
                Messages.BOLTED_JOINT_STEP.text(),
                Messages.BOLTED_JOINT_FORMULA.text(),
                Messages.BOLTED_JOINT_NUMBERS.fill(joint.grossArea(), joint.slipLoad()),
                ""));
        return joint;
    }

    /** The joint of those values, if it can exist. */
    static Splice splice(Values values, Consumer<String> warnings) {
        Splice joint = new Splice(
                values.get(PRETENSION),
                values.get(ALPHA) * values.get(SLIP),
                values.get(BOLTS).intValue(),
                values.get(FIRST_ROW).intValue(),
                values.get(THICKNESS),
                values.get(DIAMETER),
                values.get(HOLE),
                values.get(WIDTH));
        return BINDINGS.guard(() -> SpliceChecks.checked(joint, warnings));
    }
}
