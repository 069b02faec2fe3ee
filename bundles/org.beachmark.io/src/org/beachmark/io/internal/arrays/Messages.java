package org.beachmark.io.internal.arrays;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IT_HAS_OVER_COLUMNS,
    ROWS_ARE_TAKEN_AS_CHANNELS,
    ATTRIBUTE_IS_NOT_APPLIED,
    STEP_IS_TAKEN_FROM,
    ITS_CHUNKS_ARE_LARGER_THAN_MB,
    ITS_FILTER_IS_NOT_READ,
    CHUNK_IS_DAMAGED,
    IS_CUT_SHORT_IN_DATA_SET,
    IT_IS_LINK,
    IT_HAS_OVER_OBJECTS,
    IT_HOLDS_NO_PLAIN_NUMBERS,
    IT_HAS_NO_VALUES_IN_THIS_FILE,
    IT_IS_DAMAGED_OR_USES_WHAT_IS_NOT_READ,
    LIBRARY_IS_MISSING,
    IT_IS_CUT_SHORT_IN_FIRST_VARIABLE,
    IS_CUT_SHORT_IN_VARIABLE,
    NEEDS_OVER_HALF_OF_HEAP,
    IT_IS_OBJECT_OR_SPARSE,
    IT_IS_NO_REAL_VECTOR_OR_MATRIX
}
