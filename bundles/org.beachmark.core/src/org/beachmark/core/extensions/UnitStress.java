package org.beachmark.core.extensions;

/** One part of the stress at a crack, of size 1. A geometry gives an F for each, and their K add up. */
public enum UnitStress {
    /** Nominal tension, raised by any weld toe, hole or stress profile. */
    MEMBRANE,
    /** Nominal bending, 1 at the cracked face. A geometry that has no F for bending takes it as tension. */
    BENDING,
    /** Even over the crack. No bending, profile or hole acts on it; the factors of a weld toe and the width do. */
    RESIDUAL,
    /** The same without the factors of a weld toe and the width, as BS 7910 takes a secondary stress. */
    SECONDARY
}
