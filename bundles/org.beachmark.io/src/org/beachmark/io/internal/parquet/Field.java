package org.beachmark.io.internal.parquet;

import java.util.Optional;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.text.DelimitedReader;

/** A column of a Parquet file: its heading, how its values are stored, and what they mean. */
record Field(DataTable.Column column, ColumnDescriptor stored, Decoding decoding) {
    static Field of(SchemaElement element, WriterNotes notes) {
        Optional<Long> ticks = Optional.ofNullable(notes.ticks().get(element.getName()));
        // An index of pandas that has no name has none in its CSV either.
        String heading = element.getName().matches("__index_level_\\d+__") ? "" : element.getName();
        DataTable.Column column = DelimitedReader.column(Limits.oneLine(heading).strip());
        if (ticks.isPresent()) {
            column = new DataTable.Column(column.name(), SampleTable.TIME.unit());
        } else if (column.unit().isEmpty()) {
            column = SampleTable.channel(column.name(), notes.units().getOrDefault(element.getName(), ""));
        }
        return new Field(column, stored(element), ticks.map(Decoding::duration).orElseGet(() -> Decoding.of(element)));
    }

    private static ColumnDescriptor stored(SchemaElement element) {
        boolean optional = element.getRepetition_type() == FieldRepetitionType.OPTIONAL;
        PrimitiveTypeName name =
                switch (element.getType()) {
                    case BYTE_ARRAY -> PrimitiveTypeName.BINARY;
                    default -> PrimitiveTypeName.valueOf(element.getType().name());
                };
        PrimitiveType type = new PrimitiveType(
                optional ? Repetition.OPTIONAL : Repetition.REQUIRED,
                name,
                element.getType_length(),
                element.getName());
        return new ColumnDescriptor(new String[] {element.getName()}, type, 0, optional ? 1 : 0);
    }
}
