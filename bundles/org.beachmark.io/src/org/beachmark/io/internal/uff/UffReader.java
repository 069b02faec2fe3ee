package org.beachmark.io.internal.uff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.instruments.NumberRun;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.Unpacking;

/** The time histories of a universal file, data sets 58 and 58b. Those with the same times make one table. */
public final class UffReader extends MarkedReader {
    private static final int MAX_FUNCTIONS = 500;
    private static final String FENCE = "    -1";

    /** For the extension registry. */
    public UffReader() {
        super("\\R* {4}-1 *\\R( {4}58b .*|( {4}(15|18|55|58|82)| {3}(151|164)| {2}(1858|24[12]\\d)) *)\\R(?!"
                + " *[-+.\\deE]+ *\\R)");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        Opener opener = () -> new UffStream(Unpacking.open(file, name, context));
        List<UffFunction> functions = index(opener, name, context);
        Map<String, List<UffFunction>> tables = new LinkedHashMap<>();
        for (int i = 0; i < functions.size(); i++) {
            tables.computeIfAbsent(functions.get(i).timing(i), key -> new ArrayList<>())
                    .add(functions.get(i));
        }
        int chosen = Sheets.choose(
                List.copyOf(tables.keySet()), Messages.GROUPS_OF_TIME_HISTORIES_DATA.text(), name, context);
        return new Table(name, List.copyOf(tables.values()).get(chosen), opener);
    }

    private static List<UffFunction> index(Opener opener, String name, Context context) throws IOException {
        List<UffFunction> functions = new ArrayList<>();
        int others = 0;
        try (UffStream in = opener.open()) {
            for (Optional<String> line = in.nextLine(); line.isPresent(); line = in.nextLine()) {
                if (line.get().isBlank()) {
                    continue;
                }
                if (!line.get().strip().equals(FENCE.strip())) {
                    throw new IOException(Messages.STANDS_BETWEEN_ITS_DATA_SETS.text(Limits.quoted(line.get())));
                }
                String opening = in.nextLine().orElseThrow(EOFException::new).strip();
                if (opening.matches("58|58b .*")) {
                    Optional<UffFunction> function = UffFunction.read(in, opening);
                    function.ifPresent(functions::add);
                    others += function.isEmpty() ? 1 : 0;
                }
                while (!in.nextLine().orElseThrow(EOFException::new).equals(FENCE)) {
                    context.checkCancelled();
                }
                if (functions.size() > MAX_FUNCTIONS) {
                    throw new IOException(Messages.IT_HOLDS_OVER_TIME_HISTORIES.text(MAX_FUNCTIONS));
                }
            }
        }
        if (others > 0) {
            context.warn(Messages.FUNCTION_S_THAT_ARE_NO_REAL.text(name, others));
        }
        return functions;
    }

    @FunctionalInterface
    private interface Opener {
        UffStream open() throws IOException;
    }

    /** One function's values, from a stream of its own. */
    private static final class Cursor {
        private final UffFunction function;
        private final UffStream in;
        private final NumberRun run;
        private long row;
        private double time;
        private double value;

        Cursor(UffFunction function, UffStream in) {
            this.function = function;
            this.in = in;
            run = new NumberRun(() -> in.nextLine().filter(line -> !line.equals(FENCE)));
        }

        void moveTo(long wanted) throws IOException {
            if (row == 0) {
                in.skip(function.offset());
            }
            for (; row < wanted; row++) {
                time = function.step() == 0 ? next(function.timeBytes()) : function.start() + row * function.step();
                value = next(function.valueBytes());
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
        private final Opener opener;
        private final Map<Integer, Cursor> cursors = new HashMap<>();
        private long row;

        Table(String name, List<UffFunction> functions, Opener opener) {
            super(
                    name,
                    Stream.concat(
                                    Stream.of(functions.get(0).time()),
                                    functions.stream().map(UffFunction::channel))
                            .toList(),
                    Messages.SAMPLE.text());
            this.functions = functions;
            this.opener = opener;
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
                cursors.put(index, new Cursor(functions.get(index), opener.open()));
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
