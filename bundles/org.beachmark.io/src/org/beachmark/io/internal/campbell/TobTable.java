package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.instruments.Toa5Reader;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Missing;

/** The records of a TOB file, with the columns that its conversion to TOA5 would have. */
abstract class TobTable extends SampleTable {
    static final Column STAMP = new Column("TIMESTAMP", "TS");

    final BinaryFile file;
    final Context context;
    private final List<TobField> fields;
    /** How many columns stand before those of the fields. */
    private final int leading;

    private final BitSet warned = new BitSet();
    private final List<Omission> omissions = new ArrayList<>();

    TobTable(BinaryFile file, String name, List<Column> leading, List<TobField> fields, Context context) {
        super(
                name,
                Stream.concat(leading.stream(), fields.stream().map(TobField::column))
                        .toList(),
                Messages.ROW.text());
        this.file = file;
        this.context = context;
        this.fields = fields;
        this.leading = leading.size();
    }

    /** The bytes that hold this row. */
    abstract ByteBuffer records();

    /** Where this row starts in them. */
    abstract int record();

    /** The second since 1970 from which time stamps count. */
    abstract long firstSecond();

    /** The value in a column that stands before the fields. */
    abstract double leadingValue(int column);

    /** Notes rows that would have followed this one. */
    final void omit(String why, long rows) {
        for (int i = 0; i < omissions.size(); i++) {
            Omission known = omissions.get(i);
            if (known.why().equals(why)) {
                omissions.set(i, new Omission(why, known.rows() + rows, known.first()));
                return;
            }
        }
        omissions.add(new Omission(why, rows, Messages.ROW.text() + " " + (position() + 1)));
    }

    @Override
    public final List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    @Override
    public final Sampling sampling(int column) {
        return column < leading
                ? Sampling.UNKNOWN
                : Toa5Reader.sampling(fields.get(column - leading).processing());
    }

    @Override
    protected final OptionalLong origin(int column) {
        boolean stamps =
                column < leading ? column == 0 : fields.get(column - leading).kind() == TobField.Kind.STAMP;
        return stamps ? OptionalLong.of(firstSecond()) : OptionalLong.empty();
    }

    @Override
    protected final double value(int column) {
        if (column < leading) {
            return leadingValue(column);
        }
        TobField field = fields.get(column - leading);
        double value = field.value(records(), record(), firstSecond());
        if (Double.isFinite(value)) {
            return value;
        }
        if (field.kind() == TobField.Kind.TEXT && !Missing.is(text(column))) {
            throw fault(Messages.IN_COLUMN_IS_NOT_NUMBER.text(Limits.quoted(text(column)), column + 1));
        }
        if (Double.isInfinite(value) && !warned.get(column)) {
            warned.set(column);
            context.warn(Toa5Reader.overRange(name(), field.column().name()));
        }
        return Double.NaN;
    }

    @Override
    public final String text(int column) {
        if (column < leading || origin(column).isPresent()) {
            return super.text(column);
        }
        TobField field = fields.get(column - leading);
        if (field.kind() == TobField.Kind.TEXT) {
            return field.text(records(), record());
        }
        return Double.isFinite(field.value(records(), record(), 0)) ? super.text(column) : "NAN";
    }

    @Override
    protected final void release() throws IOException {
        file.close();
    }
}
