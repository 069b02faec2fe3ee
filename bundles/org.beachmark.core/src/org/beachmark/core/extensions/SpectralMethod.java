package org.beachmark.core.extensions;

/** An estimate of the rainflow cycles of a PSD. Extension point {@code org.beachmark.core.spectralMethods}. */
public interface SpectralMethod extends Part<SpectralModel> {}
