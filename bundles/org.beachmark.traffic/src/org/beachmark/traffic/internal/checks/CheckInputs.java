package org.beachmark.traffic.internal.checks;

import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;

/** The inputs and outputs that the checks share. */
final class CheckInputs {
    static final String EN = "en1993-2";
    static final String AASHTO = "aashto";
    static final String MBE = "mbe";
    static final String JAPAN = "japan";

    static final Parameter<String> CODE = Parameter.of(
                    "code",
                    Messages.CODE_LABEL.text(),
                    ChoiceType.of(EN, AASHTO, MBE, JAPAN),
                    Messages.CODE_HELP.text())
            .withOptionLabels(
                    Messages.OPTION_CODE_EN.text(),
                    Messages.OPTION_CODE_AASHTO.text(),
                    Messages.OPTION_CODE_MBE.text(),
                    Messages.OPTION_CODE_JAPAN.text());
    static final Parameter<Double> SERVICE_LIFE = Parameter.of(
                    "service-life",
                    Messages.SERVICE_LIFE_LABEL.text(),
                    NumberType.positive(Dimension.TIME).needingUnit(),
                    Messages.SERVICE_LIFE_HELP.text())
            .optional()
            .onlyWhen(CODE, EN, AASHTO, JAPAN);

    static final Output UTILISATION = new Output("utilisation", Messages.UTILISATION.text(), "");
    static final Output RANGE = new Output("stressRange", Messages.STRESS_RANGE.text(), "MPa");
    static final Output YEARS = new Output(Lives.YEARS, Messages.LIFE_IN_YEARS.text(), "years");

    private CheckInputs() {}

    /** An optional factor above zero, for some codes. */
    static Parameter<Double> factor(String name, Messages label, Messages help, String... codes) {
        return Parameter.of(name, label.text(), NumberType.positive(Dimension.NONE), help.text())
                .optional()
                .onlyWhen(CODE, codes);
    }

    /** The service life in years. */
    static double years(Values values, double usual) {
        return values.find(SERVICE_LIFE)
                .map(seconds -> seconds / Dimension.SECONDS_PER_YEAR)
                .orElse(usual);
    }

    /** The answer, after the name of a check. */
    static String verdict(Messages check, double utilisation) {
        // Enough digits that a detail which fails never shows 1.
        int digits = Math.abs(utilisation - 1) < 0.005 ? 6 : 3;
        return (utilisation > 1 + 1e-12 ? Messages.DETAIL_FAILS : Messages.DETAIL_PASSES)
                .text(check.text(), Numbers.text(utilisation, digits));
    }

    /** A life, which is unlimited where no range passes the limit. */
    static void addYears(Output output, double years, Result.Builder result) {
        result.value(output, years, Double.isFinite(years) ? "" : Messages.BELOW_THE_LIMIT.text());
    }
}
