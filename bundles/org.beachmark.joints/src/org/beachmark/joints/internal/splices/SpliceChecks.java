package org.beachmark.joints.internal.splices;

import java.util.function.Consumer;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** What is refused or doubted in a bolted splice, for a script and for a study alike. */
public final class SpliceChecks {
    /** Of one bolt. */
    public static final NumberType PRETENSIONS =
            NumberType.of(Dimension.FORCE).atLeast(0).usually(0, 1500, Messages.BARE_FORCE_IS_IN_KN.text());

    /** Of the faying surfaces. */
    public static final NumberType SLIPS = NumberType.of(Dimension.NONE)
            .atLeast(0)
            .atMost(1.5)
            .usually(0, 0.8, Messages.FAYING_SURFACES_SELDOM_GIVE_MORE.text());

    /** Of bolts. */
    public static final NumberType COUNTS =
            NumberType.of(Dimension.NONE).atLeast(1).atMost(1000).whole();

    /** n'. */
    public static final Quantity FIRST_ROW = new Quantity(Messages.BOLTS_IN_FIRST_ROW.text());

    /** W. */
    public static final Quantity WIDTH = new Quantity(Messages.WIDTH.text());

    /** d. */
    public static final Quantity HOLE = new Quantity(Messages.HOLE_DIAMETER.text());

    private static final int MAX_ROWS = 4;

    private SpliceChecks() {}

    /** The joint, if it can exist. */
    public static Splice checked(Splice joint, Consumer<String> warnings) {
        if (joint.firstRow() > joint.bolts()) {
            throw FIRST_ROW.fault(Messages.CANNOT_BE_MORE_THAN_BOLTS_IN_ALL.text(joint.bolts(), joint.firstRow()));
        }
        if (joint.netArea() <= 0) {
            throw WIDTH.fault(
                    Messages.MUST_EXCEED_FIRST_ROW_HOLES_MM.fill(joint.firstRow(), joint.hole(), joint.width()));
        }
        if (joint.diameter() > joint.hole()) {
            throw HOLE.fault(Messages.MUST_BE_AT_LEAST_BOLT_DIAMETER.fill(joint.diameter(), joint.hole()));
        }
        if (joint.rows() > MAX_ROWS) {
            warnings.accept(Messages.JOINT_HAS_BOLTS_IN_DIRECTION.text(joint.rows()));
        }
        return joint;
    }
}
