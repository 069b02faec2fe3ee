package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.streams.TimeUnits;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.text.Cells;
import org.beachmark.io.internal.text.Header;
import org.beachmark.io.internal.text.TextFile;

/** LabVIEW's measurement file: a header, then segments of rows, each with or without a header of its own. */
public final class LvmReader extends MarkedReader {
    private static final String X = "X_Value";
    private static final String X_UNIT = "X_Unit_Label";

    /** For the extension registry. */
    public LvmReader() {
        super("LabVIEW Measurement");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.readLogged(file, name, true, context, text -> {
            int names = text.find(0, line -> line.startsWith(X), Messages.LINE_PHRASE.text(X));
            String separator = text.head().get(names).startsWith(X + ",") ? "," : "\t";
            Map<String, List<String>> keys = new HashMap<>();
            text.head().subList(0, names + 1).stream()
                    .map(line -> List.of(line.split(separator, -1)))
                    .forEach(cells -> keys.put(cells.get(0), cells));
            text.lines().skip(names + 1);
            return new Table(text, separator, keys, context);
        });
    }

    private static String cell(Map<String, List<String>> keys, String key, int index) {
        List<String> cells = keys.getOrDefault(key, List.of());
        return index < cells.size() ? cells.get(index).strip() : "";
    }

    /** A key's values stand above their channels. */
    private static List<DataTable.Column> headings(Map<String, List<String>> keys) {
        List<String> names = keys.getOrDefault(X, List.of());
        int filled = Header.filledWidth(names);
        return IntStream.range(0, filled > 0 && names.get(filled - 1).strip().equals("Comment") ? filled - 1 : filled)
                .mapToObj(i -> {
                    if (!names.get(i).equals(X)) {
                        return SampleTable.channel(names.get(i), cell(keys, "Y_Unit_Label", i));
                    }
                    String dimension = cell(keys, "X_Dimension", i + 1);
                    if (!dimension.matches("|Time")) {
                        return new DataTable.Column(dimension, "");
                    }
                    return seconds(keys, i + 1).isPresent()
                            ? SampleTable.TIME
                            : new DataTable.Column(SampleTable.TIME.name(), cell(keys, X_UNIT, i + 1));
                })
                .toList();
    }

    /** The seconds in a unit of a channel's X axis; empty if that is not one of time. */
    private static OptionalDouble seconds(Map<String, List<String>> keys, int channel) {
        return cell(keys, "X_Dimension", channel).matches("|Time")
                ? TimeUnits.secondsOfAxis(cell(keys, X_UNIT, channel))
                : OptionalDouble.empty();
    }

    private static final class Table extends SampleTable {
        private static final Pattern KEY =
                Pattern.compile("Channels|Samples|Date|Time|Notes|X0|Delta_X|[XY]_(Dimension|"
                        + "Unit_Label)|Test_\\w+|UUT_\\S+|\\*\\*\\*End_of_Header\\*\\*\\*");
        private final TextFile text;
        private final String separator;
        private final Map<String, List<String>> keys;
        /** Whether the rows leave their first cell empty, and the time follows from the step. */
        private final boolean timeless;

        private final double step;
        /** For each column, what turns its numbers into the unit of its heading. */
        private final double[] factors;

        private final boolean sharedTime;
        private String[] cells = new String[0];
        private long rows;

        Table(TextFile text, String separator, Map<String, List<String>> keys, Context context) {
            super(text.name(), headings(keys), Messages.LINE.text());
            this.text = text;
            this.separator = separator;
            this.keys = keys;
            timeless = cell(keys, "X_Columns", 1).equals("No");
            step = decimal(cell(keys, "Delta_X", 1));
            if (timeless && !(step > 0)) {
                throw new InputException(Messages.IS_DAMAGED_IT_HAS_NEITHER_TIMES.text(text.name()));
            }
            List<String> names = keys.getOrDefault(X, List.of());
            factors = IntStream.range(0, columns().size())
                    .mapToDouble(
                            i -> names.get(i).equals(X) ? seconds(keys, i + 1).orElse(1) : 1)
                    .toArray();
            sharedTime = names.lastIndexOf(X) == 0;
            if (sharedTime && IntStream.range(1, columns().size()).anyMatch(this::hasOwnStep)) {
                context.warn(Messages.CHANNELS_DIFFER_IN_THEIR_TIME.text(text.name()));
            }
        }

        /** In s; NaN if the header gives none. */
        private double stepOf(int channel) {
            return decimal(cell(keys, "Delta_X", channel))
                    * seconds(keys, channel).orElse(Double.NaN);
        }

        private boolean hasOwnStep(int channel) {
            return Math.abs(stepOf(channel) / stepOf(1) - 1) > 1e-9;
        }

        /** Beside written times, Delta_X is often a mere default; it counts only where they are another channel's. */
        @Override
        public Sampling sampling(int column) {
            int channel = Math.max(1, column);
            boolean stated = stepOf(channel) > 0 && (timeless || sharedTime && hasOwnStep(channel));
            return new Sampling(
                    stated ? OptionalDouble.of(stepOf(channel)) : OptionalDouble.empty(), start(channel), "");
        }

        private Optional<Instant> start(int channel) {
            return StartTimes.of(cell(keys, "Date", channel) + " " + cell(keys, "Time", channel));
        }

        /** The format has no thousands separators, so either mark is the decimal one. */
        private static double decimal(String cell) {
            return Cells.number(cell.replace(',', '.'), '.');
        }

        @Override
        protected boolean advance() {
            boolean special = false;
            while (text.lines().next()) {
                String line = text.lines().text();
                cells = line.split(separator, -1);
                special = special ? !line.startsWith("***End_Special") : line.startsWith("***Start_Special");
                if (special
                        || line.startsWith("***End_Special")
                        || line.replace(separator, "").isBlank()) {
                    continue;
                }
                if (cells[0].equals(X) || KEY.matcher(cells[0]).matches()) {
                    checkSegment();
                    continue;
                }
                if (cells.length < columns().size()) {
                    throw fault(Messages.ROW_HAS_VALUE_S_BUT_TABLE_HAS.text(
                            cells.length, columns().size()));
                }
                rows++;
                return true;
            }
            return false;
        }

        private void checkSegment() {
            boolean binding = cells[0].matches("X_Value|[XY]_Unit_Label") || timeless && cells[0].equals("Delta_X");
            if (binding
                    && IntStream.range(1, Math.min(cells.length, columns().size()))
                            .anyMatch(i -> !cells[i].strip().equals(cell(keys, cells[0], i)))) {
                throw fault(Messages.THIS_SEGMENT_DIFFERS_FROM_FIRST.text(cells[0]));
            }
        }

        @Override
        protected double value(int column) {
            if (column == 0 && timeless) {
                return (rows - 1) * step * factors[0];
            }
            String cell = cells[column].strip();
            double number = decimal(cell);
            if (Double.isNaN(number) && !Missing.is(cell)) {
                throw fault(Messages.IN_COLUMN_IS_NOT_NUMBER.text(Limits.quoted(cell), column + 1));
            }
            return number * factors[column];
        }

        @Override
        protected long position() {
            return text.lines().number();
        }

        @Override
        public double progress() {
            return text.progress().getAsDouble();
        }

        @Override
        protected void release() {
            text.lines().close();
        }
    }
}
