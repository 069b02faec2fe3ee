package org.beachmark.ui.help.internal.pages;

/** A page, by its path in the manual's folder, and one of its anchors, or none for its top. */
public record Place(String page, String anchor) {

    /** Reads "theory/damage.md#rules". */
    public static Place of(String address) {
        String[] parts = address.split("#", 2);
        return new Place(parts[0], parts.length > 1 ? parts[1] : "");
    }
}
