package org.beachmark.io.internal.uff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.instruments.NumberRun;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.streams.TableChoice;
import org.beachmark.io.internal.streams.TimeUnits;
import org.beachmark.io.internal.streams.Unpacking;

/** The time histories of a universal file, data sets 58 and 58b. Those with the same times make one table. */
public final class UffReader extends MarkedReader {
    /** A column of integers may open with -1 too, but goes on with lone numbers. */
    private static final String USUAL_SET =
            "( {4}58b .*|( {4}(15|18|55|58|82)| {3}(151|164)| {2}(1858|24[12]\\d)) *)\\R(?! *[-+.\\deE]+ *\\R)";
    /** Any other data set goes on with an integer in ten places, several cells, or a word. */
    private static final String ANY_SET = " [ \\d]{4}\\d *\\R( *\\R)*([ \\d]{9}\\d| *[^\\s#/]\\S* +\\S"
            + "| *(?!(?:(?i:nan?|n/a|null|inf)|[Nn]one)\\b)\\p{L})";
    /** Writers fill the last line of values, which holds up to six. */
    private static final int MOST_PADDING = 5;

    /** For the extension registry. */
    public UffReader() {
        super("\\R* {4}-1 *\\R(" + USUAL_SET + "|" + ANY_SET + ")");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        UffStream.Opener opener = () -> new UffStream(Unpacking.open(file, name, context));
        List<UffFunction> functions = UffIndex.of(opener, name, context);
        Map<String, List<UffFunction>> tables = new LinkedHashMap<>();
        for (int i = 0; i < functions.size(); i++) {
            tables.computeIfAbsent(functions.get(i).timing(i), key -> new ArrayList<>())
                    .add(functions.get(i));
        }
        List<List<UffFunction>> groups = List.copyOf(tables.values());
        List<List<String>> channels = groups.stream()
                .map(group -> group.stream().map(one -> one.channel().name()).toList())
                .toList();
        int chosen = TableChoice.of(file, name, context)
                .among(List.copyOf(tables.keySet()), channels, Messages.GROUPS_OF_TIME_HISTORIES_DATA.text());
        return new Table(name, groups.get(chosen), opener, context);
    }

    /** One function's values, from a stream of its own. */
    private static final class Cursor {
        private final UffFunction function;
        private final UffStream in;
        private final NumberRun run;
        private final Consumer<String> warnings;
        private long row;
        private double time;
        private double value;

        Cursor(UffFunction function, UffStream in, Consumer<String> warnings) {
            this.warnings = warnings;
            this.function = function;
            this.in = in;
            run = in.numbers();
        }

        void moveTo(long wanted) throws IOException {
            if (row == 0) {
                in.skip(function.offset());
            }
            for (; row < wanted; row++) {
                time = function.step() == 0 ? next(function.timeBytes()) : function.start() + row * function.step();
                value = next(function.valueBytes());
                if (row + 1 == function.count() && function.valueBytes() == 0) {
                    checkRest();
                }
            }
        }

        private void checkRest() throws IOException {
            int count = 0;
            boolean zeros = true;
            for (double number = run.next(); !Double.isNaN(number); number = run.next()) {
                zeros &= number == 0;
                if (++count > MOST_PADDING) {
                    throw new IOException(Messages.HEADER_PROMISES_VALUES_AND_THERE_ARE_MORE.text(function.count()));
                }
            }
            // A value that a cut has parted from its time is no news.
            if (!zeros && !function.cutShort()) {
                warnings.accept(Messages.NUMBERS_AFTER_PROMISED_ARE_LEFT_OUT.text(
                        Limits.quoted(function.channel().name()), count, function.count()));
            }
        }

        private double next(int bytes) throws IOException {
            if (bytes > 0) {
                return in.binary(bytes, function.order());
            }
            double number = run.next();
            if (Double.isNaN(number)) {
                throw new IOException(Messages.HEADER_PROMISES_VALUES_AND_THERE.text(function.count()));
            }
            return number;
        }
    }

    private static final class Table extends SampleTable {
        private final List<UffFunction> functions;
        private final UffStream.Opener opener;
        private final Context context;
        private final Map<Integer, Cursor> cursors = new HashMap<>();
        private long row;

        Table(String name, List<UffFunction> functions, UffStream.Opener opener, Context context) {
            super(
                    name,
                    Stream.concat(
                                    Stream.of(functions.get(0).time()),
                                    functions.stream().map(UffFunction::channel))
                            .toList(),
                    Messages.SAMPLE.text());
            this.functions = functions;
            this.opener = opener;
            this.context = context;
        }

        @Override
        public Sampling sampling(int column) {
            UffFunction function = functions.get(0);
            double step =
                    function.step() * TimeUnits.seconds(function.time().unit()).orElse(0);
            return step > 0 ? atStep(step) : Sampling.UNKNOWN;
        }

        @Override
        protected boolean advance() {
            if (row == functions.get(0).count()) {
                return false;
            }
            row++;
            return true;
        }

        @Override
        protected double value(int column) throws IOException {
            int index = Math.max(0, column - 1);
            if (!cursors.containsKey(index)) {
                cursors.put(
                        index,
                        new Cursor(
                                functions.get(index),
                                opener.open(),
                                sentence -> context.warn(name() + ": " + sentence)));
            }
            Cursor cursor = Objects.requireNonNull(cursors.get(index));
            cursor.moveTo(row);
            return column == 0 ? cursor.time : cursor.value;
        }

        @Override
        protected long position() {
            return row;
        }

        @Override
        public double progress() {
            return (double) row / functions.get(0).count();
        }

        @Override
        protected void release() throws IOException {
            for (Cursor cursor : cursors.values()) {
                cursor.in.close();
            }
        }
    }
}
