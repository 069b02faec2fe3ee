package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.loads.internal.densities.Welch;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.records.Channel;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.Trace;
import org.beachmark.loads.internal.spectra.LevelSpectrum;
import org.beachmark.loads.internal.spectral.SourceRecord;
import org.beachmark.loads.internal.spectral.State;

/** The power spectral density of a record. The same pass counts the record, as a check on the estimate. */
public final class PsdRecordLoading implements LoadingType, FileReading, FileReading.Drawable {
    private static final Parameter<Double> SAMPLE_RATE = Parameter.of(
                    "sample-rate",
                    Messages.SAMPLE_RATE_LABEL.text(),
                    PsdInputs.FREQUENCY,
                    Messages.SAMPLE_RATE_HELP.text())
            .optional();
    private static final Parameter<Double> SEGMENT = Parameter.of(
                    "segment", Messages.SEGMENT_LABEL.text(), Welch.LENGTH, Messages.SEGMENT_HELP.text())
            .optional()
            .inGroup(Groups.COUNTING);

    /** Below this α₂, noise is the likely cause. */
    private static final double NOISY = 0.2;

    /** A step may be so many times the mean one. */
    private static final double UNEVEN = 1.5;

    /** This share of the samples may be left out without a warning of the PSD. */
    private static final double FEW_LOST = 0.01;

    private final HistoryLoading history = new HistoryLoading();

    /** Hands the cleaned samples to the estimate, and watches their times. */
    private static final class Watch implements Trace {
        private final Welch welch;
        private long rows;
        private double last = Double.NaN;
        private double longestStep;

        Watch(Welch welch) {
            this.welch = welch;
        }

        @Override
        public void add(double value, long row, double time) {
            longestStep = rows == 0 ? 0 : Math.max(longestStep, (time - last) / (row - rows));
            last = time;
            rows = row;
        }

        @Override
        public boolean takesEvenSteps() {
            return true;
        }

        @Override
        public void counted(double[] samples, int from, int to) {
            welch.add(samples, from, to);
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        Stream<Parameter<?>> record =
                CountedRecord.parameters(CountedRecord.SIGNED_SCALE, SAMPLE_RATE, SEGMENT).stream()
                        .filter(parameter -> parameter != Channel.GATE);
        return Stream.concat(record, PsdInputs.PARAMETERS.stream()).toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.SPECTRAL_METHOD);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return PsdInputs.propose(role);
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return history.readingParameters();
    }

    @Override
    public void readFile(Context context) {
        Watch watch = new Watch(new Welch(OptionalInt.empty()));
        HistoryLoading.count(context, (range, mean, count, place) -> {}, Optional.of(watch));
    }

    @Override
    public List<Parameter<?>> drawingParameters() {
        return history.drawingParameters().stream()
                .filter(parameter -> parameter != Channel.GATE)
                .toList();
    }

    @Override
    public Optional<Stretch> draw(Context context) {
        return history.draw(context);
    }

    @Override
    public Stretch draw(Context context, Stretch whole, double from, double to) {
        return history.draw(context, whole, from, to);
    }

    @Override
    public StressCycles create(Context context) {
        Welch welch = new Welch(segment(context.values()));
        Watch watch = new Watch(welch);
        CycleList levels = new CycleList(CycleList.Kind.RANGES_AND_MEANS);
        CountedRecord record = HistoryLoading.count(context, levels, Optional.of(watch));
        if (!record.ordered()) {
            throw CountedRecord.FILE.fault(Messages.SAVED_COUNT_HAS_NO_PSD.text());
        }
        double step = step(record, watch, context);
        double lost = 1 - (double) record.samples() / watch.rows;
        if (lost > FEW_LOST) {
            context.warn(Messages.LOST_SAMPLES_DISTORT_PSD.text(Numbers.text(100 * lost, 3)));
        }
        PowerSpectrum psd = welch.finish(step, context::warn);
        if (context.values().find(PsdInputs.UPPER).isEmpty() && psd.bandwidth(2) < NOISY) {
            context.warn(Messages.RECORD_MAY_BE_NOISY.text(Numbers.text(psd.bandwidth(2), 2)));
        }
        context.step(new Step(
                Messages.WELCH_STEP.text(),
                Messages.WELCH_FORMULA.text(),
                Messages.WELCH_NUMBERS.fill(
                        welch.segments(),
                        welch.length(),
                        1 / step,
                        welch.mean(),
                        Math.sqrt(welch.variance()),
                        welch.kurtosis()),
                "Welch"));
        LevelSpectrum ranges = levels.map((range, mean) -> range);
        StressCycles count = new StressCycles(
                ranges,
                OptionalDouble.empty(),
                OptionalDouble.of(ranges.totalCycles() / (step * record.samples())),
                Optional.of(levels));
        return PsdInputs.cycles(
                List.of(new State(record.name(), psd, 1)),
                Optional.of(new SourceRecord(count, welch.mean())),
                Optional.empty(),
                context);
    }

    private static OptionalInt segment(Values values) {
        Optional<Integer> given = values.find(SEGMENT).map(Double::intValue);
        if (given.isPresent() && Integer.bitCount(given.get()) != 1) {
            throw SEGMENT.fault(Messages.SEGMENT_IS_NO_POWER.text(Integer.highestOneBit(given.get()), given.get()));
        }
        return given.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** The seconds between two samples. */
    private static double step(CountedRecord record, Watch watch, Context context) {
        Optional<Double> given = context.values().find(SAMPLE_RATE).map(rate -> 1 / rate);
        if (record.duration().isEmpty()) {
            return given.orElseThrow(() -> SAMPLE_RATE.fault(Messages.RECORD_HAS_NO_TIMES.text()));
        }
        double own = record.duration().getAsDouble() / watch.rows;
        if (given.isEmpty() && watch.longestStep > UNEVEN * own) {
            context.warn(Messages.STEPS_ARE_UNEVEN.fill(watch.longestStep, own));
        }
        given.filter(step -> Math.abs(step / own - 1) > 0.01)
                .ifPresent(step -> context.warn(Messages.SAMPLE_RATE_IS_REPLACED.fill(1 / own)));
        return given.orElse(own);
    }
}
