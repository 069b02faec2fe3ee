package org.beachmark.ui.editors.internal.document;

import java.util.Arrays;
import java.util.List;
import org.eclipse.ui.PlatformUI;

/** A study as an editor holds it. */
public interface OpenStudy {
    /** Its runs and their outcomes. */
    StudyRuns runs();

    /** The title of its tab. */
    String title();

    /** The studies that are open. */
    static List<OpenStudy> all() {
        return Arrays.stream(PlatformUI.getWorkbench()
                        .getWorkbenchWindows()[0]
                        .getActivePage()
                        .getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(OpenStudy.class::isInstance)
                .map(OpenStudy.class::cast)
                .toList();
    }
}
