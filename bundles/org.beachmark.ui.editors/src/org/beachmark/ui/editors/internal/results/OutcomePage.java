package org.beachmark.ui.editors.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Draws any outcome: the verdict, the warnings and the values, over tabs for the charts, tables and working. */
public final class OutcomePage {
    private static final int WARNINGS_SHOWN = 3;

    private OutcomePage() {}

    /** Opens on the tab of that key if there is one, and reports each tab that the user turns to. */
    public static void create(Composite parent, Outcome outcome, Path beside, String tab, Consumer<String> turned) {
        create(parent, outcome, beside, tab, turned, Optional.empty());
    }

    /** The same with a structure's list, which takes the first tab and the room of the values. */
    static void create(
            Composite parent,
            Outcome outcome,
            Path beside,
            String tab,
            Consumer<String> turned,
            Optional<Function<Composite, Control>> list) {
        if (!(outcome instanceof Outcome.Done done)) {
            Widgets.paragraph(
                            parent,
                            Messages.NO_RESULT.text(Studies.capitalised(
                                    ((Outcome.Failed) outcome).problem().text())),
                            1)
                    .setForeground(Widgets.ERROR);
            return;
        }
        Result result = done.result();
        Widgets.paragraph(parent, result.verdict(), 1).setFont(JFaceResources.getBannerFont());
        List<String> warnings = result.warnings();
        warnings.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(warning -> Widgets.paragraph(parent, Messages.WARNING.text(warning), 1)
                        .setForeground(Widgets.WARNING));
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
        boolean values = !result.values().isEmpty() && list.isEmpty();
        if (values) {
            ResultTables.values(sash, result.values());
        }
        CTabFolder tabs = new CTabFolder(sash, SWT.BORDER);
        if (values) {
            Settings.remember(sash, "values", 28, 72);
        }
        list.ifPresent(panel -> {
            add(tabs, "details", Messages.DETAILS.text(), panel.apply(tabs));
            add(tabs, "totals", Messages.TOTALS.text(), ResultTables.values(tabs, result.values()));
        });
        if (warnings.size() > WARNINGS_SHOWN) {
            add(
                    tabs,
                    "warnings",
                    Messages.ALL_WARNINGS.text(warnings.size()),
                    text(tabs, String.join("\n\n", warnings)));
        }
        result.figures()
                .forEach(chart ->
                        add(tabs, keyOf(chart), chart.title(), new ChartPanel(tabs, chart, outcome.title(), beside)));
        List<Table> tables =
                result.tables().stream().skip(list.isPresent() ? 1 : 0).toList();
        if (!tables.isEmpty()) {
            add(tabs, "tables", Messages.TABLES.text(), ResultTables.all(tabs, tables, beside));
        }
        if (!result.steps().isEmpty()) {
            add(tabs, "working", Messages.WORKING.text(), text(tabs, working(result.steps())));
        }
        tabs.setSelection(Math.max(
                0,
                Arrays.stream(tabs.getItems()).map(CTabItem::getData).toList().indexOf(tab)));
        tabs.addListener(
                SWT.Selection,
                event -> turned.accept(String.valueOf(tabs.getSelection().getData())));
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

    private static String keyOf(Figure figure) {
        return figure instanceof Chart chart ? "chart " + chart.name() : "sketch";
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
