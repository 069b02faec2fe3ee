package org.beachmark.traffic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.numerics.internal.Roots;

/** The lengths of a line on which it has one sign, with the ordinates there as positive numbers. Immutable. */
public final class Adverse {
    /** Ordinates below this share of the peak are rounding, and have no sign. */
    private static final double NOISE = 1e-9;

    /** A stretch between two zeros. */
    public record Lobe(double from, double to, double peak) {
        /** Its length. */
        public double base() {
            return to - from;
        }
    }

    private final Line line;
    /** The area before each piece. */
    private final double[] areas;

    /** Of the parts with the sign of that number. */
    public Adverse(Line whole, double sign) {
        List<Line.Piece> pieces = new ArrayList<>();
        for (Line.Piece piece : whole.scaled(Math.signum(sign)).pieces()) {
            double[] cuts = cuts(piece);
            for (int i = 1; i < cuts.length; i++) {
                boolean adverse = piece.at((cuts[i - 1] + cuts[i]) / 2) > NOISE * whole.peak();
                pieces.add(
                        adverse
                                ? piece.between(cuts[i - 1], cuts[i])
                                : new Line.Piece(cuts[i - 1], cuts[i], 0, 0, 0, 0));
            }
        }
        line = new Line(pieces);
        areas = new double[pieces.size() + 1];
        for (int i = 0; i < pieces.size(); i++) {
            areas[i + 1] = areas[i] + pieces.get(i).areaTo(pieces.get(i).to());
        }
    }

    /** The ends, turns and zeros of a piece, between which it is monotone and keeps its sign. */
    private static double[] cuts(Line.Piece piece) {
        double[] turns = piece.turns();
        DoubleStream zeros = IntStream.range(1, turns.length)
                .filter(i -> piece.at(turns[i - 1]) * piece.at(turns[i]) < 0)
                .mapToDouble(i -> Roots.zero(piece::at, turns[i - 1], turns[i], Roots.Tolerance.of(1e-12)));
        return DoubleStream.concat(Arrays.stream(turns), zeros)
                .sorted()
                .distinct()
                .toArray();
    }

    /** ∫ |η| dx over those lengths: the effect of 1 kN/m on them. */
    public double area() {
        return areas[areas.length - 1];
    }

    private double areaTo(double x) {
        double within = Math.max(line.start(), Math.min(line.end(), x));
        int index = line.indexAt(within);
        return areas[index] + line.piece(index).areaTo(within);
    }

    /** The stretches, from the line's start. */
    public List<Lobe> lobes() {
        List<Lobe> lobes = new ArrayList<>();
        for (Line.Piece piece : line.pieces()) {
            double peak = Math.max(piece.a(), piece.at(piece.to()));
            if (peak > 0) {
                int last = lobes.size() - 1;
                if (last >= 0 && lobes.get(last).to() == piece.from()) {
                    lobes.set(
                            last,
                            new Lobe(
                                    lobes.get(last).from(),
                                    piece.to(),
                                    Math.max(peak, lobes.get(last).peak())));
                } else {
                    lobes.add(new Lobe(piece.from(), piece.to(), peak));
                }
            }
        }
        return lobes;
    }

    /**
     * The largest effect of some axles with a distributed load in kN/m that keeps clear of them by so many m. Whatever
     * would relieve the effect is left off.
     */
    public double largest(Vehicle axles, double distributed, double clearance) {
        double behind = axles.length() + clearance;
        UnivariateObjectiveFunction effect = new UnivariateObjectiveFunction(front -> line.effect(axles, front)
                + distributed * (area() - areaTo(front + clearance) + areaTo(front - behind)));
        double[] offsets = DoubleStream.concat(
                        axles.axles().stream().mapToDouble(Vehicle.Axle::distance), DoubleStream.of(-clearance, behind))
                .toArray();
        double[] corners = DoubleStream.concat(
                        line.pieces().stream().mapToDouble(Line.Piece::from), DoubleStream.of(line.end()))
                .flatMap(knot -> Arrays.stream(offsets).map(offset -> knot + offset))
                .sorted()
                .toArray();
        double largest = distributed * area();
        for (int i = 1; i < corners.length; i++) {
            // Just inside, so that each side of a jump is seen.
            double from = corners[i - 1] + 1e-9;
            double to = corners[i] - 1e-9;
            if (to > from) {
                double inner = new BrentOptimizer(1e-9, 1e-6)
                        .optimize(effect, GoalType.MAXIMIZE, new SearchInterval(from, to), MaxEval.unlimited())
                        .getValue();
                double ends = Math.max(
                        effect.getObjectiveFunction().value(from),
                        effect.getObjectiveFunction().value(to));
                largest = Math.max(largest, Math.max(inner, ends));
            }
        }
        return largest;
    }
}
