package org.beachmark.ui.help.internal;

import org.beachmark.ui.help.internal.pages.Place;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Help > Tutorial. */
public final class TutorialHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        ManualWindow.open(Place.of("tutorial.md"));
        return null;
    }
}
