package org.beachmark.io.internal.channels;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.beachmark.io.internal.instruments.SampleTable;

/** Channels of one length as the columns of a table. Only those that are asked for are read. */
final class SignalTable extends SampleTable {
    private static final int ALL_BUFFERS_BYTES = 1 << 24;
    private final List<Signal> signals;
    private final Closeable owner;
    private final long length;
    private final Samples[] samples;
    private long row;

    SignalTable(String name, List<Signal> signals, Closeable owner) {
        super(name, signals.stream().map(Signal::column).toList(), Messages.SAMPLE.text());
        this.signals = signals;
        this.owner = owner;
        length = signals.get(0).length();
        samples = new Samples[signals.size()];
        Arrays.setAll(samples, column -> (Samples) index -> {
            samples[column] =
                    signals.get(column).source().open(Math.max(Long.BYTES * 2, ALL_BUFFERS_BYTES / signals.size()));
            return samples[column].at(index);
        });
    }

    @Override
    public Sampling sampling(int column) {
        return signals.get(column).sampling();
    }

    @Override
    protected OptionalLong origin(int column) {
        return signals.get(column).origin();
    }

    @Override
    protected boolean advance() {
        if (row == length) {
            return false;
        }
        row++;
        return true;
    }

    @Override
    protected double value(int column) throws IOException {
        return samples[column].at(row - 1);
    }

    @Override
    protected long position() {
        return row;
    }

    @Override
    public double progress() {
        return (double) row / length;
    }

    @Override
    protected void release() throws IOException {
        owner.close();
    }
}
