package org.beachmark.traffic.internal.models;

/** Road traffic whose axle loads hold a factor for impact, which is no part of the vehicles' weights. */
public interface Amplified {
    /** The loads over the static ones. */
    double factor();
}
