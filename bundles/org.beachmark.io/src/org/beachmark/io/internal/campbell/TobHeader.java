package org.beachmark.io.internal.campbell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;

/**
 * The lines of text that open a TOB file: the station, in TOB3 the table, then the fields' names, units, processing and
 * types.
 *
 * @param table the cells of the line on the table; none in TOB1
 * @param end where the binary data start
 */
record TobHeader(Optional<List<String>> table, List<TobField> fields, int recordBytes, long end) {
    /** Of a record, and of a frame. */
    static final int MAX_BYTES = 1 << 20;

    private static final Pattern CELL = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");

    static TobHeader of(BinaryFile file, String name) throws IOException {
        InputStream in = file.stream(0, file.size());
        List<List<String>> lines = new ArrayList<>();
        long end = 0;
        int count = file.at(4, 1).get() == '3' ? 6 : 5;
        while (lines.size() < count) {
            byte[] line = line(in);
            end += line.length + 1;
            lines.add(CELL.matcher(Encodings.decode(line))
                    .results()
                    .map(cell ->
                            Limits.oneLine(cell.group(1).replace("\"\"", "\"")).strip())
                    .toList());
        }
        List<List<String>> own = lines.subList(count - 4, count);
        int width = own.get(0).size();
        Limits.checkColumns(width, name);
        if (width == 0 || own.stream().anyMatch(cells -> cells.size() != width)) {
            throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
        }
        List<TobField> fields = new ArrayList<>();
        int bytes = 0;
        for (int i = 0; i < width; i++) {
            DataTable.Column column =
                    new DataTable.Column(own.get(0).get(i), own.get(1).get(i));
            fields.add(TobField.of(column, own.get(2).get(i), own.get(3).get(i), bytes));
            bytes += fields.get(i).bytes();
            if (bytes > MAX_BYTES) {
                throw new IOException(Messages.RECORD_IS_LONGER_THAN_MB.text());
            }
        }
        return new TobHeader(count == 6 ? Optional.of(lines.get(1)) : Optional.empty(), fields, bytes, end);
    }

    private static byte[] line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
            }
            if (line.size() == Limits.LINE_BYTES) {
                throw Limits.longLine();
            }
            line.write(next);
        }
        return line.toByteArray();
    }
}
