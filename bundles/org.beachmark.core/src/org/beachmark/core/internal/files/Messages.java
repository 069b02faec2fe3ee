package org.beachmark.core.internal.files;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IS_NOT_PATH,
    DOES_NOT_EXIST,
    DOES_NOT_EXIST_LOOKED,
    IS_FOLDER,
    IS_NOT_ORDINARY_FILE,
    MAY_NOT_BE_READ,
    IS_EMPTY,
    GIVE,
    IS_NOT_ORDINARY_FILE_GIVE_NAME,
    CANNOT_BE_WRITTEN_THERE_IS_NO,
    CANNOT_BE_WRITTEN_IT,
    ITS_FOLDER_IS_READ_ONLY_OR_GONE,
    CANNOT_BE_WRITTEN,
    PROGRAM_IS_ENDING
}
