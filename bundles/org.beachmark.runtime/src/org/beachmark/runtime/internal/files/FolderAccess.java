package org.beachmark.runtime.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;

/** The files of a contribution with those values, by paths relative to a folder. */
public record FolderAccess(List<TableReader> installed, Path folder, Values values) implements FileAccess {
    @Override
    public List<String> names(Parameter<String> file) {
        try {
            return FileNames.expanded(folder, values.get(file));
        } catch (InputException e) {
            throw file.fault(e.getMessage());
        }
    }

    @Override
    public Path path(String name) {
        return SafeFiles.resolve(folder, name);
    }

    @Override
    public DataTable open(Parameter<String> file, Context listener) {
        return DataFiles.open(installed, folder, file, listener);
    }

    @Override
    public String readers() {
        return installed.stream()
                .map(reader -> reader.getClass().getName()
                        + reader.parameters().stream()
                                .map(own -> own.name() + "=" + values.find(own))
                                .toList())
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
