package org.beachmark.runtime.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.FileReading.Drawable;
import org.beachmark.core.internal.FileReading.Stretch;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.files.FileNames;

/** The record that a contribution would read with some texts, to be drawn while its other inputs may be incomplete. */
public final class RecordSource {
    private final Catalog catalog;
    private final Path folder;
    private final Drawable drawable;
    private final List<Parameter<?>> parameters;
    private final Map<String, String> texts;

    /** Equal as long as the same samples would be drawn. */
    public record State(Path folder, Map<String, String> texts, List<String> files) {}

    /** Of an entry that {@link #suits}. Paths are relative to the folder. */
    public RecordSource(Catalog catalog, Path folder, CatalogEntry entry, Map<String, String> texts) {
        this.catalog = catalog;
        this.folder = folder;
        drawable = (Drawable) entry.contribution();
        List<Parameter<?>> own = entry.contribution().parameters();
        Stream<Parameter<?>> ofReaders = entry.parameters().stream().filter(parameter -> !own.contains(parameter));
        parameters =
                Stream.concat(drawable.drawingParameters().stream(), ofReaders).toList();
        this.texts = parameters.stream()
                .map(Parameter::name)
                .filter(name -> !texts.getOrDefault(name, "").isBlank())
                .collect(Collectors.toUnmodifiableMap(name -> name, name -> texts.getOrDefault(name, "")));
    }

    /** Whether a contribution reads a record. */
    public static boolean suits(CatalogEntry entry) {
        return entry.contribution() instanceof Drawable;
    }

    /** Whether a file has been named. */
    public boolean hasFile() {
        return paths().findAny().isPresent();
    }

    /** It looks at the sizes and times of the files, and not into them. */
    public State state() {
        try {
            List<String> files = paths().flatMap(text -> FileNames.expanded(folder, text).stream())
                    .map(name -> SafeFiles.resolve(folder, name).toFile())
                    .map(RecordSource::stamp)
                    .toList();
            return new State(folder, texts, files);
        } catch (InputException e) {
            // Reading will tell of it.
            return new State(folder, texts, List.of());
        }
    }

    private static String stamp(File file) {
        return file + " " + file.length() + " " + file.lastModified();
    }

    private Stream<String> paths() {
        return parameters.stream()
                .filter(parameter -> parameter.type() == TextType.FILE)
                .map(parameter -> parameter.textIn(texts))
                .filter(text -> !text.isEmpty());
    }

    /**
     * The whole record; empty if it has a saved count.
     *
     * @throws InputException if a run would refuse it
     */
    public Optional<Stretch> whole(RunMonitor monitor) {
        return drawable.draw(context(monitor));
    }

    /** A part of that whole, read again. */
    public Stretch part(Stretch whole, double from, double to, RunMonitor monitor) {
        return drawable.draw(context(monitor), whole, from, to);
    }

    private Context context(RunMonitor monitor) {
        return new CaseRunner(catalog, folder, monitor).context(Values.parse(parameters, texts), new Result.Builder());
    }
}
