package org.beachmark.fracture.internal.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.units.Dimension;

/**
 * A user's rates against ΔK and R. A curve is straight between its rows in log-log axes, and its first ΔK is its
 * threshold. Between two curves, log ΔK at the same rate is linear in R.
 */
public final class TabulatedLaw implements GrowthLaw {
    private static final Parameter<List<List<Double>>> RATES = Parameter.of(
            "rates",
            Messages.RATES_LABEL.text(),
            new TableType(List.of(
                    Parameter.of(
                            "R",
                            Messages.R_LABEL.text(),
                            NumberType.of(Dimension.NONE).atMost(0.99),
                            ""),
                    Parameter.of(
                            "delta-K",
                            Messages.DELTA_K_LABEL.text(),
                            NumberType.positive(Dimension.STRESS_INTENSITY),
                            ""),
                    Parameter.of(
                            "rate",
                            Messages.RATE_LABEL.text(),
                            NumberType.positive(Dimension.NONE).atMost(0.1),
                            ""))),
            Messages.RATES_HELP.text());

    /** In m/cycle. A threshold is measured at about 1e-10; a rule of thumb allows a few times that. */
    private static final double AT_THRESHOLD = 5e-10;

    /** ln ΔK against ln da/dN, at one R. */
    private record Curve(double ratio, double[] rates, double[] ranges) {
        /** Beyond its ends the curve goes straight on. */
        double rangeAt(double rate) {
            int i = 1;
            while (i < rates.length - 1 && rate > rates[i]) {
                i++;
            }
            return ranges[i - 1] + (rate - rates[i - 1]) * (ranges[i] - ranges[i - 1]) / (rates[i] - rates[i - 1]);
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RATES, Constants.C_FACTOR);
    }

    @Override
    public GrowthCurve create(Context context) {
        Map<Double, List<List<Double>>> rows = new TreeMap<>();
        context.values()
                .get(RATES)
                .forEach(row -> rows.computeIfAbsent(row.get(0) + 0.0, ratio -> new ArrayList<>())
                        .add(row));
        List<Curve> curves = rows.values().stream().map(TabulatedLaw::curve).toList();
        double factor = context.values().get(Constants.C_FACTOR);
        curves.stream()
                .filter(curve -> Math.exp(curve.rates()[0]) > AT_THRESHOLD)
                .findFirst()
                .ifPresent(curve -> context.warn(Messages.TABLE_STARTS_ABOVE_THRESHOLD.text(
                        Numbers.text(Math.exp(curve.rates()[0]), 3), Numbers.text(Math.exp(curve.ranges()[0]), 3))));
        Curve last = curves.get(curves.size() - 1);
        BiFunction<Double, Double, List<String>> limits = (deltaK, ratio) -> limits(curves, deltaK, ratio);
        DoubleFunction<GrowthCurve> atRatio = ratio -> at(curves, ratio, factor);
        GrowthCurve law = curves.size() == 1
                ? new Single(atRatio.apply(0), limits)
                : new RatioLaw(atRatio, atRatio.apply(0.5), Double.POSITIVE_INFINITY, limits);
        return Constants.explained(
                law,
                Messages.DA_DN_FROM_TABLE_STRAIGHT_IN_LOG.text(),
                () -> Messages.CURVE_S_FROM_R_TO_BEYOND_THEM.fill(
                        curves.size(), curves.get(0).ratio(), last.ratio()),
                "",
                context);
    }

    private static Curve curve(List<List<Double>> rows) {
        double ratio = rows.get(0).get(0);
        if (rows.size() < 2) {
            throw RATES.fault(Messages.HAS_ONE_ROW_FOR_R_GIVE_AT_LEAST.fill(ratio));
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).get(1) <= rows.get(i - 1).get(1)
                    || rows.get(i).get(2) <= rows.get(i - 1).get(2)) {
                throw RATES.fault(Messages.FOR_R_AND_RATE_MUST_BOTH_RISE.fill(
                        ratio, rows.get(i).get(1)));
            }
        }
        return new Curve(
                ratio,
                rows.stream().mapToDouble(row -> Math.log(row.get(2))).toArray(),
                rows.stream().mapToDouble(row -> Math.log(row.get(1))).toArray());
    }

    /** The index of the first curve at or above an R, or else of the last. */
    private static int above(List<Curve> curves, double ratio) {
        int i = 0;
        while (i < curves.size() - 1 && curves.get(i).ratio() < ratio) {
            i++;
        }
        return i;
    }

    private static GrowthCurve at(List<Curve> curves, double ratio, double factor) {
        int index = above(curves, ratio);
        Curve high = curves.get(index);
        Curve low = index == 0 || ratio >= high.ratio() ? high : curves.get(index - 1);
        double share = low == high ? 0 : (ratio - low.ratio()) / (high.ratio() - low.ratio());
        double[] rates = DoubleStream.concat(Arrays.stream(low.rates()), Arrays.stream(high.rates()))
                .sorted()
                .distinct()
                .toArray();
        double[] ranges = Arrays.stream(rates)
                .map(rate -> (1 - share) * low.rangeAt(rate) + share * high.rangeAt(rate))
                .toArray();
        List<PowerPieces.Piece> pieces = new ArrayList<>();
        for (int i = 1; i < rates.length; i++) {
            pieces.add(new PowerPieces.Piece(
                    Math.exp(ranges[i]),
                    factor * Math.exp(rates[i]),
                    (rates[i] - rates[i - 1]) / (ranges[i] - ranges[i - 1]),
                    i == rates.length - 1 ? Double.POSITIVE_INFINITY : Math.exp(ranges[i])));
        }
        return new PowerPieces(pieces, Math.exp((1 - share) * low.ranges()[0] + share * high.ranges()[0]));
    }

    private static List<String> limits(List<Curve> curves, double deltaK, double ratio) {
        List<String> warnings = new ArrayList<>();
        Curve curve = curves.get(above(curves, ratio));
        double end = Math.exp(curve.ranges()[curve.ranges().length - 1]);
        if (deltaK > end) {
            warnings.add(Messages.REACHES_MPA_M_AND_TABLE_OF_RATES.text(Numbers.text(deltaK, 3), Numbers.text(end, 3)));
        }
        if (ratio > curve.ratio() + 1e-9) {
            warnings.add(
                    Messages.R_REACHES_AND_TABLE_OF_RATES.text(Numbers.text(ratio, 3), Numbers.text(curve.ratio())));
        }
        return warnings;
    }

    /** A table of one R, which serves every cycle. */
    private record Single(GrowthCurve curve, BiFunction<Double, Double, List<String>> limits) implements GrowthCurve {
        @Override
        public double threshold() {
            return curve.threshold();
        }

        @Override
        public double rate(double deltaK) {
            return curve.rate(deltaK);
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return new Single(curve.withoutThreshold(), limits);
        }

        @Override
        public DoubleUnaryOperator meanRate(Spectrum spectrum) {
            return curve.meanRate(spectrum);
        }

        @Override
        public List<String> warnings(double highestDeltaK, double highestRatio) {
            return limits.apply(highestDeltaK, highestRatio);
        }
    }
}
