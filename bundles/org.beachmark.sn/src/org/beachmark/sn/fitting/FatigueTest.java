package org.beachmark.sn.fitting;

import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** One test at a constant range; a run-out was stopped unbroken. */
public record FatigueTest(double range, double cycles, boolean runOut) {
    private static final Quantity RANGE = new Quantity(Messages.STRESS_RANGE_OF_TEST.text());
    private static final Quantity CYCLES = new Quantity(Messages.CYCLES_OF_TEST.text());

    /** Refuses a range or a life that is not above zero. */
    public FatigueTest {
        RANGE.checked(NumberType.positive(Dimension.NONE), range);
        CYCLES.checked(NumberType.positive(Dimension.CYCLES), cycles);
    }

    /** log Δσ. */
    double x() {
        return Math.log10(range);
    }

    /** log N. */
    double y() {
        return Math.log10(cycles);
    }
}
