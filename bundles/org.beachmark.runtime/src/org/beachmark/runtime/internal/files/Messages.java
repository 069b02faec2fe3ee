package org.beachmark.runtime.internal.files;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    DATA_FILE_WITH_ROWS_OF_NUMBERS,
    TABLE,
    CANNOT_BE_READ,
    IT_ENDS_TOO_SOON,
    IS_IN_NO_FORMAT_THAT_INSTALLED,
    NAMES_TOO_MANY_FILES_LIMIT,
    FOLDER_OF_DOES_NOT_EXIST_OR_MAY,
    NO_FILE_MATCHES,
    HAS_OTHER_COLUMNS_THAN_FILES
}
