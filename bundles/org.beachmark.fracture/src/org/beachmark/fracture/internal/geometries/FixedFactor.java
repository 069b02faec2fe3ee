package org.beachmark.fracture.internal.geometries;

import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.results.Sketch;
import org.beachmark.fracture.internal.stress.Mouth;

/** The same F at every size. */
public record FixedFactor(double factor, Supplier<Sketch> drawing, Mouth mouth) implements GeometryFactor, Mouth.Shown {
    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(drawing.get());
    }

    @Override
    public double at(double size) {
        return factor;
    }

    @Override
    public boolean isRising() {
        return true;
    }
}
