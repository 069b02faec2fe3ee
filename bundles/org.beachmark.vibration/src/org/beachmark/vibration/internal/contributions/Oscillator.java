package org.beachmark.vibration.internal.contributions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.extensions.Context;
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
 * @param variances each source's part of the damage's squared coefficient of variation, by its name
 */
record Oscillator(Excursions excursions, double cycles, Map<String, Double> variances) {
    static final Parameter<String> KIND = Parameter.of(
                    "oscillator",
                    "Oscillator",
                    ChoiceType.of("ratio", "cantilever"),
                    "Given by its ratio r, or as an H-section cantilever that carries a weight.")
            .withDefault("ratio");
    static final Parameter<Double> DAMPING_COV = PlasticInputs.cov("damping", "h");

    private static final NumberType CORRELATION =
            NumberType.of(Dimension.NONE).atLeast(-1).atMost(1);

    private static final Parameter<Double> R = own(Parameter.of(
                    "r",
                    "Yield ratio",
                    PlasticReliability.RATIOS,
                    "The yield displacement over the standard deviation of the linear response.")
            .withSymbol("r"));
    private static final Parameter<Double> CYCLES = own(Parameter.of(
                    "cycles",
                    "Natural periods",
                    NumberType.positive(Dimension.CYCLES),
                    "The duration times the natural frequency.")
            .withSymbol("N0"));
    private static final Parameter<Double> R_COV = own(PlasticInputs.cov("r", "r"));
    private static final Parameter<Double> FREQUENCY_COV = own(PlasticInputs.cov("frequency", "ν0"));
    private static final Parameter<Double> WITH_FREQUENCY =
            own(Parameter.of("rho-frequency", "Correlation of r and ν0", CORRELATION, "")
                    .withDefault("0"));
    private static final Parameter<Double> WITH_DAMPING =
            own(Parameter.of("rho-damping", "Correlation of r and h", CORRELATION, "")
                    .withDefault("0"));

    static final List<Parameter<?>> INPUTS = List.of(R, CYCLES);
    static final List<Parameter<?>> SCATTER = List.of(R_COV, FREQUENCY_COV, WITH_FREQUENCY, WITH_DAMPING);

    private static Parameter<Double> own(Parameter<Double> parameter) {
        return parameter.onlyWhen(KIND, "ratio");
    }

    /** By its ratio, with the paper's equation 11. */
    static Oscillator of(Context context) {
        Values values = context.values();
        if (Math.hypot(values.get(WITH_FREQUENCY), values.get(WITH_DAMPING)) > 1 + 1e-12) {
            throw WITH_DAMPING.fault(
                    "cannot go with that correlation of r and ν0: the two squared must not exceed 1, since ν0"
                            + " and h are independent");
        }
        Excursions excursions =
                new Excursions(values.get(R), values.get(PlasticInputs.DAMPING), values.get(PlasticInputs.B));
        double ratio = values.get(R_COV) == 0 ? 0 : excursions.byRatio() * values.get(R_COV);
        double damping = values.get(DAMPING_COV) == 0 ? 0 : excursions.byDamping() * values.get(DAMPING_COV);
        double frequency = values.get(FREQUENCY_COV);
        Map<String, Double> variances = new LinkedHashMap<>();
        variances.put("Yield ratio r", ratio * ratio);
        variances.put("Natural frequency ν0", frequency * frequency);
        variances.put("Damping h", damping * damping);
        variances.put("Correlation of r and ν0", 2 * values.get(WITH_FREQUENCY) * ratio * frequency);
        variances.put("Correlation of r and h", 2 * values.get(WITH_DAMPING) * ratio * damping);
        return new Oscillator(excursions, values.get(CYCLES), variances);
    }
}
