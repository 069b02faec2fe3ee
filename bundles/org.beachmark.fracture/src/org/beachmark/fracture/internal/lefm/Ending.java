package org.beachmark.fracture.internal.lefm;

/** Why a crack's growth ended. */
public enum Ending {
    /** It reached its final size, or the end of its geometry. */
    SIZE(Messages.FINAL_SIZE.text()),
    /** It reached the far face. */
    BREAKTHROUGH(Messages.BREAKTHROUGH.text()),
    /** Its length reached the plate's edge, and its geometry has no formula beyond that. */
    EDGE(Messages.EDGE_OF_PLATE.text()),
    /** Kmax reached the toughness. */
    TOUGHNESS(Messages.FRACTURE_TOUGHNESS.text()),
    /** The rest of the section yielded. */
    YIELD(Messages.NET_SECTION_YIELD.text()),
    /** A tip reached the line of the failure assessment diagram. */
    DIAGRAM(Messages.ASSESSMENT_LINE.text()),
    /** No cycle grows it any more. */
    ARREST(Messages.ARREST.text());

    private final String words;

    Ending(String words) {
        this.words = words;
    }

    /** The reason as a result gives it. */
    public String words() {
        return words;
    }
}
