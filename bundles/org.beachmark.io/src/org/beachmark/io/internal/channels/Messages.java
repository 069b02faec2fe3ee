package org.beachmark.io.internal.channels;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    VALUES,
    VALUES_AT,
    GROUPS_ARE_JOINED_END_TO_END,
    GROUPS_CANNOT_BE_JOINED,
    HOLDS_NO_GROUPS_THAT_CAN_BE_READ,
    CHANNEL_IS_LEFT_OUT_SINCE,
    CHANNELS_ARE_LEFT_OUT_SINCE,
    GROUPS_OF_CHANNELS_WITH_NUMBERS,
    SAMPLE,
    STEPS_DIFFER_CHANNEL_IS_USED,
    STEPS_DIFFER_HEADER_IS_USED,
    SENTENCE_ON_FILE
}
