package org.beachmark.engine.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Setting;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.structures.InputNames;
import org.beachmark.runtime.internal.sweeps.SweepValues;

/** The paths of a study's data files, which are relative to its own folder. */
public final class StudyPaths {
    private StudyPaths() {}

    /** Rewrites the paths of a study that moves to another folder, so that they lead to the same files. */
    public static void move(Study study, Catalog catalog, Path from, Path to) {
        rewrite(study, catalog, text -> FileNames.allMoved(text, from, to));
    }

    /**
     * Refuses to let an output replace one of a study's data files.
     *
     * @throws InputException if it would
     */
    public static void checkNotData(Path output, Study study, Catalog catalog, Path folder) {
        rewrite(Studies.copy(study), catalog, path -> {
            if (FileNames.typed(folder, path).stream().anyMatch(one -> FileNames.covers(folder, one, output))) {
                throw new InputException(Messages.IS_DATA_FILE_OF_THIS_STUDY.text(output));
            }
            return path;
        });
    }

    private static void rewrite(Study study, Catalog catalog, UnaryOperator<String> change) {
        Set<String> filePaths = new HashSet<>();
        for (Item item : Studies.items(study)) {
            for (Slot slot : Slots.of(item)) {
                for (Selection selection : Slots.selectedOrSpare(item, slot)) {
                    Map<String, String> texts = Studies.texts(selection);
                    List<Parameter<?>> parameters = catalog.find(slot, selection.getId())
                            .map(CatalogEntry::parameters)
                            .orElse(List.of());
                    for (Parameter<?> parameter : parameters) {
                        if (parameter.type() == TextType.FILE) {
                            filePaths.add(slot.path(parameter.name()));
                            String path = parameter.textIn(texts);
                            Studies.set(selection, parameter.name(), path.isEmpty() ? "" : change.apply(path));
                        }
                    }
                }
            }
        }
        for (Structure structure : study.getStructures()) {
            inCells(structure, catalog).forEach(cell -> cell.setValue(change.apply(cell.getValue())));
        }
        for (Sweep sweep : study.getSweeps()) {
            for (Variation variation : sweep.getVariations()) {
                if (filePaths.contains(variation.getInput())) {
                    List<String> paths = SweepValues.parse(Studies.text(variation.getValues()), TextType.FILE);
                    variation.setValues(paths.stream().map(change).collect(Collectors.joining(" | ")));
                }
            }
        }
    }

    /** The cells of a structure that name data files. */
    static List<Setting> inCells(Structure structure, Catalog catalog) {
        InputNames names = new InputNames(catalog);
        return structure.getDetails().stream()
                .flatMap(detail -> detail.getSettings().stream())
                .filter(cell -> names.isPath(cell.getName(), Studies.text(cell.getValue())))
                .toList();
    }
}
