package org.beachmark.loads.internal.densities;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SHARE,
    MOMENT_OF_RESPONSE,
    RECORD_IS_TOO_SHORT,
    RECORD_NEVER_CHANGES,
    KURTOSIS_IS_HIGH,
    KURTOSIS_IS_LOW,
    SEGMENTS_ARE_FEW,
    VARIANCE_DRIFTS,
    VARIANCES_DIFFER,
    BINS_ARE_COARSE
}
