package org.beachmark.fracture.internal.diagram;

import java.util.ArrayList;
import java.util.List;

/**
 * What the stresses ask of a flaw of one size.
 *
 * @param size a, in mm
 * @param reference σref in MPa, from primary stress alone
 * @param residual the secondary stress Qm in MPa, even over the flaw, before any relaxation
 * @param tips the end of the a-axis, then that of any c-axis
 */
public record Demand(double size, double reference, double residual, List<Tip> tips) {
    /**
     * The stress intensities at one tip, in MPa√m. Either may be negative.
     *
     * @param secondary that of Qm, before any relaxation
     */
    public record Tip(double primary, double secondary) {}

    /** The same with the primary stress multiplied. */
    public Demand scaled(double factor) {
        List<Tip> scaled = new ArrayList<>(tips.size());
        for (Tip tip : tips) {
            scaled.add(new Tip(factor * tip.primary(), tip.secondary()));
        }
        return new Demand(size, factor * reference, residual, scaled);
    }
}
