package org.beachmark.ui.editors.internal.document;

import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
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
    private boolean recovered;
    private boolean unprotected;

    public StudyGuard(Composite parent, StudyDocument document, StudyInput input, Runnable eachInterval) {
        this.document = document;
        bar = new Composite(parent, SWT.NONE);
        bar.setBackground(Widgets.NOTICE);
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 4).applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        message = Widgets.paragraph(bar, "", 1);
        message.setForeground(Widgets.WARNING);
        ((GridData) message.getLayoutData()).verticalAlignment = SWT.CENTER;
        reload = Widgets.button(
                bar,
                Messages.RELOAD.text(),
                () -> Dialogs.attempt(bar.getShell(), Messages.STUDY_WAS_NOT_RELOADED.text(), document::reload));
        reload.setLayoutData(new GridData());
        Widgets.button(bar, Messages.KEEP_THIS.text(), () -> {
            recovered = false;
            unprotected = false;
            document.acceptDisk();
        });
        Widgets.reveal(bar, false);
        recovered = input.origin() == StudyInput.Origin.RECOVERY;
        if (recovered && recovery.keep(document)) {
            Recovery.delete(input.source());
        }
        document.onChange(bar, origin -> {
            unkept = true;
            show();
        });
        bar.addListener(SWT.Dispose, event -> recovery.discard());
        show();
        tick(eachInterval);
    }

    private void tick(Runnable also) {
        bar.getDisplay().timerExec(INTERVAL_MILLIS, () -> {
            if (!bar.isDisposed()) {
                if (!document.isDirty()) {
                    recovery.discard();
                } else if (unkept) {
                    unprotected = !recovery.keep(document);
                }
                unkept = false;
                show();
                also.run();
                tick(also);
            }
        });
    }

    private void show() {
        recovered &= document.isDirty();
        unprotected &= document.isDirty();
        boolean changed = document.changedOnDisk();
        String text = String.join(
                        " ",
                        recovered ? Messages.THESE_EDITS_WERE_RECOVERED_AFTER.text() : "",
                        changed ? Messages.FILE_HAS_CHANGED_ON_DISK.text() : "",
                        unprotected ? Messages.NO_COPY_OF_UNSAVED_EDITS_COULD.text() : "")
                .strip();
        if (!text.equals(message.getText())) {
            message.setText(text);
            Widgets.reveal(reload, changed || recovered && document.file().isPresent());
            Widgets.reveal(bar, !text.isEmpty());
            bar.getParent().layout(true, true);
        }
    }
}
