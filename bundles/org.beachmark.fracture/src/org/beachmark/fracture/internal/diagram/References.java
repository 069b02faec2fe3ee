package org.beachmark.fracture.internal.diagram;

import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.fracture.internal.stress.CrackStress;

/** The reference stress of any geometry: that of its section, or else the mean stress on its net section. */
public final class References {
    private References() {}

    /** Refuses a geometry that has neither, and warns of one that has only a net section. */
    public static void check(GeometryFactor geometry, double depth, double length, Consumer<String> warnings) {
        net(geometry, depth, length);
        if (Sectioned.of(geometry).isEmpty()) {
            warnings.accept(Messages.ONLY_A_NET_SECTION.text());
        }
    }

    /** σref under a loading of 1, as the geometry spreads it over the section. */
    public static double ofLoading(GeometryFactor geometry, double depth, double length) {
        if (geometry instanceof Sectioned own && own.cut().isPresent()) {
            return own.cut()
                    .get()
                    .reference(
                            depth, length, own.stress().membrane(), own.stress().bending(), false);
        }
        return net(geometry, depth, length);
    }

    /** The stress across the section that a nominal tension of 1 causes. It is even, but for a profile. */
    static CrackStress ofTension(GeometryFactor geometry) {
        return geometry instanceof Sectioned own ? own.stress().part(UnitStress.MEMBRANE) : CrackStress.EVEN;
    }

    static double net(GeometryFactor geometry, double depth, double length) {
        return geometry.front()
                .map(front -> front.netFactor(depth, length))
                .orElseGet(() -> geometry.netFactor(depth))
                .orElseThrow(() -> new InputException(Messages.NO_REFERENCE_STRESS.text()));
    }
}
