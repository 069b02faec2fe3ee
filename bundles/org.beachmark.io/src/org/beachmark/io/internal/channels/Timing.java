package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;

/** Where a format's tables take their times from: the step in the header, or a channel of times. */
public enum Timing {
    /** The step, always. */
    BY_STEP,
    /** A channel of times if there is one. */
    BY_CLOCK,
    /** The same, but a table with a step always has its times in a first column of its own. */
    BY_CLOCK_IN_FRONT;

    private static final double TOLERANCE = 0.005;
    /** The seconds in the units that a clock without one may be in. */
    private static final double[] USUAL_UNITS = {1, 1e-3, 1e-6, 1e-9, 60, 3600, 86_400};

    /**
     * The columns of a table. A channel keeps its step only where the step is what times it.
     *
     * @param clocks those of the members that hold times
     * @param times by the header's step, if it gives one
     */
    List<Signal> timed(List<Signal> members, List<Signal> clocks, Signal times, String name) throws IOException {
        double step = times.sampling().step().orElse(0);
        if (step == 0) {
            return members;
        }
        if (clocks.isEmpty()) {
            return after(times, members);
        }
        Optional<Signal> odd = Optional.empty();
        for (Signal clock : clocks) {
            odd = odd.isEmpty() && !agrees(clock, step) ? Optional.of(clock) : odd;
        }
        if (odd.isEmpty()) {
            boolean own = this == BY_CLOCK && Clocks.seconds(clocks.get(0)).isPresent();
            return own ? stepless(members) : after(times, members);
        }
        Signal clock = odd.get();
        double unit = Clocks.seconds(clock).orElse(1);
        // A step of 1 is what a writer leaves if nobody sets it.
        boolean trusted = Clocks.seconds(clock).isPresent() || step == 1;
        String heading = Limits.quoted(clock.column().name());
        List<String> remark =
                List.of((trusted ? Messages.STEPS_DIFFER_CHANNEL_IS_USED : Messages.STEPS_DIFFER_HEADER_IS_USED)
                        .text(name, Numbers.text(step), heading, Numbers.text(clock.meanStep() * unit)));
        if (!trusted) {
            return after(times.remarking(remark), members);
        }
        Signal own = Signal.of(SampleTable.TIME, clock.length(), clock.source().map(time -> time * unit));
        List<Signal> columns = new ArrayList<>(this == BY_CLOCK ? stepless(members) : after(own, stepless(members)));
        columns.set(0, columns.get(0).remarking(remark));
        return columns;
    }

    private static boolean agrees(Signal clock, double step) throws IOException {
        double ratio = clock.meanStep() / step;
        OptionalDouble stated = Clocks.seconds(clock);
        DoubleStream units =
                stated.isPresent() || step == 1 ? DoubleStream.of(stated.orElse(1)) : Arrays.stream(USUAL_UNITS);
        return units.anyMatch(unit -> Math.abs(ratio * unit - 1) < TOLERANCE);
    }

    private static List<Signal> stepless(List<Signal> signals) {
        return signals.stream()
                .map(signal -> signal.sampled(0, signal.sampling().start()))
                .toList();
    }

    private static List<Signal> after(Signal first, List<Signal> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }
}
