package org.beachmark.reliability.internal.proposals;

/** A mixture of normal distributions to sample from. */
public interface Proposal {
    /** The number of coordinates. */
    int size();

    int parts();

    /** Of the samples. */
    double share(int part);

    /** The point of a part that standard normal numbers stand for. The first of them matters most. */
    double[] point(int part, double[] normals);

    /** The standard normal density over this one's. */
    double weight(double[] u);
}
