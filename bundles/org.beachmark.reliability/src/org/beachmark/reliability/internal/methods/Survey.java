package org.beachmark.reliability.internal.methods;

import java.util.List;
import org.beachmark.core.Progress;

/**
 * What a search has learnt of the far side of a limit state: the side on which the origin does not lie. It depends on
 * no seed.
 *
 * @param points the design points, the nearest first; may be empty
 * @param complete false if there were more than can be kept
 * @param scouts samples of the far side, as dense as its probability, which were drawn without the design points
 * @param farSide the rough probability of that side, by the same samples
 * @param nearest the least distance from the origin at which that side was met
 */
public record Survey(
        List<DesignPoint> points, boolean complete, List<double[]> scouts, double farSide, double nearest) {
    /** Beyond this β the squared weights of importance sampling underflow. */
    private static final double FARTHEST = 25;

    /** Of a limit state. */
    public static Survey of(LimitState state, Progress progress) {
        return Form.survey(state, progress);
    }

    /** The index of the nearest design point, which there must be. */
    double beta() {
        return points.get(0).beta();
    }

    /** Whether there are design points about which samples can be drawn. */
    boolean isWithinReach() {
        return !points.isEmpty() && Math.abs(beta()) < FARTHEST;
    }
}
