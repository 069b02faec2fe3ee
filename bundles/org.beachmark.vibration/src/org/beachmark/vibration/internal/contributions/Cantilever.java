package org.beachmark.vibration.internal.contributions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Value;
import org.beachmark.core.units.Dimension;
import org.beachmark.vibration.internal.oscillators.Excursions;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;

/**
 * An H-section column, fixed at its foot, that carries a weight and is shaken by white noise. Its own mass is ignored.
 */
final class Cantilever {
    static final Output R = new Output("r", "Yield ratio r", "");
    static final Output FREQUENCY = new Output("frequency", "Natural frequency", "Hz");
    static final Output YIELD_DISPLACEMENT = new Output("yieldDisplacement", "Yield displacement", "mm");
    static final Output R_COV = new Output("rCov", "CoV of r", "");
    static final Output FREQUENCY_COV = new Output("frequencyCov", "CoV of ν0", "");

    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final NumberType STRESS = NumberType.positive(Dimension.STRESS);
    private static final Parameter<Double> HEIGHT =
            own("height", "Height", "L", LENGTH, "From the foot to the weight.");
    private static final Parameter<Double> DEPTH =
            own("depth", "Depth of the section", "H", LENGTH, "In the direction of the shaking.");
    private static final Parameter<Double> WIDTH = own("flange-width", "Flange width", "B", LENGTH, "");
    private static final Parameter<Double> FLANGE = own("flange", "Flange thickness", "tf", LENGTH, "");
    private static final Parameter<Double> WEB = own("web", "Web thickness", "tw", LENGTH, "");
    private static final Parameter<Double> YIELD = own("yield", "Yield stress", "Sy", STRESS, "");
    private static final Parameter<Double> MODULUS = own(
                    "modulus", "Young's modulus", "E", STRESS.usually(10_000, 500_000, "steel has about 210 GPa"), "")
            .withDefault("210 GPa");
    private static final Parameter<Double> WEIGHT =
            own("weight", "Weight", "W", NumberType.positive(Dimension.FORCE), "At the top.");
    private static final Parameter<Double> INTENSITY = own(
            "intensity",
            "Intensity of the noise",
            "S0",
            NumberType.positive(Dimension.of("spectral density", "m2/s3").with("cm2/s3", 1e-4)),
            "The two-sided density of the ground's acceleration, per rad/s.");
    private static final Parameter<Double> DURATION =
            own("duration", "Duration", "T", NumberType.positive(Dimension.TIME), "Of the shaking, in all.");

    /** An uncertain property, with its exponents in r and in ν0. */
    private record Source(String name, Parameter<Double> cov, double inRatio, double inFrequency) {
        static Source of(String key, String name, String symbol, double inRatio, double inFrequency) {

            return new Source(
                    name, PlasticInputs.cov(key, symbol).onlyWhen(Oscillator.KIND, "cantilever"), inRatio, inFrequency);
        }
    }

    private static final List<Source> SOURCES = List.of(
            Source.of("yield", "Yield stress Sy", "Sy", 1, 0),
            Source.of("depth", "Depth H", "H", -1, 0),
            Source.of("height", "Height L", "L", -0.25, -1.5),
            Source.of("inertia", "Second moment Ix", "Ix", 0.75, 0.5),
            Source.of("weight", "Weight W", "W", -0.75, -0.5),
            Source.of("intensity", "Intensity S0", "S0", -0.5, 0));

    static final List<Parameter<?>> INPUTS =
            List.of(HEIGHT, DEPTH, WIDTH, FLANGE, WEB, YIELD, MODULUS, WEIGHT, INTENSITY, DURATION);
    static final List<Parameter<?>> SCATTER =
            SOURCES.stream().<Parameter<?>>map(Source::cov).toList();

    private Cantilever() {}

    private static Parameter<Double> own(String name, String label, String symbol, NumberType type, String help) {
        return Parameter.of(name, label, type, help).withSymbol(symbol).onlyWhen(Oscillator.KIND, "cantilever");
    }

