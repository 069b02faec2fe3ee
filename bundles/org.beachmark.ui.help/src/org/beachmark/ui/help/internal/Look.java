package org.beachmark.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.beachmark.ui.help.internal.pages.RichText;
import org.beachmark.ui.help.internal.pages.RichText.Mark;
import org.beachmark.ui.help.internal.pages.RichText.Run;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** The fonts and colours of a page. They follow those of its control, and so the theme. */
final class Look {
    /** The size of body text, and of the headings by level, against the control's font. */
    private static final double[] SIZES = {1, 1.8, 1.35, 1.12};

    private static final Color LINK_ON_LIGHT = new Color(11, 87, 184);
    private static final Color LINK_ON_DARK = new Color(125, 182, 255);
    private static final Color FOUND = new Color(255, 224, 102);
    private static final Color ON_FOUND = new Color(0, 0, 0);

    private final Control control;
    private final ResourceManager fonts;

    Look(Control control) {
        this.control = control;
        this.fonts = new LocalResourceManager(JFaceResources.getResources(), control);
    }

    Font body() {
        return control.getFont();
    }

    Color shade() {
        return blend(0.07);
    }

    Color rule() {
        return blend(0.22);
    }

    /** Styles that do not overlap. The level is that of a heading, or 0. A link's style has its address as data. */
    List<StyleRange> styles(RichText text, int level) {
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0));
        cuts.add(text.text().length());
        text.runs().forEach(run -> cuts.addAll(List.of(run.start(), run.end())));
        List<StyleRange> styles = new ArrayList<>();
        int start = 0;
        for (int end : cuts.tailSet(0, false)) {
            StyleRange style = style(text.part(start, end).runs(), level);
            style.start = start;
            style.length = end - start;
            styles.add(style);
            start = end;
        }
        return styles;
    }

    static boolean isFound(StyleRange style) {
        return FOUND.equals(style.background);
    }

    private StyleRange style(List<Run> runs, int level) {
        List<Mark> marks = runs.stream().map(Run::mark).toList();
        StyleRange style = new StyleRange();
        style.font = font(marks, level);
        runs.stream().filter(run -> run.mark() == Mark.LINK).forEach(link -> {
            style.data = link.address();
            style.underline = true;
            style.foreground = control.getBackground().getRGB().getHSB()[2] < 0.5 ? LINK_ON_DARK : LINK_ON_LIGHT;
        });
        if (marks.contains(Mark.FOUND)) {
            style.background = FOUND;
            style.foreground = ON_FOUND;
        }
        return style;
    }

    private Font font(List<Mark> marks, int level) {
        int bold = level > 0 || marks.contains(Mark.BOLD) ? SWT.BOLD : SWT.NORMAL;
        int italic = marks.contains(Mark.ITALIC) ? SWT.ITALIC : SWT.NORMAL;
        double height = body().getFontData()[0].getHeight() * SIZES[Math.min(level, SIZES.length - 1)];
        Font family = marks.contains(Mark.CODE) ? JFaceResources.getTextFont() : body();
        return fonts.create(
                FontDescriptor.createFrom(family).setStyle(bold | italic).setHeight((int) Math.round(height)));
    }

    /** The background with a share of the text's colour. */
    private Color blend(double share) {
        Color back = control.getBackground();
        Color front = control.getForeground();
        return new Color(
                (int) (back.getRed() + share * (front.getRed() - back.getRed())),
                (int) (back.getGreen() + share * (front.getGreen() - back.getGreen())),
                (int) (back.getBlue() + share * (front.getBlue() - back.getBlue())));
    }
}
