package org.beachmark.ui.editors.internal.document;

import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Keeps an open study from loss: it copies unsaved edits aside, and tells when the file changes on disk. */
public final class StudyGuard {
    private static final int INTERVAL_MILLIS = 1500;

    private final StudyDocument document;
    private final Recovery recovery = new Recovery();
    private final Composite bar;
    private final Label message;
    private final Button reload;
    private boolean unkept = true;

    public StudyGuard(Composite parent, StudyDocument document, StudyInput input, Runnable eachInterval) {
        this.document = document;
        bar = new Composite(parent, SWT.NONE);
        bar.setBackground(new Color(0xFF, 0xF5, 0xDD));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 4).applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        message = Widgets.paragraph(bar, "", 1);
        message.setForeground(Widgets.WARNING);
        ((GridData) message.getLayoutData()).verticalAlignment = SWT.CENTER;
        reload = Widgets.button(bar, Messages.RELOAD.text(), () -> {
            if (Dialogs.attempt(bar.getShell(), Messages.STUDY_WAS_NOT_RELOADED.text(), document::reload)) {
                say("", false);
            }
        });
        reload.setLayoutData(new GridData());
        Widgets.button(bar, Messages.KEEP_THIS.text(), () -> {
            document.acceptDisk();
            say("", false);
        });
        boolean recovered = input.origin() == StudyInput.Origin.RECOVERY;
        say(
                recovered ? Messages.THESE_EDITS_WERE_RECOVERED_AFTER.text() : "",
                recovered && document.file().isPresent());
        if (recovered && recovery.keep(document)) {
            Recovery.delete(input.source());
        }
        document.onChange(origin -> unkept = true);
        bar.addListener(SWT.Dispose, event -> recovery.discard());
        tick(eachInterval);
    }

    private void tick(Runnable also) {
        bar.getDisplay().timerExec(INTERVAL_MILLIS, () -> {
            if (!bar.isDisposed()) {
                if (!document.isDirty()) {
                    recovery.discard();
                } else if (unkept && !recovery.keep(document)) {
                    say(Messages.NO_COPY_OF_UNSAVED_EDITS_COULD.text(), false);
                }
                unkept = false;
                if (document.changedOnDisk() && !bar.getVisible()) {
                    say(Messages.FILE_HAS_CHANGED_ON_DISK.text(), true);
                }
                also.run();
                tick(also);
            }
        });
    }

    private void say(String text, boolean reloadable) {
        message.setText(text);
        Widgets.reveal(reload, reloadable);
        Widgets.reveal(bar, !text.isEmpty());
        bar.getParent().layout(true, true);
    }
}
