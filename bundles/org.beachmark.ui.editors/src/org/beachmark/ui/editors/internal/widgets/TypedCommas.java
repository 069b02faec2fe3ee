package org.beachmark.ui.editors.internal.widgets;

/** A comma in a number that the study keeps among others, which are parted by commas themselves. */
public final class TypedCommas {
    /** It looks like a comma, parts nothing, and is refused in a number. */
    private static final char STAND_IN = '\u201A';

    private TypedCommas() {}

    /** The text as the study can keep it. */
    public static String kept(String typed) {
        return typed.replace(',', STAND_IN).replace(';', STAND_IN).replaceAll("\\s", " ");
    }

    /** The refusal of such a number in plain words; any other message as it is. */
    public static String explained(String message) {
        return message.indexOf(STAND_IN) < 0 ? message : Messages.NUMBER_HAS_COMMA.text();
    }
}
