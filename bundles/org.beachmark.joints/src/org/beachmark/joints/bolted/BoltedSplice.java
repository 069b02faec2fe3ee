package org.beachmark.joints.bolted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.joints.internal.splices.Splice;
import org.beachmark.joints.internal.splices.SpliceChecks;

/**
 * One side of a double-shear splice with high-strength bolts, under a load that pulsates from near zero (Mitsugi and
 * Yamada). Immutable.
 */
public final class BoltedSplice {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final Quantity THICKNESS = new Quantity(Messages.THICKNESS.text());
    private static final Quantity BOLTS = new Quantity(Messages.NUMBER_OF_BOLTS.text());
    private static final Quantity DIAMETER = new Quantity(Messages.BOLT_DIAMETER.text());
    private static final Quantity PRETENSION = new Quantity(Messages.PRETENSION.text());
    private static final Quantity SLIP = new Quantity(Messages.SLIP_COEFFICIENT.text());
    private static final Quantity LOAD = new Quantity(Messages.LOAD_RANGE.text());

    private final Splice splice;
    private final List<String> warnings;

    /** The main plate, with the diameter of its holes. */
    public record Plate(double width, double thickness, double hole) {}

    /**
     * The bolts on one side of the splice.
     *
     * @param firstRow how many of them stand side by side in the first row
     * @param pretension of one bolt; 0 for a pure bearing joint
     */
    public record Bolts(int count, int firstRow, double diameter, double pretension) {}

    private BoltedSplice(Splice splice, List<String> warnings) {
        this.splice = splice;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * A splice with that slip coefficient, after any reduction for dynamic effects.
     *
     * @throws InputException naming the quantity that does not fit
     */
    public static BoltedSplice of(Plate plate, Bolts bolts, double slipCoefficient) {
        List<String> warnings = new ArrayList<>();
        BOLTS.checked(SpliceChecks.COUNTS, bolts.count());
        SpliceChecks.FIRST_ROW.checked(SpliceChecks.COUNTS, bolts.firstRow());
        Splice splice = new Splice(
                PRETENSION.checked(SpliceChecks.PRETENSIONS, bolts.pretension(), warnings::add),
                SLIP.checked(SpliceChecks.SLIPS, slipCoefficient, warnings::add),
                bolts.count(),
                bolts.firstRow(),
                THICKNESS.checked(LENGTH, plate.thickness()),
                DIAMETER.checked(LENGTH, bolts.diameter()),
                SpliceChecks.HOLE.checked(LENGTH, plate.hole()),
                SpliceChecks.WIDTH.checked(LENGTH, plate.width()));
        return new BoltedSplice(SpliceChecks.checked(splice, warnings::add), warnings);
    }

    /**
     * The range of the stress at the edge of a first-row hole, under a range of load. It is not meant for a standard's
     * design curve.
     */
    public double equivalentStress(double load) {
        return splice.governing(1000 * LOAD.checked(NumberType.positive(Dimension.FORCE), load) / splice.grossArea());
    }

    /** The load at which the joint slips into bearing. */
    public double slipLoad() {
        return splice.slipLoad();
    }

    /**
     * The splice as a joint, which turns a range on the gross section into the equivalent stress.
     *
     * @param remarks takes each of the splice's warnings, which a life or a damage does not repeat
     */
    public JointStress asJoint(Consumer<String> remarks) {
        warnings.forEach(remarks);
        return splice;
    }

    /** The warnings, as whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
