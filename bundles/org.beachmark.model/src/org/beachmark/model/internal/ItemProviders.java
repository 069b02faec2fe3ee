package org.beachmark.model.internal;

import java.util.Collection;
import java.util.List;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.ChangeNotifier;
import org.eclipse.emf.edit.provider.IChangeNotifier;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.INotifyChangedListener;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** EMF's item providers of a study and its items: what a tree calls them, what they hold, and when that changes. */
@NonNullByDefault({})
public final class ItemProviders extends AdapterFactoryImpl implements IChangeNotifier {
    private final ChangeNotifier listeners = new ChangeNotifier();
    private final Provider provider = new Provider(this);

    @Override
    public boolean isFactoryForType(Object type) {
        return type == this || type instanceof Class<?> role && role.isInstance(provider);
    }

    @Override
    protected Adapter createAdapter(Notifier target) {
        return target instanceof Named ? provider : null;
    }

    @Override
    public void addListener(INotifyChangedListener listener) {
        listeners.addListener(listener);
    }

    @Override
    public void removeListener(INotifyChangedListener listener) {
        listeners.removeListener(listener);
    }

    @Override
    public void fireNotifyChanged(Notification notification) {
        listeners.fireNotifyChanged(notification);
    }

    /** One serves the study and all its items, since it keeps nothing of them. */
    private static final class Provider extends ItemProviderAdapter
            implements IEditingDomainItemProvider, ITreeItemContentProvider, IItemLabelProvider {
        Provider(ItemProviders factory) {
            super(factory);
        }

        @Override
        public Collection<? extends EStructuralFeature> getChildrenFeatures(Object parent) {
            return parent instanceof Study study ? study.eClass().getEAllContainments() : List.of();
        }

        @Override
        public String getText(Object named) {
            return Studies.title((Named) named);
        }

        /** The name of its picture. */
        @Override
        public Object getImage(Object named) {
            return named instanceof Item item && item.eContainer() != null ? Studies.kind(item) : "study";
        }

        @Override
        public void notifyChanged(Notification change) {
            Object owner = change.getNotifier();
            if (change.getFeature() == StudyPackage.Literals.NAMED__NAME) {
                fireNotifyChanged(new ViewerNotification(change, owner, false, true));
            } else if (owner instanceof Study && change.getFeature() instanceof EReference) {
                fireNotifyChanged(new ViewerNotification(change, owner, true, false));
            }
        }
    }
}
