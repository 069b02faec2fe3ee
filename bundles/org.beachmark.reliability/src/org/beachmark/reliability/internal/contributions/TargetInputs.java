package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Target;

/** The parameters that set the reliability index of an inspection plan. */
final class TargetInputs {
    /** The years that EN 1990's lifetime values are for. */
    private static final double REFERENCE_PERIOD = 50;

    private static final String EN_1990 = Messages.EN_FROM_SECONDARY_SOURCES_NOT.text();
    private static final String JCSS = Messages.JCSS_PROBABILISTIC_MODEL_CODE.text();

    private record Preset(String name, double beta, boolean annual, String source) {}

    private static final List<Preset> PRESETS = List.of(
            new Preset("en1990-fatigue-upper", 3.8, false, EN_1990),
            new Preset("en1990-fatigue-lower", 1.5, false, EN_1990),
            new Preset("en1990-rc1", 3.3, false, EN_1990),
            new Preset("en1990-rc2", 3.8, false, EN_1990),
            new Preset("en1990-rc3", 4.3, false, EN_1990),
            new Preset("en1990-rc1-annual", 4.2, true, EN_1990),
            new Preset("en1990-rc2-annual", 4.7, true, EN_1990),
            new Preset("en1990-rc3-annual", 5.2, true, EN_1990),
            new Preset("jcss-costly-minor", 3.1, true, JCSS),
            new Preset("jcss-costly-moderate", 3.3, true, JCSS),
            new Preset("jcss-costly-large", 3.7, true, JCSS),
            new Preset("jcss-normal-minor", 3.7, true, JCSS),
            new Preset("jcss-normal-moderate", 4.2, true, JCSS),
            new Preset("jcss-normal-large", 4.4, true, JCSS),
            new Preset("jcss-cheap-minor", 4.2, true, JCSS),
            new Preset("jcss-cheap-moderate", 4.4, true, JCSS),
            new Preset("jcss-cheap-large", 4.7, true, JCSS));

    private static final Parameter<String> CHOICE = Parameter.of(
                    "target",
                    Messages.TARGET_LABEL.text(),
                    new ChoiceType(
                            Stream.concat(Stream.of("own"), PRESETS.stream().map(Preset::name))
                                    .toList()),
                    Messages.TARGET_HELP.text())
            .withDefault("own")
            .withOptionLabels(
                    Messages.OPTION_TARGET_OWN.text(),
                    Messages.OPTION_TARGET_FATIGUE_UPPER.text(),
                    Messages.OPTION_TARGET_FATIGUE_LOWER.text(),
                    Messages.OPTION_TARGET_RC1.text(),
                    Messages.OPTION_TARGET_RC2.text(),
                    Messages.OPTION_TARGET_RC3.text(),
                    Messages.OPTION_TARGET_RC1_ANNUAL.text(),
                    Messages.OPTION_TARGET_RC2_ANNUAL.text(),
                    Messages.OPTION_TARGET_RC3_ANNUAL.text(),
                    Messages.OPTION_TARGET_COSTLY_MINOR.text(),
                    Messages.OPTION_TARGET_COSTLY_MODERATE.text(),
                    Messages.OPTION_TARGET_COSTLY_LARGE.text(),
                    Messages.OPTION_TARGET_NORMAL_MINOR.text(),
                    Messages.OPTION_TARGET_NORMAL_MODERATE.text(),
                    Messages.OPTION_TARGET_NORMAL_LARGE.text(),
                    Messages.OPTION_TARGET_CHEAP_MINOR.text(),
                    Messages.OPTION_TARGET_CHEAP_MODERATE.text(),
                    Messages.OPTION_TARGET_CHEAP_LARGE.text());
    static final Parameter<Double> BETA = Parameter.of(
                    "target-beta",
                    Messages.TARGET_BETA_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0.5).atMost(6),
                    Messages.TARGET_BETA_HELP.text())
            .withSymbol("β")
            .optional()
            .onlyWhen(CHOICE, "own");
    private static final Parameter<String> BASIS = Parameter.of(
                    "basis",
                    Messages.BASIS_LABEL.text(),
                    ChoiceType.of("cumulative", "annual", "whole-life"),
                    Messages.BASIS_HELP.text())
            .withDefault("cumulative")
            .onlyWhen(CHOICE, "own")
            .withOptionLabels(
                    Messages.OPTION_BASIS_CUMULATIVE.text(),
                    Messages.OPTION_BASIS_ANNUAL.text(),
                    Messages.OPTION_BASIS_WHOLE_LIFE.text());
    static final List<Parameter<?>> PARAMETERS = List.of(CHOICE, BETA, BASIS);

    private TargetInputs() {}

    /**
     * The target, if there is one. A cumulative one is for the whole life, except where each date is the latest.
     *
     * @param years from today to the end of the service life
     */
    static Optional<Target> of(boolean latest, double years, Context context) {
        Values values = context.values();
        Target.Basis cumulative = latest ? Target.Basis.SINCE_INSPECTION : Target.Basis.WHOLE_LIFE;
        Optional<Preset> preset = PRESETS.stream()
                .filter(known -> known.name().equals(values.get(CHOICE)))
                .findFirst();
        if (preset.isPresent()) {
            Target target = new Target(preset.get().beta(), preset.get().annual() ? Target.Basis.ANNUAL : cumulative);
            explain(preset.get(), target, years, context);
            return Optional.of(target);
        }
        Target.Basis basis =
                switch (values.get(BASIS)) {
                    case "annual" -> Target.Basis.ANNUAL;
                    case "whole-life" -> Target.Basis.WHOLE_LIFE;
                    default -> cumulative;
                };
        if (values.find(BETA).isEmpty() && (latest || !values.get(BASIS).equals("cumulative"))) {
            throw BETA.fault(Messages.TARGET_IS_MISSING.text());
        }
        return values.find(BETA).map(beta -> new Target(beta, basis));
    }

    private static void explain(Preset preset, Target target, double years, Context context) {
        Messages numbers =
                switch (target.basis()) {
                    case ANNUAL -> Messages.TARGET_NUMBERS;
                    case SINCE_INSPECTION -> Messages.TARGET_TARGET_NUMBERS;
                    case WHOLE_LIFE -> Messages.TARGET_FOR_WHOLE_LIFE;
                };
        context.step(
                new Step(Messages.TARGET_LABEL.text(), preset.name(), numbers.fill(preset.beta()), preset.source()));
        if (target.basis() == Target.Basis.WHOLE_LIFE && years < REFERENCE_PERIOD) {
            context.warn(Messages.TARGET_IS_FOR_MORE_YEARS.fill(years));
        }
    }
}
