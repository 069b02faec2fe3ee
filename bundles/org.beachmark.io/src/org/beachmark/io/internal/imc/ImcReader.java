package org.beachmark.io.internal.imc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.Grouping;
import org.beachmark.io.internal.channels.LeftOut;
import org.beachmark.io.internal.channels.Signal;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.channels.Timing;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;
import org.beachmark.io.internal.streams.TimeUnits;

/**
 * imc's .raw and .dat in format 2, as IMCtermite and ImcFamosFile document it. Channels of the same length and step
 * make one table, and so does each channel that has times of its own.
 */
public final class ImcReader extends PackedReader {
    private static final int EVEN_STEPS = 1;
    private static final int OWN_TIMES = 2;

    @Override
    public boolean isMarked(byte[] start) {
        return has(start, 0, "|CF,") && start.length > 5 && Character.isDigit(start[4]) && start[5] == ',';
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(file, name, context, in -> {
            if (!has(in.upTo(0, 10).array(), 0, "|CF,2,1,1;")) {
                throw new InputException(Messages.IS_NOT_IN_FORMAT_TWO.text(name));
            }
            ImcIndex index = new ImcIndex(in, context);
            if (index.cutShort) {
                context.warn(Messages.IS_CUT_SHORT.text(name));
            }
            return SignalGroup.table(groups(in, index, name, context), in, file, name, context);
        });
    }

    private static List<SignalGroup> groups(BinaryFile in, ImcIndex index, String name, Context context)
            throws IOException {
        Grouping even = new Grouping(name, Timing.BY_STEP);
        List<SignalGroup> uneven = new ArrayList<>();
        LeftOut leftOut = new LeftOut();
        for (ImcIndex.Field field : index.fields) {
            for (ImcComponent component : field.components()) {
                try {
                    if (field.kind() == EVEN_STEPS && field.dimensions() == 1) {
                        even.add("", component.signal(in, index));
                    } else if (!component.abscissa) {
                        uneven.add(withTimes(field, component.signal(in, index), in, index));
                    }
                } catch (IOException e) {
                    leftOut.add(component.name, String.valueOf(e.getMessage()));
                }
            }
        }
        List<SignalGroup> groups = Stream.concat(even.groups(index.cutShort).stream(), uneven.stream())
                .toList();
        leftOut.report(groups, name, context);
        return groups;
    }

    private static SignalGroup withTimes(ImcIndex.Field field, Signal values, BinaryFile in, ImcIndex index)
            throws IOException {
        Signal x = field.components().stream()
                .filter(component -> component.abscissa && field.kind() == OWN_TIMES)
                .findFirst()
                .orElseThrow(() -> new IOException(Messages.IT_IS_NO_TIME_HISTORY.text()))
                .signal(in, index);
        if (x.length() != values.length() && !index.cutShort) {
            throw new IOException(Messages.ITS_TIMES_DIFFER_IN_NUMBER.text());
        }
        double seconds = TimeUnits.seconds(x.column().unit())
                .orElseThrow(() -> new IOException(Messages.IT_IS_NO_TIME_HISTORY.text()));
        long length = Math.min(x.length(), values.length());
        List<Signal> columns = List.of(
                Signal.of(SampleTable.TIME, length, x.source().map(time -> time * seconds)),
                Signal.of(values.column(), length, values.source()));
        return new SignalGroup(values.column().name(), columns, true);
    }
}
