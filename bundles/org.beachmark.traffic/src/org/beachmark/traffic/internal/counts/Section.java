package org.beachmark.traffic.internal.counts;

import org.beachmark.traffic.internal.lines.Extremes;

/**
 * From an effect to the stress at the detail.
 *
 * @param unit of the effect: kNm, kN or MPa
 * @param positive MPa for each unit of a positive effect
 * @param negative the same for a negative one, of the same sign
 */
public record Section(String unit, double positive, double negative) {
    /** In MPa. */
    public double stress(double effect) {
        return effect * (effect > 0 ? positive : negative);
    }

    /** The range of stress between two extremes. */
    public double range(Extremes extremes) {
        return Math.abs(stress(extremes.highest()) - stress(extremes.lowest()));
    }

    /** With every stress multiplied. */
    public Section scaled(double factor) {
        return new Section(unit, factor * positive, factor * negative);
    }
}
