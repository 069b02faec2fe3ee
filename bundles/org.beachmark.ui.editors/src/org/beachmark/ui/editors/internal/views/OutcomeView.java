package org.beachmark.ui.editors.internal.views;

import java.util.Optional;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;

/** A view of the outcome of the selected item, or of the item at which it is pinned. */
abstract class OutcomeView extends StudyView {
    private static final int TITLE_MILLIS = 300;

    private final Action pin = tool(Messages.KEEP_THIS_RESULT.text(), "pin", IAction.AS_CHECK_BOX, this::togglePin);
    private final String name;
    private String pinnedId = "";
    private Optional<OpenStudy> source = Optional.empty();
    private Runnable refresh = () -> {};

    OutcomeView(String name) {
        this.name = name;
    }

    /** Makes the widgets, and returns what brings them up to date. */
    abstract Runnable create(Composite parent, OpenStudy study);

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        addTool(pin);
        super.createPartControl(parent);
    }

    @Override
    final void fill(Composite parent, OpenStudy study) {
        source = Optional.of(study);
        Runnable own = create(parent, study);
        // A new title lays out the whole window, which would slow the typing of a name.
        Runnable retitle = () -> {
            if (!parent.isDisposed()) {
                setContentDescription(isPinned() ? Messages.PINNED_IN.text(study.title()) : "");
                setPartName(item(study)
                        .map(item -> Messages.VIEW_OF_ITEM.text(name, Studies.title(item)))
                        .orElse(name));
            }
        };
        refresh = () -> {
            parent.getDisplay().timerExec(TITLE_MILLIS, retitle);
            own.run();
        };
        study.runs().onChange(parent, refresh);
        refresh.run();
    }

    @Override
    boolean isPinned() {
        return !pinnedId.isEmpty();
    }

    @Override
    void leave() {
        source = Optional.empty();
        pinnedId = "";
        pin.setChecked(false);
        refresh = () -> {};
        setPartName(name);
        setContentDescription("");
    }

    private void togglePin() {
        pinnedId = pin.isChecked() ? source.flatMap(this::item).map(Item::getId).orElse("") : "";
        pin.setChecked(isPinned());
        follow();
        refresh.run();
    }

    /** The item on show. */
    Optional<Item> item(OpenStudy study) {
        return isPinned()
                ? study.runs().items().stream()
                        .filter(item -> item.getId().equals(pinnedId))
                        .findFirst()
                : study.runs().shown();
    }

    /** Turns to another item of the study. */
    void turnTo(OpenStudy study, Item item) {
        if (isPinned()) {
            pinnedId = item.getId();
            refresh.run();
        } else {
            study.runs().show(item.getId());
        }
    }

    /** Its last outcome, current or not. */
    Optional<Outcome> outcome(OpenStudy study) {
        return item(study).flatMap(item -> study.runs().outcome(item.getId()));
    }

    /** Whether the outcome on show no longer holds. */
    boolean isStale(OpenStudy study) {
        return outcome(study)
                .filter(outcome -> !study.runs().isCurrent(outcome.id()))
                .isPresent();
    }
}
