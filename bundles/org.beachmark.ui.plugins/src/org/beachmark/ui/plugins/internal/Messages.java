package org.beachmark.ui.plugins.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    PLUG_INS,
    PLUG_IN_ADDS_JOINT_TYPES_DAMAGE,
    NAME,
    VERSION,
    STATE,
    INSTALL,
    REMOVE,
    CLOSE,
    INSTALL_PLUG,
    REMOVE_STUDIES_THAT_USE_IT_KEEP,
    REMOVE_PLUG,
    REMOVE_TITLE,
    CANCEL,
    NOT_LOADED,
    PARTLY_LOADED,
    LOADED,
    ADDS,
    NOT_LOADED_TITLE,
    NO_PLUG_INS_ARE_INSTALLED
}
