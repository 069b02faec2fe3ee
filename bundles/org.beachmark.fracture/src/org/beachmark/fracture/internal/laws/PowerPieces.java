package org.beachmark.fracture.internal.laws;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.numerics.internal.Powers;

/** A law of straight pieces in log-log axes. The first goes down to the threshold, and the last has no end. */
record PowerPieces(List<Piece> pieces, double threshold) implements GrowthCurve {
    /** A difference of sums that is this much smaller than the sums has lost too many digits. */
    private static final double CANCELLED = 1e-5;

    /** da/dN = rate (ΔK/deltaK)^slope, for ΔK up to its end. */
    record Piece(double deltaK, double rate, double slope, double end) {
        double at(double other) {
            return rate * Powers.of(other / deltaK, slope);
        }
    }

    /** The lower of two power laws in SI units, the first being the steeper. */
    static PowerPieces twoStage(double steepC, double steepM, double c, double m, double threshold) {
        double knee = Math.pow(c / steepC, 1 / (steepM - m));
        return new PowerPieces(
                List.of(new Piece(1, steepC, steepM, knee), new Piece(1, c, m, Double.POSITIVE_INFINITY)), threshold);
    }

    @Override
    public double rate(double deltaK) {
        int i = 0;
        while (deltaK > pieces.get(i).end()) {
            i++;
        }
        return pieces.get(i).at(deltaK);
    }

    @Override
    public GrowthCurve withoutThreshold() {
        return new PowerPieces(pieces, 0);
    }

    /** Each piece takes the spectrum's sum between its ends. */
    @Override
    public DoubleUnaryOperator meanRate(Spectrum spectrum) {
        List<DoubleUnaryOperator> moments =
                pieces.stream().map(piece -> spectrum.moment(piece.slope())).toList();
        return k -> {
            double sum = 0;
            double gross = 0;
            double start = threshold;
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                if (piece.end() > start) {
                    double scale = piece.at(k);
                    double above = scale * moments.get(i).applyAsDouble(start / k);
                    double own = above - scale * moments.get(i).applyAsDouble(piece.end() / k);
                    gross += above;
                    sum += own;
                    start = piece.end();
                }
            }
            return sum >= CANCELLED * gross ? sum : spectrum.mean(range -> rate(k * range), threshold / k);
        };
    }
}
