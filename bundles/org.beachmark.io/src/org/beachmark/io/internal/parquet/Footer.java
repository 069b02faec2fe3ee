package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Util;
import org.beachmark.io.internal.streams.BinaryFile;

/** What the end of a Parquet file says of its columns, and of where their values lie. */
record Footer(List<Field> fields, List<Group> groups) {
    private static final int TAIL_BYTES = 8;

    /** The pages of one column in one row group lie between two places. */
    record Chunk(long from, long to, CompressionCodec codec) {}

    /** A row group, from the file's row {@code first} to before {@code end}, counted from 0. */
    record Group(long first, long end, List<Chunk> chunks) {}

    static Footer of(BinaryFile file, String name) throws IOException {
        FooterParts parts = new FooterParts();
        Util.readFileMetaData(file.stream(start(file), file.size() - TAIL_BYTES), parts);
        return parts.footer(name);
    }

    private static long start(BinaryFile file) throws IOException {
        if (file.size() < TAIL_BYTES + ParquetReader.MARK.length()) {
            throw new Guard.Refusal(Messages.IT_IS_CUT_SHORT.text());
        }
        ByteBuffer tail = file.at(file.size() - TAIL_BYTES, TAIL_BYTES);
        int length = tail.getInt();
        String mark = StandardCharsets.ISO_8859_1.decode(tail).toString();
        if (mark.equals(ParquetReader.ENCRYPTED_MARK)) {
            throw new Guard.Refusal(Messages.IT_IS_ENCRYPTED.text());
        }
        if (!mark.equals(ParquetReader.MARK)) {
            throw new Guard.Refusal(Messages.IT_IS_CUT_SHORT.text());
        }
        Guard.require(length > 0 && length < file.size() - TAIL_BYTES);
        return file.size() - TAIL_BYTES - length;
    }

    long rows() {
        return groups.isEmpty() ? 0 : groups.get(groups.size() - 1).end();
    }
}
