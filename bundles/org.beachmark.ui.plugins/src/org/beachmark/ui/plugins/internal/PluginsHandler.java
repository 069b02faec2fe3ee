package org.beachmark.ui.plugins.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.plugins.internal.UserPlugins;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.Bundle;

/** Help > Plug-ins. */
public final class PluginsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        Set<Long> before = loadedBundles();
        try {
            new PluginsDialog(window.getShell(), UserPlugins.open()).open();
            if (!before.equals(loadedBundles())) {
                reopenEditors(page);
            }
        } catch (PartInitException e) {
            throw new ExecutionException(Messages.STUDY_COULD_NOT_BE_OPENED_AGAIN.text(), e);
        }
        return null;
    }

    /** Listing also loads what another process has installed meanwhile, so the framework is asked, not the dialog. */
    private static Set<Long> loadedBundles() {
        return Arrays.stream(Platform.getBundle("org.eclipse.osgi")
                        .getBundleContext()
                        .getBundles())
                .map(Bundle::getBundleId)
                .collect(Collectors.toSet());
    }

    /** An editor holds on to the contributions that it has seen, and to results that came from them. */
    private static void reopenEditors(IWorkbenchPage page) throws PartInitException {
        IEditorPart active = page.getActiveEditor();
        List<IEditorReference> editors = Arrays.stream(page.getEditorReferences())
                .sorted(Comparator.comparing((IEditorReference editor) -> editor.getEditor(false) == active))
                .toList();
        for (IEditorReference reference : editors) {
            IEditorPart editor = reference.getEditor(false);
            if (editor != null && editor.isDirty()) {
                MessageDialog.openInformation(
                        page.getWorkbenchWindow().getShell(),
                        Messages.PLUG_INS.text(),
                        Messages.HAS_UNSAVED_CHANGES_SO_IT_STAYS.text(editor.getTitle()));
            } else if (editor != null && editor.getEditorInput().exists()) {
                IEditorInput input = editor.getEditorInput();
                String id = reference.getId();
                page.closeEditor(editor, false);
                page.openEditor(input, id);
            }
        }
    }
}
