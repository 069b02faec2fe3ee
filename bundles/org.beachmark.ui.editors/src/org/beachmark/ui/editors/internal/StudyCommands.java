package org.beachmark.ui.editors.internal;

import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.eclipse.ui.IWorkbenchPage;

/** The commands that act on the study in front, whichever view has the focus. */
public abstract class StudyCommands extends Commands {
    abstract void run(StudyEditor editor);

    boolean isPossible(StudyDocument document) {
        return true;
    }

    @Override
    public final boolean isEnabled() {
        return page().flatMap(page -> OpenStudy.in(page.getActiveEditor()))
                .filter(study -> isPossible(study.document()))
                .isPresent();
    }

    @Override
    final void run(IWorkbenchPage page) {
        if (page.getActiveEditor() instanceof StudyEditor editor) {
            run(editor);
        }
    }

    /** Saves it. An example that is unchanged can be saved too, under a name of its own. */
    public static final class Save extends StudyCommands {
        @Override
        void run(StudyEditor editor) {
            if (editor.isDirty() || editor.study().document().file().isEmpty()) {
                editor.doSave(null);
            }
        }
    }

    /** Saves it under another name. */
    public static final class SaveAs extends StudyCommands {
        @Override
        void run(StudyEditor editor) {
            editor.doSaveAs();
        }
    }

    /** Takes back its last edit. */
    public static final class Undo extends StudyCommands {
        @Override
        boolean isPossible(StudyDocument document) {
            return document.canUndo();
        }

        @Override
        void run(StudyEditor editor) {
            editor.study().document().undo();
        }
    }

    /** Makes that edit again. */
    public static final class Redo extends StudyCommands {
        @Override
        boolean isPossible(StudyDocument document) {
            return document.canRedo();
        }

        @Override
        void run(StudyEditor editor) {
            editor.study().document().redo();
        }
    }

    /** Runs it. */
    public static final class Run extends StudyCommands {
        @Override
        void run(StudyEditor editor) {
            editor.study().runs().start();
        }
    }

    /** Saves its report. */
    public static final class Report extends StudyCommands {
        @Override
        void run(StudyEditor editor) {
            editor.reports().ask();
        }
    }
}
