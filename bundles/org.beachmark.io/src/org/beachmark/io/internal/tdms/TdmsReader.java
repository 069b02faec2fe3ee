package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.Grouping;
import org.beachmark.io.internal.channels.LeftOut;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.channels.Timing;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;

/** National Instruments' TDMS. The channels of a group that have the same length and time step make one table. */
public final class TdmsReader extends PackedReader {
    private static final Pattern CHANNEL_PATH = Pattern.compile("(/'((?:[^']++|'')*+)')/'((?:[^']++|'')*+)'");

    @Override
    public boolean isMarked(byte[] start) {
        return has(start, 0, "TDSm");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(file, name, context, in -> {
            TdmsIndex index = new TdmsIndex(in, context);
            if (index.cutShort && index.nodes.values().stream().allMatch(node -> node.length == 0)) {
                throw new IOException(Messages.IT_IS_CUT_SHORT_BEFORE_VALUES.text());
            }
            if (index.cutShort || index.leftOver > 0) {
                context.warn(Messages.WAS_NOT_WRITTEN_TO_ITS_END_BYTE.text(name, index.leftOver));
            }
            return SignalGroup.table(groups(in, index, name, context), in, file, name, context);
        });
    }

    private static List<SignalGroup> groups(BinaryFile in, TdmsIndex index, String name, Context context)
            throws IOException {
        Grouping grouping = new Grouping(name, Timing.BY_CLOCK_IN_FRONT);
        LeftOut leftOut = new LeftOut();
        for (Map.Entry<String, TdmsIndex.Node> entry : index.nodes.entrySet()) {
            context.checkCancelled();
            Matcher parts = CHANNEL_PATH.matcher(entry.getKey());
            if (!parts.matches() || entry.getValue().length == 0) {
                continue;
            }
            List<TdmsIndex.Node> owners = Stream.of("/", parts.group(1), entry.getKey())
                    .filter(index.nodes::containsKey)
                    .map(path -> index.nodes.getOrDefault(path, entry.getValue()))
                    .toList();
            String heading = parts.group(3).replace("''", "'");
            TdmsChannel channel;
            try {
                channel = new TdmsChannel(index, owners, heading, name);
            } catch (IOException e) {
                leftOut.add(heading, String.valueOf(e.getMessage()));
                continue;
            }
            grouping.add(parts.group(2).replace("''", "'"), channel.signal(in), channel.times());
        }
        List<SignalGroup> groups = grouping.groups(index.cutShort);
        leftOut.report(groups, name, context);
        return groups;
    }
}
