package org.beachmark.loads.internal.campaigns;

import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.days.RangeTally;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** The curve, the rule and the factors under which a campaign's cycles do damage. */
record Strength(DesignCurve curve, DamageModel rule, JointStress joint, double loadFactor, Optional<Double> given) {
    static final Parameter<Double> GAMMA = Parameter.of(
                    "gamma-Ff",
                    Messages.GAMMA_FF_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.GAMMA_FF_HELP.text())
            .withSymbol("γFf")
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    static final Parameter<Double> ALLOWED = Parameter.of(
                    "allowed-damage",
                    Messages.ALLOWED_DAMAGE_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.ALLOWED_DAMAGE_HELP.text())
            .optional()
            .inGroup(Groups.FACTORS);

    static Strength of(AnalysisContext context) {
        DesignCurve curve = context.part(Role.CURVE);
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(nominal -> nominal);
        Optional<Double> given = context.values().find(ALLOWED);
        if (curve.fromStandard() && !joint.suitsStandardCurves()) {
            context.warn(Messages.CURVE_IS_FOR_NOMINAL_STRESS.text());
        }
        if (given.isEmpty() && curve.allowedDamage() != 1) {
            context.warn(Messages.LIFE_ENDS_AT_DAMAGE.text(Numbers.text(curve.allowedDamage())));
        }
        return new Strength(
                curve, context.part(Role.DAMAGE_RULE), joint, context.values().get(GAMMA), given);
    }

    /** The damage at which the life ends. Traffic is never of constant amplitude. */
    double allowed() {
        return given.orElse(curve.allowedDamage());
    }

    /** The range that meets the curve, for one that a gauge measured. */
    double governing(double measured) {
        return joint.governing(loadFactor * measured);
    }

    /** The line for all of a gauge's cycles. One large cycle on any day may end the fatigue limit for every day. */
    SnLine line(RangeTally.Ranges whole) {
        LevelSpectrum.Builder spectrum = new LevelSpectrum.Builder();
        whole.replay((range, mean, count, place) -> spectrum.add(governing(range), count));
        return rule.line(curve, spectrum.build());
    }

    /** That of one measured cycle on a line. */
    double damage(SnLine line, double measured) {
        double range = governing(measured);
        for (SnLine.Piece piece : line.pieces()) {
            if (range > piece.end()) {
                return 1 / piece.cyclesAt(range);
            }
        }
        return 0;
    }
}
