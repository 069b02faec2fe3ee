package org.beachmark.ui.editors.internal;

import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page of the workbench itself. */
public final class GeneralPreferences extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GeneralPreferences() {
        super(GRID);
        noDefaultAndApplyButton();
    }

    @Override
    public void init(@Nullable IWorkbench workbench) {
        setPreferenceStore(Settings.store());
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                Settings.RUN_UNASKED, Messages.RUN_AFTER_EACH_EDIT.text(), getFieldEditorParent()));
        addField(new BooleanFieldEditor(Settings.REOPEN, Messages.REOPEN_AT_START.text(), getFieldEditorParent()));
        addField(new StringFieldEditor(Settings.AUTHOR, Messages.AUTHOR_OF_NEW_STUDIES.text(), getFieldEditorParent()));
    }
}
