package org.beachmark.sn.damage;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CYCLES_IN_SERVICE,
    ALLOWED_DAMAGE,
    DAMAGE_IS_BEYOND_RANGE,
    DETAIL_CATEGORY,
    MUST_BE_ONE
}
