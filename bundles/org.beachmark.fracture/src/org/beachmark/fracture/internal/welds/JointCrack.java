package org.beachmark.fracture.internal.welds;

import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.stress.Bendable;

/**
 * A crack geometry in its joint, whether the joint type proposed it or the user chose it.
 *
 * @param geometry under the stress that the joint gives, with the bending of its misalignment
 * @param joint whose misalignment acts on the geometry's own membrane stress
 */
public record JointCrack(GeometryFactor geometry, JointStress joint) {
    /** The crack that grows in service. */
    public static JointCrack of(AnalysisContext context) {
        GeometryFactor straight = straight(context);
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(nominal -> nominal);
        if (!(joint instanceof WeldedDetail weld) || weld.misalignment().bending() == 0) {
            return new JointCrack(straight, joint);
        }
        if (!(straight instanceof Bendable crack) || crack.bendingShare().isEmpty()) {
            context.warn(Messages.MISALIGNMENT_IS_A_FACTOR.text(
                    Numbers.text(weld.misalignment().factor(), 3)));
            return new JointCrack(straight, joint);
        }
        // Misalignment adds (1 − Ω) σb/σm to a loading of 1 whose own share of bending is Ω.
        double share = crack.bendingShare().getAsDouble();
        WeldedDetail bent = weld.withBendingShare(share);
        double whole = bent.misalignment().factor();

        if (!context.isSample()) {
            context.step(new Step(
                    Messages.BENT_STEP.text(),
                    Messages.BENT_FORMULA.text(),
                    Numbers.fill("Ω = %s, k = %s", share, whole),
                    ""));
        }
        return new JointCrack(crack.bentBy(whole - 1), bent);
    }

    /** The crack without misalignment: as a test has it, and as an assessment takes it before it adds to Pb. */
    public static GeometryFactor straight(AnalysisContext context) {
        Optional<JointStress> joint = context.find(Role.JOINT_TYPE);
        GeometryFactor geometry = context.part(Role.GEOMETRY);
        if (joint.isEmpty() || !(joint.get() instanceof WeldedDetail weld)) {
            return geometry;
        }
        boolean givesThroat = weld.site() == WeldedDetail.Site.ROOT;
        if (!(geometry instanceof RootCrack.Root root)) {
            if (givesThroat) {
                context.warn(Messages.GEOMETRY_TAKES_THROAT_STRESS.text(Numbers.text(weld.ownFactor(), 3)));
            }
            return geometry;
        }
        if (givesThroat != root.inThroat()) {
            context.warn((givesThroat ? Messages.STRESS_IS_IN_THROAT : Messages.STRESS_IS_IN_PLATE).text());
        }
        // The joint's own throats lead back to the plate, whatever the geometry's dimensions are.
        return givesThroat ? root.inThroats(1 / weld.ownFactor()) : root;
    }
}
