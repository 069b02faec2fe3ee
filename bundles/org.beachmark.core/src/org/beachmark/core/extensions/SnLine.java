package org.beachmark.core.extensions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.InputException;

/**
 * An S-N line of straight pieces in log-log axes, from the highest ranges down. A range at or below the end of the
 * last piece does no damage.
 */
public record SnLine(List<Piece> pieces) {
    /** The line on which nothing fails. */
    public static final SnLine ENDLESS = new SnLine(List.of());

    /** N = cycles (range/Δσ)^slope, for Δσ above {@code end} and up to the end of the piece before. In MPa. */
    public record Piece(double slope, double range, double cycles, double end) {
        /**
         * Refuses NaN and negative values. The cycles may be infinite, and the range 0 for a loading without cycles.
         */
        public Piece {
            if (Double.isNaN(slope) || !(range >= 0 && cycles >= 0 && end >= 0)) {
                throw new InputException(Messages.PIECE_IS_NO_LINE.text(slope, range, cycles, end));
            }
        }

        /** N at a range, with the piece continued if need be. */
        public double cyclesAt(double other) {
            return cycles * Math.pow(range / other, slope);
        }

        /** The range at N, with the piece continued if need be. */
        public double rangeAt(double other) {
            return range * Math.pow(cycles / other, 1 / slope);
        }
    }

    /** Copies the list. */
    public SnLine {
        pieces = List.copyOf(pieces);
    }

    /** One slope through a point, down to zero. */
    public static SnLine through(double range, double cycles, double slope) {
        return new SnLine(List.of(new Piece(slope, range, cycles, 0)));
    }

    /** The lowest piece. */
    public Piece last() {
        return pieces.get(pieces.size() - 1);
    }

    /** The life at a range; infinite at or below the line's end. */
    public double cyclesAt(double range) {
        return pieces.stream()
                .filter(piece -> range > piece.end())
                .mapToDouble(piece -> piece.cyclesAt(range))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The range that lasts that many cycles; the line's end for any longer life. */
    public double rangeAt(double cycles) {
        return pieces.stream()
                .filter(piece -> piece.rangeAt(cycles) > piece.end())
                .mapToDouble(piece -> piece.rangeAt(cycles))
                .findFirst()
                .orElse(last().end());
    }

    /** This line cut off at a range, or its last piece continued down to it. */
    public SnLine endingAt(double range) {
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            boolean ends = piece.end() <= range || kept.size() == pieces.size() - 1;
            kept.add(ends ? new Piece(piece.slope(), piece.range(), piece.cycles(), range) : piece);
            if (ends) {
                break;
            }
        }
        return new SnLine(kept);
    }

    /** This line down to a range above zero, and on from there with another slope. */
    public SnLine bentAt(double range, double slope) {
        SnLine upper = endingAt(range);
        List<Piece> all = new ArrayList<>(upper.pieces);
        all.add(new Piece(slope, range, upper.last().cyclesAt(range), 0));
        return new SnLine(all);
    }

    /** This line with every range multiplied. */
    public SnLine scaled(double factor) {
        Bounds.aboveZero(Messages.FACTOR_ON_LINE, factor);
        return new SnLine(pieces.stream()
                .map(piece -> new Piece(piece.slope(), factor * piece.range(), piece.cycles(), factor * piece.end()))
                .toList());
    }

    /** The mean damage of one cycle of a spectrum, Σ p/N, as a function of a range: only higher ranges are summed. */
    public DoubleUnaryOperator damageAbove(Spectrum spectrum) {
        List<DoubleUnaryOperator> moments =
                pieces.stream().map(piece -> spectrum.moment(piece.slope())).toList();
        return floor -> {
            double sum = 0;
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                double higher = i == 0
                        ? 0
                        : moments.get(i)
                                .applyAsDouble(Math.max(floor, pieces.get(i - 1).end()));
                double own = moments.get(i).applyAsDouble(Math.max(floor, piece.end())) - higher;
                sum += Math.max(0, own) / Math.pow(piece.range(), piece.slope()) / piece.cycles();
            }
            return sum;
        };
    }
}
