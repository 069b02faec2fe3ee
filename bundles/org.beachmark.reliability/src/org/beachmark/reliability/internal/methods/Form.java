package org.beachmark.reliability.internal.methods;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Roots;

/**
 * The search for every design point that matters: from the origin, along the axes and other fixed directions, and from
 * the samples of a short subset simulation that the points found so far do not explain.
 */
final class Form {
    private static final int FIRST_AXES = 20;
    private static final int OBLIQUE = 12;
    /** Saddles count too. A hundred variables that each fail on both sides need two hundred. */
    private static final int MAX_POINTS = 256;
    /** The farthest points are dropped while they have together less than this share of the first's probability. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int SCOUTS = 1000;
    private static final double RAREST_SCOUTED = 1e-12;
    /** So many searches in a row may start from scouts and find nothing new. */
    private static final int PATIENCE = 6;
    /** Points that are closer than this are one. */
    private static final double APART = 0.1;

    private final LimitState state;
    private final Progress progress;
    private final boolean originFails;
    private final List<DesignPoint> found = new ArrayList<>();
    private final List<RealVector> crossings = new ArrayList<>();
    private final Deque<RealVector> starts = new ArrayDeque<>();
    private boolean complete = true;

    private Form(LimitState state, Progress progress) {
        this.state = state;
        this.progress = progress;
        this.originFails = state.at(new double[state.size()]) < 0;
    }

    static Survey survey(LimitState state, Progress progress) {
        Form form = new Form(state, progress);
        form.follow(state, new ArrayRealVector(state.size()));
        form.followRays();
        List<Subset.Weighted> farSide = form.scout();
        List<RealVector> scouts = farSide.stream()
                .filter(sample -> !Double.isNaN(sample.point().g()))
                .<RealVector>map(sample -> new ArrayRealVector(sample.point().u()))
                .toList();
        form.followScouts(scouts);
        Optional<RealVector> nearest = Stream.concat(form.crossings.stream(), scouts.stream())
                .filter(u -> !Double.isNaN(state.at(u)))
                .min(Comparator.comparingDouble(RealVector::getNorm));
        nearest.filter(form::isNearest).ifPresent(form::followAnyShape);
        // If it is still the nearest, g has a step there, which its slope does not show.
        Stream.concat(form.crossings.stream(), nearest.stream())
                .min(Comparator.comparingDouble(RealVector::getNorm))
                .filter(form::isNearest)
                .ifPresent(start -> form.follow(new Boundary(state, form.originFails), start));
        return new Survey(
                form.weighty(),
                form.complete,
                farSide.stream().map(sample -> sample.point().u()).toList(),
                farSide.stream().mapToDouble(Subset.Weighted::weight).sum(),
                nearest.map(RealVector::getNorm).orElse(Double.POSITIVE_INFINITY));
    }

    /** Beyond the first axes, a search starts only if there are several modes, or its ray has met a new one. */
    private void followRays() {
        int n = state.size();
        double radius = found.isEmpty() ? 4 : Math.max(2, Math.abs(found.get(0).beta()) + 0.5);
        for (int i = 0; i < n + OBLIQUE; i++) {
            RealVector ray = new ArrayRealVector(i < OBLIQUE ? new Draws(0, i).normals(new double[n]) : new double[n]);
            ray.addToEntry(Math.max(0, i - OBLIQUE), i < OBLIQUE ? 0 : 1);
            for (int side : new int[] {1, -1}) {
                int met = crossings.size();
                RealVector start = startAlong(ray.unitVector().mapMultiply(side), radius);
                if (i < OBLIQUE + FIRST_AXES || found.size() > 1 || crossings.size() > met && depth(start) < 0) {
                    follow(state, start);
                }
            }
        }
    }

    private List<Subset.Weighted> scout() {
        return new Subset(originFails ? state.mirrored() : state, new Draws(0, -1), progress)
                .stratify(SCOUTS, 0, RAREST_SCOUTED).stream()
                        .filter(sample -> sample.point().rank() < 0)
                        .toList();
    }

    /** Each search starts from the scout that lies farthest short of every known tangent plane. */
    private void followScouts(List<RealVector> scouts) {
        List<RealVector> left = new ArrayList<>(scouts);
        int fruitless = 0;
        while (fruitless < PATIENCE && complete) {
            left.removeIf(scout -> depth(scout) > -APART);
            if (left.isEmpty()) {
                return;
            }
            RealVector start = Collections.min(left, Comparator.comparingDouble(this::depth));
            left.removeIf(scout -> scout.getDistance(start) < 5 * APART);
            long known = minima().count();
            followAnyShape(start);
            fruitless = minima().count() > known ? 0 : fruitless + 1;
        }
    }

    /** How far a point lies beyond the tangent plane that it passes most; negative if it passes none. */
    private double depth(RealVector u) {
        return minima().mapToDouble(point -> (u.dotProduct(point.alpha()) - point.beta()) * (originFails ? -1 : 1))
                .max()
                .orElse(-1 - 1 / u.getNorm());
    }

    private boolean isNearest(RealVector u) {
        return minima().allMatch(point -> Math.abs(point.beta()) > u.getNorm() + 0.01);
    }

    private Stream<DesignPoint> minima() {
        return found.stream().filter(point -> !isSaddle(point));
    }

    private static boolean isSaddle(DesignPoint point) {
        return point.convexity() < -1e-2;
    }

    /** The design points that matter, the nearest first. */
    private List<DesignPoint> weighty() {
        List<DesignPoint> points = minima().sorted(Comparator.comparingDouble(point -> Math.abs(point.beta())))
                .toList();
        int kept = points.size();
        double dropped = 0;
        while (kept > 1) {
            dropped += points.get(kept - 1).tail();
            if (dropped >= NEGLIGIBLE * points.get(0).tail()) {
                break;
            }
            kept--;
        }
        return points.subList(0, kept);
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

    /** From a point of the far side. If the smooth search leaves it unexplained, it may lie behind a corner. */
    private void followAnyShape(RealVector start) {
        follow(state, start);
        if (depth(start) < 0 || isNearest(start)) {
            CornerSearch.from(state, originFails, start).ifPresent(end -> {
                if (!end.sharp()) {
                    follow(state, end.u());
                } else {
                    keepCorner(end.u());
                }
            });
        }
    }

    private void follow(Surface surface, RealVector start) {
        starts.push(start);
        while (!starts.isEmpty() && complete) {
            progress.checkCancelled();
            LocalSearch.from(surface, starts.pop()).ifPresent(end -> keep(surface, end.get(0), end.get(1)));
        }
    }

    private void keep(Surface surface, RealVector u, RealVector gradient) {
        // The far side of a failure region is no design point.
        boolean facing = u.getNorm() < 1e-6 || u.dotProduct(gradient) > 0 == originFails;
        if (facing && admits(u)) {
            DesignPoint point = DesignPoint.of(surface, u, gradient);
            found.add(point);
            if (isSaddle(point)) {
                starts.push(u.subtract(point.weakest()));
                starts.push(u.add(point.weakest()));
            }
        }
    }

    /** Second differences at a corner mean nothing, and may have made it a saddle. */
    private void keepCorner(RealVector u) {
        found.removeIf(known -> isSaddle(known) && known.u().getDistance(u) <= APART);
        if (admits(u)) {
            found.add(DesignPoint.corner(u, originFails));
        }
    }

    /** Whether a point is new, and there is room for it. */
    private boolean admits(RealVector u) {
        boolean fresh = found.stream().allMatch(known -> known.u().getDistance(u) > APART);
        complete &= !fresh || found.size() < MAX_POINTS;
        return fresh && complete;
    }
}
