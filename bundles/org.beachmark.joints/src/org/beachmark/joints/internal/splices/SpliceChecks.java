package org.beachmark.joints.internal.splices;

import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** What is refused or doubted in a bolted splice, for a script and for a study alike. */
public final class SpliceChecks {
    /** Of one bolt. */
    public static final NumberType PRETENSIONS =
            NumberType.of(Dimension.FORCE).atLeast(0).usually(0, 1500, "a bare force is in kN");

    /** Of the faying surfaces. */
    public static final NumberType SLIPS =
            NumberType.of(Dimension.NONE).atLeast(0).atMost(1.5).usually(0, 0.8, "faying surfaces seldom give more");

    /** Of bolts. */
    public static final NumberType COUNTS =
            NumberType.of(Dimension.NONE).atLeast(1).atMost(1000).whole();

    /** n'. */
    public static final Quantity FIRST_ROW = new Quantity("bolts in the first row");

    /** W. */
    public static final Quantity WIDTH = new Quantity("width");

    /** d. */
    public static final Quantity HOLE = new Quantity("hole diameter");

    private static final int MAX_ROWS = 4;

    private SpliceChecks() {}

    /** The joint, if it can exist. */
    public static Splice checked(Splice joint, Consumer<String> warnings) {
        if (joint.firstRow() > joint.bolts()) {
            throw FIRST_ROW.fault(
                    "cannot be more than the " + joint.bolts() + " bolts in all, got " + joint.firstRow());
        }
        if (joint.netArea() <= 0) {
            throw WIDTH.fault(Numbers.fill(
                    "must exceed the first row's holes, %s × %s mm, got %s mm",
                    joint.firstRow(), joint.hole(), joint.width()));
        }
        if (joint.diameter() > joint.hole()) {
            throw HOLE.fault(Numbers.fill(
                    "must be at least the bolt's diameter, %s mm, got %s mm", joint.diameter(), joint.hole()));
        }
        if (joint.rows() > MAX_ROWS) {
            warnings.accept("The joint has " + joint.rows()
                    + " bolts in the direction of the load. The equivalent stress holds for at most four:"
                    + " in a longer joint the first row takes more than its share.");
        }
        return joint;
    }
}
