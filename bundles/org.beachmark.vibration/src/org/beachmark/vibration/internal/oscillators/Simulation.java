package org.beachmark.vibration.internal.oscillators;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;

/**
 * G·I by simulation under white noise, from independent runs.
 *
 * @param halfWidth of the 95 % confidence interval
 */
public record Simulation(double mean, double halfWidth, long excursions) {
    private static final int RUNS = 32;
    private static final int STEPS = 100;

    public static Simulation of(Excursions model, double periods, long seed, Progress progress) {
        double step = 2 * Math.PI / STEPS;
        // 2π S0 = 4 h σx², and the force of one step has the variance 2π S0/Δt.
        double noise = Math.sqrt(4 * model.h() / step) / model.r();
        long each = (long) Math.ceil(periods / RUNS);
        long settling = (long) Math.min(1e5, Math.ceil(1 / model.h()));
        AtomicInteger done = new AtomicInteger();
        List<double[]> runs = Blocks.map(RUNS, run -> {
            Draws draws = new Draws(seed, run);
            Hysteresis oscillator = new Hysteresis(model.h(), model.b(), step);
            double[] before = {0, 0};
            for (long period = -settling; period < each; period++) {
                progress.checkCancelled();
                before = period == 0 ? new double[] {oscillator.damage(), oscillator.excursions()} : before;
                for (int i = 0; i < STEPS; i++) {
                    oscillator.advance(noise * draws.normal());
                }
            }
            progress.progress((double) done.incrementAndGet() / RUNS);
            return new double[] {(oscillator.damage() - before[0]) / each, oscillator.excursions() - before[1]};
        });
        SummaryStatistics damage = new SummaryStatistics();
        runs.forEach(run -> damage.addValue(run[0]));
        double t = new TDistribution(null, RUNS - 1).inverseCumulativeProbability(0.975);
        return new Simulation(
                damage.getMean(),
                t * damage.getStandardDeviation() / Math.sqrt(RUNS),
                runs.stream().mapToLong(run -> (long) run[1]).sum());
    }
}
