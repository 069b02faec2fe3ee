package org.beachmark.ui.editors.internal.explorations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Question;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyEdits;
import org.beachmark.ui.editors.internal.pages.Fold;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.widgets.TypedCommas;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Text;

/** The random inputs of a reliability item, each with the fields and the picture of its distribution. */
record RandomFields(FormPage page, ExplorationFields shared, StudyDocument document, Reliability item) {
    private static final int PLOT_HEIGHT = 72;

    void fill() {
        int number = 0;
        for (RandomVariable variable : item.getVariables()) {
            variable(variable, ++number);
        }
        List<String> used =
                item.getVariables().stream().map(RandomVariable::getInput).toList();
        Optional<Previews.Input> free = shared.continuous().stream()
                .filter(input -> !used.contains(input.path()))
                .min(Comparator.comparing(input -> input.text().isEmpty()));
        page.button(
                        Messages.ADD_RANDOM_INPUT.text(),
                        () -> document.edit(() -> {
                            RandomVariable variable = StudyFactory.eINSTANCE.createRandomVariable();
                            item.getVariables().add(variable);
                            start(variable, free.orElseThrow());
                        }))
                .setEnabled(free.isPresent());
    }

    /** What the user has made of a distribution stays. Only a placeholder gives way to that of the new input. */
    private void start(RandomVariable variable, Previews.Input input) {
        boolean untouched = Studies.text(variable.getDistribution()).isEmpty() || isPlaceholder(variable);
        variable.setInput(input.path());
        if (untouched) {
            variable.setDistribution(placeholder(input));
        }
    }

    private boolean isPlaceholder(RandomVariable variable) {
        return shared.input(Studies.text(variable.getInput()))
                .filter(input -> placeholder(input).equals(variable.getDistribution()))
                .isPresent();
    }

    /** A distribution about the input's own value; empty if it has none yet. */
    private static String placeholder(Previews.Input input) {
        try {
            return StudyEdits.Input.of("", "", (NumberType) input.parameter().type(), input.text())
                    .placeholder();
        } catch (InputException e) {
            return "";
        }
    }

    private void variable(RandomVariable variable, int number) {
        String path = variable.getInput();
        page.heading(Messages.RANDOM_INPUT.text(number));
        page.pick(
                Messages.NUMBERED_INPUT.text(number),
                ExplorationFields.terms(shared.continuous()),
                path,
                other -> start(variable, shared.input(other).orElseThrow()));
        shared.removable(() -> EcoreUtil.remove(variable));
        String text = Studies.text(variable.getDistribution());
        DistributionText.of(text)
                .ifPresentOrElse(
                        parts -> fields(variable, number, new AtomicReference<>(parts)),
                        () -> page.text(Messages.DISTRIBUTION.text(number), text, "", variable::setDistribution));
        page.alias("random " + path);
        picture(variable);
        page.remark(() -> Remark.quiet(isPlaceholder(variable) ? Messages.MAY_BE_PLACEHOLDER.text() : ""));
    }

    private void fields(RandomVariable variable, int number, AtomicReference<DistributionText> now) {
        Consumer<UnaryOperator<DistributionText>> change =
                step -> variable.setDistribution(now.updateAndGet(step).text());
        DistributionText first = now.get();
        page.pick(
                Messages.DISTRIBUTION.text(number),
                families(),
                first.family(),
                family -> change.accept(old -> old.as(family, converted(old, variable.getInput()))));
        String unit = shared.unitOf(variable.getInput());
        List<String> ends = List.of(Messages.LOWER_END.text(number), Messages.UPPER_END.text(number));
        List<String> labels = first.family().equals(DistributionText.UNIFORM)
                ? ends
                : List.of(Messages.MEAN.text(number), Messages.DEVIATION.text(number), ends.get(0), ends.get(1));
        for (int i = 0; i < first.arguments().size(); i++) {
            int index = i;
            Text field = page.text(
                    labels.get(i),
                    first.arguments().get(i),
                    unit,
                    typed -> change.accept(old -> old.with(index, typed)));
            if (i == 1 && labels != ends) {
                field.setMessage(Messages.SD_OR_COV.text());
            }
        }
        Fold limits = new Fold(
                "cut " + variable.getInput(),
                Messages.CUT_OFF.text(number),
                List.of(),
                () -> Stream.of(now.get().low(), now.get().high())
                        .filter(end -> !end.isEmpty())
                        .count());
        page.section(limits, section -> {
            section.text(
                    Messages.NOT_BELOW.text(number),
                    now.get().low(),
                    unit,
                    typed -> change.accept(old -> old.cut(typed, old.high())));
            section.text(
                    Messages.NOT_ABOVE.text(number),
                    now.get().high(),
                    unit,
                    typed -> change.accept(old -> old.cut(old.low(), typed)));
        });
    }

    /** A uniform distribution's mean and deviation, or the ends of a uniform one with another's; none if unclear. */
    private List<String> converted(DistributionText from, String path) {
        Optional<NumberType> number = shared.numberType(path);
        if (number.isEmpty()) {
            return List.of();
        }
        NumberType type = number.get();
        try {
            StudyEdits.Input like = StudyEdits.Input.of(
                    "", "", NumberType.of(type.dimension()), from.arguments().get(0));
            return document.previews().law(from.cut("", "").text(), type).stream()
                    .flatMap(law -> from.family().equals(DistributionText.UNIFORM)
                            ? Stream.of(law.mean(), law.deviation())
                            : Stream.of(-1, 1).map(side -> law.mean() + side * Math.sqrt(3) * law.deviation()))
                    .map(like::text)
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    private static List<Term> families() {
        return List.of(
                new Term("normal", Messages.NORMAL.text()),
                new Term("lognormal", Messages.LOGNORMAL.text()),
                new Term("gumbel", Messages.GUMBEL.text()),
                new Term("weibull", Messages.WEIBULL.text()),
                new Term(DistributionText.EXPONENTIAL, Messages.EXPONENTIAL.text()),
                new Term(DistributionText.UNIFORM, Messages.UNIFORM.text()),
                new Term(DistributionText.BETA, Messages.BETA.text()));
    }

    private void picture(RandomVariable variable) {
        DensityPlot plot = new DensityPlot(page.room(PLOT_HEIGHT));
        AtomicReference<Remark> words = new AtomicReference<>(Remark.quiet(""));
        page.follow(() -> {
            String text = Studies.text(variable.getDistribution());
            if (!text.equals(plot.getData())) {
                plot.setData(text);
                words.set(draw(plot, text, variable.getInput()));
            }
        });
        page.remark(() -> words.get().colour() == Widgets.ERROR
                ? words.get()
                : shared.problem("random " + variable.getInput()).orElse(words.get()));
    }

    private Remark draw(DensityPlot plot, String text, String path) {
        plot.show(Optional.empty());
        Optional<NumberType> number = shared.numberType(path);
        if (number.isEmpty()) {
            return Remark.quiet("");
        }
        NumberType type = number.get();
        if (DistributionText.of(text)
                .filter(parts -> parts.arguments().contains(""))
                .isPresent()) {
            return Remark.error(Messages.FILL_IN_DISTRIBUTION.text());
        }
        try {
            Optional<Question.Law> law = document.previews().law(text, type);
            plot.show(law);
            return Remark.quiet(law.map(found -> DensityPlot.summary(found, type.dimension()))
                    .orElse(""));
        } catch (InputException e) {
            return Remark.error(TypedCommas.explained(e.getMessage()));
        }
    }
}
