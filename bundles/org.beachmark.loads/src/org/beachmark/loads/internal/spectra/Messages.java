package org.beachmark.loads.internal.spectra;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    MEAN_OVER_BETA_SPECTRUM,
    RANGE_IS_NONE,
    MAPPED_RANGE_FALLS,
    MEAN_OVER_PSD_RANGES
}
