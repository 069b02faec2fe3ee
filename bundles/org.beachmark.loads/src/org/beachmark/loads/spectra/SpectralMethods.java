package org.beachmark.loads.spectra;

import java.util.OptionalDouble;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.loads.internal.spectral.Corrections;
import org.beachmark.loads.internal.spectral.Distributions;
import org.beachmark.loads.internal.spectral.TwoBands;

/** The built-in spectral methods, for {@link Loadings#of(SpectralModel, PowerSpectrum)}. */
public final class SpectralMethods {
    /** Rayleigh ranges, on the safe side. */
    public static final SpectralModel NARROW_BAND = Distributions.NARROW_BAND;

    /** The usual estimate for a broad band. */
    public static final SpectralModel DIRLIK = Distributions.DIRLIK;

    /** With the weight of 2005. */
    public static final SpectralModel TOVO_BENASCIUTTI = Distributions.TOVO_BENASCIUTTI;

    /** For slopes from 2 to 6. */
    public static final SpectralModel ZHAO_BAKER = Distributions.ZHAO_BAKER;

    /** For a line of one slope. */
    public static final SpectralModel WIRSCHING_LIGHT = Corrections.WIRSCHING_LIGHT;

    /** For a line of one slope. */
    public static final SpectralModel ALPHA_075 = Corrections.ALPHA_075;

    /** For a line of one slope. */
    public static final SpectralModel SINGLE_MOMENT = Corrections.SINGLE_MOMENT;

    /** For a line of one slope, and two bands with a gap between them. */
    public static final SpectralModel JIAO_MOAN = new TwoBands(OptionalDouble.empty(), false);

    private SpectralMethods() {}
}
