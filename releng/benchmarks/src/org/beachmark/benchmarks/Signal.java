package org.beachmark.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A synthetic narrow-band record: x[i] = 1.6 x[i−1] − 0.8 x[i−2] + Gaussian noise. */
public final class Signal {
    private static final LocalDateTime START = LocalDateTime.of(2026, 1, 31, 0, 0);
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS");

    private final SplittableRandom noise;
    private double last;
    private double before;

    Signal(int channel) {
        noise = new SplittableRandom(1 + channel);
    }

    double next() {
        double sample = 1.6 * last - 0.8 * before + noise.nextGaussian();
        before = last;
        last = sample;
        return sample;
    }

    /** Writes FILE with ROWS rows at 100 Hz. Then may follow "seconds" or "stamps", and a number of channels. */
    public static void main(String[] arguments) throws IOException {
        long rows = Long.parseLong(arguments[1]);
        boolean stamps = arguments.length > 2 && arguments[2].equals("stamps");
        int channels = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
        List<Signal> signals =
                IntStream.range(0, channels).mapToObj(Signal::new).toList();
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
            out.write(stamps ? "time" : "time (s)");
            for (int i = 0; i < channels; i++) {
                out.write(",g" + i);
            }
            for (long row = 0; row < rows; row++) {
                out.write("\n" + (stamps ? STAMP.format(START.plusNanos(10_000_000 * row)) : fixed(row, 100)));
                for (Signal signal : signals) {
                    out.write("," + fixed(Math.round(1e4 * signal.next()), 10_000));
                }
            }
            out.write("\n");
        }
    }

    private static String fixed(long units, long perOne) {
        return (units < 0 ? "-" : "") + Math.abs(units) / perOne + "."
                + Long.toString(perOne + Math.abs(units) % perOne).substring(1);
    }
}
