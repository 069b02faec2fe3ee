package org.beachmark.core.internal.messages;

import java.util.Arrays;
import org.beachmark.core.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Words for people. Each package has an enum of keys, and beside it their English texts in messages.properties. A file
 * such as messages_ja.properties replaces them for that language, key by key. In a text, {0} stands for the first
 * argument; nothing else is special.
 */
public interface Message {

    /** Its place among the keys of its package. */
    int ordinal();

    /** A text that takes no arguments. */
    default String text() {
        return Translations.of(this);
    }

    /** The text with its arguments put in as they stand. */
    default String text(@Nullable Object... arguments) {
        return Translations.filled(text(), arguments);
    }

    /** The text with computed numbers put in, as {@link Numbers#text(double)} writes them. */
    default String fill(double... numbers) {
        return Translations.filled(
                text(), Arrays.stream(numbers).mapToObj(Numbers::text).toArray());
    }
}
