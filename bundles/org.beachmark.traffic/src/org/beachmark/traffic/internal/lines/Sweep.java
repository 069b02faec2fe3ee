package org.beachmark.traffic.internal.lines;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.beachmark.core.extensions.Vehicle;

/**
 * The history of Σ P η under moving axles, without a time step. While no axle meets the end of a piece, the sum is one
 * cubic in time, so its extremes lie at those meetings or where the cubic turns. For one thread.
 */
public final class Sweep {
    /** Meetings that are closer than this in time, in s, are one: else two jumps at once would leave a spike. */
    private static final double SAME_TIME = 1e-8;

    /** An axle that is on a line, or on its way there. */
    private static final class Moving {
        private final Line line;
        private final double load;
        private final double speed;
        /** When it reaches the line's start. */
        private final double entry;

        /** −1 before the line. */
        private int index = -1;
        /** When it meets the next end of a piece. */
        private double next;

        Moving(Line line, double load, double speed, double entry) {
            this.line = line;
            this.load = load;
            this.speed = speed;
            this.entry = entry;
            this.next = entry;
        }
    }

    private final DoubleConsumer effects;
    private final DoubleConsumer turn = this::emit;
    private Moving[] axles = new Moving[16];
    private int size;

    /** Times are kept from here, which is moved up whenever the bridge is empty, so that they keep their digits. */
    private double origin;

    private double now;

    /** The sum from now on: a + b t + c t² + d t³. */
    private double a;

    private double b;
    private double c;
    private double d;

    /** An empty bridge, whose every possible extreme goes to a consumer in order. */
    public Sweep(DoubleConsumer effects) {
        this.effects = effects;
    }

    /** Moves on to a time in s, which is not before the last one. */
    public void advanceTo(double time) {
        run(time - origin);
        if (size == 0) {
            origin = time;
            now = 0;
        }
    }

    /** Adds an axle that is now so many m before a line's start, and drives at a speed in m/s above zero. */
    public void add(Line line, double load, double distance, double speed) {
        if (size == axles.length) {
            axles = Arrays.copyOf(axles, 2 * size);
        }
        axles[size++] = new Moving(line, load, speed, now + distance / speed);
    }

    /** Lets every axle leave. */
    public void finish() {
        run(Double.POSITIVE_INFINITY);
        origin = 0;
        now = 0;
    }

    /** Sends one vehicle over an empty bridge. */
    public void cross(Line line, Vehicle vehicle) {
        for (Vehicle.Axle axle : vehicle.axles()) {
            add(line, axle.load(), axle.distance(), 1);
        }
        finish();
    }

    private void run(double until) {
        while (size > 0 && now < until - SAME_TIME) {
            double next = Math.min(until, gather());
            if (size == 0) {
                effects.accept(0);
            } else {
                effects.accept(a);
                Cubic.turns(b, c, d, next - now, turn);
                emit(next - now);
                now = next;
            }
        }
    }

    private void emit(double t) {
        effects.accept(a + t * (b + t * (c + t * d)));
    }

    /** Moves the axles on to their pieces, drops those that have left, sums the rest, and returns the next meeting. */
    private double gather() {
        a = 0;
        b = 0;
        c = 0;
        d = 0;
        double first = Double.POSITIVE_INFINITY;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Moving axle = axles[i];
            if (stays(axle)) {
                axles[kept++] = axle;
                first = axle.next < first ? axle.next : first;
                if (axle.index >= 0) {
                    sum(axle);
                }
            }
        }
        size = kept;
        return first;
    }

    private boolean stays(Moving axle) {
        while (axle.next <= now + SAME_TIME) {
            if (++axle.index == axle.line.size()) {
                return false;
            }
            axle.next = axle.entry + (axle.line.piece(axle.index).to() - axle.line.start()) / axle.speed;
        }
        return true;
    }

    private void sum(Moving axle) {
        Line.Piece p = axle.line.piece(axle.index);
        double v = axle.speed;
        double s = Math.max(0, v * (now - axle.entry) - (p.from() - axle.line.start()));
        a += axle.load * (p.a() + s * (p.b() + s * (p.c() + s * p.d())));
        b += axle.load * v * (p.b() + s * (2 * p.c() + 3 * s * p.d()));
        c += axle.load * v * v * (p.c() + 3 * s * p.d());
        d += axle.load * v * v * v * p.d();
    }
}
