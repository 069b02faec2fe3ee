package org.beachmark.ui.editors.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beachmark.core.results.Sketch;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.widgets.GridField;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** A grid of labelled fields, each with a line of help that gives way to its fault. */
public final class FormPage {
    private static final int COLUMNS = FormFrame.COLUMNS;
    private static final int SKETCH_HEIGHT = 230;
    private static final int LABEL_WIDTH = 135;
    /** A choice with more letters may be cut off. */
    private static final int LONG_LABEL = 32;

    private final FormFrame frame;
    private final Composite body;
    private final StudyDocument document;
    private final Named owner;
    private final String help;
    private Optional<Control> last = Optional.empty();

    /** The page of an item, or of the study. Its fields may change that owner alone. */
    public FormPage(FormFrame frame, StudyDocument document, Named owner) {
        this(frame, frame.body(), document, owner, owner instanceof Item item ? Studies.kind(item) : "study");
    }

    private FormPage(FormFrame frame, Composite body, StudyDocument document, Named owner, String help) {
        this.frame = frame;
        this.body = body;
        this.document = document;
        this.owner = owner;
        this.help = help;
    }

    /** This page, for fields that have another topic in the manual. */
    public FormPage about(String topic) {
        return new FormPage(frame, body, document, owner, topic);
    }

    public Shell shell() {
        return body.getShell();
    }

    /** A folding section, which is a page too. */
    public void section(Fold fold, Consumer<FormPage> fill) {
        frame.section(body, fold, client -> fill.accept(new FormPage(frame, client, document, owner, help)));
    }

