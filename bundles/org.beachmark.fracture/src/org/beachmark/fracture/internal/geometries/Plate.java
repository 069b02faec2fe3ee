package org.beachmark.fracture.internal.geometries;

import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** The inputs that geometries share. */
final class Plate {
    static final String UNCHECKED = Messages.TAKEN_FROM_SECONDARY_SOURCES.text();

    /** A section cannot be cut right through, since F is infinite there. */
    static final double ALMOST = 1 - 1e-9;

    static final Parameter<Double> WIDTH = Parameter.of(
                    "width",
                    Messages.WIDTH_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.WIDTH_HELP.text())
            .withSymbol("W");
    static final Parameter<Double> THICKNESS = Parameter.of(
                    "thickness",
                    Messages.THICKNESS_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.THICKNESS_HELP.text())
            .withSymbol("t");
    static final Parameter<Double> ASPECT = Parameter.of(
                    "aspect",
                    Messages.ASPECT_LABEL.text(),
                    NumberType.positive(Dimension.NONE).atMost(10),
                    Messages.ASPECT_HELP.text())
            .withSymbol("a0/c0")
            .withDefault("1");
    static final Parameter<Double> BENDING = Parameter.of(
                    "bending",
                    Messages.BENDING_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.BENDING_HELP.text())
            .withSymbol("Ω")
            .withDefault("0");

    private Plate() {}
}
