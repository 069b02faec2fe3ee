package org.beachmark.io.internal.catman;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.Grouping;
import org.beachmark.io.internal.channels.LeftOut;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.channels.Timing;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.PackedReader;

/**
 * HBM catman's binary file, with the lowest byte first: a header, a header for each channel, and then all the values of
 * one channel after those of the other. The layout is as APReader documents it for version 5012.
 */
public final class CatmanBinReader extends PackedReader {
    private static final int FIRST_VERSION = 5010;
    private static final int RESERVED_TEXTS = 32;

    /** The version, and the place of the values, whose upper byte is zero unlike that of any text. */
    @Override
    public boolean isMarked(byte[] start) {
        if (start.length < Long.BYTES) {
            return false;
        }
        ByteBuffer head = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        return head.getShort(0) >= 5000 && head.getShort(0) < 5100 && head.get(5) == 0 && head.getInt(2) > 0;
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(file, name, context, in -> {
            Fields header = new Fields(in);
            int version = header.next(Short.BYTES).getShort();
            if (version < FIRST_VERSION) {
                throw new InputException(Messages.IS_OF_OLD_VERSION.text(name, version));
            }
            long valuesStart = header.next(Integer.BYTES).getInt();
            List<CatmanChannel> channels = channels(header, name);
            if (header.position() > valuesStart) {
                throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
            }
            return SignalGroup.table(groups(in, channels, valuesStart, name, context), in, file, name, context);
        });
    }

    private static List<CatmanChannel> channels(Fields header, String name) throws IOException {
        // A comment comes first.
        for (int i = 0; i <= RESERVED_TEXTS; i++) {
            header.text();
        }
        int count = Short.toUnsignedInt(header.next(Short.BYTES).getShort());
        Limits.checkColumns(count, name);
        // The longest length, the place of each channel's header, and a factor of reduction.
        header.skip(Integer.BYTES * (count + 2L));
        List<CatmanChannel> channels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            channels.add(CatmanChannel.read(header));
        }
        return channels;
    }

    private static List<SignalGroup> groups(
            BinaryFile in, List<CatmanChannel> channels, long valuesStart, String name, Context context)
            throws IOException {
        long promised =
                valuesStart + channels.stream().mapToLong(CatmanChannel::bytes).sum();
        boolean cutShort = promised > in.size();
        long end = cutShort ? in.writtenSize() : promised;
        if (cutShort) {
            context.warn(Messages.IS_CUT_SHORT.text(name, in.size(), promised));
        }
        Grouping grouping = new Grouping(name, Timing.BY_CLOCK);
        LeftOut leftOut = new LeftOut();
        long at = valuesStart;
        boolean lost = false;
        for (CatmanChannel channel : channels) {
            long whole = channel.wholeIn(end - at);
            lost |= !channel.numeric() && channel.length() > 0;
            if (whole > 0 && !lost) {
                grouping.add("", channel.signal(in, at, whole, name));
            } else if (channel.length() > 0) {
                leftOut.add(
                        channel.column().name(),
                        (lost ? Messages.IT_IS_OR_FOLLOWS_TEXT : Messages.IT_LIES_AFTER_CUT).text());
            }
            at += channel.bytes();
        }
        List<SignalGroup> groups = grouping.groups(cutShort);
        leftOut.report(groups, name, context);
        return groups;
    }
}
