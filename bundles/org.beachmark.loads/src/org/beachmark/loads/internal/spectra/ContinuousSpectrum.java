package org.beachmark.loads.internal.spectra;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.Spectrum;

/** A spectrum with a density, which can prepare the integral of one function for many cut-offs. */
interface ContinuousSpectrum extends Spectrum {
    /** {@link #mean} of one f against the cut-off. */
    DoubleUnaryOperator tail(DoubleUnaryOperator f);
}
