package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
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
    static final Output R = new Output("r", Messages.YIELD_RATIO_R.text(), "");
    static final Output FREQUENCY = new Output("frequency", Messages.NATURAL_FREQUENCY.text(), "Hz");
    static final Output YIELD_DISPLACEMENT = new Output("yieldDisplacement", Messages.YIELD_DISPLACEMENT.text(), "mm");
    static final Output R_COV = new Output("rCov", Messages.COV_OF_R.text(), "");
    static final Output FREQUENCY_COV = new Output("frequencyCov", Messages.COV_OF.text(), "");

    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final NumberType STRESS = NumberType.positive(Dimension.STRESS);
    private static final Parameter<Double> HEIGHT =
            own("height", Messages.HEIGHT_LABEL.text(), "L", LENGTH, Messages.HEIGHT_HELP.text());
    private static final Parameter<Double> DEPTH =
            own("depth", Messages.DEPTH_LABEL.text(), "H", LENGTH, Messages.DEPTH_HELP.text());
    private static final Parameter<Double> WIDTH =
            own("flange-width", Messages.FLANGE_WIDTH_LABEL.text(), "B", LENGTH, "");
    private static final Parameter<Double> FLANGE = own("flange", Messages.FLANGE_LABEL.text(), "tf", LENGTH, "");
    private static final Parameter<Double> WEB = own("web", Messages.WEB_LABEL.text(), "tw", LENGTH, "");
    private static final Parameter<Double> YIELD = own("yield", Messages.YIELD_LABEL.text(), "Sy", STRESS, "");
    private static final Parameter<Double> MODULUS = own(
                    "modulus",
                    Messages.MODULUS_LABEL.text(),
                    "E",
                    STRESS.usually(10_000, 500_000, Messages.STEEL_HAS_ABOUT_GPA.text()),
                    "")
            .withDefault("210 GPa");
    private static final Parameter<Double> WEIGHT = own(
            "weight",
            Messages.WEIGHT_LABEL.text(),
            "W",
            NumberType.positive(Dimension.FORCE),
            Messages.WEIGHT_HELP.text());
    private static final Parameter<Double> INTENSITY = own(
            "intensity",
            Messages.INTENSITY_LABEL.text(),
            "S0",
            NumberType.positive(
                    Dimension.of(Messages.SPECTRAL_DENSITY.text(), "m2/s3").with("cm2/s3", 1e-4)),
            Messages.INTENSITY_HELP.text());
    private static final Parameter<Double> DURATION = own(
            "duration",
            Messages.DURATION_LABEL.text(),
            "T",
            NumberType.positive(Dimension.TIME),
            Messages.DURATION_HELP.text());

    /** An uncertain property, with its exponents in r and in ν0. */
    private record Source(String name, Parameter<Double> cov, double inRatio, double inFrequency) {
        static Source of(String key, String name, String symbol, double inRatio, double inFrequency) {

            return new Source(
                    name, PlasticInputs.cov(key, symbol).onlyWhen(Oscillator.KIND, "cantilever"), inRatio, inFrequency);
        }
    }

    private static final List<Source> SOURCES = List.of(
            Source.of("yield", Messages.YIELD_STRESS_SY.text(), "Sy", 1, 0),
            Source.of("depth", Messages.DEPTH_H.text(), "H", -1, 0),
            Source.of("height", Messages.HEIGHT_L.text(), "L", -0.25, -1.5),
            Source.of("inertia", Messages.SECOND_MOMENT_IX.text(), "Ix", 0.75, 0.5),
            Source.of("weight", Messages.WEIGHT_W.text(), "W", -0.75, -0.5),
            Source.of("intensity", Messages.INTENSITY_S0.text(), "S0", -0.5, 0));

    static final List<Parameter<?>> INPUTS =
            List.of(HEIGHT, DEPTH, WIDTH, FLANGE, WEB, YIELD, MODULUS, WEIGHT, INTENSITY, DURATION);
    static final List<Parameter<?>> SCATTER =
            SOURCES.stream().<Parameter<?>>map(Source::cov).toList();

    private Cantilever() {}

    private static Parameter<Double> own(String name, String label, String symbol, NumberType type, String help) {
        return Parameter.of(name, label, type, help)
                .withSymbol(symbol)
                .onlyWhen(Oscillator.KIND, "cantilever")
                .inGroup(Groups.CANTILEVER);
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
            throw INTENSITY.fault(Messages.GIVES_R_WHICH_MUST_BE_CHECK.text(
                    Numbers.text(yield / sigma), PlasticReliability.RATIOS.allowed()));
        }
        context.step(new Step(
                Messages.CANTILEVER_STEP.text(),
                "Ix = (B H³ − (B − tw)(H − 2tf)³)/12; ω0² = 3 E Ix g/(W L³); xy = 2 Sy L²/(3 E H); σx² = π"
                        + " S0/(2 h ω0³); r = xy/σx",
                Numbers.fill(
                        "Ix = %s mm⁴; ω0 = %s rad/s; xy = %s mm; σx = %s mm; r = %s",
                        inertia, omega, yield, sigma, yield / sigma),
                Messages.CANTILEVER_SOURCE.text()));
        double second = 1000 * values.get(WEIGHT) / (stiffness * height);
        if (second > 0.1) {
            context.warn(Messages.WEIGHT_TAKES_OF_LATERAL.text(Numbers.text(100 * second, 2)));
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
    private static List<Variance> variances(Excursions excursions, Values values, List<Value> found) {
        double byRatio = excursions.byRatio();
        double damping = values.get(Oscillator.DAMPING_COV);
        double ratio = damping / 2;
        double frequency = 0;
        List<Variance> variances = new ArrayList<>();
        for (Source source : SOURCES) {
            double cov = values.get(source.cov());
            variances.add(new Variance(
                    source.name(), Math.pow((byRatio * source.inRatio() + source.inFrequency()) * cov, 2)));
            ratio = Math.hypot(ratio, source.inRatio() * cov);
            frequency = Math.hypot(frequency, source.inFrequency() * cov);
        }
        variances.add(
                new Variance(Messages.DAMPING_H.text(), Math.pow((byRatio / 2 + excursions.byDamping()) * damping, 2)));
        found.addAll(List.of(new Value(R_COV, ratio, ""), new Value(FREQUENCY_COV, frequency, "")));
        return variances;
    }

    private static double inertia(Values values) {
        double inner = values.get(DEPTH) - 2 * values.get(FLANGE);
        if (inner <= 0) {
            throw FLANGE.fault(Messages.MUST_BE_BELOW_HALF_DEPTH.text(LENGTH.format(values.get(DEPTH) / 2)));
        }
        if (values.get(WEB) > values.get(WIDTH)) {
            throw WEB.fault(Messages.MUST_NOT_EXCEED_FLANGE_WIDTH.text(LENGTH.format(values.get(WIDTH))));
        }
        return (values.get(WIDTH) * Math.pow(values.get(DEPTH), 3)
                        - (values.get(WIDTH) - values.get(WEB)) * Math.pow(inner, 3))
                / 12;
    }
}
