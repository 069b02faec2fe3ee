package org.beachmark.reliability;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Histories of {@link ClosedFormCrack}, one joint at a time, with a coin tossed at each inspection. A history that
 * differs from the log is thrown away, and only a measurement gives it a weight.
 *
 * @param past the year of the one entry of the log
 * @param event its word; empty for no log
 * @param rho the correlation of the normal scores of C and the stress
 */
record TossedHistories(
        boolean tied, boolean perfect, double repairSize, double interval, double past, String event, double rho) {
    static final double END = 40;
    static final double POD_SIZE = 3;
    static final double ERROR = 0.5;
    static final double MEASURED = 3;
    static final double MONITORED = 1.25;
    static final double MONITORING_ERROR = 0.1;
    static final double DISCOUNT = 0.04;

    /** Of a0, C and the stress factor, whose medians are 1 mm, 4e-12 and 1. */
    static final double[] SIGMAS = {0.4, 0.4, 0.15};

    /** The mean and its standard error for each of a failure, the repairs and the cost at 1, 10 and 100. */
    double[][] simulate(int count, Random random) {
        List<double[]> kept = Stream.generate(() -> new History(random).run())
                .limit(count)
                .filter(history -> history[3] > 0)
                .toList();
        double total = kept.stream().mapToDouble(history -> history[3]).sum();
        return IntStream.range(0, 3)
                .mapToObj(k -> {
                    double mean =
                            kept.stream().mapToDouble(one -> one[3] * one[k]).sum() / total;
                    double squares = kept.stream()
                            .mapToDouble(one -> Math.pow(one[3] * (one[k] - mean), 2))
                            .sum();
                    return new double[] {mean, Math.sqrt(squares) / total};
                })
                .toArray(double[][]::new);
    }

    private final class History {
        private final Random random;
        private final double score;
        private final double stress;
        private final double detectable;
        private ClosedFormCrack.Growth crack;
        private double start;

        History(Random random) {
            this.random = random;
            score = random.nextGaussian();
            stress = Math.exp(SIGMAS[2] * score);
            detectable = POD_SIZE * random.nextExponential();
            crack = fresh();
        }

        private ClosedFormCrack.Growth fresh() {
            double material = rho * score + Math.sqrt(1 - rho * rho) * random.nextGaussian();
            return ClosedFormCrack.Growth.of(
                    Math.exp(SIGMAS[0] * random.nextGaussian()), 4e-12 * Math.exp(SIGMAS[1] * material), stress);
        }

        private boolean finds(double year) {
            return crack.size(start, year) >= (tied ? detectable : POD_SIZE * random.nextExponential());
        }

        private double likelihood() {
            double found = finds(past) ? 1 : 0;
            return switch (event) {
                case "nothing" -> 1 - found;
                case "found", "repaired" -> found;
                case "measured" -> found * Math.exp(-Math.pow((MEASURED - crack.size(0, past)) / ERROR, 2) / 2);
                case "monitored" -> Math.exp(-Math.pow(Math.log(MONITORED / stress) / MONITORING_ERROR, 2) / 2);
                default -> 1;
            };
        }

        /** Whether it failed, its repairs, its cost and its weight. */
        double[] run() {
            double today = event.isEmpty() ? 0 : past;
            double weight = today > 0 && crack.end(0) <= today ? 0 : likelihood();
            if (event.startsWith("rep")) {
                crack = fresh();
                start = past;
            }
            double visited = List.of("", "monitored", "standing").contains(event) ? 0 : past;
            double repairs = 0;
            double cost = 0;
            for (double year = Math.max(today, visited + interval);
                    year < Math.min(END, crack.end(start));
                    year += interval) {
                boolean repaired = finds(year)
                        && (repairSize == 0 || crack.size(start, year) + ERROR * random.nextGaussian() >= repairSize);
                cost += (repaired ? 11 : 1) / Math.pow(1 + DISCOUNT, year - today);
                if (repaired) {
                    repairs++;
                    crack = perfect ? new ClosedFormCrack.Growth(Double.POSITIVE_INFINITY, 1) : fresh();
                    start = year;
                }
            }
            double failed = crack.end(start) <= END ? 1 : 0;
            cost += failed
                    * 100
                    / Math.pow(1 + DISCOUNT, Math.max(1, Math.ceil(Math.min(END, crack.end(start)) - today)));
            return new double[] {failed, repairs, cost, weight};
        }
    }
}
