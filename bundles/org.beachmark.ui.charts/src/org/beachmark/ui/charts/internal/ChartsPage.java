package org.beachmark.ui.charts.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preference page on which one of the installed chart views is chosen. */
public final class ChartsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private static final int TEXT_WIDTH = 360;
    private static final int INDENT = 24;

    private final Map<Button, String> ids = new LinkedHashMap<>();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, ChartViews.BUNDLE));
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        paragraph(page, Messages.SHOW_CHARTS_WITH.text(), 0);
        for (IConfigurationElement view : ChartViews.installed()) {
            Button button = new Button(page, SWT.RADIO);
            button.setText(LegacyActionTools.escapeMnemonics(view.getAttribute("name")));
            ids.put(button, view.getAttribute("id"));
            paragraph(page, Objects.toString(view.getAttribute("description"), ""), INDENT);
        }
        paragraph(page, Messages.STANDARD_VIEW_SHOWS_THE_REST.text(), 0);
        select(ChartViews.chosen().getAttribute("id"));
        return page;
    }

    private static void paragraph(Composite page, String text, int indent) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .indent(indent, 0)
                .applyTo(label);
    }

    private void select(String id) {
        ids.forEach((button, own) -> button.setSelection(own.equals(id)));
    }

    @Override
    protected void performDefaults() {
        select(ChartViews.STANDARD);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        ids.forEach((button, id) -> {
            if (button.getSelection()) {
                getPreferenceStore().setValue(ChartViews.PREFERENCE, id);
            }
        });
        return true;
    }
}
