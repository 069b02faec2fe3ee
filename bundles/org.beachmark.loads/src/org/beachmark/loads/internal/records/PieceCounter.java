package org.beachmark.loads.internal.records;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.io.internal.tables.Divisible;
import org.beachmark.io.internal.tables.FileSeries;
import org.beachmark.loads.internal.results.CountSummary;

/**
 * Counts a later file of a campaign, or some row groups of one, on any thread or machine. It gives nothing for
 * a file that must be read in its turn, as a saved count must.
 *
 * @param named whether a place needs the file's name
 * @param listing for each gauge, whether each kind of cycle is wanted
 */
record PieceCounter(Gauges gauges, boolean named, List<Boolean> listing)
        implements FileTasks.Task<Optional<PieceCounter.Count>> {
    /** What the piece adds to the campaign, and to each of its channels. */
    record Count(RecordFile.Read file, List<Channel.Part> channels) {}

    /** The pieces of a file. */
    static List<FileTasks.Piece> piecesOf(FileSeries files, String name) {
        int shares = Divisible.sharesOf(files.path(name));
        return IntStream.range(0, shares)
                .mapToObj(share -> new FileTasks.Piece(name, share, shares))
                .toList();
    }

    @Override
    public Optional<Count> run(FileTasks.Piece piece, Context context) {
        try (DataTable all = context.open(CountedRecord.FILE)) {
            FileSeries files = FileSeries.of(all);
            if (SavedCount.isOne(files.path(piece.name()))) {
                return Optional.empty();
            }
            try (DataTable table = files.open(piece.name())) {
                return count(piece, new RecordFile(table, false, context, doubt -> {}), context);
            }
        } catch (IOException e) {
            throw Campaign.unreadable(piece.name(), e);
        }
    }

    private Optional<Count> count(FileTasks.Piece piece, RecordFile file, Context context) {
        List<Channel> channels = IntStream.range(0, gauges.columns().size())
                .mapToObj(i -> new Channel(
                        gauges.columns().get(i),
                        gauges.scalings().get(i),
                        context.values(),
                        new CountSummary(context.values(), false).listing(listing.get(i)),
                        Optional.empty()))
                .toList();
        channels.forEach(Channel::startMidway);
        RecordFile.Target target = gauges.target(file.table(), channels, TimeSpan.NONE, named, context);
        file.prepare(target.columns(), false);
        RecordFile.Read read = file.read(piece, target, share -> {});
        if (!channels.stream().allMatch(Channel::hasPart)) {
            return Optional.empty();
        }
        return Optional.of(new Count(read, channels.stream().map(Channel::part).toList()));
    }
}
