package org.beachmark.io.internal.weighing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.PackedReader;
import org.beachmark.io.internal.text.TextFile;

/** MON, CASTOR, BeDIT and DITIS files, as a table with a row for each vehicle. */
public final class WeighingReader extends PackedReader {
    private static final int JUDGED_LINES = 9;
    private static final int JUDGED_BYTES = 2048;

    @Override
    public boolean isMarked(byte[] start) {
        int from = Encodings.markLength(start);
        String text = new String(start, from, Math.min(start.length, JUDGED_BYTES) - from, StandardCharsets.ISO_8859_1);
        // Most files are told apart at once, by a letter or a mark in their first line.
        for (int i = 0; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) > '9' || text.charAt(i) > ' ' && text.charAt(i) < '0') {
                return false;
            }
        }
        return VehicleFormat.of(text.lines().limit(JUDGED_LINES).toList()).isPresent();
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.read(
                file,
                name,
                context,
                text -> new Vehicles(
                        text,
                        VehicleFormat.of(
                                        text.head().stream().limit(JUDGED_LINES).toList())
                                .orElseThrow(() -> new InputException(Messages.FORMAT_IS_NOT_CLEAR.text(name)))));
    }

    /** A field that is damaged or cut off is a missing value. */
    private static final class Vehicles implements DataTable {
        private static final int MOST_AXLES = 24;
        private static final int LOADS = 6;
        private static final int DIRECTION = 2;
        private static final List<String> DIRECTIONS = List.of("forward", "backward");

        private final TextFile text;
        private final VehicleFormat format;
        private final List<Column> columns = new ArrayList<>();
        private String line = "";

        Vehicles(TextFile text, VehicleFormat format) {
            this.text = text;
            this.format = format;
            columns.addAll(List.of(
                    new Column("time", "ms"),
                    new Column("lane", ""),
                    new Column("direction", ""),
                    new Column("speed", format.speedUnit()),
                    new Column("gross", "kg"),
                    new Column("axles", "")));
            IntStream.rangeClosed(1, MOST_AXLES).forEach(i -> columns.add(new Column("load " + i, "kg")));
            IntStream.range(1, MOST_AXLES).forEach(i -> columns.add(new Column("spacing " + i, "mm")));
        }

        @Override
        public String name() {
            return text.name();
        }

        @Override
        public List<Column> columns() {
            return Collections.unmodifiableList(columns);
        }

        @Override
        public boolean next() {
            while (text.lines().next()) {
                line = text.lines().text();
                if (!line.isBlank()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public double number(int column) {
            if (column == 0) {
                long time = format.time(line);
                return time == Long.MIN_VALUE ? Double.NaN : time;
            }
            long value =
                    switch (column) {
                        case 1 -> format.lane(line);
                        case DIRECTION -> format.direction(line);
                        case 3 -> format.speed(line);
                        case 4 -> format.gross(line);
                        case 5 -> format.axles(line);
                        default ->
                            column < LOADS + MOST_AXLES
                                    ? format.load(line, column - LOADS)
                                    : format.spacing(line, column - LOADS - MOST_AXLES);
                    };
            return value < 0 ? Double.NaN : value;
        }

        @Override
        public String text(int column) {
            double number = number(column);
            if (column == DIRECTION) {
                return number <= 1 ? DIRECTIONS.get((int) number) : "";
            }
            return Double.isNaN(number) ? "" : Long.toString((long) number);
        }

        @Override
        public double progress() {
            return text.progress().getAsDouble();
        }

        @Override
        public String place() {
            return Messages.LINE.text(text.lines().number());
        }

        @Override
        public void close() {
            text.lines().close();
        }
    }
}