    public void heading(String text) {
        Label label = paragraph(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = 10;
    }

    /** A line across the page, which parts one slot from the next. */
    public void rule() {
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .hint(60, 14)
                .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    }

    public Label paragraph(String text) {
        return Widgets.paragraph(body, text, COLUMNS);
    }

    /** A text field on one line. */
    public Text text(String label, String value, String unit, Consumer<String> change) {
        label(label);
        Text text = new Text(body, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(COLUMNS - 1 - (unit.isEmpty() ? 0 : 1), 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(text);
        if (!unit.isEmpty()) {
            Label base = new Label(body, SWT.NONE);
            base.setText(unit);
            // The base unit is what a bare number means; beside a typed unit it would mislead.
            follow(() -> base.setVisible(text.getText().matches("[-+.\\deE\\s]*")));
        }
        return bound(text, value, change);
    }

    /** A text field of several lines, under its label unless that is empty. */
    public Text lines(String label, String value, int lines, Consumer<String> change) {
        if (!label.isEmpty()) {
            wideLabel(label);
        }
        Text text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(COLUMNS, 1)
                .hint(60, lines * text.getLineHeight())
                .applyTo(text);
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return bound(text, value, change);
    }

    private Text bound(Text text, String value, Consumer<String> change) {
        text.setText(value);
        text.addListener(SWT.Modify, event -> {
            String typed = text.getText();
            document.type(text, owner, () -> change.accept(typed));
        });
        register(text);
        return text;
    }

    /** A field for a text attribute of the owner. */
    public Text attribute(String label, EAttribute attribute, String unit) {
        Text text = text(
                label,
                Studies.text(owner.eGet(attribute)),
                unit,
                typed -> owner.eSet(attribute, typed.isEmpty() ? null : typed));
        alias(attribute.getName());
        return text;
    }

    /** A drop-down list. Choosing changes the model, after which the page is built anew. */
    public void pick(String label, List<Term> terms, String chosen, Consumer<String> change) {
        pick(label, () -> terms, chosen, change);
    }

    /** A drop-down list that follows its terms. What the study holds is on it, even if no term has that id. */
    public void pick(String label, Supplier<List<Term>> terms, String chosen, Consumer<String> change) {
        label(label);
        List<Term> listed = new ArrayList<>();
        Combo combo = Widgets.dropDown(body, List.of(), -1, index -> {
            if (index >= 0 && !listed.get(index).id().equals(chosen)) {
                document.edit(() -> change.accept(listed.get(index).id()));
            }
        });
        ((GridData) combo.getLayoutData()).horizontalSpan = COLUMNS - 1;
        register(combo);
        follow(() -> {
            List<Term> now = new ArrayList<>(terms.get());
            if (!chosen.isEmpty() && now.stream().noneMatch(term -> term.id().equals(chosen))) {
                now.add(new Term(chosen, chosen));
            }
            if (!now.equals(listed)) {
                listed.clear();
                listed.addAll(now);
                combo.setItems(now.stream().map(Term::label).toArray(String[]::new));
                combo.select(now.stream().map(Term::id).toList().indexOf(chosen));
                combo.setToolTipText(combo.getText().length() > LONG_LABEL ? Widgets.literal(combo.getText()) : null);
            }
        });
    }

    /** A line under the last field, which is kept up to date. */
    public void remark(Supplier<Remark> current) {
        Optional<Control> field = last;
        Label label = paragraph("");
        label.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
        follow(() -> {
            Remark remark = current.get();
            if (remark.equals(label.getData())) {
                return;
            }
            label.setData(remark);
            frame.resize();
            label.setText(Widgets.literal(remark.text()));
            label.setForeground(remark.colour());
            Widgets.reveal(label, !remark.text().isEmpty());
            field.filter(Text.class::isInstance)
                    .ifPresent(text -> text.setBackground(remark.isError() ? Widgets.FAULT : null));
        });
    }

    /** A warning with a button that ends its cause. Both show only while it has words. */
    public void notice(Supplier<String> current, String remedy, Runnable edit) {
        last = Optional.empty();
        remark(() -> Remark.warning(current.get()));
        Button button = button(remedy, () -> document.edit(edit));
        follow(() -> Widgets.reveal(button, !current.get().isEmpty()));
    }

    private Label label(String text) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(Widgets.literal(text));
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void wideLabel(String text) {
        ((GridData) paragraph(text).getLayoutData()).verticalIndent = 4;
    }

    /** An editable table under its label. Without headings, its first row is its header. */
    public void grid(String label, List<String> headings, String value, Consumer<String> change) {
        wideLabel(label);
        register(new GridField(
                        body,
                        COLUMNS,
                        headings,
                        value,
                        (step, text) -> document.type(step, owner, () -> change.accept(text)))
                .control());
    }

    /** An editable table whose first row is its header, and whose owner reads a table that is pasted whole. */
    public GridField cells(
            String label, List<List<String>> rows, Consumer<List<List<String>>> change, Consumer<String> paste) {
        wideLabel(label);
        GridField field = GridField.ofCells(
                body, COLUMNS, rows, (step, cells) -> document.type(step, owner, () -> change.accept(cells)), paste);
        register(field.control());
        return field;
    }

    /** Room for small buttons at the end of the last field's row. */
    public ToolBar tools() {
        last.ifPresent(field -> ((GridData) field.getLayoutData()).horizontalSpan--);
        return new ToolBar(body, SWT.FLAT);
    }

    /** One of the bundle's pictures, which lasts as long as the form. */
    public Image icon(String name) {
        return frame.icon(name);
    }

    /** A button on a row of its own. */
    public Button button(String text, Runnable pushed) {
        Button button = Widgets.button(body, text, pushed);
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(button);
        return button;
    }

    /** A line that leads to an item. */
    public void link(Item item) {
        Link link = Widgets.link(body, Studies.title(item), () -> document.reveal(item, ""));
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(60, SWT.DEFAULT).applyTo(link);
    }

    /** A box to tick, under the fields. */
    public void box(String text, boolean ticked, Runnable toggle) {
        Button box = new Button(body, SWT.CHECK);
        box.setText(Widgets.literal(text));
        box.setSelection(ticked);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .indent(LABEL_WIDTH, 0)
                .hint(60, SWT.DEFAULT)
                .applyTo(box);
        box.addListener(SWT.Selection, event -> document.edit(toggle));
        register(box);
    }

    /** A row of that height for any control. */
    public Composite room(int height) {
        last = Optional.empty();
        Composite holder = new Composite(body, SWT.NONE);
        holder.setLayout(new FillLayout(SWT.VERTICAL));
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(60, height).applyTo(holder);
        return holder;
    }

    /** Drawings that follow the fields. While there are none to be had, the last ones stay. */
    public void sketches(Supplier<List<Sketch>> current) {
        Composite holder = room(0);
        follow(() -> {
            List<Sketch> now = current.get();
            if (!now.isEmpty() && !now.equals(holder.getData())) {
                holder.setData(now);
                frame.resize();
                Widgets.clear(holder);
                now.forEach(
                        sketch -> new ChartCanvas(holder, sketch).setToolTipText(Widgets.literal(sketch.caption())));
                ((GridData) holder.getLayoutData()).heightHint = SKETCH_HEIGHT * now.size();
            }
        });
    }

    /** Runs after each change to the model or the results. */
    public void follow(Runnable check) {
        frame.addCheck(check);
    }

    /** Lets a problem find the last field by the name of its parameter or attribute. */
    public void alias(String name) {
        last.ifPresent(field -> frame.alias(name, field));
    }

    private void register(Control field) {
        field.setData(Widgets.HELP, help);
        frame.register(field);
        last = Optional.of(field);
    }
}
