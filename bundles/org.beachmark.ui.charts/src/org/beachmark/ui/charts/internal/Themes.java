package org.beachmark.ui.charts.internal;

import org.beachmark.charts.internal.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of figures in the window's theme. */
public final class Themes {
    private Themes() {}

    /** Light or dark, as the background of the control's parent is. */
    public static Palette around(Control control) {
        Color background = control.getParent().getBackground();
        return Palette.on(new java.awt.Color(background.getRed(), background.getGreen(), background.getBlue()));
    }

    /** A colour of a palette, for SWT. */
    public static Color colour(java.awt.Color colour) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
