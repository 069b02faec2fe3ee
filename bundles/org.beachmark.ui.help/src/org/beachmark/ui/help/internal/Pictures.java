package org.beachmark.ui.help.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** The pictures of the page on show. Each is fitted once, so that scrolling need not scale it. */
final class Pictures {
    private static final double TALLEST = 640;

    private final List<Image> images = new ArrayList<>();

    /** Empty if the file holds no picture. */
    Optional<Image> fitted(Path file, int width) {
        Display display = Display.getCurrent();
        Image original;
        try {
            original = new Image(display, file.toString());
        } catch (SWTException e) {
            return Optional.empty();
        }
        Rectangle size = original.getBounds();
        double scale = Math.min(1, Math.min((double) width / size.width, TALLEST / size.height));
        int wide = Math.max(1, (int) (size.width * scale));
        int high = Math.max(1, (int) (size.height * scale));
        Image fitted = new Image(display, wide, high);
        GC gc = new GC(fitted);
        // The figures are drawn for paper, so a transparent one needs white behind it in a dark theme too.
        gc.setBackground(display.getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(0, 0, wide, high);
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(original, 0, 0, size.width, size.height, 0, 0, wide, high);
        gc.dispose();
        original.dispose();
        images.add(fitted);
        return Optional.of(fitted);
    }

    void clear() {
        images.forEach(Image::dispose);
        images.clear();
    }
}
