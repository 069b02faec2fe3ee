package org.beachmark.loads.internal.records;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Divisible;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.UnitColumns;

/** One file of a campaign on its way into the channels. */
public final class RecordFile {
    /** The rows by which the first file is judged. Those after it have the same columns, and may be thousands. */
    private static final int FIRST_ROWS = 128;

    private static final int LATER_ROWS = 16;
    private static final int ROWS_PER_REPORT = 4096;

    private final DataTable source;
    private final RowFilter filter;
    private final Survey table;
    private final Account account;
    private final Context context;
    private final UnitColumns units;
    private final List<Integer> clocks;
    private Optional<RecordClock> clock = Optional.empty();
    private long rows;

    /**
     * Where the rows go.
     *
     * @param columns one for each channel, as the factors are
     * @param before the times of the files before this one
     * @param named whether a place needs the file's name
     */
    record Target(List<Channel> channels, List<Integer> columns, double[] factors, TimeSpan before, boolean named) {}

    /**
     * What is known of a file, or of a piece of it, once the rows are read.
     *
     * @param start by its header
     */
    record Read(
            String name,
            long rows,
            List<DataTable.Omission> omissions,
            Optional<Instant> start,
            RecordClock.Reading clock) {
        TimeSpan times() {
            return clock.span();
        }

        /** With the next piece of the same file. */
        Read then(Read next) {
            if (next.rows() == 0) {
                return this;
            }
            List<DataTable.Omission> all =
                    Stream.concat(omissions.stream(), next.omissions().stream()).toList();
            return new Read(name, rows + next.rows(), all, start, clock.then(next.clock(), name));
        }
    }

    public RecordFile(DataTable file, boolean first, Context context, Consumer<String> doubts) {
        this.context = context;
        source = file;
        filter = new RowFilter(file, context);
        table = new Survey(filter, first ? FIRST_ROWS : LATER_ROWS);
        if (table.size() == 0) {
            throw CountedRecord.FILE.fault(Messages.HAS_NO_ROWS_OF_NUMBERS.text(table.name()));
        }
        account = new Account(table, context, doubts);
        units = new UnitColumns(table, account);
        clocks = TimeColumns.find(table, context.values());
    }

    public Survey table() {
        return table;
    }

    public Account account() {
        return account;
    }

    /** The columns to count, if this is the first file. */
    List<Integer> choose() {
        return ColumnChoice.first(table, clocks, account, context);
    }

    /** The columns to count, in a campaign whose files need not all have the same. */
    public List<Integer> chooseAmongPresent() {
        return ColumnChoice.present(table, clocks, account, context);
    }

    /** Once it is prepared. */
    public Optional<RecordClock> clock() {
        return clock;
    }

    /** Finds the clock of those columns. The doubts about them are told of the first file alone. */
    public void prepare(List<Integer> columns, boolean first) {
        clock = RecordClock.of(table, clocks, columns.get(0), account);
        if (first) {
            new RecordDoubts(table, filter, account, columns, clocks).check();
        }
    }

    /** Reads the rows of a piece into the channels. */
    Read read(FileTasks.Piece piece, Target target, DoubleConsumer progress) {
        stream(piece, target.columns(), block -> take(block, target), progress);
        return summary(target.columns().get(0));
    }

    /** Hands over a piece's rows of those columns and then of the clock, in bulk wherever they are plain. */
    public void stream(
            FileTasks.Piece piece, List<Integer> columns, Consumer<DataTable.Block> taker, DoubleConsumer progress) {
        DataTable.Wanted wanted =
                clock.map(used -> used.wanted(columns)).orElse(new DataTable.Wanted(columns, OptionalLong.empty()));
        double[][] row = new double[columns.size() + 1][1];
        DataTable.Block single = new DataTable.Block(row, 0, 1, index -> table.place());
        SteadyLabels labels = new SteadyLabels(table, account, columns);
        if (piece.of() > 1 && !narrow(piece, labels)) {
            return;
        }
        if (piece.index() > 0 && units.isEmpty()) {
            // A reading of the whole file would have come here in bulk, which words a missing time in its own way.
            table.nextBlock(wanted).ifPresent(block -> hand(block, taker));
        }
        long reported = 0;
        while (table.next()) {
            units.checkRow();
            labels.checkRow();
            for (int i = 0; i < columns.size(); i++) {
                row[i][0] = table.number(columns.get(i));
            }
            row[columns.size()][0] = clock.isPresent() ? clock.get().read() : 0;
            Optional<DataTable.Block> block = Optional.of(single);
            while (block.isPresent()) {
                hand(block.get(), taker);
                if (rows - reported >= ROWS_PER_REPORT) {
                    reported = rows;
                    progress.accept(table.progress());
                }
                boolean unwatched = labels.isEmpty() || rows > SteadyLabels.WATCHED_ROWS && block.get() == single;
                block = units.isEmpty() && unwatched ? table.nextBlock(wanted) : Optional.empty();
            }
        }
    }

    private void hand(DataTable.Block block, Consumer<DataTable.Block> taker) {
        context.checkCancelled();
        taker.accept(block);
        rows += block.to() - block.from();
    }

    /** Whether the piece has any rows. If rows must be judged by those before them, the first piece has them all. */
    private boolean narrow(FileTasks.Piece piece, SteadyLabels labels) {
        boolean independent = labels.isEmpty()
                && context.values().find(RowFilter.WHERE).isEmpty()
                && context.values().find(Channel.SPIKE).isEmpty()
                && clock.map(RecordClock::needsNoHistory).orElse(true);
        if (independent && source instanceof Divisible parts) {
            table.skipAhead();
            return parts.keepShare(piece.index(), piece.of());
        }
        return piece.index() == 0;
    }

    private void take(DataTable.Block block, Target target) {
        double[] times = clock.isPresent() ? clock.get().tick(block) : block.numbers()[0];
        IntFunction<String> place =
                target.named() ? index -> table.name() + " " + block.place().apply(index) : block.place();
        Channel.Rows taken = new Channel.Rows(
                table,
                block,
                place,
                times,
                clock.isPresent() ? clock.get().scale() : 0,
                clock.isPresent() ? clock.get().offsetAfter(target.before()) : 0);
        for (int i = 0; i < target.factors().length; i++) {
            target.channels().get(i).take(block.numbers()[i], target.factors()[i], taken);
        }
    }

    private Read summary(int column) {
        RecordClock.Reading times = clock.map(RecordClock::reading).orElse(RecordClock.Reading.NONE);
        return new Read(
                table.name(), rows, table.omissions(), table.sampling(column).start(), times);
    }
}
