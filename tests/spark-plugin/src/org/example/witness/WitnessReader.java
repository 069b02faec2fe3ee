package org.example.witness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.internal.fits.Fit;
import org.beachmark.core.parameters.Parameter;

/**
 * A reader for spark-test. Its format is "TIME/STRESS" on each line. It notes in the file "opened" which process has
 * looked at which file, and a process that manages to rename the file "trap" to "caught" never goes on.
 */
public final class WitnessReader implements TableReader {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Fit fit(Path file) throws IOException {
        String note = ProcessHandle.current().pid() + " " + file.getFileName() + "\n";
        Files.writeString(file.resolveSibling("opened"), note, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return file.toString().endsWith(".witness") ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        if (file.resolveSibling("trap")
                .toFile()
                .renameTo(file.resolveSibling("caught").toFile())) {
            while (true) {
                LockSupport.park();
            }
        }
        context.warn(name + " is synthetic.");
        return new Rows(name, Files.readAllLines(file));
    }

    private static final class Rows implements DataTable {
        private final String name;
        private final List<String> lines;
        private int line;

        Rows(String name, List<String> lines) {
            this.name = name;
            this.lines = lines;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public List<Column> columns() {
            return List.of(new Column("time", "s"), new Column("stress", "MPa"));
        }

        @Override
        public boolean next() {
            return ++line <= lines.size();
        }

        @Override
        public double number(int column) {
            return parse(text(column));
        }

        @Override
        public String text(int column) {
            return lines.get(line - 1).split("/")[column];
        }

        @Override
        public String place() {
            return "line " + line;
        }

        @Override
        public void close() {}
    }
}
