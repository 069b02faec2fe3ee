package org.beachmark.ui.help.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beachmark.ui.help.internal.Line.Ground;
import org.beachmark.ui.help.internal.pages.Block;
import org.beachmark.ui.help.internal.pages.Manual;
import org.beachmark.ui.help.internal.pages.Page;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Shows one page in a StyledText, and sets it anew when the width or the theme changes. */
final class PageText {
    private static final int MARGIN = 20;
    private static final int NARROWEST = 200;
    /** Dragging the window's edge sets the page once, when it pauses for so many milliseconds. */
    private static final int PAUSE = 120;

    private final Manual manual;
    private final StyledText text;
    private final Look look;
    private final Pictures pictures = new Pictures();
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> firstLines = new ArrayList<>();
    private @Nullable Page page;
    private List<String> words = List.of();
    private int width;
    private Color background;

    PageText(Composite parent, Manual manual, Consumer<String> follow) {
        this.manual = manual;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        look = new Look(text);
        background = text.getBackground();
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.setLineSpacing(2);
        text.addListener(SWT.Paint, event -> paint(event.gc));
        text.addListener(SWT.Dispose, event -> pictures.clear());
        watchLinks(follow);
        watchWidthAndTheme();
        Menu menu = new Menu(text);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText(Messages.COPY.text());
        copy.addListener(SWT.Selection, event -> text.copy());
        text.setMenu(menu);
    }

    Control control() {
        return text;
    }

    /** The number of the block at the top of the view. */
    int topBlock() {
        int top = text.getTopIndex();
        return Math.max(0, (int) firstLines.stream().filter(line -> line <= top).count() - 1);
    }

    /** Shows a page from one of its blocks on, with the words of a search marked. */
    void show(Page shown, int block, List<String> marked) {
        page = shown;
        words = marked;
        width = room();
        lines.clear();
        firstLines.clear();
        pictures.clear();
        Typesetter setter = new Typesetter(
                look,
                width,
                words,
                address -> manual.file(shown, address).flatMap(file -> pictures.fitted(file, width)));
        for (Block each : shown.blocks()) {
            firstLines.add(lines.size());
            lines.addAll(setter.lines(each));
        }
        fill();
        int top = block < firstLines.size() ? firstLines.get(block) : 0;
        text.setCaretOffset(text.getOffsetAtLine(top));
        scrollTo(top);
    }

    /** Scrolls on to the next marked word, if it is not in view. */
    void revealFound() {
        int from = text.getCaretOffset();
        Arrays.stream(text.getStyleRanges())
                .filter(style -> style.start >= from && Look.isFound(style))
                .findFirst()
                .filter(style ->
                        text.getLocationAtOffset(style.start).y + text.getLineHeight() > text.getClientArea().height)
                .ifPresent(style -> scrollTo(text.getLineAtOffset(style.start)));
    }

    private void scrollTo(int line) {
        // StyledText guesses the height of a line until it has been asked for, and would scroll by the guesses.
        text.getLinePixel(text.getLineCount());
        text.setTopIndex(line);
    }

    private int room() {
        return Math.max(NARROWEST, text.getClientArea().width - 2 * MARGIN - 2);
    }

    private void fill() {
        text.setText(lines.stream().map(line -> line.text().text() + "\n").collect(Collectors.joining()));
        List<StyleRange> styles = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            for (StyleRange style : look.styles(line.text(), line.level())) {
                style.start += text.getOffsetAtLine(index);
                line.picture()
                        .ifPresent(image ->
                                style.metrics = new GlyphMetrics(image.getBounds().height, 0, image.getBounds().width));
                styles.add(style);
            }
            text.setLineVerticalIndent(index, line.gap());
            text.setLineIndent(index, 1, line.indents().first());
            text.setLineWrapIndent(index, 1, line.indents().wrapped());
            if (!line.indents().tabs().isEmpty()) {
                text.setLineTabStops(
                        index,
                        1,
                        line.indents().tabs().stream()
                                .mapToInt(Integer::intValue)
                                .toArray());
            }
            if (line.ground() == Ground.SHADED) {
                text.setLineBackground(index, 1, look.shade());
            }
        }
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    /** Draws what the text cannot hold: the pictures, and the rules between a table's rows. */
    private void paint(GC gc) {
        int last = Math.min(lines.size() - 1, text.getLineIndex(text.getClientArea().height));
        gc.setForeground(look.rule());
        for (int index = text.getLineIndex(0); index <= last; index++) {
            Line line = lines.get(index);
            int top = text.getLinePixel(index);
            line.picture().ifPresent(image -> gc.drawImage(image, MARGIN, top + line.gap()));
            if (line.ground() == Ground.RULED && lines.get(index - 1).ground() != Ground.SHADED) {
                gc.drawLine(MARGIN, top + line.gap() / 2, MARGIN + width, top + line.gap() / 2);
            }
        }
    }

    private void watchLinks(Consumer<String> follow) {
        text.addListener(SWT.MouseMove, event -> {
            Optional<String> link = linkAt(event);
            text.setCursor(link.isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            text.setToolTipText(link.orElse(""));
        });
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                linkAt(event).ifPresent(follow);
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                link(text.getCaretOffset()).ifPresent(follow);
            }
        });
    }

    private void watchWidthAndTheme() {
        Runnable again = () -> {
            Page shown = page;
            if (shown != null && !text.isDisposed()) {
                show(shown, topBlock(), words);
            }
        };
        text.addListener(SWT.Resize, event -> text.getDisplay().timerExec(room() == width ? -1 : PAUSE, again));
        // A theme can come from the system or from the workbench, and only the colour tells of both.
        text.addListener(SWT.Paint, event -> {
            if (!text.getBackground().equals(background)) {
                background = text.getBackground();
                text.getDisplay().asyncExec(again);
            }
        });
    }

    private Optional<String> linkAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        // The right half of a letter counts as the next one.
        boolean next = offset > 0 && text.getLocationAtOffset(offset).x > event.x;
        return link(next ? offset - 1 : offset);
    }

    private Optional<String> link(int offset) {
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof String address ? Optional.of(address) : Optional.empty();
    }
}
