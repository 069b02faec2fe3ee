package org.beachmark.runtime.internal.catalog;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of item of which a study is made. */
public enum ItemKind {
    /** One calculation. */
    ANALYSIS("analysis", Messages.ANALYSIS.text(), Messages.ANALYSIS_NOUN.text()),
    /** A joint, with its type, its crack and its design curve. */
    JOINT("joint", Messages.JOINT.text(), Messages.JOINT_NOUN.text()),
    /** A material, with its growth law. */
    MATERIAL("material", Messages.MATERIAL.text(), Messages.MATERIAL_NOUN.text()),
    /** A loading. */
    LOADING("loading", Messages.LOADING.text(), Messages.LOADING_NOUN.text()),
    /** Fatigue tests. */
    TESTS("tests", Messages.TESTS.text(), Messages.TESTS_NOUN.text()),
    /** An analysis over some values. */
    SWEEP("sweep", Messages.SWEEP.text(), Messages.SWEEP_NOUN.text()),
    /** A search for the value of an input. */
    SOLVE("solve", Messages.SOLVE.text(), Messages.SOLVE_NOUN.text()),
    /** An analysis with random inputs. */
    RELIABILITY("reliability", Messages.RELIABILITY.text(), Messages.RELIABILITY_NOUN.text()),
    /** An analysis for each row of a table of details. */
    STRUCTURE("structure", Messages.STRUCTURE.text(), Messages.STRUCTURE_NOUN.text());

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
