package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.vibration.internal.oscillators.Excursions;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;

/**
 * An oscillator under white noise, with what is uncertain about it.
 *
 * @param cycles N0 = ν0 T
 * @param variances of the damage, by their sources
 */
record Oscillator(Excursions excursions, double cycles, List<Variance> variances) {
    static final Parameter<String> KIND = Parameter.of(
                    "oscillator",
                    Messages.OSCILLATOR_LABEL.text(),
                    ChoiceType.of("ratio", "cantilever"),
                    Messages.OSCILLATOR_HELP.text())
            .withDefault("ratio")
            .withOptionLabels(Messages.OPTION_OSCILLATOR_RATIO.text(), Messages.OPTION_OSCILLATOR_CANTILEVER.text())
            .inGroup(Groups.CANTILEVER);
    static final Parameter<Double> DAMPING_COV = PlasticInputs.cov("damping", "h");

    private static final NumberType CORRELATION =
            NumberType.of(Dimension.NONE).atLeast(-1).atMost(1);

    private static final Parameter<Double> R =
            own(Parameter.of("r", Messages.R_LABEL.text(), PlasticReliability.RATIOS, Messages.R_HELP.text())
                    .withSymbol("r"));
    private static final Parameter<Double> CYCLES = own(Parameter.of(
                    "cycles",
                    Messages.CYCLES_LABEL.text(),
                    NumberType.positive(Dimension.CYCLES),
                    Messages.CYCLES_HELP.text())
            .withSymbol("N0"));
    private static final Parameter<Double> R_COV = own(PlasticInputs.cov("r", "r"));
    private static final Parameter<Double> FREQUENCY_COV = own(PlasticInputs.cov("frequency", "ν0"));
    private static final Parameter<Double> WITH_FREQUENCY = own(Parameter.of(
                            "rho-frequency", Messages.RHO_FREQUENCY_LABEL.text(), CORRELATION, "")
                    .withDefault("0"))
            .inGroup(Groups.SCATTER);
    private static final Parameter<Double> WITH_DAMPING = own(Parameter.of(
                            "rho-damping", Messages.RHO_DAMPING_LABEL.text(), CORRELATION, "")
                    .withDefault("0"))
            .inGroup(Groups.SCATTER);

    static final List<Parameter<?>> INPUTS = List.of(R, CYCLES);
    static final List<Parameter<?>> SCATTER = List.of(R_COV, FREQUENCY_COV, WITH_FREQUENCY, WITH_DAMPING);

    private static Parameter<Double> own(Parameter<Double> parameter) {
        return parameter.onlyWhen(KIND, "ratio");
    }

    /** By its ratio, with the paper's equation 11. */
    static Oscillator of(Context context) {
        Values values = context.values();
        if (Math.hypot(values.get(WITH_FREQUENCY), values.get(WITH_DAMPING)) > 1 + 1e-12) {
            throw WITH_DAMPING.fault(Messages.CANNOT_GO_WITH_THAT_CORRELATION.text());
        }
        Excursions excursions =
                new Excursions(values.get(R), values.get(PlasticInputs.DAMPING), values.get(PlasticInputs.B));
        double ratio = values.get(R_COV) == 0 ? 0 : excursions.byRatio() * values.get(R_COV);
        double damping = values.get(DAMPING_COV) == 0 ? 0 : excursions.byDamping() * values.get(DAMPING_COV);
        double frequency = values.get(FREQUENCY_COV);
        List<Variance> variances = new ArrayList<>();
        variances.add(new Variance(Messages.YIELD_RATIO_R.text(), ratio * ratio));
        variances.add(new Variance(Messages.NATURAL_FREQUENCY_TITLE.text(), frequency * frequency));
        variances.add(new Variance(Messages.DAMPING_H.text(), damping * damping));
        variances.add(
                new Variance(Messages.RHO_FREQUENCY_LABEL.text(), 2 * values.get(WITH_FREQUENCY) * ratio * frequency));
        variances.add(new Variance(Messages.RHO_DAMPING_LABEL.text(), 2 * values.get(WITH_DAMPING) * ratio * damping));
        return new Oscillator(excursions, values.get(CYCLES), variances);
    }
}
