package org.beachmark.runtime.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.FileSeries;
import org.beachmark.io.internal.tables.ForwardingTable;
import org.beachmark.io.internal.tables.Omissions;

/** The rows of one or more files with the same columns. Each is opened when its turn comes. */
final class JoinedTable extends ForwardingTable implements FileSeries {
    private final Path folder;
    private final List<String> names;
    private final Function<String, DataTable> opener;
    private Optional<DataTable> current = Optional.empty();
    private final Omissions earlier = new Omissions();
    private int index;

    JoinedTable(Path folder, List<String> names, Function<String, DataTable> opener) {
        this.folder = folder;
        this.names = List.copyOf(names);
        this.opener = opener;
    }

    @Override
    protected DataTable table() {
        if (current.isEmpty()) {
            current = Optional.of(open(names.get(index)));
        }
        return current.get();
    }

    @Override
    public boolean next() {
        while (!table().next()) {
            if (index == names.size() - 1) {
                return false;
            }
            List<Column> before = columns();
            placed().forEach(earlier::add);
            close();
            current = Optional.empty();
            index++;
            if (!columns().equals(before)) {
                throw new InputException(
                        Messages.HAS_OTHER_COLUMNS_THAN_FILES.text(name(), names.get(0), Columns.list(this)));
            }
        }
        return true;
    }

    @Override
    public List<Omission> omissions() {
        Omissions all = new Omissions();
        placed().forEach(all::add);
        return all.after(earlier.all());
    }

    /** Those of the file at hand, with its name if there are several. */
    private List<Omission> placed() {
        return table().omissions().stream()
                .map(left ->
                        names.size() == 1 ? left : new Omission(left.why(), left.rows(), name() + " " + left.first()))
                .toList();
    }

    @Override
    public double progress() {
        return (index + table().progress()) / names.size();
    }

    @Override
    public void close() {
        current.ifPresent(DataTable::close);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Path path(String name) {
        return SafeFiles.resolve(folder, name);
    }

    @Override
    public DataTable open(String name) {
        return opener.apply(name);
    }
}
