package org.beachmark.ui.plugins.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.plugins.internal.Plugin;
import org.beachmark.plugins.internal.Plugins;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The user's plug-ins, with what each adds or why it cannot be loaded. */
public final class PluginsDialog extends Dialog {
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = INSTALL + 1;

    private final Plugins plugins;
    private Optional<Widgets> widgets = Optional.empty();

    private record Widgets(Table table, Text details) {}

    PluginsDialog(Shell parent, Plugins plugins) {
        super(parent);
        this.plugins = plugins;
    }

    /** Installs a jar and selects it, or says why it is refused. */
    public void install(Path file) {
        attempt(() -> show(plugins.install(file).id()));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(convertWidthInCharsToPixels(105), convertHeightInCharsToPixels(26));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(Messages.PLUG_INS.text());
        Composite area = (Composite) super.createDialogArea(parent);
        Label intro = new Label(area, SWT.WRAP);
        intro.setText(Messages.PLUG_IN_ADDS_JOINT_TYPES_DAMAGE.text(
                plugins.folder().toString().replace("&", "&&")));
        intro.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));

        Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        column(table, Messages.NAME.text(), 30);
        column(table, "Id", 36);
        column(table, Messages.VERSION.text(), 12);
        column(table, Messages.STATE.text(), 14);
        table.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> describe()));

        Text details = new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridData size = new GridData(SWT.FILL, SWT.FILL, true, false);
        size.heightHint = convertHeightInCharsToPixels(5);
        details.setLayoutData(size);
        widgets = Optional.of(new Widgets(table, details));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, INSTALL, Messages.INSTALL.text(), false);
        createButton(parent, REMOVE, Messages.REMOVE.text(), false);
        createButton(parent, IDialogConstants.CANCEL_ID, Messages.CLOSE.text(), true);
        attempt(() -> show(""));
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == INSTALL) {
            FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
            chooser.setText(Messages.INSTALL_PLUG.text());
            chooser.setFilterExtensions(new String[] {"*.jar"});
            Optional.ofNullable(chooser.open()).map(Path::of).ifPresent(this::install);
        } else if (button == REMOVE) {
            selected().ifPresent(this::remove);
        } else {
            super.buttonPressed(button);
        }
    }

    private void remove(Plugin plugin) {
        String question = Messages.REMOVE_STUDIES_THAT_USE_IT_KEEP.text(plugin.id());
        if (MessageDialog.open(
                        MessageDialog.CONFIRM,
                        getShell(),
                        Messages.REMOVE_PLUG.text(),
                        question,
                        SWT.NONE,
                        Messages.REMOVE_TITLE.text(),
                        Messages.CANCEL.text())
                == 0) {
            attempt(() -> {
                plugins.remove(plugin.id());
                show("");
            });
        }
    }

    private void attempt(Runnable change) {
        try {
            BusyIndicator.showWhile(getShell().getDisplay(), change);
        } catch (InputException e) {
            widgets.orElseThrow().table().deselectAll();
            getButton(REMOVE).setEnabled(false);
            widgets.orElseThrow().details().setText(e.getMessage());
        }
    }

    /** Fills the table, and selects the plug-in with that id, or else the first. */
    private void show(String id) {
        Table table = widgets.orElseThrow().table();
        table.removeAll();
        for (Plugin plugin : plugins.list()) {
            TableItem row = new TableItem(table, SWT.NONE);
            String faulty = plugin.adds().isEmpty() ? Messages.NOT_LOADED.text() : Messages.PARTLY_LOADED.text();
            String state = plugin.faults().isEmpty() ? Messages.LOADED.text() : faulty;
            row.setText(new String[] {plugin.name(), plugin.id(), plugin.version(), state});
            row.setData(plugin);
            if (table.getItemCount() == 1 || plugin.id().equals(id)) {
                table.setSelection(row);
            }
        }
        describe();
    }

    private void describe() {
        getButton(REMOVE).setEnabled(selected().isPresent());
        widgets.orElseThrow()
                .details()
                .setText(selected()
                        .map(plugin -> Stream.concat(
                                        plugin.adds().stream().map(added -> Messages.ADDS.text(added)),
                                        plugin.faults().stream().map(fault -> Messages.NOT_LOADED_TITLE.text(fault)))
                                .collect(Collectors.joining("\n")))
                        .orElse(Messages.NO_PLUG_INS_ARE_INSTALLED.text()));
    }

    private Optional<Plugin> selected() {
        return Arrays.stream(widgets.orElseThrow().table().getSelection())
                .findFirst()
                .map(row -> (Plugin) row.getData());
    }

    private void column(Table table, String title, int characters) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        column.setWidth(convertWidthInCharsToPixels(characters));
    }
}
