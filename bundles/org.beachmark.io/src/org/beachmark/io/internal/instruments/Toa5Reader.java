package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.tables.ForwardingTable;
import org.beachmark.io.internal.text.DelimitedTable;
import org.beachmark.io.internal.text.Layout;
import org.beachmark.io.internal.text.TextFile;

/** Campbell Scientific's TOA5: a line on the station, then field names, units and processing, then the rows. */
public final class Toa5Reader extends MarkedReader {
    /** For the extension registry. */
    public Toa5Reader() {
        super("\"?TOA5\"?[,;\t]");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.readLogged(file, name, true, context, text -> {
            DataTable rows =
                    new DelimitedTable(text, Layout.known(text, 1, 4, context), DelimitedTable.Dialect.PLAIN, context);
            return new Table(rows, List.of(text.head().get(3).replace("\"", "").split("[,;\t]")), context);
        });
    }

    /** What a word of a header's line on processing says of a column; plain samples have no statistic. */
    public static DataTable.Sampling sampling(String processing) {
        String statistic = processing.strip().matches("(?i)smp|sample") ? "" : processing.strip();
        return new DataTable.Sampling(OptionalDouble.empty(), Optional.empty(), statistic);
    }

    /** The warning for a column in which the logger has written INF. */
    public static String overRange(String name, String heading) {
        return Messages.HAS_INF_WHICH_IS_TAKEN_AS_MISSING.text(name, Limits.quoted(heading));
    }

    /** Rows in which INF, the logger's word for a value beyond its range, is a missing value. */
    private static final class Table extends ForwardingTable {
        private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?INF");
        private final DataTable rows;
        private final List<String> processing;
        private final Context context;
        private final BitSet warned = new BitSet();

        Table(DataTable rows, List<String> processing, Context context) {
            this.rows = rows;
            this.processing = processing;
            this.context = context;
        }

        @Override
        protected DataTable table() {
            return rows;
        }

        @Override
        public Sampling sampling(int column) {
            return Toa5Reader.sampling(column < processing.size() ? processing.get(column) : "");
        }

        @Override
        public double number(int column) {
            if (!isInfinite(rows.text(column))) {
                return rows.number(column);
            }
            if (!warned.get(column)) {
                warned.set(column);
                context.warn(overRange(name(), columns().get(column).name()));
            }
            return Double.NaN;
        }

        @Override
        public String text(int column) {
            return isInfinite(rows.text(column)) ? "NAN" : rows.text(column);
        }

        private static boolean isInfinite(String cell) {
            return cell.length() <= 4 && INFINITE.matcher(cell).matches();
        }
    }
}
