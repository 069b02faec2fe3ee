package org.beachmark.reliability.internal.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * From one start to the nearest point of a region that several surfaces bound, as the failure of a parallel system is.
 * There g has no gradient. So each surface is held as a plane, which is renewed at a probe just outside that plane and
 * inside the others. The probes close in from round to round.
 */
final class CornerSearch {
    private static final int ROUNDS = 40;
    private static final int SWEEPS = 2000;
    private static final double WIDEST = 0.3;
    private static final double CLOSEST = 1e-3;
    private static final double FARTHEST = 40;

    private final Surface state;
    /** 1 if the region is where g is negative, and −1 if it is where g is positive. */
    private final int sign;

    private List<Plane> planes = new ArrayList<>();

    /** The half-space of the points u with normal · u ≥ distance. */
    private record Plane(RealVector normal, double distance) {}

    /** Where a search ended; {@code sharp} if more than one surface meets there. */
    record End(RealVector u, boolean sharp) {}

    private CornerSearch(Surface state, boolean originFails) {
        this.state = state;
        this.sign = originFails ? -1 : 1;
    }

    /** Empty if it does not converge. */
    static Optional<End> from(Surface state, boolean originFails, RealVector start) {
        CornerSearch search = new CornerSearch(state, originFails);
        search.learn(start, WIDEST);
        RealVector last = start;
        for (int round = 0; round < ROUNDS && !search.planes.isEmpty(); round++) {
            double gap = Math.max(CLOSEST, WIDEST * Math.pow(0.6, round));
            boolean confirmed = search.probe(gap);
            RealVector u = search.nearest(0, -1);
            if (!(u.getNorm() < FARTHEST)) {
                break;
            }
            search.dropPlanesAwayFrom(u, gap);
            if (confirmed && gap == CLOSEST && u.getDistance(last) < CLOSEST) {
                return Optional.of(new End(u, search.planes.size() > 1));
            }
            last = u;
        }
        return Optional.empty();
    }

    private void dropPlanesAwayFrom(RealVector u, double gap) {
        planes = new ArrayList<>(planes.stream()
                .filter(plane -> plane.normal().dotProduct(u) - plane.distance() < gap / 2)
                .toList());
    }

    /** Renews the planes, and says whether every probe lay on the side that they foretold. */
    private boolean probe(double gap) {
        boolean confirmed = true;
        int count = planes.size();
        for (int i = 0; i < count; i++) {
            Plane old = planes.get(i);
            RealVector outside = nearest(gap, i);
            if (isInside(outside)) {
                confirmed = false;
                planes.set(i, new Plane(old.normal(), old.distance() - gap));
            }
            learn(outside, gap);
        }
        RealVector inside = nearest(gap, -1);
        if (!isInside(inside)) {
            confirmed = false;
            learn(inside, gap);
        }
        return confirmed;
    }

    private boolean isInside(RealVector u) {
        return sign * state.at(u) < 0;
    }

    /** Adds the plane that g has at a point, in place of one that is nearly parallel to it. */
    private void learn(RealVector u, double gap) {
        double g = state.at(u);
        RealVector gradient = LocalSearch.gradientAt(state, u, g);
        double slope = gradient.getNorm();
        if (!(slope > 0 && Double.isFinite(g + slope))) {
            return;
        }
        RealVector normal = gradient.mapMultiply(-sign / slope);
        Plane plane = new Plane(normal, normal.dotProduct(u) + sign * g / slope);
        IntStream.range(0, planes.size())
                .boxed()
                .filter(i -> planes.get(i).normal().dotProduct(normal) > 1 - gap / 3)
                .max(Comparator.comparingDouble(i -> planes.get(i).normal().dotProduct(normal)))
                .ifPresentOrElse(i -> planes.set(i, plane), () -> planes.add(plane));
    }

    /**
     * The point nearest the origin that lies a gap inside every plane, but may lie as far outside the one that is
     * eased. Each plane's multiplier is set in turn until none moves.
     */
    private RealVector nearest(double gap, int eased) {
        RealVector u = new ArrayRealVector(state.size());
        double[] multipliers = new double[planes.size()];
        double moved = 1;
        for (int sweep = 0; sweep < SWEEPS && moved > 1e-9; sweep++) {
            moved = 0;
            for (int i = 0; i < multipliers.length; i++) {
                Plane plane = planes.get(i);
                double wanted = plane.distance() + (i == eased ? -gap : gap);
                double step = Math.max(-multipliers[i], wanted - plane.normal().dotProduct(u));
                multipliers[i] += step;
                u.combineToSelf(1, step, plane.normal());
                moved += Math.abs(step);
            }
        }
        return u;
    }
}
