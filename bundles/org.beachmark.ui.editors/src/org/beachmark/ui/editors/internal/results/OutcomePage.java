package org.beachmark.ui.editors.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Draws any outcome: the verdict and the warnings, over tabs for the values, tables, working and inputs. */
public final class OutcomePage {
    private static final int WARNINGS_SHOWN = 2;

    private OutcomePage() {}

    /** Opens a window for an outcome that is no item of a study, with its charts. */
    public static Shell openWindow(Shell parent, String title, Outcome outcome, Path beside) {
        Shell shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(title);
        GridLayoutFactory.swtDefaults().applyTo(shell);
        if (outcome instanceof Outcome.Done done) {
            head(shell, done.result().verdict(), done.result().warnings());
            SashForm sash = new SashForm(shell, SWT.VERTICAL);
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
            CTabFolder tabs = new CTabFolder(sash, SWT.BORDER);
            fill(tabs, done, done.result().warnings(), beside);
            tabs.setSelection(0);
            if (!done.result().figures().isEmpty()) {
                new FigureTabs(sash, done, beside, new ChartChoices());
                sash.setWeights(2, 3);
            }
        } else {
            failure(shell, outcome.problems().get(0).text());
        }
        shell.setSize(760, 700);
        shell.open();
        return shell;
    }

    /** Opens on the tab of that key if there is one, and reports each tab that the user turns to. */
    public static void inView(Composite parent, OpenStudy study, Outcome outcome, String tab, Consumer<String> turned) {
        if (!(outcome instanceof Outcome.Done done)) {
            failure(parent, study.problems().text(outcome.problems().get(0)));
            return;
        }
        List<String> warnings = done.result().warnings().stream()
                .map(warning -> study.problems().warning(done.id(), warning))
                .toList();
        head(parent, done.result().verdict(), warnings);
        CTabFolder tabs = new CTabFolder(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(tabs);
        // A structure's list is its first table, and takes the first tab.
        done.listing()
                .ifPresent(listing -> add(
                        tabs,
                        "details",
                        Messages.DETAILS.text(),
                        new DetailPanel(tabs, study.document(), study.runs(), done)));
        fill(tabs, done, warnings, study.document().suggestion());
        tabs.setSelection(Math.max(
                0,
                Arrays.stream(tabs.getItems()).map(CTabItem::getData).toList().indexOf(tab)));
        tabs.addListener(
                SWT.Selection,
                event -> turned.accept(String.valueOf(tabs.getSelection().getData())));
    }

    private static void failure(Composite parent, String reason) {
        Widgets.paragraph(parent, Messages.NO_RESULT.text(Studies.capitalised(reason)), 1)
                .setForeground(Widgets.ERROR);
    }

    private static void head(Composite parent, String verdict, List<String> warnings) {
        Widgets.paragraph(parent, verdict, 1).setFont(JFaceResources.getBannerFont());
        // A line each, so that long ones leave room for the values. Their tab has them whole.
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> {
            Label line = new Label(parent, SWT.NONE);
            line.setText(Widgets.literal(Messages.WARNING.text(warning)));
            line.setToolTipText(Widgets.literal(warning));
            line.setForeground(Widgets.WARNING);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(line);
        });
    }

    private static void fill(CTabFolder tabs, Outcome.Done done, List<String> warnings, Path beside) {
        int tablesShown = tabs.getItemCount();
        Result result = done.result();
        if (!result.values().isEmpty()) {
            add(
                    tabs,
                    tablesShown > 0 ? "totals" : "values",
                    Messages.VALUES.text(),
                    ResultTables.values(tabs, result.values()));
        }
        if (!warnings.isEmpty()) {
            add(
                    tabs,
                    "warnings",
                    Messages.ALL_WARNINGS.text(warnings.size()),
                    text(tabs, String.join("\n\n", warnings)));
        }
        List<Table> tables = result.tables().stream().skip(tablesShown).toList();
        if (!tables.isEmpty()) {
            add(tabs, "tables", Messages.TABLES.text(), ResultTables.all(tabs, tables, beside));
        }
        if (!result.steps().isEmpty()) {
            add(tabs, "working", Messages.WORKING.text(), text(tabs, working(result.steps())));
        }
        if (!done.inputs().isEmpty()) {
            add(tabs, "inputs", Messages.INPUTS.text(), ResultTables.inputs(tabs, done.inputs()));
        }
    }

    /** An outcome's title, verdict, warnings, working and inputs as one text. */
    static String inWords(Outcome outcome) {
        if (!(outcome instanceof Outcome.Done done)) {
            return Messages.NO_RESULT.text(
                    Studies.capitalised(outcome.problems().get(0).text()));
        }
        Result result = done.result();
        String inputs = done.inputs().stream()
                .flatMap(group -> group.inputs().stream())
                .map(input -> input.label() + ": " + input.text()
                        + (input.remark().isEmpty() ? "" : " (" + input.remark() + ")"))
                .collect(Collectors.joining("\n"));
        return Stream.of(
                        Stream.of(done.title() + ": " + result.verdict()),
                        result.warnings().stream().map(warning -> Messages.WARNING.text(warning)),
                        Stream.of(working(result.steps()), inputs))
                .flatMap(parts -> parts)
                .collect(Collectors.joining("\n\n"));
    }

    private static void add(CTabFolder tabs, String key, String title, Control control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(Widgets.literal(title));
        item.setData(key);
        item.setControl(control);
    }

    private static Control text(Composite parent, String content) {
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        text.setText(content);
        return text;
    }

    private static String working(List<Step> steps) {
        return steps.stream()
                .map(step -> step.title() + "\n    " + step.formula() + "\n    " + step.numbers()
                        + (step.source().isEmpty() ? "" : Messages.SOURCE.text(step.source())))
                .collect(Collectors.joining("\n\n"));
    }
}
