package org.beachmark.loads.internal.densities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** Welch's estimate of a PSD: the mean periodogram of half-overlapping Hann segments. It streams, on one thread. */
public final class Welch {
    /** The lengths of a segment that are allowed, if they are powers of two. */
    public static final NumberType LENGTH =
            NumberType.of(Dimension.NONE).atLeast(16).atMost(1 << 20).whole();

    /** A length that is not given is chosen after so many samples, or at the end of a shorter record. */
    private static final int HELD = 1 << 19;

    /** A chosen length fits so often into those samples. */
    private static final int LENGTHS = 16;

    private static final int SHORTEST = 16;
    private static final int FEW_SEGMENTS = 8;
    private static final int PARTS = 4;

    // Judgements of when the estimate is not to be trusted.
    private static final double HIGH_KURTOSIS = 3.5;
    private static final double LOW_KURTOSIS = 2.5;
    private static final double DRIFT = 1.5;
    private static final double LOST_VARIANCE = 0.1;
    private static final double SHARE_OF_ONE_BIN = 1.0 / 3;

    /** Σ (x − first)^n, for n from 0 to 4. */
    private final double[] sums = new double[5];

    /** Of each segment in turn. */
    private final List<Double> variances = new ArrayList<>();

    private double first;
    private final double[] held;
    private int size;
    private double[] window = {};
    private double[] power = {};

    /** With segments of that many samples, or else of a length that suits the record. */
    public Welch(OptionalInt length) {
        held = new double[length.orElse(HELD)];
        length.ifPresent(this::begin);
    }

    private void begin(int length) {
        window = new double[length];
        Arrays.setAll(window, i -> (1 - Math.cos(2 * Math.PI * i / length)) / 2);
        power = new double[length / 2 + 1];
    }

    /** Takes the next samples. */
    public void add(double[] samples, int from, int to) {
        for (int i = from; i < to; i++) {
            first = sums[0] == 0 ? samples[i] : first;
            double term = 1;
            for (int n = 0; n < sums.length; n++) {
                sums[n] += term;
                term *= samples[i] - first;
            }
            held[size++] = samples[i];
            if (size == held.length) {
                drain();
            }
        }
    }

    private void drain() {
        if (window.length == 0) {
            begin(Math.max(SHORTEST, Integer.highestOneBit(size / LENGTHS)));
        }
        int start = 0;
        for (; start + window.length <= size; start += window.length / 2) {
            transform(start);
        }
        System.arraycopy(held, start, held, 0, size - start);
        size -= start;
    }

    private void transform(int start) {
        int length = window.length;
        double mean = Arrays.stream(held, start, start + length).sum() / length;
        double[][] parts = new double[2][length];
        double squares = 0;
        for (int i = 0; i < length; i++) {
            double centred = held[start + i] - mean;
            squares += centred * centred;
            parts[0][i] = window[i] * centred;
        }
        variances.add(squares / length);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < power.length; k++) {
            power[k] += parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k];
        }
    }

    /**
     * Ends the record, whose samples are so many seconds apart.
     *
     * @throws InputException if it is shorter than a segment, or never changes
     */
    public PowerSpectrum finish(double step, Consumer<String> warnings) {
        drain();
        if (variances.isEmpty()) {
            throw new InputException(Messages.RECORD_IS_TOO_SHORT.text((long) sums[0], length()));
        }
        // The bins at both ends are doubled too, since the line through the points gives them half a width.
        double factor = 2 * step / Arrays.stream(window).map(w -> w * w).sum() / segments();
        double width = 1 / (step * length());
        PowerSpectrum psd = new PointDensity(
                IntStream.range(0, power.length).mapToDouble(k -> k * width).toArray(),
                Arrays.stream(power).map(sum -> factor * sum).toArray(),
                false);
        if (!(psd.moment(0) > 0 && variance() > 0)) {
            throw new InputException(Messages.RECORD_NEVER_CHANGES.text());
        }
        checkProcess(warnings);
        checkBins(psd, width, warnings);
        return psd;
    }

    private void checkProcess(Consumer<String> warnings) {
        if (kurtosis() > HIGH_KURTOSIS || kurtosis() < LOW_KURTOSIS) {
            warnings.accept((kurtosis() > HIGH_KURTOSIS ? Messages.KURTOSIS_IS_HIGH : Messages.KURTOSIS_IS_LOW)
                    .text(Numbers.text(kurtosis(), 3)));
        }
        if (segments() < FEW_SEGMENTS) {
            warnings.accept(Messages.SEGMENTS_ARE_FEW.text(segments()));
            return;
        }
        double[] deviations = IntStream.range(0, PARTS)
                .mapToObj(part -> variances.subList(part * segments() / PARTS, (part + 1) * segments() / PARTS))
                .mapToDouble(part ->
                        Math.sqrt(part.stream().mapToDouble(Double::doubleValue).sum() / part.size()))
                .sorted()
                .toArray();
        if (deviations[PARTS - 1] > DRIFT * deviations[0]) {
            warnings.accept(Messages.VARIANCE_DRIFTS.text(
                    Numbers.text(deviations[0], 3), Numbers.text(deviations[PARTS - 1], 3)));
        }
    }

    private void checkBins(PowerSpectrum psd, double width, Consumer<String> warnings) {
        if (Math.abs(psd.moment(0) / variance() - 1) > LOST_VARIANCE) {
            warnings.accept(Messages.VARIANCES_DIFFER.text(Numbers.text(100 * psd.moment(0) / variance(), 3)));
        }
        if (Arrays.stream(power).max().orElseThrow()
                > SHARE_OF_ONE_BIN * Arrays.stream(power).sum()) {
            warnings.accept(Messages.BINS_ARE_COARSE.text(Numbers.text(width, 3)));
        }
    }

    /** The samples in a segment. */
    public int length() {
        return window.length;
    }

    /** How many segments were averaged. */
    public int segments() {
        return variances.size();
    }

    /** Of all the samples. */
    public double mean() {
        return first + sums[1] / sums[0];
    }

    /** Of all the samples. */
    public double variance() {
        double shift = sums[1] / sums[0];
        return sums[2] / sums[0] - shift * shift;
    }

    /** Of all the samples; 3 for a Gaussian record. */
    public double kurtosis() {
        double shift = sums[1] / sums[0];
        double fourth =
                (sums[4] - 4 * shift * sums[3] + 6 * shift * shift * sums[2]) / sums[0] - 3 * Math.pow(shift, 4);
        return fourth / (variance() * variance());
    }
}
