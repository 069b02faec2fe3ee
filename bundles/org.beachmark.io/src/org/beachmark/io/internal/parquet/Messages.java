package org.beachmark.io.internal.parquet;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CODEC_IS_NOT_READ,
    IT_IS_ENCRYPTED,
    COLUMN_IS_NESTED,
    IT_IS_CUT_SHORT,
    IT_IS_DAMAGED,
    PAGES_NEED_MORE_MEMORY,
    LIBRARY_IS_MISSING,
    PAGE_IS_TOO_LARGE,
    COLUMN_CANNOT_BE_READ,
    IS_NOT_NUMBER,
    ROW
}
