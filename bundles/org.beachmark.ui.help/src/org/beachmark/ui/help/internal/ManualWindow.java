package org.beachmark.ui.help.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.beachmark.ui.help.internal.pages.Manual;
import org.beachmark.ui.help.internal.pages.Page;
import org.beachmark.ui.help.internal.pages.Place;
import org.beachmark.ui.help.internal.pages.Search;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The manual in a window of its own, which can stand beside the workbench: contents, a search and the page. */
public final class ManualWindow {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 860;
    private static final int SEARCH_WIDTH = 260;
    /** The search waits until typing pauses for so many milliseconds. */
    private static final int PAUSE = 250;

    private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;
    private static final String KEY = ManualWindow.class.getName();

    /** A page, and the block that was at the top of the view. */
    private record Visit(Page page, int block) {}

    private final Manual manual;
    private final Shell shell;
    private final Button back;
    private final Button forward;
    private final Text search;
    private final Text status;
    private final Contents contents;
    private final PageText text;
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Deque<Visit> later = new ArrayDeque<>();
    private final Runnable finder = this::find;
    private Page page;

    /** Opens a new window at a place. */
    public ManualWindow(@Nullable Shell parent, Manual manual, Place place) {
        this.manual = manual;
        page = manual.page(place.page());
        shell = parent == null ? new Shell(Display.getCurrent(), SWT.SHELL_TRIM) : new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(KEY, this);
        shell.setImages(Window.getDefaultImages());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);

        Composite bar = new Composite(shell, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        back = button(bar, Messages.BACK.text(), () -> step(earlier, later));
        forward = button(bar, Messages.FORWARD.text(), () -> step(later, earlier));
        search = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Messages.SEARCH.text());
        GridDataFactory.swtDefaults().hint(SEARCH_WIDTH, SWT.DEFAULT).applyTo(search);
        // A Text, so that the address of a link can be copied from it.
        status = new Text(bar, SWT.READ_ONLY);
        status.setBackground(bar.getBackground());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);

        SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        contents = new Contents(sash, manual, this::go);
        text = new PageText(sash, manual, this::follow);
        sash.setWeights(1, 3);
        listen();

        Rectangle screen = shell.getMonitor().getClientArea();
        shell.setSize(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height * 9 / 10));
        shell.open();
        show(new Visit(page, manual.block(place)));
        text.control().setFocus();
    }

    /** Shows a place of the installed manual, in the window that is open already if there is one. */
    static void open(Place place) {
        Display display = Display.getCurrent();
        Shell active = display.getActiveShell();
        // A modal dialog blocks every window but its own children.
        Shell parent = active != null && (active.getStyle() & MODAL) != 0 ? active : null;
        Optional<ManualWindow> open = Arrays.stream(display.getShells())
                .filter(shell -> isShownIn(shell) && shell.getParent() == parent)
                .map(shell -> (ManualWindow) shell.getData(KEY))
                .findFirst();
        open.ifPresentOrElse(window -> window.raise(place), () -> new ManualWindow(parent, Manual.installed(), place));
    }

    public static boolean isShownIn(Shell shell) {
        return shell.getData(KEY) != null;
    }

    private void raise(Place place) {
        if (!search.getText().isEmpty()) {
            search.setText("");
            find();
        }
        go(place);
        shell.setMinimized(false);
        shell.forceActive();
    }

    private static Button button(Composite bar, String label, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void listen() {
        Display display = shell.getDisplay();
        search.addListener(SWT.Modify, event -> display.timerExec(PAUSE, finder));
        search.addListener(SWT.Dispose, event -> display.timerExec(-1, finder));
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                find();
                Search.of(search.getText()).in(manual).stream().findFirst().ifPresent(hit -> go(hit.place()));
            }
        });
        Listener keys = event -> {
            if (display.getActiveShell() == shell) {
                press(event);
            }
        };
        display.addFilter(SWT.KeyDown, keys);
        shell.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, keys));
    }

    private void press(Event event) {
        int key = event.stateMask | event.keyCode;
        if (key == (SWT.ALT | SWT.ARROW_LEFT)) {
            step(earlier, later);
        } else if (key == (SWT.ALT | SWT.ARROW_RIGHT)) {
            step(later, earlier);
        } else if (key == (SWT.MOD1 | 'f')) {
            search.setFocus();
            search.selectAll();
        } else if (key == (SWT.MOD1 | 'w')) {
            shell.close();
        } else {
            return;
        }
        event.doit = false;
        event.type = SWT.None;
    }

    private void find() {
        shell.getDisplay().timerExec(-1, finder);
        Search asked = Search.of(search.getText());
        if (asked.words().isEmpty()) {
            contents.listAll();
            show(new Visit(page, text.topBlock()));
            return;
        }
        List<Search.Hit> hits = asked.in(manual);
        contents.list(hits);
        status.setText(hits.isEmpty() ? Messages.NOTHING_FOUND.text() : Messages.SECTIONS_FOUND.text(hits.size()));
    }

    private void follow(String address) {
        manual.follow(page, address)
                .ifPresentOrElse(this::go, () -> status.setText(Messages.LEAVES_THE_MANUAL.text(address)));
    }

    private void go(Place place) {
        Visit here = new Visit(page, text.topBlock());
        Visit there = new Visit(manual.page(place.page()), manual.block(place));
        if (!there.equals(here)) {
            earlier.push(here);
            later.clear();
        }
        show(there);
        text.revealFound();
    }

    private void step(Deque<Visit> from, Deque<Visit> to) {
        if (!from.isEmpty()) {
            to.push(new Visit(page, text.topBlock()));
            show(from.pop());
        }
    }

    private void show(Visit visit) {
        page = visit.page();
        shell.setText(Messages.TITLE.text(page.title()));
        text.show(page, visit.block(), Search.of(search.getText()).words());
        contents.select(page.name());
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
        status.setText("");
    }
}
