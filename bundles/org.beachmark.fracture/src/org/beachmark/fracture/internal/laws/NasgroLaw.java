package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Powers;

/** The NASGRO equation of Forman and Mettu, with Newman's crack opening function and without the short-crack term. */
public final class NasgroLaw implements GrowthLaw {
    private static final NumberType POWER =
            NumberType.of(Dimension.NONE).atLeast(0).atMost(3);
    private static final Parameter<Double> P = Parameter.of(
                    "nasgro-p", Messages.NASGRO_P_LABEL.text(), POWER, Messages.NASGRO_P_HELP.text())
            .withSymbol("p")
            .withDefault("0.5")
            .inGroup(Groups.CLOSURE);
    private static final Parameter<Double> Q = Parameter.of(
                    "nasgro-q", Messages.NASGRO_Q_LABEL.text(), POWER, Messages.NASGRO_Q_HELP.text())
            .withSymbol("q")
            .withDefault("0.5")
            .inGroup(Groups.CLOSURE);
    private static final Parameter<Double> CONSTRAINT = Parameter.of(
                    "constraint",
                    Messages.CONSTRAINT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(3),
                    Messages.CONSTRAINT_HELP.text())
            .withSymbol("α")
            .withDefault("2.5")
            .inGroup(Groups.CLOSURE);
    private static final Parameter<Double> FLOW = Parameter.of(
                    "flow-ratio",
                    Messages.FLOW_RATIO_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(0.9),
                    Messages.FLOW_RATIO_HELP.text())
            .withSymbol("Smax/σ0")
            .withDefault("0.3")
            .inGroup(Groups.CLOSURE);
    private static final Parameter<Double> CTH = Parameter.of(
                    "Cth",
                    Messages.CTH_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(-1).atMost(5),
                    Messages.CTH_HELP.text())
            .withSymbol("Cth")
            .withDefault("0")
            .inGroup(Groups.THRESHOLD);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Constants.KC,
                Constants.C,
                Constants.UNITS,
                Constants.M,
                Constants.THRESHOLD,
                P,
                Q,
                CONSTRAINT,
                FLOW,
                CTH);
    }

    @Override
    public GrowthCurve create(Context context) {
        Values values = context.values();
        double m = values.get(Constants.M);
        double c = Constants.coefficient(values, m);
        double kc = values.get(Constants.KC);
        double p = values.get(P);
        double q = values.get(Q);
        double cth = values.get(CTH);
        double base = values.get(Constants.THRESHOLD);
        double alpha = values.get(CONSTRAINT);
        double a0 = (0.825 - 0.34 * alpha + 0.05 * alpha * alpha)
                * Math.pow(Math.cos(Math.PI / 2 * values.get(FLOW)), 1 / alpha);
        double a1 = (0.415 - 0.071 * alpha) * values.get(FLOW);
        GrowthCurve law = RatioLaw.of(
                ratio -> {
                    double open = (1 - opening(ratio, a0, a1)) / (1 - ratio);
                    return new Curve(
                            c * Powers.of(open, m),
                            m,
                            p,
                            q,
                            (1 - ratio) * kc,
                            base / Powers.of(open / (1 - a0), 1 + cth * Math.max(0, ratio)));
                },
                kc);
        return Constants.explained(
                law,
                Messages.DA_DN_C_U_M_P_KMAX_KC_Q_U_F_R_U.text(),
                () -> Messages.C_M_AND_KC_MPA_M_NEWMAN_F_HAS_A0.fill(c, m, base, kc, a0, a1),
                Messages.FORMAN_AND_METTU_NOT_CHECKED.text(),
                context);
    }

    /** f = Kopen/Kmax. */
    private static double opening(double ratio, double a0, double a1) {
        if (ratio < 0) {
            return a0 + a1 * Math.max(-2, ratio);
        }
        double a3 = 2 * a0 + a1 - 1;
        double a2 = 1 - a0 - a1 - a3;
        return Math.max(ratio, a0 + ratio * (a1 + ratio * (a2 + ratio * a3)));
    }

    private record Curve(double c, double m, double p, double q, double criticalRange, double threshold)
            implements GrowthCurve {
        @Override
        public double rate(double deltaK) {
            return c
                    * Powers.of(deltaK, m)
                    * Math.pow(Math.max(0, 1 - threshold / deltaK), p)
                    / Math.pow(1 - deltaK / criticalRange, q);
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return new Curve(c, m, p, q, criticalRange, 0);
        }
    }
}
