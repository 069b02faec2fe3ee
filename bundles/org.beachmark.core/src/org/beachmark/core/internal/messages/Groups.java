package org.beachmark.core.internal.messages;

/** The headings of the built-in parameters' groups. They stand once, since one form joins those of several bundles. */
public final class Groups {
    public static final String FILE_FORMAT = Messages.FILE_FORMAT.text();
    public static final String COLUMNS = Messages.COLUMNS.text();
    public static final String CLEANING = Messages.CLEANING.text();
    public static final String COUNTING = Messages.COUNTING.text();
    public static final String MONITORING = Messages.MONITORING.text();
    public static final String SECTION = Messages.SECTION.text();
    public static final String LANES = Messages.LANES.text();
    public static final String GAUGE = Messages.GAUGE.text();
    public static final String PAST_TRAFFIC = Messages.PAST_TRAFFIC.text();
    public static final String FACTORS = Messages.FACTORS.text();
    public static final String LAMBDA = Messages.LAMBDA.text();
    public static final String EVALUATION = Messages.EVALUATION.text();
    public static final String SECONDARY_STRESS = Messages.SECONDARY_STRESS.text();
    public static final String SOLUTION = Messages.SOLUTION.text();
    public static final String CANTILEVER = Messages.CANTILEVER.text();
    public static final String FATIGUE_CONSTANTS = Messages.FATIGUE_CONSTANTS.text();
    public static final String SCATTER = Messages.SCATTER.text();
    public static final String SAMPLING = Messages.SAMPLING.text();
    public static final String MODE = Messages.MODE.text();
    public static final String CHARTS = Messages.CHARTS.text();
    public static final String CORRELATIONS = Messages.CORRELATIONS.text();
    public static final String INSPECTIONS = Messages.INSPECTIONS.text();
    public static final String EQUIVALENT_CRACK = Messages.EQUIVALENT_CRACK.text();
    public static final String END_OF_LIFE = Messages.END_OF_LIFE.text();
    public static final String MEAN_STRESS = Messages.MEAN_STRESS.text();
    public static final String REQUIRED_LIFE = Messages.REQUIRED_LIFE.text();
    public static final String DIAGRAM = Messages.DIAGRAM.text();
    public static final String TOUGHNESS = Messages.TOUGHNESS.text();
    public static final String THRESHOLD = Messages.THRESHOLD.text();
    public static final String CLOSURE = Messages.CLOSURE.text();
    public static final String SPECIMENS = Messages.SPECIMENS.text();
    public static final String RULE_COMPARISON = Messages.RULE_COMPARISON.text();
    public static final String THICKNESS = Messages.THICKNESS.text();
    public static final String OWN_CATEGORY = Messages.OWN_CATEGORY.text();

    private Groups() {}
}
