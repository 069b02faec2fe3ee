package org.beachmark.joints.internal.contributions;

import org.beachmark.core.extensions.JointStress;

/** A fixed multiple of the nominal stress, at a weld. */
record WeldStress(double factor) implements JointStress {
    @Override
    public double governing(double nominalRange) {
        return factor * nominalRange;
    }

    @Override
    public boolean isWelded() {
        return true;
    }
}
