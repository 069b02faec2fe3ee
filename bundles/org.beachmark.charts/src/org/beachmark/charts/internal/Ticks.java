package org.beachmark.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.beachmark.core.Numbers;

/** Where an axis is marked: at round numbers, and on a logarithmic axis at 1, 2 and 5 or at whole decades. */
public final class Ticks {
    private static final double LABEL_WIDTH = 62;
    private static final double LABEL_HEIGHT = 34;
    private static final double DIGIT_WIDTH = 9;

    private Ticks() {}

    /** A mark on an axis. A minor one has an empty label. */
    public record Tick(double value, String label) {}

    /** The marks between the ends of an axis that is about {@code length} points long, from low to high. */
    public static List<Tick> of(Frame.Scale scale, double length, boolean horizontal) {
        if (scale.logarithmic() && scale.high() >= 4 * scale.low()) {
            double labels = labels(length, horizontal);
            return decades(scale.low(), scale.high(), labels, isFine(scale.low(), scale.high(), labels));
        }
        // A logarithmic axis that is too short for decades has equal steps too, at their logarithmic places.
        double step = step(scale, length, horizontal);
        return LongStream.rangeClosed(
                        (long) Math.ceil(scale.low() / step - 1e-9), (long) Math.floor(scale.high() / step + 1e-9))
                .mapToObj(i -> new Tick(i * step, Numbers.exact(i * step)))
                .toList();
    }

    /** How many labels have room. */
    static double labels(double length, boolean horizontal) {
        return Math.max(2, length / (horizontal ? LABEL_WIDTH : LABEL_HEIGHT));
    }

    /** A round step between labels, which grow longer as the zoom grows deeper. */
    static double step(Frame.Scale scale, double length, boolean horizontal) {
        double span = scale.high() - scale.low();
        double digits = Math.log10(Math.max(Math.abs(scale.low()), Math.abs(scale.high())) / span);
        double room = horizontal ? Math.max(1.3 * LABEL_WIDTH, DIGIT_WIDTH * (digits + 7)) : LABEL_HEIGHT;
        return Numbers.roundStep(span / Math.max(2, length / room));
    }

    /** Whether there is room to label 2 and 5 in each decade. */
    static boolean isFine(double low, double high, double labels) {
        return 3 * Math.log10(high / low) <= labels && low > 1e-300 && high < 1e300;
    }

    static List<Tick> decades(double low, double high, double labels, boolean fine) {
        int decadeStep = (int) Math.max(1, Math.ceil((Math.log10(high) - Math.log10(low) - 1e-9) / labels));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(low)) - 1; exponent <= Math.log10(high) + 1; exponent++) {
            for (int digit = 1; digit <= (decadeStep == 1 ? 9 : 1); digit++) {
                double value = Double.parseDouble(digit + "e" + exponent);
                if (value >= low * (1 - 1e-9) && value * (1 - 1e-9) <= high) {
                    boolean labelled = digit == 1 ? exponent % decadeStep == 0 : fine && (digit == 2 || digit == 5);
                    ticks.add(new Tick(value, labelled ? label(digit, exponent, low, high) : ""));
                }
            }
        }
        return ticks;
    }

    /** One style for the whole axis: plain numbers, or exponents if its ends need them. */
    private static String label(int digit, int exponent, double low, double high) {
        String scientific = digit + "e" + exponent;
        return exponent == 0 || low >= 1e-4 && high <= 1e5 ? Numbers.exact(Double.parseDouble(scientific)) : scientific;
    }
}
