package org.beachmark.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.model.internal.study.Detail;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Setting;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Small operations on the study model, which the generated classes do not carry. */
public final class Studies {
    private Studies() {}

    /** An empty study in the current format. */
    public static Study create(String name) {
        Study study = StudyFactory.eINSTANCE.createStudy();
        study.setFormatVersion(StudyFile.FORMAT_VERSION);
        study.setName(name);
        return study;
    }

    /** Every item, in the order of the file. */
    public static List<Item> items(Study study) {
        return study.eContents().stream().map(Item.class::cast).toList();
    }

    /** A deep copy. Unlike {@link EcoreUtil#copy}, it does not compare each item with all those before it. */
    public static Study copy(Study study) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier() {
            private static final long serialVersionUID = 1L;

            @Override
            @NonNullByDefault({})
            @SuppressWarnings("unchecked") // a containment of many is a list of objects
            protected void copyContainment(EReference feature, EObject original, EObject copy) {
                if (feature.isMany()) {
                    ((InternalEList<EObject>) copy.eGet(feature))
                            .addAllUnique(copyAll((List<EObject>) original.eGet(feature)));
                } else {
                    super.copyContainment(feature, original, copy);
                }
            }
        };
        Study copy = (Study) copier.copy(study);
        copier.copyReferences();
        return copy;
    }

    /** Adds an empty item of a class, with an id of its own. */
    @SuppressWarnings("unchecked") // a study's containments are all lists of items
    public static Item add(Study study, EClass type) {
        EReference list = study.eClass().getEAllContainments().stream()
                .filter(containment -> containment.getEReferenceType() == type)
                .findFirst()
                .orElseThrow();
        Set<String> taken = items(study).stream().map(Item::getId).collect(Collectors.toSet());
        Item item = (Item) EcoreUtil.create(type);
        ((List<Item>) study.eGet(list)).add(item);
        String id = kind(item);
        for (int number = 2; taken.contains(id); number++) {
            id = kind(item) + "-" + number;
        }
        item.setId(id);
        return item;
    }

    /** What a user knows it by: its name, or failing that its id. */
    public static String title(Named named) {
        String name = text(named.getName());
        if (!name.isBlank()) {
            return name;
        }
        return named instanceof Item item ? item.getId() : Messages.STUDY.text();
    }

    /** The kind of an item as the file spells it, such as "loading". */
    public static String kind(Item item) {
        return ExtendedMetaData.INSTANCE.getName(item.eContainmentFeature());
    }

    /** Text that is not empty, with its first letter in upper case. */
    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** An attribute's text; empty if it is not set. */
    public static String text(@Nullable Object attribute) {
        return attribute == null ? "" : attribute.toString();
    }

    /** A contribution with its values. */
    public static Selection selection(String id, Map<String, String> texts) {
        Selection selection = StudyFactory.eINSTANCE.createSelection();
        selection.setId(id);
        texts.forEach((name, text) -> set(selection, name, text));
        return selection;
    }

    /** Values that a study keeps unused. */
    public static Spare spare(String slot, String id, Map<String, String> texts) {
        Spare spare = StudyFactory.eINSTANCE.createSpare();
        spare.setSlot(slot);
        spare.setId(id);
        texts.forEach((name, text) -> set(spare, name, text));
        return spare;
    }

    /** The values of a selection by name, in order. */
    public static Map<String, String> texts(Selection selection) {
        return texts(selection.getSettings());
    }

    /** The cells of a detail by their headings, in order. */
    public static Map<String, String> texts(Detail detail) {
        return texts(detail.getSettings());
    }

    private static Map<String, String> texts(List<Setting> settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Setting setting : settings) {
            texts.put(setting.getName(), text(setting.getValue()));
        }
        return texts;
    }

    /** Sets a value where it stands, or adds it; blank text removes it. */
    public static void set(Selection selection, String name, String text) {
        Optional<Setting> present = selection.getSettings().stream()
                .filter(s -> name.equals(s.getName()))
                .findFirst();
        if (text.isBlank()) {
            present.ifPresent(setting -> selection.getSettings().remove(setting));
        } else if (present.isPresent()) {
            present.get().setValue(text);
        } else {
            selection.getSettings().add(setting(name, text));
        }
    }

    /** A row of a structure, with its cells by their headings. */
    public static Detail detail(String name, Map<String, String> cells) {
        Detail detail = StudyFactory.eINSTANCE.createDetail();
        detail.setName(name);
        cells.forEach((heading, text) -> detail.getSettings().add(setting(heading, text)));
        return detail;
    }

    private static Setting setting(String name, String text) {
        Setting setting = StudyFactory.eINSTANCE.createSetting();
        setting.setName(name);
        setting.setValue(text);
        return setting;
    }
}
