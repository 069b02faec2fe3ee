package org.beachmark.sn.internal.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.sn.internal.curves.Eurocode;
import org.beachmark.sn.internal.sketches.Drawing;

/**
 * One row of a built-in catalogue.
 *
 * @param caveats what every result on it is warned of
 */
record Row(
        List<String> ids,
        String reference,
        Messages words,
        Drawing drawing,
        Family family,
        Rule rule,
        Evidence support,
        List<Messages> caveats)
        implements Detail {
    private static final String STAR = "*";

    /** This row on other curves. */
    Row on(Family other) {
        return new Row(ids, reference, words, drawing, other, rule, support, caveats);
    }

    /** This row with further warnings. */
    Row warning(Messages... sentences) {
        List<Messages> all = new ArrayList<>(caveats);
        all.addAll(List.of(sentences));
        return new Row(ids, reference, words, drawing, family, rule, support, List.copyOf(all));
    }

    @Override
    public String title() {
        return words.text();
    }

    @Override
    public String keywords() {
        return drawing.keywords();
    }

    @Override
    public String categories() {
        return family.shown(rule.categories());
    }

    @Override
    public String evidence() {
        return support.text();
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(rule.dimensions());
        if (rule instanceof Rule.Fixed && rule.categories().endsWith(STAR)) {
            all.add(Dimensions.STARRED);
        }
        all.add(Dimensions.OWN);
        return all;
    }

    @Override
    public Sketch sketch() {
        return drawing.sketch(
                ids.get(0),
                title(),
                rule.dimensions().stream().map(Parameter::symbol).collect(Collectors.toSet()));
    }

    @Override
    public Rating rate(Context context) {
        Given given = new Given(context);
        Rule.Grade grade = rule.grade(given);
        String numbers = given.shown();
        given.warnOfMissing(family.shown(grade.category()));
        Optional<String> own = given.find(Dimensions.OWN).map(family::own);
        String category = own.orElse(grade.category());
        DesignCurve curve =
                category.endsWith(STAR) ? starred(category.replace(STAR, ""), given) : family.curve(category, context);
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.CATEGORY_STEP.text(),
                    rule.wording(),
                    (numbers.isEmpty() ? "" : numbers + ": ") + family.shown(grade.category()),
                    Messages.SOURCE.text(evidence())));
            given.sizeSteps().forEach(context::step);
            if (given.sizeSteps().isEmpty()) {
                context.step(new Step(Messages.SIZE_EFFECT.text(), Messages.NO_SIZE_EFFECT.text(), "ks = 1", ""));
            }
            own.ifPresent(text -> context.warn(Messages.OWN_REPLACES.text(text, grade.category())));
            warn(given);
        }
        return new Rating(family.shown(category), curve, grade.size());
    }

    private void warn(Given given) {
        if (support == Evidence.MEMORY) {
            given.warn(Messages.IS_FROM_MEMORY.text(ids.get(0)));
        }
        caveats.forEach(caveat -> given.warn(caveat.text()));
        given.warnOfUnread(parameters());
    }

    private static DesignCurve starred(String category, Given given) {
        if (given.find(Dimensions.STARRED).orElseThrow().equals("raised")) {
            given.warn(Messages.STAR_IS_RAISED.text(category));
            return Family.raised(category);
        }
        given.warn(Messages.STAR_IS_PLAIN.text(category));
        return Eurocode.curve(category);
    }
}
