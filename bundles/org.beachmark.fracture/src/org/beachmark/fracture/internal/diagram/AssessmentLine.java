package org.beachmark.fracture.internal.diagram;

import org.beachmark.core.internal.Quantity;
import org.beachmark.numerics.internal.Powers;
import org.beachmark.numerics.internal.Roots;

/** Kr = f(Lr) of BS 7910's Option 1, from secondary sources. It never rises. */
public record AssessmentLine(Steel steel, Plateau plateau) {
    /** Whether the steel has a yield plateau. */
    public static final Quantity PLATEAU = new Quantity(Messages.YIELD_PLATEAU.text());

    /** The estimate of the plateau's strain holds below this yield strength, in MPa. */
    private static final double PLATEAU_BELOW = 946;

    /** How a steel starts to yield. */
    public enum Plateau {
        /** With a Lüders plateau. */
        YES,
        /** Continuously. */
        NO,
        /** The lower of the two lines holds. */
        UNKNOWN
    }

    /** Refuses a plateau in a steel too strong for its formula. */
    public AssessmentLine {
        if (plateau == Plateau.YES && steel.yieldStrength() >= PLATEAU_BELOW) {
            throw PLATEAU.fault(Messages.PLATEAU_NEEDS_LOWER_YIELD.fill(PLATEAU_BELOW, steel.yieldStrength()));
        }
    }

    /** Lr,max = (σy + σu)/(2σy). */
    public double cutOff() {
        return steel.flowStrength() / steel.yieldStrength();
    }

    /** μ = min(0.001 E/σy, 0.6). */
    public double mu() {
        return Math.min(0.001 * steel.modulus() / steel.yieldStrength(), 0.6);
    }

    /** λ = 1 + E Δε/σy, with the plateau's strain Δε = 0.0375 (1 − σy/1000). */
    public double lambda() {
        return 1 + steel.modulus() * 0.0375 * (1 - steel.yieldStrength() / 1000) / steel.yieldStrength();
    }

    /** N = 0.3 (1 − σy/σu). */
    public double hardening() {
        return 0.3 * (1 - steel.yieldStrength() / steel.tensileStrength());
    }

    /** Whether the line drops at Lr = 1. */
    public boolean hasPlateau() {
        return plateau != Plateau.NO && steel.yieldStrength() < PLATEAU_BELOW;
    }

    /** f; 0 from the cut-off on. */
    public double at(double lr) {
        if (lr >= cutOff()) {
            return 0;
        }
        double upToYield = Math.min(lr, 1);
        double f = plateau == Plateau.YES ? 1 : continuous(upToYield);
        if (hasPlateau()) {
            f = Math.min(f, 1 / Math.sqrt(lr < 1 ? 1 + lr * lr / 2 : lambda() + 1 / (2 * lambda())));
        }
        return lr <= 1 ? f : f * Math.pow(lr, (hardening() - 1) / (2 * hardening()));
    }

    private double continuous(double lr) {
        return (0.3 + 0.7 * Math.exp(-mu() * Powers.of(lr, 6))) / Math.sqrt(1 + lr * lr / 2);
    }

    /** A point's distance from the origin over that of the line, along the same ray: below 1 inside the line. */
    public double ratio(double lr, double kr) {
        double outside = 1 / Math.max(kr, lr / cutOff());
        if (Double.isInfinite(outside)) {
            return 0;
        }
        return 1
                / new Roots.Bracket(0, outside)
                        .halved(scale -> scale * kr < at(scale * lr), 52)
                        .fails();
    }
}
