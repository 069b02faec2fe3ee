package org.beachmark.traffic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beachmark.core.extensions.Vehicle;

/** An influence line η(x) of cubic pieces, which may jump where they meet. It is 0 beyond its ends. Immutable. */
public final class Line {
    /** η = a + b s + c s² + d s³, with s = x − from. */
    public record Piece(double from, double to, double a, double b, double c, double d) {
        /** η at a place within it. */
        public double at(double x) {
            double s = x - from;
            return a + s * (b + s * (c + s * d));
        }

        /** The same curve between two other places. */
        Piece between(double start, double end) {
            double s = start - from;
            return new Piece(start, end, at(start), b + s * (2 * c + 3 * d * s), c + 3 * d * s, d);
        }

        /** ∫ η dx from its start to a place. */
        double areaTo(double x) {
            double s = x - from;
            return s * (a + s * (b / 2 + s * (c / 3 + s * d / 4)));
        }

        /** Its ends, and between them the places where it turns. */
        double[] turns() {
            DoubleStream.Builder places = DoubleStream.builder().add(from);
            Cubic.turns(b, c, d, to - from, s -> places.add(from + s));
            return places.add(to).build().toArray();
        }
    }

    private final Piece[] pieces;
    private final double[] starts;
    private final double peak;

    /** Each piece starts where the one before it ends. */
    Line(List<Piece> pieces) {
        this.pieces = pieces.toArray(Piece[]::new);
        starts = new double[this.pieces.length];
        double largest = 0;
        for (int i = 0; i < starts.length; i++) {
            Piece piece = this.pieces[i];
            starts[i] = piece.from();
            for (double x : piece.turns()) {
                largest = Math.max(largest, Math.abs(piece.at(x)));
            }
        }
        peak = largest;
    }

    /** Straight between points whose x never falls, and of which two or more differ. A repeated x is a jump. */
    public static Line through(double[] x, double[] ordinates) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 1; i < x.length; i++) {
            if (x[i] > x[i - 1]) {
                double slope = (ordinates[i] - ordinates[i - 1]) / (x[i] - x[i - 1]);
                pieces.add(new Piece(x[i - 1], x[i], ordinates[i - 1], slope, 0, 0));
            }
        }
        return new Line(pieces);
    }

    /** Its pieces, from its start. */
    public List<Piece> pieces() {
        return List.of(pieces);
    }

    int size() {
        return pieces.length;
    }

    Piece piece(int index) {
        return pieces[index];
    }

    /** The index of the piece that holds a place on the line. */
    int indexAt(double x) {
        int found = Arrays.binarySearch(starts, x + 0.0);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** Where it begins. */
    public double start() {
        return starts[0];
    }

    /** Where it ends. */
    public double end() {
        return pieces[pieces.length - 1].to();
    }

    /** The largest |η|. */
    public double peak() {
        return peak;
    }

    /** η; at a jump, the value to the right. */
    public double at(double x) {
        return x < start() || x > end() ? 0 : pieces[indexAt(x)].at(x);
    }

    /** Σ P η of a vehicle that drives towards larger x, with its first axle at a place. */
    public double effect(Vehicle vehicle, double front) {
        double sum = 0;
        for (Vehicle.Axle axle : vehicle.axles()) {
            sum += axle.load() * at(front - axle.distance());
        }
        return sum;
    }

    /** Every ordinate multiplied. */
    public Line scaled(double factor) {
        return factor == 1
                ? this
                : new Line(Arrays.stream(pieces)
                        .map(p -> new Piece(
                                p.from(), p.to(), factor * p.a(), factor * p.b(), factor * p.c(), factor * p.d()))
                        .toList());
    }

    /** The line as a vehicle from the far end meets it, between the same two ends. */
    public Line reversed() {
        double sum = start() + end();
        List<Piece> mirrored = new ArrayList<>();
        for (int i = pieces.length - 1; i >= 0; i--) {
            Piece last = pieces[i].between(pieces[i].to(), pieces[i].to());
            mirrored.add(
                    new Piece(sum - pieces[i].to(), sum - pieces[i].from(), last.a(), -last.b(), last.c(), -last.d()));
        }
        return new Line(mirrored);
    }
}
