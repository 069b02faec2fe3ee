package org.beachmark.ui.editors.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.beachmark.model.internal.Studies;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Controls that several panes make alike. */
public final class Widgets {
    /** The key under which a control names its page of the manual. */
    public static final String HELP = "org.beachmark.help";

    public static final Color ERROR = Tone.ERROR.colour();
    public static final Color WARNING = Tone.WARNING.colour();
    public static final Color QUIET = Tone.QUIET.colour();
    /** The ground of a field with a bad value. */
    public static final Color FAULT = Tone.FAULT.colour();
    /** The ground of a notice. */
    public static final Color NOTICE = Tone.NOTICE.colour();

    private static final int WHEEL_STEP = 20;

    private Widgets() {}

    /** Text as a label must get it, to show an ampersand and not take it for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A label that wraps at the width of its grid's columns. */
    public static Label paragraph(Composite parent, String text, int span) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A drop-down list. The wheel is left to scroll the page, so that it cannot change a value in passing. */
    public static Combo dropDown(Composite parent, List<String> options, int selected, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(options.toArray(String[]::new));
        combo.select(selected);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scrollAround(combo, -WHEEL_STEP * event.count);
        });
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    private static void scrollAround(Control control, int pixels) {
        Composite parent = control.getParent();
        if (parent instanceof ScrolledComposite scroller) {
            scroller.setOrigin(0, scroller.getOrigin().y + pixels);
        } else if (parent != null) {
            scrollAround(parent, pixels);
        }
    }

    /** A push button. */
    public static Button button(Composite parent, String text, Runnable pushed) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> pushed.run());
        return button;
    }

    /** Shows or hides a control of a grid, with its room. */
    public static void reveal(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** Disposes of a composite's content. */
    public static void clear(Composite parent) {
        Control focus = parent.getDisplay().getFocusControl();
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        if (focus != null && focus.isDisposed()) {
            // Without a focus, no key would work.
            parent.forceFocus();
        }
    }

    /** A button of a tool bar. */
    public static ToolItem tool(ToolBar bar, String text, String tip, Runnable pushed) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(text.isEmpty() ? "" : " " + text + " ");
        item.setToolTipText(literal(tip));
        item.addListener(SWT.Selection, event -> pushed.run());
        return item;
    }

    /** A button that drops a menu, which is filled afresh each time. */
    public static void menuTool(ToolBar bar, String text, Consumer<Menu> fill) {
        Menu menu = new Menu(bar);
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(" " + text + " ▾ ");
        item.setData(menu);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        item.addListener(SWT.Selection, event -> {
            menu.setLocation(bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
            menu.setVisible(true);
        });
        item.addListener(SWT.Dispose, event -> menu.dispose());
    }

    /** An entry of a menu. */
    public static MenuItem entry(Menu menu, String text, Runnable picked) {
        return item(menu, SWT.PUSH, text, picked);
    }

    /** An entry with a tick. */
    public static void check(Menu menu, String text, boolean ticked, Runnable picked) {
        item(menu, SWT.CHECK, text, picked).setSelection(ticked);
    }

    /** A menu within a menu. */
    public static Menu submenu(Menu menu, String text) {
        Menu inner = new Menu(menu);
        item(menu, SWT.CASCADE, text, () -> {}).setMenu(inner);
        return inner;
    }

    private static MenuItem item(Menu menu, int style, String text, Runnable picked) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(literal(text));
        item.addListener(SWT.Selection, event -> picked.run());
        return item;
    }

    /** A line of text that acts when clicked. A word joiner keeps a user's "<" from opening a tag. */
    public static Link link(Composite parent, String text, Runnable clicked) {
        Link link = new Link(parent, SWT.NONE);
        link.setLinkForeground(Tone.LINK.colour());
        link.setText("<a>" + literal(text).replace("<", "<\u2060") + "</a>");
        link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(clicked));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .indent(0, 8)
                .applyTo(link);
        return link;
    }

    /** The content of a scroller, as a grid that follows its width. */
    public static Composite scrolled(ScrolledComposite scroller, int columns) {
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        // A bar that comes and goes would cover the edge of the content.
        scroller.setAlwaysShowScrollBars(true);
        Composite body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(body);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, event -> reflow(scroller));
        return body;
    }

    /** After the content of a scroller has changed. */
    public static void reflow(ScrolledComposite scroller) {
        Composite body = (Composite) scroller.getContent();
        scroller.setMinHeight(body.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT, true).y);
        body.layout(true, true);
    }

    /** The text on the clipboard; empty if there is none. */
    static String clipboard(Control control) {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        try {
            return Studies.text(clipboard.getContents(TextTransfer.getInstance()));
        } finally {
            clipboard.dispose();
        }
    }
}
