package org.beachmark.loads.internal.contributions;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.SpectralMethod;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.loads.internal.spectral.Corrections;
import org.beachmark.loads.internal.spectral.Distributions;
import org.beachmark.loads.internal.spectral.TwoBands;

/** The built-in spectral methods. */
public final class MethodChoices {
    /** The formulas were read there, and not in the papers. */
    private static final String PROGRAM = "FLife";

    private MethodChoices() {}

    /** A method without inputs. */
    abstract static class Fixed implements SpectralMethod {
        private final SpectralModel model;
        private final Step step;

        Fixed(SpectralModel model, String formula, String source) {
            this.model = model;
            this.step = new Step(Messages.METHOD_STEP.text(), formula, "", source);
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public SpectralModel create(Context context) {
            context.step(step);
            return model;
        }
    }

    /** See {@link Distributions#NARROW_BAND}. */
    public static final class NarrowBand extends Fixed {
        public NarrowBand() {
            super(Distributions.NARROW_BAND, Messages.NARROW_BAND_FORMULA.text(), PROGRAM);
        }
    }

    /** See {@link Distributions#DIRLIK}. */
    public static final class Dirlik extends Fixed {
        public Dirlik() {
            super(Distributions.DIRLIK, Messages.DIRLIK_FORMULA.text(), "Dirlik; " + PROGRAM);
        }
    }

    /** See {@link Distributions#TOVO_BENASCIUTTI}. */
    public static final class TovoBenasciutti extends Fixed {
        public TovoBenasciutti() {
            super(
                    Distributions.TOVO_BENASCIUTTI,
                    Messages.TOVO_BENASCIUTTI_FORMULA.text(),
                    "Tovo-Benasciutti; " + PROGRAM);
        }
    }

    /** See {@link Distributions#ZHAO_BAKER}. */
    public static final class ZhaoBaker extends Fixed {
        public ZhaoBaker() {
            super(Distributions.ZHAO_BAKER, Messages.ZHAO_BAKER_FORMULA.text(), "Zhao-Baker; " + PROGRAM);
        }
    }

    /** See {@link Corrections#WIRSCHING_LIGHT}. */
    public static final class WirschingLight extends Fixed {
        public WirschingLight() {
            super(Corrections.WIRSCHING_LIGHT, Messages.WIRSCHING_LIGHT_FORMULA.text(), "Wirsching-Light; " + PROGRAM);
        }
    }

    /** See {@link Corrections#ALPHA_075}. */
    public static final class Alpha extends Fixed {
        public Alpha() {
            super(Corrections.ALPHA_075, Messages.ALPHA_075_FORMULA.text(), PROGRAM);
        }
    }

    /** See {@link Corrections#SINGLE_MOMENT}. */
    public static final class SingleMoment extends Fixed {
        public SingleMoment() {
            super(Corrections.SINGLE_MOMENT, Messages.SINGLE_MOMENT_FORMULA.text(), PROGRAM);
        }
    }

    /** See {@link TwoBands}. */
    public static final class JiaoMoan implements SpectralMethod {
        private static final Parameter<Double> SPLIT = Parameter.of(
                        "split-frequency", Messages.SPLIT_LABEL.text(), PsdInputs.FREQUENCY, Messages.SPLIT_HELP.text())
                .optional();
        private static final Parameter<String> SUM = Parameter.of(
                        "band-sum",
                        Messages.BAND_SUM_LABEL.text(),
                        ChoiceType.of("integral", "closed-form"),
                        Messages.BAND_SUM_HELP.text())
                .withDefault("integral")
                .withOptionLabels(Messages.OPTION_INTEGRAL.text(), Messages.OPTION_CLOSED_FORM.text());

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(SPLIT, SUM);
        }

        @Override
        public SpectralModel create(Context context) {
            context.step(new Step(
                    Messages.METHOD_STEP.text(), Messages.JIAO_MOAN_FORMULA.text(), "", "Jiao-Moan; " + PROGRAM));
            return new TwoBands(
                    PsdInputs.given(SPLIT, context), context.values().get(SUM).equals("closed-form"));
        }
    }
}
