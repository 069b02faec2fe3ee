package org.beachmark.loads.internal.contributions;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.spectra.BetaSpectrum;

/** A model spectrum: ranges in a beta distribution up to a maximum (Yamada). */
public final class BetaLoading implements LoadingType {

    private static final Parameter<Double> P = Parameter.of(
                    "p", Messages.P_LABEL.text(), BetaSpectrum.SHAPE, Messages.P_HELP.text())
            .withSymbol("p");
    private static final Parameter<Double> Q = Parameter.of(
                    "q", Messages.Q_LABEL.text(), BetaSpectrum.SHAPE, Messages.Q_HELP.text())
            .withSymbol("q");
    private static final Parameter<Double> MAX_RANGE = Parameter.of(
                    "max-range",
                    Messages.MAX_RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.MAX_RANGE_HELP.text())
            .withSymbol("Δσmax");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(P, Q, MAX_RANGE, CycleRate.RATE);
    }

    @Override
    public StressCycles create(Context context) {
        Values values = context.values();
        BetaSpectrum spectrum = new BetaSpectrum(values.get(P), values.get(Q), values.get(MAX_RANGE));
        context.step(new Step(
                Messages.BETA_SPECTRUM_STEP.text(),
                Messages.BETA_SPECTRUM_FORMULA.text(),
                "p = " + Numbers.exact(spectrum.p()) + ", q = " + Numbers.exact(spectrum.q()) + ", Δσmax = "
                        + Dimension.STRESS.text(spectrum.maxRange()),
                Messages.BETA_SPECTRUM_SOURCE.text()));
        return CycleRate.endless(spectrum, context);
    }
}
