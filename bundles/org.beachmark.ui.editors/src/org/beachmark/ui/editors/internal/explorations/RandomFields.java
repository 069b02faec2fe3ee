package org.beachmark.ui.editors.internal.explorations;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.distributions.Argument;
import org.beachmark.core.internal.distributions.Family;
import org.beachmark.core.internal.distributions.Spelling;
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
        Spelling typed = first.spelling();
        page.pick(Messages.DISTRIBUTION.text(number), families(), typed.family().id(), id -> {
            Family other = Family.named(id).orElseThrow();
            change.accept(old -> old.as(other, converted(old, other, variable.getInput())));
        });
        List<List<Argument>> ways = typed.family().ways();
        page.pick(
                Messages.GIVEN_BY.text(number),
                IntStream.range(0, ways.size())
                        .mapToObj(i -> new Term(Integer.toString(i), DistributionArguments.label(ways.get(i))))
                        .toList(),
                Integer.toString(ways.indexOf(typed.way())),
                id -> change.accept(old ->
                        old.by(ways.get(Integer.parseInt(id)), converted(old, typed.family(), variable.getInput()))));
        String unit = shared.unitOf(variable.getInput());
        for (Argument argument : typed.way()) {
            Text field = page.text(
                    DistributionArguments.label(argument, number),
                    typed.get(argument),
                    DistributionArguments.unit(argument, unit),
                    text -> change.accept(old -> old.with(typed.way().indexOf(argument), text)));
            if (argument == Argument.SD) {
                field.setMessage(Messages.SD_OR_COV.text());
            }
            if (argument == Argument.MU && !unit.isEmpty()) {
                page.remark(() -> Remark.quiet(Messages.UNIT_OF_MU.text()));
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
                    text -> change.accept(old -> old.cut(text, old.high())));
            section.text(
                    Messages.NOT_ABOVE.text(number),
                    now.get().high(),
                    unit,
                    text -> change.accept(old -> old.cut(old.low(), text)));
        });
    }

    /** The arguments by which a distribution could also be given; none if it cannot be read. */
    private Map<Argument, String> converted(DistributionText from, Family family, String path) {
        try {
            return shared.numberType(path)
                    .flatMap(type -> document.previews()
                            .law(from.spelling().text(), type)
                            .map(law -> DistributionArguments.converted(from, family, law, type)))
                    .orElse(Map.of());
        } catch (InputException e) {
            return Map.of();
        }
    }

    private static List<Term> families() {
        return List.of(
                new Term(Family.NORMAL.id(), Messages.NORMAL.text()),
                new Term(Family.LOGNORMAL.id(), Messages.LOGNORMAL.text()),
                new Term(Family.GUMBEL.id(), Messages.GUMBEL.text()),
                new Term(Family.WEIBULL.id(), Messages.WEIBULL.text()),
                new Term(Family.GAMMA.id(), Messages.GAMMA.text()),
                new Term(Family.EXPONENTIAL.id(), Messages.EXPONENTIAL.text()),
                new Term(Family.UNIFORM.id(), Messages.UNIFORM.text()),
                new Term(Family.BETA.id(), Messages.BETA.text()));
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
                .filter(parts -> parts.spelling().texts().contains(""))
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
