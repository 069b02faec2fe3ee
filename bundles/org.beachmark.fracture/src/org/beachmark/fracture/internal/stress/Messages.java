package org.beachmark.fracture.internal.stress;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    PROFILE_LABEL,
    DEPTH_LABEL,
    KT_LABEL,
    PROFILE_HELP,
    MUST_START_AT_DEPTH_WITH_STRESS,
    ROW_DEPTHS_MUST_NOT_FALL_BUT_MM,
    THROUGH_CRACK_TAKES_BENDING_AS_EVEN,
    THROUGH_CRACK_TAKES_PROFILE_AS_EVEN,
    RESIDUAL_FACTOR_IS_AN_ESTIMATE
}
