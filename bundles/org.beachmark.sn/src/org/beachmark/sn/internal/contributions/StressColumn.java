package org.beachmark.sn.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.sn.fitting.FatigueTest;

/**
 * The column of a test series that the S-N line is drawn on.
 *
 * @param factor 2 for a stress amplitude, otherwise 1
 */
record StressColumn(String key, boolean strain, double factor) {
    static final Parameter<String> NAME = Parameter.of(
                    "stress-column",
                    Messages.STRESS_COLUMN_LABEL.text(),
                    TextType.NAME,
                    Messages.STRESS_COLUMN_HELP.text())
            .optional()
            .asColumn();

    /** Headings that will do, from the surest down. */
    private static final List<String> HEADINGS = List.of(
            "(stress-?)?range|δσ|delta-?(sigma|s)|sr|(spannungs)?schwingbreite|応力範囲(-?δσ)?",
            ".*stress-?range.*",
            "stress|s|sigma|σ|spannung|応力",
            "(stress-?|spannungs)?amplitude|sa|応力振幅",
            ".*strain.*");

    static StressColumn of(TestSeries series, Context context) {
        Optional<String> named = context.values().find(NAME).map(Columns::key);
        for (String heading : named.map(key -> List.of(Pattern.quote(key))).orElse(HEADINGS)) {
            List<String> found = series.columns().stream()
                    .filter(column -> column.matches(heading))
                    .toList();
            if (found.size() == 1) {
                return of(found.get(0), context);
            }
            if (found.size() > 1) {
                break;
            }
        }
        throw NAME.fault(Messages.SAY_WHICH_COLUMN_HOLDS_STRESS.text(String.join(", ", series.columns())));
    }

    private static StressColumn of(String key, Context context) {
        boolean strain = key.contains("strain");
        boolean amplitude = !strain && key.matches(".*(amplitude|振幅).*|sa");
        if (strain) {
            context.warn(Messages.COLUMN_IS_FITTED_AS_IT_STANDS_IT.text(key));
        }
        if (amplitude) {
            context.warn(Messages.COLUMN_HOLDS_AMPLITUDES_THEY.text(key));
        }
        return new StressColumn(key, strain, amplitude ? 2 : 1);
    }

    FatigueTest test(TestSeries.Specimen specimen) {
        String text = specimen.fields().getOrDefault(key, "");
        try {
            double value = strain
                    ? NumberType.positive(Dimension.NONE).parse(text.split(" ")[0])
                    : NumberType.positive(Dimension.STRESS).parse(text);
            return new FatigueTest(factor * value, specimen.cycles(), specimen.runOut());
        } catch (InputException e) {
            throw new InputException(Messages.COLUMN.text(specimen.place(), key, e.getMessage()));
        }
    }
}
