package org.beachmark.ui.editors.internal.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;

/** The scrolling form with its folding sections, which keeps its place and its focus when it is built anew. */
public final class FormFrame {
    static final int COLUMNS = 4;

    private final FormToolkit toolkit;
    private final ScrolledForm form;
    private final ResourceManager images;
    private final List<Runnable> checks = new ArrayList<>();
    private final List<Control> fields = new ArrayList<>();
    /** By the name of the parameter or attribute. */
    private final Map<String, Control> named = new HashMap<>();
    /** What opens the folded section of a field, by that name. */
    private final Map<String, Runnable> openers = new HashMap<>();
    /** The sections that the user has opened or folded, by their owners and keys. */
    private final Map<Named, Map<String, Boolean>> unfolded = new WeakHashMap<>();

    private Optional<Named> shown = Optional.empty();
    private boolean resized;

    public FormFrame(Composite parent) {
        toolkit = new FormToolkit(parent.getDisplay());
        toolkit.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        form = new ScrolledForm(parent, SWT.V_SCROLL);
        // A bar that comes and goes would cover the edge of the fields.
        form.setAlwaysShowScrollBars(true);
        form.setExpandHorizontal(true);
        form.setExpandVertical(true);
        form.setFont(JFaceResources.getHeaderFont());
        form.setBackground(toolkit.getColors().getBackground());
        form.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
        form.setShowFocusedControl(true);
        form.addListener(SWT.Dispose, event -> toolkit.dispose());
        images = new LocalResourceManager(JFaceResources.getResources(), form);
        grid().margins(10, 6).applyTo(form.getBody());
    }

    private static GridLayoutFactory grid() {
        return GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(6, 4);
    }

    public Composite body() {
        return form.getBody();
    }

    Image icon(String name) {
        return images.get(Icons.of(name));
    }

    /** Another item starts at the top. For the same one, the focus goes back to the field in the same place. */
    public void rebuild(Named owner, String title, Runnable fill) {
        boolean same = shown.equals(Optional.of(owner));
        int origin = same ? form.getOrigin().y : 0;
        OptionalInt focused = IntStream.range(0, fields.size())
                .filter(i -> same && fields.get(i).isFocusControl())
                .findFirst();
        shown = Optional.of(owner);
        checks.clear();
        fields.clear();
        named.clear();
        openers.clear();
        Widgets.clear(body());
        form.setText(title);
        form.setImage(icon(owner instanceof Item item ? Studies.kind(item) : "study"));
        fill.run();
        resized = true;
        check();
        form.setOrigin(0, origin);
        if (focused.isPresent() && focused.getAsInt() < fields.size()) {
            fields.get(focused.getAsInt()).setFocus();
        }
    }

    /** Brings all that follows the model or the results up to date. */
    public void check() {
        List.copyOf(checks).forEach(Runnable::run);
        // Laying out is slow, and most keys change nothing that it depends on.
        if (resized) {
            resized = false;
            body().layout(true, true);
            form.reflow(true);
        }
    }

    /** Puts the cursor in the field of that name, if there is one. */
    public void focus(String name) {
        openers.getOrDefault(name, () -> {}).run();
        if (named.containsKey(name)) {
            Control field = Objects.requireNonNull(named.get(name));
            field.setFocus();
            if (field instanceof Text text) {
                text.selectAll();
            }
        }
    }

    /** A section whose fields are made when it is first opened. */
    void section(Composite parent, Fold fold, Consumer<Composite> fill) {
        Section section = toolkit.createSection(parent, ExpandableComposite.TWISTIE);
        section.setTitleBarForeground(form.getForeground());
        section.setToggleColor(Widgets.QUIET);
        section.setActiveToggleColor(form.getForeground());
        section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .hint(60, SWT.DEFAULT)
                .indent(0, 4)
                .applyTo(section);
        Composite client = new Composite(section, SWT.NONE);
        grid().applyTo(client);
        section.setClient(client);
        Map<String, Boolean> states = unfolded.computeIfAbsent(shown.orElseThrow(), owner -> new HashMap<>());
        Consumer<Boolean> set = open -> {
            states.put(fold.key(), open);
            if (open && client.getChildren().length == 0) {
                fill.accept(client);
            }
            section.setExpanded(open);
            resized = true;
        };
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            set.accept(event.getState());
            check();
        }));
        fold.fields()
                .forEach(name -> openers.put(name, () -> {
                    set.accept(true);
                    check();
                }));
        checks.add(() -> {
            // A folded section says how many of its fields hold a value.
            long given = section.isExpanded() ? 0 : fold.given().getAsLong();
            String title =
                    Widgets.literal(given == 0 ? fold.title() : Messages.WITH_VALUES_GIVEN.text(fold.title(), given));
            if (!title.equals(section.getText())) {
                section.setText(title);
                resized = true;
            }
        });
        if (states.getOrDefault(fold.key(), fold.given().getAsLong() > 0)) {
            set.accept(true);
        }
    }

    void addCheck(Runnable check) {
        checks.add(check);
    }

    /** To be told that a control has changed its size. */
    void resize() {
        resized = true;
    }

    void register(Control field) {
        fields.add(field);
    }

    void alias(String name, Control field) {
        named.putIfAbsent(name, field);
    }
}
