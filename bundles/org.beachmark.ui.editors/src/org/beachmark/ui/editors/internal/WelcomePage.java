package org.beachmark.ui.editors.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.ui.editors.internal.document.StudyInput;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** The first page: templates, examples and recent files. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.beachmark.ui.editors.welcome";
    private static final StudyInput INPUT =
            new StudyInput(StudyInput.Origin.TEMPLATE, Path.of(Messages.WELCOME.text()), Path.of(""), Optional.empty());

    private Runnable fill = () -> {};

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(INPUT, ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public String getTitleToolTip() {
        return "";
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite body = Widgets.scrolled(scroller, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .margins(24, 16)
                .spacing(24, 8)
                .applyTo(body);
        Label title = Widgets.paragraph(body, "Beachmark", 3);
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), body)
                .create(FontDescriptor.createFrom(body.getFont()).setHeight(26).setStyle(SWT.BOLD)));
        Widgets.paragraph(body, Messages.HOW_LONG_WILL_THIS_JOINT_LAST.text(), 3)
                .setForeground(Widgets.QUIET);
        column(body, Messages.NEW_STUDY.text(), StartingPoints.templates());
        column(body, Messages.EXAMPLES.text(), StartingPoints.examples());
        List<Path> listed = new ArrayList<>();
        List<Composite> recent = new ArrayList<>();
        fill = () -> {
            if (recent.isEmpty() || !listed.equals(Settings.recent())) {
                recent.forEach(Composite::dispose);
                listed.clear();
                listed.addAll(Settings.recent());
                recent.add(0, column(body, Messages.YOUR_STUDIES.text(), StartingPoints.recent()));
                Widgets.link(
                        recent.get(0),
                        Messages.OPEN_STUDY.text(),
                        () -> Commands.open(getSite().getPage()));
                Widgets.reflow(scroller);
            }
            body.setFocus();
        };
        fill.run();
    }

    private Composite column(Composite parent, String heading, List<StartingPoints.Entry> entries) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Widgets.paragraph(column, heading, 1).setFont(JFaceResources.getHeaderFont());
        for (StartingPoints.Entry point : entries) {
            Widgets.link(column, point.name(), () -> point.open(getSite().getPage()));
            if (!point.remark().isEmpty()) {
                Widgets.paragraph(column, point.remark(), 1).setForeground(Widgets.QUIET);
            }
        }
        return column;
    }

    @Override
    public void setFocus() {
        fill.run();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is never offered.
    }
}
