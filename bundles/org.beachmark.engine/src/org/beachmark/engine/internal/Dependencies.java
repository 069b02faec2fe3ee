package org.beachmark.engine.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.parameters.TextType;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.sweeps.SweepValues;
import org.eclipse.emf.ecore.EObject;

/** What an item's result rests on: other items, and data files. */
public final class Dependencies {
    private Dependencies() {}

    /** The items that have a result. */
    public static List<Item> runnable(Study study) {
        return Studies.items(study).stream()
                .filter(item -> item instanceof AnalysisItem || item instanceof Exploration)
                .toList();
    }

    /** An item, then all that it refers to, directly or not. */
    public static List<Item> closure(Item item) {
        List<Item> found = new ArrayList<>(List.of(item));
        Set<Item> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            parts(found.get(i))
                    .flatMap(part -> part.eCrossReferences().stream())
                    .map(Item.class::cast)
                    .filter(seen::add)
                    .forEach(found::add);
        }
        return found;
    }

    /** A value that changes with all that a run reads of one item. */
    public static List<Object> fingerprint(Item item) {
        List<Object> print = new ArrayList<>();
        parts(item).forEach(part -> {
            print.add(part.eContainingFeature());
            part.eClass().getEAllAttributes().stream()
                    .filter(attribute -> attribute != StudyPackage.Literals.NAMED__NOTE)
                    .forEach(attribute -> print.add(Studies.text(part.eGet(attribute))));
            part.eCrossReferences().forEach(other -> print.add(((Item) other).getId()));
        });
        return print;
    }

    /** Whether running an item writes a file, which nobody should do unasked. */
    public static boolean writesFiles(Item item, Catalog catalog) {
        for (Item used : closure(item)) {
            for (Slot slot : Slots.filledIn(used)) {
                Selection selection = Slots.selection(used, slot).orElseThrow();
                Set<String> given = Studies.texts(selection).keySet();
                if (catalog.find(slot, selection.getId()).stream()
                        .flatMap(entry -> entry.parameters().stream())
                        .anyMatch(parameter -> parameter.isOutputFile() && given.contains(parameter.name()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A value that changes when a file does. */
    public static List<Object> stamp(Path file) {
        return List.of(
                file.toAbsolutePath().normalize(),
                file.toFile().lastModified(),
                file.toFile().length(),
                changeTime(file));
    }

    /** A copy may keep a file's size and its time of modification, but not this time. Windows has none. */
    private static String changeTime(Path file) {
        try {
            return String.valueOf(Files.getAttribute(file, "unix:ctime"));
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }

    /** SHA-256 of each data file that a result rests on, by its name in the study. */
    public static Map<String, String> checksums(Study study, Catalog catalog, Path folder) {
        Map<String, String> sums = new LinkedHashMap<>();
        runnable(study).stream()
                .flatMap(item -> closure(item).stream())
                .distinct()
                .forEach(item -> files(item, catalog, folder).forEach((name, file) -> {
                    if (Files.isRegularFile(file)) {
                        sums.computeIfAbsent(name, key -> checksum(file));
                    }
                }));
        return sums;
    }

    /** SHA-256 of a file, in hexadecimal. */
    public static String checksum(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            return Messages.COULD_NOT_BE_READ.text();
        }
    }

    /** The data files that an item's result rests on, by their names in the study. */
    public static Map<String, Path> files(Item item, Catalog catalog, Path folder) {
        Set<String> names = new LinkedHashSet<>();
        Map<String, Path> files = new LinkedHashMap<>();
        // Each variation is read once, however many items have its input.
        Map<String, List<Variation>> unread = new HashMap<>();
        if (item instanceof Structure structure) {
            StudyPaths.inCells(structure, catalog).forEach(cell -> names.add(cell.getValue()));
        }
        if (item instanceof Sweep sweep) {
            sweep.getVariations()
                    .forEach(variation -> unread.computeIfAbsent(
                                    Studies.text(variation.getInput()), input -> new ArrayList<>())
                            .add(variation));
        }
        try {
            for (Item used : closure(item)) {
                for (Slot slot : Slots.filledIn(used)) {
                    Selection selection = Slots.selection(used, slot).orElseThrow();
                    catalog.find(slot, selection.getId()).stream()
                            .flatMap(entry -> entry.parameters().stream())
                            .filter(parameter -> parameter.type() == TextType.FILE && !parameter.isOutputFile())
                            .forEach(parameter -> {
                                names.add(parameter.textIn(Studies.texts(selection)));
                                String input = slot.path(parameter.name());
                                for (Variation variation : unread.getOrDefault(input, List.of())) {
                                    names.addAll(SweepValues.parse(Studies.text(variation.getValues()), TextType.FILE));
                                }
                                unread.remove(input);
                            });
                }
            }
            names.stream().filter(name -> !name.isEmpty()).forEach(name -> files.putAll(filesNamed(name, folder)));
        } catch (InputException e) {
            // The run reports it, and has no result.
            return files;
        }
        return files;
    }

    /** Empty for a name at fault, which must not hide the others: a sweep may replace it and have a result. */
    private static Map<String, Path> filesNamed(String text, Path folder) {
        Map<String, Path> files = new LinkedHashMap<>();
        try {
            FileNames.expanded(folder, text).forEach(name -> files.put(name, SafeFiles.resolve(folder, name)));
        } catch (InputException e) {
            return Map.of();
        }
        return files;
    }

    private static Stream<EObject> parts(EObject owner) {
        return Stream.concat(
                Stream.of(owner),
                owner.eContents().stream()
                        .filter(part -> !(part instanceof Spare))
                        .flatMap(Dependencies::parts));
    }
}
