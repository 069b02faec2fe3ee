package org.beachmark.ui.editors.internal.document;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks that each last as long as a widget. */
final class Listeners<T> {
    private final ListenerList<Consumer<T>> all = new ListenerList<>();

    void add(Widget owner, Consumer<T> listener) {
        // An earlier listener may have disposed of the owner.
        Consumer<T> guarded = event -> {
            if (!owner.isDisposed()) {
                listener.accept(event);
            }
        };
        all.add(guarded);
        owner.addListener(SWT.Dispose, event -> all.remove(guarded));
    }

    void tell(T event) {
        all.forEach(listener -> listener.accept(event));
    }
}
