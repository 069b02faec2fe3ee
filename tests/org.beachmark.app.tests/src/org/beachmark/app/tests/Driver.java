package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.app.internal.WorkbenchDesktop;
import org.beachmark.core.results.Chart;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.StudyEditor;
import org.beachmark.ui.editors.internal.results.ChartPanel;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.Twistie;

/** Starts the real workbench on a thread of its own, and works its widgets as a user would. */
final class Driver {
    private static final long PATIENCE_SECONDS = Long.getLong("beachmark.patience", 60);

    private final List<IStatus> log = new CopyOnWriteArrayList<>();

    Driver() throws InterruptedException {
        Platform.addLogListener((status, plugin) -> log.add(status));
        Thread thread = new Thread(() -> new WorkbenchDesktop().open(Optional.empty()), "workbench");
        thread.setDaemon(true);
        thread.start();
        poll(
                "the workbench",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
    }

    /** What the platform has logged since it was last asked. */
    List<IStatus> log() {
        List<IStatus> logged = new ArrayList<>(log);
        log.removeAll(logged);
        return logged;
    }

    /** Asks on the UI thread. What fails there fails here. */
    <T> T get(Supplier<T> question) {
        FutureTask<T> task = new FutureTask<>(question::get);
        if (Display.getCurrent() == null) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        } else {
            task.run();
        }
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError(e.toString(), e);
        }
    }

    /** Acts on the UI thread, then lets the events that follow run. */
    void act(Runnable action) {
        get(() -> {
            action.run();
            boolean busy = true;
            while (busy) {
                busy = Display.getCurrent().readAndDispatch();
            }
            return true;
        });
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        try {
            poll(what, () -> get(condition::getAsBoolean));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " in " + get(this::texts).replace('\n', '|'), e);
        }
    }

    IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    void open(Path study) throws InterruptedException {
        act(() -> StudyEditor.open(page(), study));
        await("the editor", () -> page().getActiveEditor() instanceof StudyEditor);
    }

    /** Takes steps that wait in a dialog, and answers it once some text is shown. */
    void answers(Runnable steps, String text, String button) throws InterruptedException {
        Thread thread = new Thread(steps, "steps");
        thread.start();
        sees(text);
        click(button);
        poll("the steps", () -> !thread.isAlive());
    }

    /** Picks an entry of the main menu, which must be enabled. */
    void menu(String... path) {
        act(() -> pick(shell().getMenuBar(), List.of(path)));
    }

    /** Presses a button of a tool bar, and then picks from the menu that it drops, if any. */
    void tool(String text, String... path) {
        act(() -> {
            ToolItem tool = all(ToolBar.class).stream()
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(item -> item.getText().replace("▾", "").strip().equals(text))
                    .findFirst()
                    .orElseThrow();
            if (tool.getData() instanceof Menu menu) {
                pick(menu, List.of(path));
            } else {
                tool.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    /** Presses the small button beside a field. */
    void beside(String label, String tip) {
        act(() -> {
            List<Control> row = List.of(field(label).getParent().getChildren());
            ToolBar bar = (ToolBar) row.stream()
                    .skip(row.indexOf(field(label)))
                    .filter(ToolBar.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            Arrays.stream(bar.getItems())
                    .filter(item -> item.getToolTipText().startsWith(tip))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Clicks the link or the button with that text. */
    void click(String text) {
        act(() -> all(Control.class).stream()
                .filter(control ->
                        control instanceof Link link && link.getText().equals("<a>" + text + "</a>")
                                || control instanceof Button button
                                        && button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(text + " is not in " + texts()))
                .notifyListeners(SWT.Selection, new Event()));
    }

    /** Puts text on the clipboard. */
    void copy(String text) {
        act(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    StudyEditor editor() {
        return (StudyEditor) page().getActiveEditor();
    }

    /** The names in the tree. */
    List<String> items() {
        return get(() -> Arrays.stream(all(Tree.class).get(0).getItem(0).getItems())
                .map(TreeItem::getText)
                .toList());
    }

    /** Waits for some text to be shown. */
    void sees(String text) throws InterruptedException {
        await(text, () -> texts().contains(text));
    }

    private static void pick(Menu menu, List<String> path) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = item(menu, path.get(0));
        assertTrue(item.isEnabled(), path.get(0));
        if (path.size() > 1) {
            pick(item.getMenu(), path.subList(1, path.size()));
        } else {
            item.notifyListeners(SWT.Selection, new Event());
        }
        if (!menu.isDisposed()) {
            menu.notifyListeners(SWT.Hide, new Event());
        }
    }

    void select(String name) {
        assertTrue(items().contains(name), name + " is not among " + items());
        select(items().indexOf(name));
    }

    void select(int index) {
        act(() -> {
            Tree tree = all(Tree.class).get(0);
            Event event = new Event();
            event.item = tree.getItem(0).getItem(index);
            tree.setSelection((TreeItem) event.item);
            tree.notifyListeners(SWT.Selection, event);
        });
    }

    /** Replaces a field's text, key by key. */
    void type(String label, String text) {
        act(() -> {
            Text field = (Text) field(label);
            field.selectAll();
            text.chars().forEach(key -> field.insert(Character.toString(key)));
        });
    }

    void choose(String label, String option) {
        act(() -> {
            Combo combo = (Combo) field(label);
            assertTrue(combo.indexOf(option) >= 0, option + " is not among " + List.of(combo.getItems()));
            combo.select(combo.indexOf(option));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Runs the study, and waits for the results to hold some text. */
    void run(String expected) throws InterruptedException {
        menu("Study", "Run");
        await(
                expected,
                () -> texts().contains("Up to date") && !texts().contains("Running") && texts().contains(expected));
    }

    /** The control after the label that starts so. On the UI thread. */
    Control field(String label) {
        if (!texts().lines().anyMatch(label::equals)) {
            unfold();
        }
        Label caption = all(Label.class).stream()
                .filter(found -> found.getText().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not in " + texts().replace('\n', '|')));
        List<Control> siblings = List.of(caption.getParent().getChildren());
        return siblings.get(siblings.indexOf(caption) + 1);
    }

    /** Opens every section of the form, as Enter on its arrow does. On the UI thread. */
    void unfold() {
        Event enter = new Event();
        enter.character = SWT.CR;
        for (Section section : all(Section.class)) {
            if (!section.isExpanded()) {
                Arrays.stream(section.getChildren())
                        .filter(Twistie.class::isInstance)
                        .forEach(twistie -> twistie.notifyListeners(SWT.KeyDown, enter));
            }
        }
    }

    /** The text of a field, or of its choice. */
    String valueOf(String label) {
        return get(() -> field(label) instanceof Combo combo ? combo.getText() : ((Text) field(label)).getText());
    }

    /** Presses a button that has only a picture, among those of the window or of its views. */
    void icon(String tip, int which) {
        act(() -> {
            ToolItem tool = icons(tip).get(which);
            assertTrue(tool.isEnabled(), tip);
            tool.setSelection(!tool.getSelection());
            tool.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** On the UI thread. */
    List<ToolItem> icons(String tip) {
        return all(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tip))
                .toList();
    }

    /** The chart on show. On the UI thread. */
    Chart chart() {
        return (Chart) canvas().figure();
    }

    /** The canvas of the results. On the UI thread. */
    ChartCanvas canvas() {
        return all(ChartCanvas.class).stream()
                .filter(canvas -> canvas.getParent().getParent() instanceof ChartPanel)
                .findFirst()
                .orElseThrow();
    }

    /** All that the visible labels say. On the UI thread. */
    String texts() {
        return all(Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    /** The visible controls of a class. On the UI thread. */
    <T> List<T> all(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Driver::below)
                .distinct()
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    private static Stream<Control> below(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(Driver::below));
    }

    private static MenuItem item(Menu menu, String text) {
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static void poll(String what, BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "Waited in vain for " + what);
            Thread.sleep(20);
        }
    }
}
