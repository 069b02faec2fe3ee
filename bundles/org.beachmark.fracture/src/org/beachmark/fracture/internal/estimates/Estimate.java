package org.beachmark.fracture.internal.estimates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.Stresses;

/** The initial crack and the growth law that a welded joint takes in place of the user's. */
public final class Estimate {
    /** The choice of the analysis. */
    public static final Parameter<String> CHOICE = Parameter.of(
                    "estimate",
                    Messages.ESTIMATE_LABEL.text(),
                    ChoiceType.of("none", "mean", "design"),
                    Messages.ESTIMATE_HELP.text())
            .withDefault("none")
            .withOptionLabels(
                    Messages.OPTION_ESTIMATE_NONE.text(),
                    Messages.OPTION_ESTIMATE_MEAN.text(),
                    Messages.OPTION_ESTIMATE_DESIGN.text());

    private static final Parameter<Double> YIELD = Parameter.of(
                    "plate-yield",
                    Messages.YIELD_LABEL.text(),
                    NumberType.positive(Dimension.STRESS).usually(250, 1130, Messages.YIELD_OF_TESTS.text()),
                    Messages.YIELD_HELP.text())
            .withSymbol("σy")
            .optional()
            .onlyWhen(CHOICE, "mean", "design")
            .inGroup(Groups.MEAN_STRESS);

    /** All that it reads. */
    public static final List<Parameter<?>> PARAMETERS = List.of(CHOICE, YIELD);

    /** Depths in mm of the flaws at an as-welded toe: a usual one, and the top of BS 7910's range. */
    private static final double USUAL_FLAW = 0.15;

    private static final double DESIGN_FLAW = 0.25;

    private final AnalysisContext context;
    private final WeldedDetail joint;
    private final boolean mean;

    private Estimate(AnalysisContext context, WeldedDetail joint) {
        this.context = context;
        this.joint = joint;
        this.mean = context.values().get(CHOICE).equals("mean");
    }

    /** The estimate, if the analysis asks for one. */
    public static Optional<Estimate> of(AnalysisContext context) {
        String choice = context.values().get(CHOICE);
        if (!choice.equals("mean") && context.find(Role.TESTS).isPresent()) {
            context.warn(Messages.TESTS_ARE_NOT_USED.text());
        }
        if (choice.equals("none")) {
            return Optional.empty();
        }
        WeldedDetail joint = context.find(Role.JOINT_TYPE)
                .filter(WeldedDetail.class::isInstance)
                .map(WeldedDetail.class::cast)
                .orElseThrow(() -> CHOICE.fault(Messages.NEEDS_WELDED_JOINT.text()));
        if (joint.hasPlaneToe()) {
            throw CHOICE.fault(Messages.NEEDS_SOLID_TOE.text());
        }
        if (context.values().find(YIELD).isPresent()) {
            context.warn(Messages.YIELD_CHANGES_NOTHING.text());
        }
        return Optional.of(new Estimate(context, joint));
    }

    /** The roles that an estimate fills itself, given the analysis's texts. */
    public static List<Role<?>> setsAside(Map<String, String> texts) {
        return isAsked(texts) ? List.of(Role.GEOMETRY, Role.GROWTH_LAW) : List.of();
    }

    /** An estimate takes the three-dimensional Mk, and ends at breakthrough unless it is given an end. */
    public static Map<String, String> presets(Map<String, String> texts) {
        if (!isAsked(texts)) {
            return Map.of();
        }
        return Map.of(
                "jointType.toe-factor",
                "3d",
                "until",
                texts.getOrDefault("af", "").isBlank() ? "breakthrough" : "af");
    }

    private static boolean isAsked(Map<String, String> texts) {
        return !CHOICE.textIn(texts).equalsIgnoreCase("none");
    }

    /** The design estimate's law: BS 7910's upper one in air, at R ≥ 0.5. */
    public static Optional<Proposal> propose(Role<?> role, Values values) {
        return role == Role.GROWTH_LAW && values.get(CHOICE).equals("design")
                ? Optional.of(new Proposal(
                        "bs7910", Map.of("environment", "air", "ratio-class", "high", "rate-curve", "upper"), ""))
                : Optional.empty();
    }

    /** a0 in mm: a flaw at the toe, or the unfused root. */
    public double initialSize(GeometryFactor geometry) {
        if (joint.site() == WeldedDetail.Site.ROOT) {
            return geometry.smallestSize();
        }
        return mean ? USUAL_FLAW : DESIGN_FLAW;
    }

    /**
     * The law for the crack from that a0. It adds the working, and says what the estimate rests on. With tests, it asks
     * for their {@link #calibration}.
     */
    public GrowthCurve law(GrowthProblem.Crack crack, Stresses.Level level, DoubleSupplier calibration) {
        boolean toe = joint.site() != WeldedDetail.Site.ROOT;
        if (toe && (joint.thickness() < WeldRates.THINNEST || joint.thickness() > WeldRates.THICKEST)) {
            context.warn(Messages.THICKNESS_LEAVES_RANGE.text(Dimension.LENGTH.text(joint.thickness())));
        }
        if (!mean) {
            context.warn((toe ? Messages.DESIGN_RESTS_ON_CODE : Messages.ROOT_DESIGN_RESTS_ON_CODE).text());
            context.step(new Step(
                    Messages.DESIGN_STEP.text(),
                    Messages.DESIGN_FORMULA.text(),
                    "a0 = " + Dimension.LENGTH.text(crack.from()),
                    Messages.DESIGN_SOURCE.text()));
            return context.part(Role.GROWTH_LAW);
        }
        WeldRates rates = WeldRates.of(joint, level.isGiven());
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.MEAN_STEP.text(),
                    Messages.MEAN_FORMULA.fill(WeldRates.RATIO_POWER),
                    Messages.MEAN_NUMBERS.fill(crack.from(), rates.c(), rates.threshold()),
                    toe ? Messages.MEAN_SOURCE.fill(WeldRates.THICKNESS_POWER) : Messages.ROOT_SOURCE.text()));
        }
        Optional<TestSeries> tests = context.find(Role.TESTS);
        if (tests.isEmpty()) {
            context.warn(basis().text());
        }
        if (!level.isGiven()) {
            context.warn(Messages.RATIO_IS_ASSUMED.text(
                    Numbers.text(1 / WeldRates.ratioFactor(WeldRates.HIGHEST_RATIO), 2)));
        }
        return (tests.isPresent() ? rates.times(calibration.getAsDouble()) : rates).curve();
    }

    /** The factor on C with which the crack of the straight joint lasts as the user's tests did. */
    public double calibration(GrowthProblem.Crack straight, Stresses.Level level) {
        return OwnTests.calibration(
                WeldRates.of(joint, level.isGiven()), context.find(Role.TESTS).orElseThrow(), straight, level, context);
    }

    private Messages basis() {
        return switch (joint.site()) {
            case BUTT -> Messages.BUTT_RESTS_ON_SPECIMENS;
            case TRANSVERSE, GUSSET -> Messages.MEAN_RESTS_ON_SPECIMENS;
            case COVER_PLATE -> Messages.COVER_PLATE_IS_UNTESTED;
            case ROOT -> Messages.ROOT_IS_UNTESTED;
        };
    }
}
