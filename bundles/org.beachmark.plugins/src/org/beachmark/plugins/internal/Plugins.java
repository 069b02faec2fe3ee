package org.beachmark.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;

/** The user's folder of plug-ins. Each method leaves the running framework with what the folder holds. */
public final class Plugins {
    private final Path folder;
    private final Inspector inspector;
    private final Loader loader = new Loader();

    /** The plug-ins in a folder, which need not exist yet. */
    public Plugins(Path folder, Inspector inspector) {
        this.folder = folder;
        this.inspector = inspector;
    }

    /** Where they are kept. */
    public Path folder() {
        return folder;
    }

    /** Loads them without running any of their code, and gives one sentence for each that cannot be loaded. */
    public List<String> load() {
        return load(files(), false).stream()
                .flatMap(plugin ->
                        plugin.faults().stream().map(fault -> Messages.PLUG_IN_IS_NOT_LOADED.text(plugin.id(), fault)))
                .toList();
    }

    /** The jars that can be loaded. */
    public List<Path> loaded() {
        return load(files(), false).stream()
                .filter(plugin -> plugin.faults().isEmpty())
                .map(Plugin::file)
                .toList();
    }

    /** Every jar in the folder, with each of its contributions tried. */
    public List<Plugin> list() {
        return load(files(), true);
    }

    /**
     * Tries a plug-in, and only then copies it into the folder, in place of any with its id.
     *
     * @throws InputException if any part of it cannot be loaded; the folder is then as it was
     */
    public Plugin install(Path file) {
        try {
            String id = PluginJar.read(file).id();
            List<Path> replaced = filesOf(id);
            List<Path> trial = new ArrayList<>(List.of(file));
            files().stream().filter(other -> !replaced.contains(other)).forEach(trial::add);
            Plugin tried = load(trial, true).get(0);
            if (!tried.faults().isEmpty()) {
                throw new InputException(String.join("; ", tried.faults()));
            }
            Path target = Files.createDirectories(folder).resolve(id + ".jar");
            if (Files.exists(target)
                    && !replaced.contains(target)
                    && !filesOf(target.getFileName().toString()).contains(target)) {
                throw new InputException(Messages.HOLDS_ANOTHER_PLUG_IN_RENAME.text(target));
            }
            SafeFiles.write(target, Files.readAllBytes(file));
            for (Path old : replaced) {
                if (!old.equals(target)) {
                    Files.delete(old);
                }
            }
            return new Plugin(id, tried.version(), tried.name(), target, tried.adds(), List.of());
        } catch (InputException e) {
            throw new InputException(Messages.IS_NOT_INSTALLED.text(file.getFileName(), e.getMessage()));
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            load();
        }
    }

    /**
     * Deletes a plug-in from the folder.
     *
     * @throws InputException if none has that id
     */
    public void remove(String id) {
        List<Path> found = filesOf(id);
        if (found.isEmpty()) {
            String ids = files().stream().map(Plugins::idOf).collect(Collectors.joining(", "));
            throw new InputException(
                    ids.isEmpty()
                            ? Messages.NO_PLUG_IN_HAS_ID_NONE.text(id)
                            : Messages.NO_PLUG_IN_HAS_ID_INSTALLED.text(id, ids));
        }
        try {
            for (Path file : found) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
        load();
    }

    private List<Plugin> load(List<Path> files, boolean inspect) {
        Map<Path, PluginJar> jars = new LinkedHashMap<>();
        Map<Path, String> faults = new HashMap<>();
        for (Path file : files) {
            try {
                jars.put(file, PluginJar.read(file));
            } catch (InputException e) {
                faults.put(file, e.getMessage());
            }
        }
        faults.putAll(loader.load(List.copyOf(jars.values())));
        List<Plugin> plugins = new ArrayList<>();
        for (Path file : files) {
            PluginJar jar = jars.getOrDefault(
                    file, new PluginJar(file, file.getFileName().toString(), "", "", 0));
            List<String> own = new ArrayList<>();
            List<String> adds = List.of();
            if (faults.containsKey(file)) {
                own.add(Objects.requireNonNull(faults.get(file)));
            } else if (inspect) {
                own.addAll(loader.strays(jar));
                own.addAll(inspector.faults(jar.id()));
                adds = inspector.adds(jar.id());
            }
            plugins.add(new Plugin(jar.id(), jar.version(), jar.name(), file, adds, own));
        }
        return plugins;
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(Messages.FOLDER_OF_PLUG_INS_CANNOT.text(folder));
        }
    }

    private List<Path> filesOf(String id) {
        return files().stream().filter(file -> idOf(file).equals(id)).toList();
    }

    private static String idOf(Path file) {
        try {
            return PluginJar.read(file).id();
        } catch (InputException e) {
            return file.getFileName().toString();
        }
    }

    private InputException unwritable(IOException e) {
        return new InputException(Messages.FOLDER_OF_PLUG_INS_CANNOT_BE_WRITTEN_SET.text(folder, e.getMessage()));
    }
}
