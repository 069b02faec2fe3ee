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
                    "p",
                    "First shape parameter",
                    BetaSpectrum.SHAPE,
                    "With p below q, low ranges dominate, as in (2, 5).")
            .withSymbol("p");
    private static final Parameter<Double> Q = Parameter.of(
                    "q",
                    "Second shape parameter",
                    BetaSpectrum.SHAPE,
                    "With q below p, high ranges dominate, as in (5, 2).")
            .withSymbol("q");
    private static final Parameter<Double> MAX_RANGE = Parameter.of(
                    "max-range", "Largest range", NumberType.positive(Dimension.STRESS), "The top of the spectrum.")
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
                "Beta spectrum",
                "density of x = Δσ/Δσmax: x^(p−1) (1 − x)^(q−1) / B(p, q)",
                "p = " + Numbers.exact(spectrum.p()) + ", q = " + Numbers.exact(spectrum.q()) + ", Δσmax = "
                        + Dimension.STRESS.text(spectrum.maxRange()),
                "Yamada"));
        return CycleRate.endless(spectrum, context);
    }
}