    /** Its oscillator. Its own values go to the list. */
    static Oscillator of(Context context, List<Value> found) {
        Values values = context.values();
        double inertia = inertia(values);
        double height = values.get(HEIGHT);
        double stiffness = 3 * values.get(MODULUS) * inertia / Math.pow(height, 3);
        double gravity = 1000 * Dimension.ACCELERATION.factor("g").orElseThrow();
        double omega = Math.sqrt(stiffness * gravity / (1000 * values.get(WEIGHT)));
        double yield = 2 * values.get(YIELD) * height * height / (3 * values.get(MODULUS) * values.get(DEPTH));
        double sigma = 1000
                * Math.sqrt(
                        Math.PI * values.get(INTENSITY) / (2 * values.get(PlasticInputs.DAMPING) * Math.pow(omega, 3)));
        if (!PlasticReliability.RATIOS.accepts(yield / sigma)) {
            throw INTENSITY.fault("gives r = " + Numbers.text(yield / sigma) + ", which must be "
                    + PlasticReliability.RATIOS.allowed() + "; check the units");
        }
        context.step(new Step(
                "Cantilever",
                "Ix = (B H³ − (B − tw)(H − 2tf)³)/12; ω0² = 3 E Ix g/(W L³); xy = 2 Sy L²/(3 E H); σx² = π"
                        + " S0/(2 h ω0³); r = xy/σx",
                Numbers.fill(
                        "Ix = %s mm⁴; ω0 = %s rad/s; xy = %s mm; σx = %s mm; r = %s",
                        inertia, omega, yield, sigma, yield / sigma),
                "Beam theory; the paper's own equations are garbled in print"));
        double second = 1000 * values.get(WEIGHT) / (stiffness * height);
        if (second > 0.1) {
            context.warn("The weight takes " + Numbers.text(100 * second, 2)
                    + " % of the lateral stiffness (the P-Δ effect), which this model ignores.");
        }
        Excursions excursions =
                new Excursions(yield / sigma, values.get(PlasticInputs.DAMPING), values.get(PlasticInputs.B));
        found.addAll(List.of(
                new Value(R, excursions.r(), ""),
                new Value(FREQUENCY, omega / (2 * Math.PI), ""),
                new Value(YIELD_DISPLACEMENT, yield, "")));
        return new Oscillator(
                excursions, omega / (2 * Math.PI) * values.get(DURATION), variances(excursions, values, found));
    }

    /** The properties are independent, so each has one share; together they make equation 11 with its correlations. */
    private static Map<String, Double> variances(Excursions excursions, Values values, List<Value> found) {
        double byRatio = excursions.byRatio();
        double damping = values.get(Oscillator.DAMPING_COV);
        double ratio = damping / 2;
        double frequency = 0;
        Map<String, Double> variances = new LinkedHashMap<>();
        for (Source source : SOURCES) {
            double cov = values.get(source.cov());
            variances.put(source.name(), Math.pow((byRatio * source.inRatio() + source.inFrequency()) * cov, 2));
            ratio = Math.hypot(ratio, source.inRatio() * cov);
            frequency = Math.hypot(frequency, source.inFrequency() * cov);
        }
        variances.put("Damping h", Math.pow((byRatio / 2 + excursions.byDamping()) * damping, 2));
        found.addAll(List.of(new Value(R_COV, ratio, ""), new Value(FREQUENCY_COV, frequency, "")));
        return variances;
    }

    private static double inertia(Values values) {
        double inner = values.get(DEPTH) - 2 * values.get(FLANGE);
        if (inner <= 0) {
            throw FLANGE.fault("must be below half the depth, " + LENGTH.format(values.get(DEPTH) / 2));
        }
        if (values.get(WEB) > values.get(WIDTH)) {
            throw WEB.fault("must not exceed the flange's width, " + LENGTH.format(values.get(WIDTH)));
        }
        return (values.get(WIDTH) * Math.pow(values.get(DEPTH), 3)
                        - (values.get(WIDTH) - values.get(WEB)) * Math.pow(inner, 3))
                / 12;
    }
}
