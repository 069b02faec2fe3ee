package org.beachmark.ui.help.internal;

import org.beachmark.ui.help.internal.pages.Place;
import org.beachmark.ui.help.internal.pages.Topics;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Help > Manual and F1: opens the page that belongs to the focus. */
public final class ManualHandler extends AbstractHandler {
    /** The key under which a control names its topic, for itself and all that it holds. */
    private static final String TOPIC = "org.beachmark.help";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus == null || !ManualWindow.isShownIn(focus.getShell())) {
            ManualWindow.open(place(focus));
        }
        return null;
    }

    /** The place for a control: that of the nearest topic at or above it. */
    public static Place place(@Nullable Control focus) {
        for (Control control = focus; control != null; control = control.getParent()) {
            if (control.getData(TOPIC) instanceof String topic) {
                return Topics.place(topic);
            }
        }
        return Topics.DEFAULT;
    }
}
