package org.beachmark.traffic.internal.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A section of a simple or continuous beam of uniform stiffness, on rigid supports.
 *
 * @param spans in m
 * @param at the section's distance from the first support, in m
 */
public record Beam(List<Double> spans, double at, Effect effect) {
    /** Places that differ by less than this, in m, are one. */
    public static final double SAME_PLACE = 1e-6;

    /** What acts at the section. */
    public enum Effect {
        /** Sagging is positive; η is in kNm/kN. */
        MOMENT,
        /** Positive where the part to the left is pushed up; η is in kN/kN. */
        SHEAR
    }

    /** Copies the list. */
    public Beam {
        spans = List.copyOf(spans);
    }

    /** Where a support is, counted from 0. */
    public double support(int index) {
        double sum = 0;
        for (int i = 0; i < index; i++) {
            sum += spans.get(i);
        }
        return sum;
    }

    /** The sum of the spans. */
    public double length() {
        return support(spans.size());
    }

    /** The index of the span that holds the section; at a support, the one to its right if there is one. */
    public int span() {
        int span = 0;
        while (span < spans.size() - 1 && at >= support(span + 1)) {
            span++;
        }
        return span;
    }

    /** The inner support that is within that share of the section's own span, if one is. */
    public OptionalInt innerSupportWithin(double share) {
        int span = span();
        for (int support : new int[] {span, span + 1}) {
            if (support > 0
                    && support < spans.size()
                    && Math.abs(at - support(support)) <= share * spans.get(span) + SAME_PLACE) {
                return OptionalInt.of(support);
            }
        }
        return OptionalInt.empty();
    }

    /** The influence line: that of the section's own span as a simple one, plus that of the support moments. */
    public Line line() {
        int own = span();
        double[] y = supportWeights(own);
        List<Line.Piece> pieces = new ArrayList<>();
        for (int j = 0; j < spans.size(); j++) {
            double l = spans.get(j);
            // A load at s gives the three-moment equations −2Ls + 3s² − s³/L at the left support, −Ls + s³/L at the
            // right.
            Line.Piece piece = new Line.Piece(
                    support(j), support(j + 1), 0, -l * (2 * y[j] + y[j + 1]), 3 * y[j], (y[j + 1] - y[j]) / l);
            pieces.addAll(j == own ? withSimpleSpan(piece) : List.of(piece));
        }
        return new Line(pieces);
    }

    private List<Line.Piece> withSimpleSpan(Line.Piece span) {
        double l = span.to() - span.from();
        double section = Math.min(at, span.to());
        double c = section - span.from();
        Line.Piece left = span.between(span.from(), section);
        Line.Piece right = span.between(section, span.to());
        List<Line.Piece> both = effect == Effect.MOMENT
                ? List.of(plus(left, 0, (l - c) / l), plus(right, c * (l - c) / l, -c / l))
                : List.of(plus(left, 0, -1 / l), plus(right, 1 - c / l, -1 / l));
        return both.stream().filter(piece -> piece.to() > piece.from()).toList();
    }

    private static Line.Piece plus(Line.Piece piece, double start, double slope) {
        return new Line.Piece(piece.from(), piece.to(), piece.a() + start, piece.b() + slope, piece.c(), piece.d());
    }

    /**
     * The effect is w·M over the support moments M, and K M = r are the three-moment equations. K is symmetric, so the
     * effect is y·r with K y = w. Returns y for every support; it is 0 at the ends.
     */
    private double[] supportWeights(int own) {
        int inner = spans.size() - 1;
        double[] y = new double[inner + 2];
        if (inner == 0) {
            return y;
        }
        double l = spans.get(own);
        double c = at - support(own);
        double[] w = new double[inner + 2];
        w[own] = effect == Effect.MOMENT ? 1 - c / l : -1 / l;
        w[own + 1] = effect == Effect.MOMENT ? c / l : 1 / l;
        RealMatrix k = MatrixUtils.createRealMatrix(inner, inner);
        for (int i = 0; i < inner; i++) {
            k.setEntry(i, i, 2 * (spans.get(i) + spans.get(i + 1)));
            if (i > 0) {
                k.setEntry(i, i - 1, spans.get(i));
                k.setEntry(i - 1, i, spans.get(i));
            }
        }
        double[] solved = new LUDecomposition(k)
                .getSolver()
                .solve(new ArrayRealVector(w, 1, inner))
                .toArray();
        System.arraycopy(solved, 0, y, 1, inner);
        return y;
    }

    /** The mean of the two spans beside an inner support. */
    public double meanSpanAt(int support) {
        return (spans.get(support - 1) + spans.get(support)) / 2;
    }

    /** The section's own span, or on an inner support the mean of the two beside it. */
    public double ownSpan() {
        OptionalInt support = innerSupportWithin(0);
        return support.isPresent() ? meanSpanAt(support.getAsInt()) : spans.get(span());
    }
}
