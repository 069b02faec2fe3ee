package org.beachmark.joints.internal.contributions;

import java.util.OptionalDouble;
import org.beachmark.core.internal.WeldedDetail;

/**
 * The stress in a welded joint: a fixed multiple of the nominal one.
 *
 * @param section the plate's, in mm²
 */
record DetailStress(
        double factor,
        double ownFactor,
        WeldedDetail.Misaligned misalignment,
        double section,
        WeldedDetail.Site site,
        double thickness,
        boolean hasPlaneToe)
        implements WeldedDetail {
    @Override
    public double governing(double nominalRange) {
        return factor * nominalRange;
    }

    @Override
    public OptionalDouble area() {
        return OptionalDouble.of(section);
    }

    @Override
    public WeldedDetail withBendingShare(double share) {
        Misaligned other = Misaligned.of(misalignment.bending(), share);
        return new DetailStress(
                factor * (other.factor() / misalignment.factor()),
                ownFactor,
                other,
                section,
                site,
                thickness,
                hasPlaneToe);
    }
}
