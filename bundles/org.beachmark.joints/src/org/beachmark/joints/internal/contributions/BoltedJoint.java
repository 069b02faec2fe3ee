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
                    "pretension", "Pretension", SpliceChecks.PRETENSIONS, "Of one bolt; 0 for a pure bearing joint.")
            .withSymbol("N");
    private static final Parameter<Double> SLIP = Parameter.of(
                    "slip", "Slip coefficient", SpliceChecks.SLIPS, "Of the faying surfaces.")
            .withSymbol("μ");
    private static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    "Reduction of slip",
                    NumberType.positive(Dimension.NONE).atMost(1),
                    "Lowers μ for dynamic effects and slip. The paper gives no value.")
            .withSymbol("α")
            .withDefault("1");
    private static final Parameter<Double> BOLTS = Parameter.of(
                    "bolts", "Bolts", SpliceChecks.COUNTS, "On one side of the splice.")
            .withSymbol("n");
    private static final Parameter<Double> FIRST_ROW = Parameter.of(
                    "first-row", "Bolts in the first row", SpliceChecks.COUNTS, "Side by side, across the load.")
            .withSymbol("n'");
    private static final Parameter<Double> THICKNESS =
            Parameter.of("thickness", "Thickness", LENGTH, "Of the main plate.").withSymbol("t");
    private static final Parameter<Double> DIAMETER =
            Parameter.of("diameter", "Bolt diameter", LENGTH, "Of the shank.").withSymbol("D");
    private static final Parameter<Double> HOLE =
            Parameter.of("hole", "Hole diameter", LENGTH, "In the main plate.").withSymbol("d");
    private static final Parameter<Double> WIDTH =
            Parameter.of("width", "Width", LENGTH, "Of the main plate.").withSymbol("W");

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
                "Bolted joint",
                "A nominal range acts on the gross section: PP = Δσ W t",
                Numbers.fill(
                        "W t = %s mm²; the joint slips at α μ N · 2n = %s kN", joint.grossArea(), joint.slipLoad()),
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
