package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.EncryptionAlgorithm;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.beachmark.io.internal.streams.Limits;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Takes a footer as the library decodes it. It keeps little of each row group, since a file may have thousands, each
 * with statistics of every column.
 */
final class FooterParts extends Util.FileMetaDataConsumer {
    private final List<SchemaElement> schema = new ArrayList<>();
    private final List<Footer.Group> groups = new ArrayList<>();
    private final Map<String, String> notes = new HashMap<>();
    private long statedRows;
    private long rows;
    private boolean sound = true;
    private boolean encrypted;

    @Override
    public void setVersion(int version) {}

    @Override
    @NonNullByDefault({})
    public void setCreatedBy(String writer) {}

    @Override
    @NonNullByDefault({})
    public void setSchema(List<SchemaElement> elements) {
        schema.addAll(elements);
    }

    @Override
    @NonNullByDefault({})
    public void setFooterSigningKeyMetadata(byte[] key) {}

    @Override
    public void setNumRows(long count) {
        statedRows = count;
    }

    @Override
    @NonNullByDefault({})
    public void addKeyValueMetaData(KeyValue note) {
        notes.put(note.getKey(), Objects.toString(note.getValue(), ""));
    }

    @Override
    @NonNullByDefault({})
    public void setEncryptionAlgorithm(EncryptionAlgorithm algorithm) {
        encrypted = true;
    }

    @Override
    @NonNullByDefault({})
    public void addRowGroup(RowGroup group) {
        long length = group.getNum_rows();
        boolean here = group.getColumns().stream()
                .allMatch(chunk -> chunk.isSetMeta_data()
                        && !chunk.isSetFile_path()
                        && chunk.getMeta_data().getNum_values() == length);
        sound = sound && here && length >= 0;
        if (sound && length > 0) {
            groups.add(new Footer.Group(
                    rows,
                    Math.addExact(rows, length),
                    group.getColumns().stream().map(FooterParts::chunk).toList()));
            rows += length;
        }
    }

    private static Footer.Chunk chunk(ColumnChunk chunk) {
        ColumnMetaData data = chunk.getMeta_data();
        long dictionary = data.getDictionary_page_offset();
        long from = dictionary > 0 ? Math.min(dictionary, data.getData_page_offset()) : data.getData_page_offset();
        return new Footer.Chunk(from, from + data.getTotal_compressed_size(), data.getCodec());
    }

    /** Once all is decoded. */
    Footer footer(String name) throws IOException {
        if (encrypted) {
            throw new Guard.Refusal(Messages.IT_IS_ENCRYPTED.text());
        }
        List<SchemaElement> columns = schema.subList(1, schema.size());
        Limits.checkColumns(columns.size(), name);
        for (SchemaElement column : columns) {
            if (!column.isSetType() || column.getRepetition_type() == FieldRepetitionType.REPEATED) {
                throw new Guard.Refusal(Messages.COLUMN_IS_NESTED.text(Limits.quoted(column.getName())));
            }
        }
        Guard.require(sound
                && !columns.isEmpty()
                && rows == statedRows
                && groups.stream().allMatch(group -> group.chunks().size() == columns.size()));
        WriterNotes written = WriterNotes.of(notes);
        return new Footer(
                columns.stream().map(column -> Field.of(column, written)).toList(), List.copyOf(groups));
    }
}
