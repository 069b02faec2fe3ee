package org.beachmark.ui.editors.internal.pages;

import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.graphics.Color;

/** A line under a field. */
public record Remark(String text, Color colour) {
    /** Help. */
    public static Remark quiet(String text) {
        return new Remark(text, Widgets.QUIET);
    }

    /** A doubt. */
    public static Remark warning(String text) {
        return new Remark(text, Widgets.WARNING);
    }

    /** A fault, which also colours the field. */
    public static Remark error(String text) {
        return new Remark(text, Widgets.ERROR);
    }

    boolean isError() {
        return colour == Widgets.ERROR && !text.isEmpty();
    }
}
