package org.beachmark.ui.plugins.internal;

import org.beachmark.plugins.internal.UserPlugins;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help > Plug-ins. Open studies follow what is installed by themselves. */
public final class PluginsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        new PluginsDialog(HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell(), UserPlugins.open()).open();
        return null;
    }
}
