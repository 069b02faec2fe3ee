package org.beachmark.runtime.internal.catalog;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of item of which a study is made. */
public enum ItemKind {
    /** One calculation. */
    ANALYSIS("analysis", "Analysis", "analysis"),
    /** A joint, with its type, its crack and its design curve. */
    JOINT("joint", "Joint", "joint"),
    /** A material, with its growth law. */
    MATERIAL("material", "Material", "material"),
    /** A loading. */
    LOADING("loading", "Loading", "loading"),
    /** Fatigue tests. */
    TESTS("tests", "Tests", "tests"),
    /** An analysis over some values. */
    SWEEP("sweep", "Sweep", "sweep"),
    /** A search for the value of an input. */
    SOLVE("solve", "Solve", "solve"),
    /** An analysis with random inputs. */
    RELIABILITY("reliability", "Reliability", "reliability");

    private final String key;
    private final String label;
    private final String noun;

    ItemKind(String key, String label, String noun) {
        this.key = key;
        this.label = label;
        this.noun = noun;
    }

    /** The kind of that key, if there is one. */
    public static Optional<ItemKind> of(String key) {
        return Arrays.stream(values()).filter(kind -> kind.key.equals(key)).findFirst();
    }

    /** As a study spells it. */
    public String key() {
        return key;
    }

    /** Its name as a heading. */
    public String label() {
        return label;
    }

    /** Its name within a sentence. */
    public String noun() {
        return noun;
    }

    /** Whether an analysis refers to an item of this kind for some of its parts. */
    public boolean isLinked() {
        return this == JOINT || this == MATERIAL || this == LOADING || this == TESTS;
    }
}
