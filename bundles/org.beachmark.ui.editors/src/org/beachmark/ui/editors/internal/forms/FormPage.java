package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beachmark.core.results.Sketch;
import org.beachmark.model.internal.Studies;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.widgets.GridField;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** A scrolling grid of labelled fields, each with a line of help that gives way to its fault. */
final class FormPage {
    static final int COLUMNS = 4;
    private static final Color FAULT = new Color(0xFD, 0xE4, 0xDC);
    private static final int SKETCH_HEIGHT = 230;
    private static final int LABEL_WIDTH = 135;

    private final ScrolledComposite scroller;
    private final Composite body;
    private final StudyDocument document;
    private final List<Runnable> checks = new ArrayList<>();
    private final List<Control> fields = new ArrayList<>();
    /** By the name of the parameter or attribute. */
    private final Map<String, Control> named = new HashMap<>();

    private boolean resized;
    private Optional<Control> last = Optional.empty();

    /** A line under a field. */
    record Remark(String text, Color colour) {}

    FormPage(Composite parent, StudyDocument document) {
        this.document = document;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        body = Widgets.scrolled(scroller, COLUMNS);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .margins(12, 10)
                .spacing(6, 4)
                .applyTo(body);
    }

    Composite body() {
        return body;
    }

    /** Builds the page anew, and hands the focus back to the field in the same place. */
    void rebuild(Runnable fill) {
        OptionalInt focused = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).isFocusControl())
                .findFirst();
        checks.clear();
        fields.clear();
        named.clear();
        Widgets.clear(body);
        fill.run();
        resized = true;
        check();
        if (focused.isPresent() && focused.getAsInt() < fields.size()) {
            fields.get(focused.getAsInt()).setFocus();
        }
    }

    /** Brings the lines under the fields up to date. */
    void check() {
        checks.forEach(Runnable::run);
        // Laying out is slow, and most keys change nothing that it depends on.
        if (resized) {
            resized = false;
            Widgets.reflow(scroller);
        }
    }

    void heading(String text) {
        Label label = Widgets.paragraph(body, text, COLUMNS);
        label.setFont(JFaceResources.getBannerFont());
        ((GridData) label.getLayoutData()).verticalIndent = body.getChildren().length > 1 ? 10 : 0;
    }

    /** A text field; several lines high, and under its label, if {@code lines} is above 1. */
    Text text(String label, String value, String unit, int lines, Consumer<String> change) {
        Label caption = label(label);
        Text text = new Text(body, SWT.BORDER | (lines > 1 ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        text.setText(value);
        GridDataFactory layout =
                GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);
        if (lines > 1) {
            GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(0, 4).applyTo(caption);
            layout.span(COLUMNS, 1).hint(60, lines * text.getLineHeight()).applyTo(text);
            text.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        } else {
            layout.span(COLUMNS - 1 - (unit.isEmpty() ? 0 : 1), 1)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(text);
        }
        if (!unit.isEmpty()) {
            Label base = new Label(body, SWT.NONE);
            base.setText(unit);
            // The base unit is what a bare number means; beside a typed unit it would mislead.
            checks.add(() -> base.setVisible(text.getText().matches("[-+.\\deE\\s]*")));
        }
        text.addListener(SWT.Modify, event -> {
            String typed = text.getText();
            document.type(text, () -> change.accept(typed));
        });
        register(text);
        return text;
    }

    /** A field for a text attribute of the model. */
    Text attribute(String label, EObject owner, EAttribute attribute, int lines) {
        return text(
                label,
                Studies.text(owner.eGet(attribute)),
                "",
                lines,
                typed -> owner.eSet(
                        attribute,
                        typed.isEmpty()
                                ? null
                                : org.eclipse.emf.ecore.util.EcoreUtil.createFromString(
                                        attribute.getEAttributeType(), typed)));
    }

    /** A drop-down list. Choosing changes the model, after which the page is built anew. */
    void choice(String label, List<String> options, int selected, IntConsumer change) {
        label(label);
        Combo combo = Widgets.dropDown(body, options, selected, index -> {
            if (index != selected) {
                document.edit(() -> change.accept(index));
            }
        });
        ((GridData) combo.getLayoutData()).horizontalSpan = COLUMNS - 1;
        register(combo);
    }

    /** A line under the last field, which is kept up to date. */
    void remark(Supplier<Remark> current) {
        Optional<Control> field = last;
        Label label = Widgets.paragraph(body, "", COLUMNS);
        label.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
        checks.add(() -> {
            Remark remark = current.get();
            if (remark.equals(label.getData())) {
                return;
            }
            label.setData(remark);
            resized = true;
            label.setText(Widgets.literal(remark.text()));
            label.setForeground(remark.colour());
            Widgets.reveal(label, !remark.text().isEmpty());
            field.filter(Text.class::isInstance)
                    .ifPresent(text -> text.setBackground(
                            remark.colour() == Widgets.ERROR && !remark.text().isEmpty() ? FAULT : null));
        });
    }

    private Label label(String text) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(Widgets.literal(text));
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** An editable table under its label. Without headings, its first row is its header. */
    void grid(String label, List<String> headings, String value, Consumer<String> change) {
        GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(0, 4).applyTo(label(label));

        register(new GridField(
                        body, COLUMNS, headings, value, (step, text) -> document.type(step, () -> change.accept(text)))
                .control());
    }

    /** An editable table whose first row is its header, and whose owner reads a table that is pasted whole. */
    void cells(String label, List<List<String>> rows, Consumer<List<List<String>>> change, Consumer<String> paste) {
        GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(0, 4).applyTo(label(label));
        register(GridField.ofCells(
                        body, COLUMNS, rows, (step, cells) -> document.type(step, () -> change.accept(cells)), paste)
                .control());
    }

    /** Room for small buttons at the end of the last field's row. */
    ToolBar tools() {
        last.ifPresent(field -> ((GridData) field.getLayoutData()).horizontalSpan--);
        return new ToolBar(body, SWT.FLAT);
    }

    /** A button on a row of its own. */
    void button(String text, Runnable pushed) {
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(Widgets.button(body, text, pushed));
    }

    /** A box to tick, under the fields. */
    void box(String text, boolean ticked, Runnable toggle) {
        Button box = new Button(body, SWT.CHECK);
        box.setText(Widgets.literal(text));
        box.setSelection(ticked);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(LABEL_WIDTH, 0).applyTo(box);
        box.addListener(SWT.Selection, event -> document.edit(toggle));
    }

    /** Drawings that follow the fields. While there are none to be had, the last ones stay. */
    void sketches(Supplier<List<Sketch>> current) {
        Composite holder = new Composite(body, SWT.NONE);
        holder.setLayout(new FillLayout(SWT.VERTICAL));
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(60, 0).applyTo(holder);
        checks.add(() -> {
            List<Sketch> now = current.get();
            if (!now.isEmpty() && !now.equals(holder.getData())) {
                holder.setData(now);
                resized = true;
                Widgets.clear(holder);
                now.forEach(
                        sketch -> new ChartCanvas(holder, sketch).setToolTipText(Widgets.literal(sketch.caption())));
                ((GridData) holder.getLayoutData()).heightHint = SKETCH_HEIGHT * now.size();
            }
        });
    }

    /** Lets a problem find the last field by the name of its parameter or attribute. */
    void alias(String name) {
        last.ifPresent(field -> named.putIfAbsent(name, field));
    }

    /** Puts the cursor in the field of that alias, if there is one. */
    void focus(String name) {
        if (named.containsKey(name)) {
            Control field = Objects.requireNonNull(named.get(name));
            field.setFocus();
            if (field instanceof Text text) {
                text.selectAll();
            }
        }
    }

    private void register(Control field) {
        fields.add(field);
        last = Optional.of(field);
    }
}
