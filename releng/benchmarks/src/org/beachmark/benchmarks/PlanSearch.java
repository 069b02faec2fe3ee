package org.beachmark.benchmarks;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Runner;

/**
 * The search for the best of 40 intervals in a running program, as the workbench makes it. For the samples in its
 * argument it prints the median seconds, the mean cost, and the scatter of that cost between seeds.
 */
public final class PlanSearch {
    private static final int SEEDS = 60;

    private PlanSearch() {}

    public static void main(String[] arguments) {
        Calculation life = Calculation.of("crack-growth-life")
                .set("a0", 0.15)
                .set("af", 20)
                .with(Role.GEOMETRY, "constant")
                .set("geometry.Y", 1.12)
                .with(Role.GROWTH_LAW, "paris")
                .set("growthLaw.C", 2.5e-13)
                .set("growthLaw.C-units", "N-mm")
                .with(Role.LOADING, "constant")
                .set("loading.range", 25)
                .set("loading.cycle-rate", "1e6/year");
        RandomInputs plan = RandomInputs.of(life, "inspection-plan")
                .random("a0", "lognormal(0.15, 66%)")
                .random("growthLaw.C", "lognormal(2.5e-13, 50%)")
                .random("stress-factor", "lognormal(1, 20%)")
                .set("years", "40")
                .set("pod-size", "2")
                .set("schedule", "best-interval")
                .set("inspection-cost", "1")
                .set("repair-cost", "20")
                .set("failure-cost", "2000")
                .set("discount", "3%")
                .set("samples", arguments[0]);
        Runner runner = Runner.onClassPath();
        DescriptiveStatistics seconds = new DescriptiveStatistics();
        DescriptiveStatistics costs = new DescriptiveStatistics();
        IntStream.range(0, SEEDS).forEach(seed -> {
            long start = System.nanoTime();
            costs.addValue(runner.run(plan.set("seed", Integer.toString(seed)))
                    .value("expectedCost")
                    .orElseThrow()
                    .number());
            seconds.addValue((System.nanoTime() - start) / 1e9);
        });
        System.out.println(seconds.getPercentile(50) + " " + costs.getMean() + " " + costs.getStandardDeviation());
    }
}
