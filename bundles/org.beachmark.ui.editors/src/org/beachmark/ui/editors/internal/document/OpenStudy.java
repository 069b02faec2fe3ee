package org.beachmark.ui.editors.internal.document;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** A study as an editor holds it, and as the forms and the views see it. */
public record OpenStudy(StudyDocument document, StudyRuns runs, StudyProblems problems) {
    /** It lives as long as a widget. */
    public static OpenStudy of(StudyDocument document, Widget owner) {
        StudyRuns runs = new StudyRuns(document, owner);
        return new OpenStudy(document, runs, new StudyProblems(document, runs, owner));
    }

    /** The study of an editor. */
    public static Optional<OpenStudy> in(@Nullable IEditorPart editor) {
        return editor == null ? Optional.empty() : Optional.ofNullable(editor.getAdapter(OpenStudy.class));
    }

    /** The studies that are open. */
    public static List<OpenStudy> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .flatMap(reference -> in(reference.getEditor(false)).stream())
                .toList();
    }

    /** The title of its tab. */
    public String title() {
        return document.suggestion().getFileName().toString();
    }
}
