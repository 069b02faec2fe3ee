package org.beachmark.ui.editors.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.Report;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PlatformUI;

/** Writes the report of an open study, once every result is up to date. */
public record ReportWriter(IEditorSite site, OpenStudy open) {
    /** Asks for a file, writes it, and offers to open it. */
    void ask() {
        Shell shell = site.getShell();
        if (Dialogs.attempt(shell, Messages.NO_REPORT_WAS_WRITTEN.text(), this::wholeOutcome)) {
            Dialogs.fileToWrite(shell, open.document().suggestion(), ".pdf", ".html", ".xlsx", ".json")
                    .ifPresent(file -> write(file, () -> offer(file)));
        }
    }

    private void offer(Path file) {
        Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        if (Dialogs.confirm(shell, Messages.WROTE_OPEN_IT.text(file), Messages.OPEN_REPORT.text())
                && !Program.launch(file.toAbsolutePath().toString())) {
            Dialogs.tell(
                    shell,
                    MessageDialog.INFORMATION,
                    Messages.OPEN_REPORT.text(),
                    Messages.NO_PROGRAM_OPENS.text(file));
        }
    }

    private StudyOutcome wholeOutcome() {
        StudyRuns runs = open.runs();
        runs.review();
        if (runs.items().isEmpty() || runs.current().size() < runs.items().size()) {
            throw new InputException(Messages.NOT_EVERY_RESULT_IS_UP_TO_DATE.text());
        }
        return StudyRunner.outcomeOf(open.document().study(), runs.current());
    }

    /** Writes it in the background, in the format of the file's ending, and then calls back on the UI thread. */
    public void write(Path file, Runnable written) {
        Shell shell = site.getShell();
        Display display = shell.getDisplay();
        String failed = Messages.NO_REPORT_WAS_WRITTEN.text();
        Dialogs.attempt(shell, failed, () -> {
            StudyOutcome outcome = wholeOutcome();
            Study study = Studies.copy(open.document().study());
            Catalog catalog = open.document().catalog();
            Path folder = open.document().folder();
            StudyPaths.checkNotData(file, study, catalog, folder);
            ICoreRunnable writing = monitor -> {
                try {
                    SafeFiles.write(
                            file,
                            bytes(outcome, file.toString(), () -> Dependencies.checksums(study, catalog, folder)));
                    display.asyncExec(written);
                } catch (RuntimeException e) {
                    display.asyncExec(
                            () -> Dialogs.tell(shell, MessageDialog.ERROR, failed, Studies.text(e.getMessage())));
                }
            };
            Job.createSystem(Messages.WRITING_REPORT.text(), writing).schedule();
        });
    }

    private static byte[] bytes(StudyOutcome outcome, String name, Supplier<Map<String, String>> checksums) {
        if (name.endsWith(".json")) {
            return JsonReport.of(outcome).getBytes(StandardCharsets.UTF_8);
        }
        return name.endsWith(".xlsx") ? XlsxReport.of(outcome) : Report.bytes(outcome.with(checksums.get()), name);
    }
}
