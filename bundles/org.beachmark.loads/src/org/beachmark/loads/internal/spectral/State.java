package org.beachmark.loads.internal.spectral;

import org.beachmark.core.extensions.PowerSpectrum;

/**
 * One stationary state of a loading.
 *
 * @param share of all the time
 */
public record State(String name, PowerSpectrum psd, double share) {
    /** Whether it brings any cycles. */
    boolean isActive() {
        return share > 0 && psd.moment(0) > 0;
    }
}
