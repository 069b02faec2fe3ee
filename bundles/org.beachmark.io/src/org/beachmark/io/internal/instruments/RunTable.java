package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.io.internal.text.TextFile;

/** One channel at a fixed step, whose values follow a header in a run. */
final class RunTable extends SampleTable {
    private final TextFile text;
    private final NumberRun run;
    private final double step;
    private final long promised;
    private final DoubleUnaryOperator scale;
    private long count;
    private double value;

    /** Takes over a text that stands before its first value. */
    RunTable(TextFile text, Column channel, double step, long promised, DoubleUnaryOperator scale) {
        super(text.name(), List.of(TIME, channel), Messages.LINE.text());
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException(Messages.IS_DAMAGED_ITS_HEADER_GIVES_NO.text(text.name()));
        }
        this.text = text;
        this.run = NumberRun.of(text.lines());
        this.step = step;
        this.promised = promised;
        this.scale = scale;
    }

    @Override
    public Sampling sampling(int column) {
        return atStep(step);
    }

    @Override
    protected boolean advance() throws IOException {
        value = run.next();
        if (Double.isNaN(value) ? count < promised : count == promised) {
            throw fault(
                    count < promised
                            ? Messages.HEADER_PROMISES_VALUES_BUT_FILE.text(promised, count)
                            : Messages.HEADER_PROMISES_VALUES_BUT_FILE_HAS_MORE.text(promised));
        }
        count += Double.isNaN(value) ? 0 : 1;
        return !Double.isNaN(value);
    }

    @Override
    protected double value(int column) {
        return column == 0 ? (count - 1) * step : scale.applyAsDouble(value);
    }

    @Override
    protected long position() {
        return text.lines().number();
    }

    @Override
    public double progress() {
        return text.progress().getAsDouble();
    }

    @Override
    protected void release() {
        text.lines().close();
    }
}
