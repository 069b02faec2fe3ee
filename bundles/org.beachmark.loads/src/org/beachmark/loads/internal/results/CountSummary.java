package org.beachmark.loads.internal.results;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.rainflow.CycleSink;

/** The running sums of one channel's count. None depends on the order of the cycles. */
public final class CountSummary implements CycleSink {
    public static final Parameter<Double> BIN_WIDTH = Parameter.of(
                    "bin-width",
                    Messages.BIN_WIDTH_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.BIN_WIDTH_HELP.text())
            .optional()
            .inGroup(Groups.COUNTING);
    public static final Parameter<Double> LIST_LIMIT = Parameter.of(
                    "list-limit",
                    Messages.LIST_LIMIT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1e6),
                    Messages.LIST_LIMIT_HELP.text())
            .withDefault("1000")
            .inGroup(Groups.COUNTING);
    public static final Parameter<Double> SLOPE = Parameter.of(
                    "slope",
                    Messages.SLOPE_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(30),
                    Messages.SLOPE_HELP.text())
            .withDefault("3");
    private final RangeHistogram histogram;
    private final Optional<CycleMatrix> matrix;
    private final double listLimit;
    private final Map<Cycle, Double> list =
            new TreeMap<>(Comparator.comparingDouble(Cycle::range).thenComparingDouble(Cycle::mean));
    private final PowerSum powers;
    private boolean listing = true;
    private double cycles;
    private double maxRange;

    /** A kind of cycle. */
    public record Cycle(double range, double mean) {}

    /**
     * The sums of some cycles, whose size does not grow with their number.
     *
     * @param list the range, mean and count of each kind in turn; empty if there are too many kinds
     */
    public record Part(
            double cycles,
            double maxRange,
            Map<Integer, BigDecimal> powers,
            RangeHistogram.Kept histogram,
            Optional<double[]> list) {}

    public CountSummary(Values values, boolean withMatrix) {
        histogram = new RangeHistogram(
                values.find(BIN_WIDTH).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        powers = new PowerSum(values.get(SLOPE));
        listLimit = values.get(LIST_LIMIT);
        matrix = withMatrix ? Optional.of(new CycleMatrix()) : Optional.empty();
    }

    @Override
    public void cycle(double range, double mean, double count, long place) {
        cycles += count;
        powers.add(range, count);
        if (range > maxRange) {
            maxRange = range;
        }
        if (!histogram.add(range, count)) {
            throw BIN_WIDTH.fault(
                    Messages.IS_TOO_NARROW_FOR_RANGE_OF_THERE.text(Numbers.text(range), RangeHistogram.MAX_BINS));
        }
        if (matrix.isPresent()) {
            matrix.get().cycle(range, mean, count, place);
        }
        if (listing) {
            list(new Cycle(range, mean + 0.0), count);
        }
    }

    private void list(Cycle cycle, double count) {
        list.merge(cycle, count, Double::sum);
        if (list.size() > listLimit) {
            listing = false;
            list.clear();
        }
    }

    /** Whether it can be filled in parts. The grid of the matrix follows the first cycle, so that cannot. */
    public boolean takesParts() {
        return matrix.isEmpty();
    }

    /** Whether it still keeps each kind of cycle. */
    public boolean isListing() {
        return listing;
    }

    /** Spares a part that work, since the whole has too many kinds already. */
    public CountSummary listing(boolean wanted) {
        listing = listing && wanted;
        return this;
    }

    public Part part() {
        double[] kinds = list.entrySet().stream()
                .flatMapToDouble(kind ->
                        DoubleStream.of(kind.getKey().range(), kind.getKey().mean(), kind.getValue()))
                .toArray();
        return new Part(
                cycles, maxRange, powers.exact(), histogram.kept(), listing ? Optional.of(kinds) : Optional.empty());
    }

    /** Adds the cycles of a summary that has the same values. */
    public void add(Part part) {
        cycles += part.cycles();
        maxRange = Math.max(maxRange, part.maxRange());
        powers.add(part.powers());
        histogram.add(part.histogram());
        if (part.list().isEmpty()) {
            listing = false;
            list.clear();
        }
        double[] kinds = part.list().orElse(new double[0]);
        for (int i = 0; i < kinds.length && listing; i += 3) {
            list(new Cycle(kinds[i], kinds[i + 1]), kinds[i + 2]);
        }
    }

    public double cycles() {
        return cycles;
    }

    public double maxRange() {
        return maxRange;
    }

    /** Σ n Δσ^m. */
    public PowerSum powers() {
        return powers;
    }

    public double equivalentRange() {
        return powers.equivalentRange(cycles);
    }

    public RangeHistogram.Bins bins() {
        return histogram.bins();
    }

    public List<CycleMatrix.Bin> matrix() {
        return matrix.map(CycleMatrix::bins).orElse(List.of());
    }

    /** Empty if there are too many kinds. */
    public Map<Cycle, Double> list() {
        return Collections.unmodifiableMap(list);
    }
}
