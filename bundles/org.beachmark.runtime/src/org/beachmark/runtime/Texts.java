package org.beachmark.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.beachmark.core.InputException;

/** What the immutable descriptions of this package share. */
final class Texts {
    private Texts() {}

    /** A copy of a map with one entry added or replaced, in the order of entry. */
    static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }

    /** Refuses an empty text, for which a default would stand in unseen. */
    static String given(String name, String text) {
        if (text.isBlank()) {
            throw new InputException(name, Messages.IS_EMPTY_GIVE_VALUE_OR_LEAVE.text(name));
        }
        return text;
    }

    /** A copy of a map with an input that it does not have yet. */
    static Map<String, String> withNew(Map<String, String> map, String path, String text) {
        if (map.containsKey(path)) {
            throw new InputException(path, Messages.IS_GIVEN_TWICE.text(path));
        }
        return with(map, path, text);
    }
}
