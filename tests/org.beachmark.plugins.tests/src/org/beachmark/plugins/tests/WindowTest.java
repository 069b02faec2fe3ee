package org.beachmark.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.ui.plugins.internal.PluginsDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** A new plug-in's whole life in the real window: missing, installed, edited, removed. It needs a display. */
class WindowTest extends WithOwnHome {
    private static final long PATIENCE_SECONDS = 60;
    private static final String FIELD = "Increase of the slope";
    private static final String MISSING = "\"com.example.p\" is not installed";

    @Test
    void aPlugInGetsAFormAndItsStudyOutlivesIt() throws IOException, InterruptedException {
        done("plugin new --kind damage-rule p");
        Path jar = folder.resolve(build("p"));
        Path study = folder.resolve("p/example.beachmark");
        String before = Files.readString(study);
        Thread workbench = new Thread(() -> run("gui p/example.beachmark"), "workbench");
        workbench.setDaemon(true);
        workbench.start();
        poll(
                "the workbench",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
        try {
            showAnalysis(MISSING);

            openDialog();
            act(() -> ((PluginsDialog) dialog().getData()).install(study));
            await("the refusal", () -> texts(dialog()).contains("cannot be read as a jar"));
            act(() -> ((PluginsDialog) dialog().getData()).install(jar));
            await("the contribution", () -> texts(dialog()).contains("Adds the damage rule \"com.example.p\""));
            press("Plug-ins", "Close");
            showAnalysis(FIELD);
            type("2", "4");
            act(() -> window().getActivePage().saveEditor(editor(), false));
            String edited = before.replace("\"slope-increase\">2<", "\"slope-increase\">4<");
            assertNotEquals(before, edited);
            assertEquals(edited, Files.readString(study));

            replaceBehindItsBack();

            openDialog();
            press("Plug-ins", "Remove");
            press("Remove a plug-in", "Remove");
            await("an empty list", () -> all(dialog(), Table.class).get(0).getItemCount() == 0);
            press("Plug-ins", "Close");
            showAnalysis(MISSING);
            type("Damage", "Renamed");
            act(() -> window().getActivePage().saveEditor(editor(), false));
            assertEquals(edited.replace("name=\"Damage\"", "name=\"Renamed\""), Files.readString(study));
        } finally {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                window().getActivePage().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
            workbench.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
        }
    }

    /** Another process installs a build that fails with words of its own, while the study has unsaved edits. */
    private void replaceBehindItsBack() throws IOException, InterruptedException {
        Path source;
        try (Stream<Path> files = Files.walk(folder.resolve("p"))) {
            source = files.filter(file -> file.endsWith("SecondSlopeRule.java"))
                    .findFirst()
                    .orElseThrow();
        }
        String refusal = "if (increase > 0) { throw INCREASE.fault(\"the second build\"); }";
        Files.writeString(source, Files.readString(source).replace("context.step(", refusal + "context.step("));
        type("4", "5");
        Files.move(
                folder.resolve(build("p")),
                folder.resolve("home/plugins/com.example.p.jar"),
                StandardCopyOption.ATOMIC_MOVE);
        await("the new code", () -> texts(window().getShell()).contains("the second build"));
        await(
                "no message box",
                () -> Stream.of(Display.getCurrent().getShells())
                                .filter(Shell::isVisible)
                                .count()
                        == 1);
        type("5", "4");
    }

    /** Selects the analysis in the tree until its form holds a text. */
    private static void showAnalysis(String text) throws InterruptedException {
        await(text, () -> {
            all(window().getShell(), Tree.class)
                    .forEach(tree -> items(tree.getItems())
                            .filter(item -> item.getText().equals("Damage"))
                            .findFirst()
                            .ifPresent(item -> {
                                Event event = new Event();
                                event.item = item;
                                tree.setSelection(item);
                                tree.notifyListeners(SWT.Selection, event);
                            }));
            return texts(window().getShell()).contains(text);
        });
    }

    private static void type(String old, String text) {
        act(() -> {
            Text field = all(window().getShell(), Text.class).stream()
                    .filter(each -> each.getText().equals(old))
                    .findFirst()
                    .orElseThrow();
            field.selectAll();
            field.insert(text);
        });
    }

    private static void openDialog() throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            Menu menu = entry(window().getShell().getMenuBar(), "Help").getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            MenuItem item = entry(menu, "Plug-ins…");
            menu.notifyListeners(SWT.Hide, new Event());
            item.notifyListeners(SWT.Selection, new Event());
        });
        await("the dialog", () -> shell("Plug-ins").isPresent());
    }

    private static MenuItem entry(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** Without waiting, since a button may open another dialog. */
    private static void press(String title, String label) throws InterruptedException {
        await(title, () -> shell(title).isPresent());
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> all(shell(title).orElseThrow(), Button.class).stream()
                        .filter(button -> button.getText().replace("&", "").equals(label))
                        .findFirst()
                        .orElseThrow()
                        .notifyListeners(SWT.Selection, new Event()));
    }

    private static Optional<Shell> shell(String title) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
    }

    private static Shell dialog() {
        return shell("Plug-ins").orElseThrow();
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private static IEditorPart editor() {
        return window().getActivePage().getActiveEditor();
    }

    private static String texts(Shell shell) {
        return Stream.concat(
                        all(shell, Label.class).stream().map(Label::getText),
                        all(shell, Text.class).stream().map(Text::getText))
                .collect(Collectors.joining("\n"));
    }

    private static <T> List<T> all(Control top, Class<T> type) {
        return below(top)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Control> below(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(WindowTest::below)
                        : Stream.empty());
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    private static void act(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().syncExec(action);
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        poll(what, () -> PlatformUI.getWorkbench().getDisplay().syncCall(condition::getAsBoolean));
    }

    private static void poll(String what, BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "Waited in vain for " + what);
            Thread.sleep(50);
        }
    }
}
