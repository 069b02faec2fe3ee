package org.beachmark.vibration.internal.contributions;

import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;

/** The inputs that both analyses share: damping, and the line N s^b = Na of constant-amplitude tests. */
final class PlasticInputs {
    static final String SOURCE = Messages.KOIKE_AND_KAMEDA.text();

    static final Parameter<Double> DAMPING = Parameter.of(
                    "damping", Messages.DAMPING_LABEL.text(), PlasticReliability.DAMPINGS, Messages.DAMPING_HELP.text())
            .withSymbol("h");
    static final Parameter<Double> B = Parameter.of(
                    "b", Messages.B_LABEL.text(), PlasticReliability.EXPONENTS, Messages.B_HELP.text())
            .withSymbol("b")
            .withDefault("2.862")
            .inGroup(Groups.FATIGUE_CONSTANTS);
    static final Parameter<Double> NA = Parameter.of(
                    "na", Messages.NA_LABEL.text(), NumberType.positive(Dimension.CYCLES), Messages.NA_HELP.text())
            .withSymbol("Na")
            .withDefault("8320")
            .inGroup(Groups.FATIGUE_CONSTANTS);

    private PlasticInputs() {}

    /** A coefficient of variation. */
    static Parameter<Double> cov(String name, String of) {
        return Parameter.of(name + "-cov", Messages.COV_OF_TITLE.text(of), PlasticReliability.COVS, "")
                .withDefault("0")
                .inGroup(Groups.SCATTER);
    }
}
