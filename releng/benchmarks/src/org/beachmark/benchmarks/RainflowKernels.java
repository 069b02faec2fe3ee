package org.beachmark.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.beachmark.loads.internal.rainflow.RainflowCounter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The counter on 1e7 samples in memory, beside a naive one and one pass over the same array. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class RainflowKernels {
    private final double[] samples =
            DoubleStream.generate(new Signal(0)::next).limit(10_000_000).toArray();

    @Setup
    public void bothCountAlike() {
        if (Math.abs(count() / naiveCount() - 1) > 1e-9) {
            throw new IllegalStateException(count() + " is not " + naiveCount());
        }
    }

    /** Σ n Δσ³. */
    @Benchmark
    public double count() {
        double[] cubes = {0};
        RainflowCounter counter =
                new RainflowCounter((range, mean, count, place) -> cubes[0] += count * range * range * range);
        counter.add(samples, 0, samples.length);
        counter.finish(false);
        return cubes[0];
    }

    /** The same by ASTM E1049's three-point rule, as one would first write it. */
    @Benchmark
    public double naiveCount() {
        List<Double> stack = new ArrayList<>();
        double cubes = 0;
        for (int i = 0; i < samples.length; i++) {
            if (i == 0
                    || i == samples.length - 1
                    || (samples[i] - samples[i - 1]) * (samples[i + 1] - samples[i]) < 0) {
                stack.add(samples[i]);
                for (int n = stack.size(); n >= 3 && range(stack, n - 1) >= range(stack, n - 2); n = stack.size()) {
                    cubes += (n == 3 ? 0.5 : 1) * Math.pow(range(stack, n - 2), 3);
                    stack.subList(n - 3, n == 3 ? 1 : n - 1).clear();
                }
            }
        }
        for (int i = 1; i < stack.size(); i++) {
            cubes += 0.5 * Math.pow(range(stack, i), 3);
        }
        return cubes;
    }

    @Benchmark
    public long memoryPass() {
        long bits = 0;
        for (double sample : samples) {
            bits ^= Double.doubleToRawLongBits(sample);
        }
        return bits;
    }

    private static double range(List<Double> stack, int end) {
        return Math.abs(stack.get(end) - stack.get(end - 1));
    }
}
