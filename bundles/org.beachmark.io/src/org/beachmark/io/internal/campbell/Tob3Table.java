package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.BinaryFile;

/** TOB3: the records of the valid frames, from the oldest on. */
final class Tob3Table extends TobTable {
    private final Tob3Frames frames;
    private final int recordBytes;
    private final long oldest;
    private final Deque<Tob3Frames.Run> waiting = new ArrayDeque<>();
    private Tob3Frames.Run run = new Tob3Frames.Run(0, 0, 0, 0, 0);
    private int inRun;
    private long framesRead;
    /** The frames since the last good one. */
    private long passed;

    private long firstSecond;
    private long row;
    private boolean ended;

    Tob3Table(BinaryFile file, TobHeader header, String name, Context context) throws IOException {
        super(file, name, List.of(STAMP, new Column("RECORD", "RN")), header.fields(), context);
        frames = new Tob3Frames(file, header);
        recordBytes = header.recordBytes();
        oldest = frames.oldest(context);
    }

    @Override
    protected boolean advance() throws IOException {
        if (inRun + 1 < run.rows()) {
            inRun++;
            row++;
            return true;
        }
        while (waiting.isEmpty() && framesRead < frames.count()) {
            context.checkCancelled();
            take(frames.read((oldest + framesRead++) % frames.count()));
        }
        if (waiting.isEmpty()) {
            finish();
            return false;
        }
        Tob3Frames.Run next = waiting.remove();
        if (row == 0) {
            firstSecond = next.second();
        } else if (skippedBefore(next) > 0) {
            omit(Messages.RECORDS_THAT_ARE_DAMAGED_OR_MISSING.text(), skippedBefore(next));
        }
        run = next;
        inRun = 0;
        row++;
        return true;
    }

    private long skippedBefore(Tob3Frames.Run next) {
        return next.number() - run.number() - run.rows();
    }

    /** After bad frames, one that bears the stamp by chance or from an older file is known by its record's number. */
    private void take(Optional<List<Tob3Frames.Run>> frame) {
        List<Tob3Frames.Run> runs = frame.orElse(List.of());
        if (runs.isEmpty()) {
            passed += frame.isEmpty() ? 1 : 0;
            return;
        }
        long skipped = skippedBefore(runs.get(0));
        if (row > 0 && passed > 0 && (skipped < 0 || skipped > (passed + 1) * frames.capacity())) {
            omit(
                    Messages.RECORDS_THAT_ARE_OUT_OF_SEQUENCE.text(),
                    runs.stream().mapToLong(Tob3Frames.Run::rows).sum());
            passed++;
            return;
        }
        if (row == 0 && passed > 0) {
            context.warn(Messages.OPENS_WITH_DAMAGED_FRAMES.text(name(), passed));
        }
        passed = 0;
        waiting.addAll(runs);
    }

    private void finish() {
        if (ended) {
            return;
        }
        ended = true;
        // Without its footer a frame cannot be told from room that was never written.
        if (frames.rest() > 0 && passed == 0) {
            context.warn(Messages.IS_CUT_SHORT_IN_FRAME.text(name(), frames.rest()));
        }
        for (Omission omission : omissions()) {
            context.warn(Messages.ARE_LEFT_OUT.text(name(), omission.rows(), omission.why(), omission.first()));
        }
    }

    @Override
    ByteBuffer records() {
        return frames.buffer();
    }

    @Override
    int record() {
        return run.at() + inRun * recordBytes;
    }

    @Override
    long firstSecond() {
        return firstSecond;
    }

    @Override
    double leadingValue(int column) {
        return column == 0
                ? run.second() - firstSecond + run.fraction() + inRun * frames.interval()
                : run.number() + inRun;
    }

    @Override
    protected long position() {
        return row;
    }

    @Override
    public double progress() {
        return (double) framesRead / Math.max(1, frames.count());
    }
}
