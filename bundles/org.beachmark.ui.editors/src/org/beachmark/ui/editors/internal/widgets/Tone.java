package org.beachmark.ui.editors.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/** The colours that the theme does not give, each for a light and for a dark ground. */
public enum Tone {
    ERROR(0xB02010, 0xFF9585),
    WARNING(0x8A5A00, 0xF2C261),
    QUIET(0x666666, 0xB4B4B4),
    LINK(0x1B62B8, 0x8CC2FF),
    FAULT(0xFDE4DC, 0x6B2A22),
    NOTICE(0xFFF5DD, 0x453B22);

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** Its value in a dark theme, or in a light one. */
    public RGB in(boolean darkTheme) {
        int rgb = darkTheme ? dark : light;
        return new RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    Color colour() {
        RGB ground =
                Display.getDefault().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB();
        return new Color(in(ground.getHSB()[2] < 0.5));
    }
}
