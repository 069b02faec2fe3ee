package org.beachmark.sn.internal.details;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.internal.curves.Aashto;
import org.beachmark.sn.internal.curves.Eurocode;
import org.beachmark.sn.internal.curves.EurocodeShear;
import org.beachmark.sn.internal.curves.Jssc;

/** The curves among which a category picks. */
enum Family {
    EN_DIRECT(Eurocode.CATEGORIES),
    EN_SHEAR(EurocodeShear.CATEGORIES),
    /** Slope 8. The category is the strength in MPa at 2e6 cycles. */
    EN_STUD(List.of()),
    /** Slope 5, by Taras and Greiner. The category is the strength in MPa at 2e6 cycles. */
    RIVET(List.of()),
    AASHTO(Aashto.NAMES),
    /** N = A/Δτ⁵ with a threshold of 7 ksi. The category is A in 1e8 ksi⁵. */
    AASHTO_STUD(List.of()),
    /** A category for the finite life, with no higher threshold than that of D. */
    AASHTO_SOUND_RIVET(Aashto.NAMES),
    JSSC(Jssc.NAMES);

    private static final double REFERENCE_CYCLES = 2e6;

    /** Empty where any number will do. */
    private final List<String> categories;

    Family(List<String> categories) {
        this.categories = categories;
    }

    /** A starred category of EN 1993-1-9, one higher: slope 3 to the limit at 1e7 cycles, then 5 to the cut-off. */
    static DesignCurve raised(String category) {
        String higher = Eurocode.CATEGORIES.get(Eurocode.CATEGORIES.indexOf(category) - 1);
        SnLine upper = SnLine.through(Double.parseDouble(higher), REFERENCE_CYCLES, 3);
        double limit = upper.rangeAt(1e7);
        SnLine bent = upper.bentAt(limit, 5);
        return new DesignCurve(
                Messages.RAISED_CURVE.text(category, higher), bent.endingAt(bent.rangeAt(1e8)), limit, true, 1, true);
    }

    /** A category that the user gives, as this family spells it. */
    String own(String text) {
        try {
            return categories.isEmpty()
                    ? Numbers.exact(NumberType.positive(Dimension.NONE).parse(text))
                    : new ChoiceType(categories).parse(text);
        } catch (InputException e) {
            throw Dimensions.OWN.fault(String.valueOf(e.getMessage()));
        }
    }

    /** A category as a list or a result shows it. */
    String shown(String category) {
        return switch (this) {
            case EN_SHEAR -> "τ " + category;
            case EN_STUD -> "τ " + category + " (m = 8)";
            case RIVET -> category + " (m = 5)";
            case AASHTO_STUD -> "τ " + category + "e8 ksi^5";
            default -> category;
        };
    }

    /** The curve of a category without a star. */
    DesignCurve curve(String category, Context context) {
        return switch (this) {
            case EN_DIRECT -> Eurocode.curve(category);
            case EN_SHEAR -> EurocodeShear.curve(category);
            case EN_STUD -> endless(Messages.EN_STUD_CURVE.text(category), category, 8);
            case RIVET -> endless(Messages.RIVET_CURVE.text(category), category, 5);
            case AASHTO -> Aashto.curve(category);
            case AASHTO_STUD -> aashtoStud(Double.parseDouble(category));
            case AASHTO_SOUND_RIVET -> soundRivet(Aashto.curve(category));
            case JSSC -> Jssc.curve(category, context);
        };
    }

    /** One slope with neither limit nor cut-off, which is the safe reading where no source gives any. */
    private static DesignCurve endless(String name, String strength, double slope) {
        SnLine line = SnLine.through(Double.parseDouble(strength), REFERENCE_CYCLES, slope);
        return new DesignCurve(name, line, 0, false, 1, true);
    }

    private static DesignCurve aashtoStud(double constant) {
        double ksi = Dimension.STRESS.parse("1 ksi");
        SnLine line = SnLine.through(ksi * Math.pow(1e8 * constant / REFERENCE_CYCLES, 0.2), REFERENCE_CYCLES, 5);
        return new DesignCurve(Messages.US_STUD_CURVE.text(), line, 7 * ksi, true, 1, true);
    }

    private static DesignCurve soundRivet(DesignCurve finite) {
        double threshold = Math.min(finite.fatigueLimit(), Aashto.curve("D").fatigueLimit());
        return new DesignCurve(Messages.SOUND_RIVET_CURVE.text(finite.name()), finite.line(), threshold, true, 1, true);
    }
}
