package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** A cruciform joint with load-carrying fillet welds that cracks from the root. The stress in the throats governs. */
public final class CruciformRoot implements JointType {
    private static final Parameter<Double> PENETRATION = Parameter.of(
                    "penetration",
                    Messages.PENETRATION_LABEL.text(),
                    NumberType.of(Dimension.LENGTH).atLeast(0),
                    Messages.PENETRATION_HELP.text())
            .withSymbol("p")
            .withDefault("0");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ToeJoint.LEG, PENETRATION, ToeJoint.THICKNESS, ToeJoint.WIDTH, ToeJoint.SCF, Misalignment.AXIAL);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        if (role == Role.GEOMETRY) {
            return Optional.of(new Proposal(
                    "weld-root",
                    Map.of(
                            "thickness", Numbers.exact(values.get(ToeJoint.THICKNESS)),
                            "leg", Numbers.exact(values.get(ToeJoint.LEG)),
                            "penetration", Numbers.exact(values.get(PENETRATION)),
                            "stress-in", "throat"),
                    ""));
        }
        return role == Role.CURVE ? Optional.of(NominalDetail.category("36")) : Optional.empty();
    }

    @Override
    public JointStress create(Context context) {
        Values values = context.values();
        double t = values.get(ToeJoint.THICKNESS);
        double leg = values.get(ToeJoint.LEG);
        double penetration = values.get(PENETRATION);
        if (penetration >= t / 2) {
            throw PENETRATION.fault(
                    Messages.LEAVES_NO_ROOT.text(Dimension.LENGTH.text(t / 2), Dimension.LENGTH.text(penetration)));
        }
        double throat = (leg + penetration) / Math.sqrt(2);
        double offset = values.find(Misalignment.AXIAL).orElse(0.0);
        // The two welds of a plate take its moment P e/2 as a couple, with the lever t + z.
        double km = 1 + offset / (t + leg);
        double factor = values.get(ToeJoint.SCF) * km * t / (2 * throat);
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.THROAT_STEP.text(),
                    Messages.THROAT_FORMULA.text(),
                    Messages.THROAT_NUMBERS.fill(throat, km, factor),
                    Messages.THROAT_SOURCE.text()));
            context.warn(Messages.CHECK_TOE_TOO.text());
            Misalignment.checkSize(offset / t, context);
        }
        return new DetailStress(
                factor,
                t / (2 * throat),
                WeldedDetail.Misaligned.NONE,
                t * values.get(ToeJoint.WIDTH),
                WeldedDetail.Site.ROOT,
                t,
                false);
    }
}
