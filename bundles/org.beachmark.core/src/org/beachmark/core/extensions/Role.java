package org.beachmark.core.extensions;

/**
 * What a part is to an analysis, or to another part.
 *
 * @param <T> what the analysis gets
 */
public final class Role<T> {
    /** The crack geometry of the analysis's joint. */
    public static final Role<GeometryFactor> GEOMETRY = new Role<>(GeometryFactor.class);

    /** The growth law of the analysis's material. */
    public static final Role<GrowthCurve> GROWTH_LAW = new Role<>(GrowthCurve.class);

    /** The analysis's loading. */
    public static final Role<StressCycles> LOADING = new Role<>(StressCycles.class);

    /** The load model of the analysis's loading. */
    public static final Role<Traffic> TRAFFIC = new Role<>(Traffic.class);

    /** The spectral method of the analysis's loading. */
    public static final Role<SpectralModel> SPECTRAL_METHOD = new Role<>(SpectralModel.class);

    /** The type of the analysis's joint. */
    public static final Role<JointStress> JOINT_TYPE = new Role<>(JointStress.class);

    /** The design curve of the analysis's joint. */
    public static final Role<DesignCurve> CURVE = new Role<>(DesignCurve.class);

    /** The analysis's damage rule. */
    public static final Role<DamageModel> DAMAGE_RULE = new Role<>(DamageModel.class);

    /** The analysis's model of retardation. */
    public static final Role<RetardationModel> RETARDATION = new Role<>(RetardationModel.class);

    /** The analysis's fatigue tests. */
    public static final Role<TestSeries> TESTS = new Role<>(TestSeries.class);

    private final Class<T> type;

    private Role(Class<T> type) {
        this.type = type;
    }

    /** The class of what the analysis gets. */
    public Class<T> type() {
        return type;
    }
}
