package org.beachmark.fracture.growth;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.internal.lefm.Ending;

/** The life of a crack. Read its warnings: they say where a formula or the method is out of its range. */
public final class Life {
    /** Why the growth ended. Later releases may add reasons. */
    public enum End {
        /** The crack reached its final size, or the end of its geometry. */
        SIZE,
        /** It reached the far face. */
        BREAKTHROUGH,
        /** Kmax reached the toughness. */
        TOUGHNESS,
        /** The rest of the section yielded. */
        YIELD,
        /** No cycle grows it any more, and the life is unlimited. */
        ARREST,
        /** Its length reached the plate's edge before its depth reached the final size. */
        EDGE
    }

    private final double cycles;
    private final StressCycles loading;
    private final double finalSize;
    private final Ending ending;
    private final Supplier<List<String>> warnings;

    Life(double cycles, StressCycles loading, double finalSize, Ending ending, Supplier<List<String>> warnings) {
        this.cycles = cycles;
        this.loading = loading;
        this.finalSize = finalSize;
        this.ending = ending;
        this.warnings = warnings;
    }

    /** The cycles of all ranges, the harmless ones too; infinite if the crack arrests. */
    public double cycles() {
        return cycles;
    }

    /** The same in years, if the loading has a cycle rate. */
    public OptionalDouble years() {
        return loading.years(cycles);
    }

    /** The size in mm at which the growth ends. */
    public double finalSize() {
        return finalSize;
    }

    /** Why it ends there. */
    public End end() {
        return switch (ending) {
            case SIZE -> End.SIZE;
            case BREAKTHROUGH -> End.BREAKTHROUGH;
            case TOUGHNESS, DIAGRAM -> End.TOUGHNESS;
            case YIELD -> End.YIELD;
            case EDGE -> End.EDGE;
            case ARREST -> End.ARREST;
        };
    }

    /** The warnings, as whole sentences. They are worked out at each call, which can cost as much as the life. */
    public List<String> warnings() {
        return warnings.get();
    }
}
