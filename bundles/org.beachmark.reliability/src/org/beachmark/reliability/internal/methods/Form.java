package org.beachmark.reliability.internal.methods;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.numerics.internal.Roots;

/** The search for every design point that matters: from the origin, then along the axes and other fixed directions. */
public final class Form {
    private static final int MAX_AXES = 20;
    private static final int OBLIQUE = 12;
    private static final int MAX_POINTS = 12;
    /** A point with less than this share of the first one's probability is dropped. */
    private static final double NEGLIGIBLE = 1e-3;

    private final LimitState state;
    private final Progress progress;
    private final boolean originFails;
    private final List<DesignPoint> found = new ArrayList<>();
    private final List<RealVector> crossings = new ArrayList<>();
    private final Deque<RealVector> starts = new ArrayDeque<>();

    private Form(LimitState state, Progress progress) {
        this.state = state;
        this.progress = progress;
        this.originFails = state.at(new double[state.size()]) < 0;
    }

    /**
     * The design points, the nearest first.
     *
     * @throws ConvergenceException with advice, if there is none
     */
    public static List<DesignPoint> search(LimitState state, Progress progress) {
        List<DesignPoint> points = attempt(state, progress);
        if (points.isEmpty()) {
            throw new ConvergenceException(Messages.FORM_DID_NOT_CONVERGE_TO_DESIGN.text());
        }
        return points;
    }

    /** The same, but empty if there is none. */
    public static List<DesignPoint> attempt(LimitState state, Progress progress) {
        Form form = new Form(state, progress);
        int n = state.size();
        form.follow(state, new ArrayRealVector(n));
        double radius = form.found.isEmpty()
                ? 4
                : Math.max(2, Math.abs(form.found.get(0).beta()) + 0.5);
        for (int i = 0; i < Math.min(n, MAX_AXES) + OBLIQUE; i++) {
            RealVector ray = new ArrayRealVector(i < OBLIQUE ? new Draws(0, i).normals(new double[n]) : new double[n]);
            ray.addToEntry(Math.max(0, i - OBLIQUE), i < OBLIQUE ? 0 : 1);
            for (int side : new int[] {1, -1}) {
                form.follow(state, form.startAlong(ray.unitVector().mapMultiply(side), radius));
            }
        }
        // A ray has met failure nearer than any design point: g has a step there, which its slope does not show.
        form.crossings.stream()
                .min(Comparator.comparingDouble(RealVector::getNorm))
                .filter(nearest ->
                        form.found.stream().allMatch(point -> Math.abs(point.beta()) > nearest.getNorm() + 0.01))
                .ifPresent(nearest -> form.follow(new Boundary(state, form.originFails), nearest));
        List<DesignPoint> points = form.found.stream()
                .filter(point -> !(point.convexity() < -1e-2))
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.beta())))
                .toList();
        if (points.isEmpty()) {
            return points;
        }
        double least = NEGLIGIBLE * Gaussian.cdf(-Math.abs(points.get(0).beta()));
        return points.stream()
                .filter(point -> Gaussian.cdf(-Math.abs(point.beta())) >= least)
                .limit(MAX_POINTS)
                .toList();
    }

    /** Just past where g changes sign along a ray; failing that, the nearest point on it with a finite g. */
    private RealVector startAlong(RealVector ray, double radius) {
        double near = 0;
        double fallback = 0;
        for (int i = 1; i <= 8; i++) {
            double far = i * radius / 4;
            double g = state.at(ray.mapMultiply(far));
            if (!Double.isNaN(g) && g < 0 != originFails) {
                double past = new Roots.Bracket(near, far)
                        .halved(r -> state.at(ray.mapMultiply(r)) < 0 == originFails, 6)
                        .fails();
                crossings.add(ray.mapMultiply(past));
                return ray.mapMultiply(past);
            }
            fallback = Double.isFinite(g) && (i <= 4 || fallback == 0) ? far : fallback;
            near = far;
        }
        return ray.mapMultiply(fallback);
    }

    private void follow(Surface surface, RealVector start) {
        starts.add(start);
        while (!starts.isEmpty()) {
            progress.checkCancelled();
            LocalSearch.from(surface, starts.remove()).ifPresent(end -> keep(surface, end.get(0), end.get(1)));
        }
    }

    private void keep(Surface surface, RealVector u, RealVector gradient) {
        // The far side of a failure region is no design point.
        boolean facing = u.getNorm() < 1e-6 || u.dotProduct(gradient) > 0 == originFails;
        if (facing
                && found.size() < 10 * MAX_POINTS
                && found.stream().allMatch(known -> known.u().getDistance(u) > 0.1)) {
            DesignPoint point = DesignPoint.of(surface, u, gradient);
            found.add(point);
            if (point.convexity() < -1e-2) {
                starts.add(u.add(point.weakest()));
                starts.add(u.subtract(point.weakest()));
            }
        }
    }
}
