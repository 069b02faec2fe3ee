package org.beachmark.ui.editors.internal.pages;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    WITH_VALUES_GIVEN
}
