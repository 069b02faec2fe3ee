package org.beachmark.reliability.internal.methods;

import org.apache.commons.math3.linear.RealVector;

/** A function on standard normal space that is 0 where failure begins, and negative beyond. */
public interface Surface {
    /** The number of variables. */
    int size();

    /** Its value at a point. */
    double at(double[] u);

    /** The same. */
    default double at(RealVector u) {
        return at(u.toArray());
    }
}
