package org.beachmark.loads.internal.densities;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.beachmark.core.extensions.PowerSpectrum;

/** A PSD up to a frequency. */
public final class CutDensity extends PiecewiseDensity {
    private final PowerSpectrum whole;

    /** The upper frequency, in Hz, lies within the PSD. */
    public CutDensity(PowerSpectrum whole, double upper) {
        super(DoubleStream.concat(Arrays.stream(whole.frequencies()).filter(own -> own < upper), DoubleStream.of(upper))
                .toArray());
        this.whole = whole;
    }

    @Override
    double within(int piece, double frequency) {
        return whole.densityAt(frequency);
    }

    @Override
    double integral(int piece, double order, double from, double to) {
        return whole.moment(order, from, to);
    }
}
