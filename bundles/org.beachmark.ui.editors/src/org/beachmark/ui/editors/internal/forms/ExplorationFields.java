package org.beachmark.ui.editors.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beachmark.core.results.Chart;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The fields of a question about an analysis: a sweep, a search, random inputs or a structure. */
record ExplorationFields(FormPage page, StudyDocument document, StudyRuns runs, Exploration item) {
    void fill() {
        if (item instanceof Sweep sweep) {
            sweep(sweep);
        } else if (item instanceof Solve solve) {
            solve(solve);
        } else if (item instanceof Reliability reliability) {
            variables(reliability);
        } else if (item instanceof Structure structure) {
            new StructureFields(page, document, structure).fill();
            remark("", "");
            String help = Messages.HEADINGS_NAME_INPUTS.text(String.join(", ", paths()));
            page.remark(() -> new FormPage.Remark(help, Widgets.QUIET));
        }
    }

    private void sweep(Sweep sweep) {
        int number = 0;
        for (Variation variation : sweep.getVariations()) {
            variation(variation, ++number);
        }
        page.button(
                Messages.ADD_INPUT.text(),
                () -> document.edit(() -> unused(sweep.getVariations().stream()
                                .map(Variation::getInput)
                                .toList())
                        .ifPresent(path -> {
                            Variation variation = StudyFactory.eINSTANCE.createVariation();
                            variation.setInput(path);
                            sweep.getVariations().add(variation);
                        })));
        page.heading(Messages.SHOW.text());
        attribute(
                Messages.TABULATE.text(),
                StudyPackage.Literals.SWEEP__OUTPUTS,
                Messages.ALL_IF_EMPTY_OR_SOME.text(String.join(", ", outputs())));
        attribute(
                Messages.HORIZONTAL_AXIS.text(), StudyPackage.Literals.SWEEP__X, Messages.FIRST_INPUT_IF_EMPTY.text());
        attribute(Messages.VERTICAL_AXIS.text(), StudyPackage.Literals.SWEEP__Y, Messages.MAIN_OUTPUT_IF_EMPTY.text());
        List<String> charts = runs.outcome(sweep.getAnalysis().getId()).stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Done done ? done.result().charts().stream() : Stream.empty())
                .map(Chart::name)
                .distinct()
                .toList();
        attribute(
                Messages.OVERLAY.text(),
                StudyPackage.Literals.SWEEP__OVERLAY,
                Messages.CHART_OF_ANALYSIS_DRAWN.text(charts.isEmpty() ? "." : ": " + String.join(", ", charts) + "."));
    }

    private void solve(Solve solve) {
        word(
                Messages.FIND.text(),
                List.of("lowest", "highest"),
                solve.getFind().getLiteral(),
                word -> solve.setFind(org.beachmark.model.internal.study.Extreme.get(word)));
        word(Messages.INPUT.text(), inputs(), solve.getInput(), solve::setInput);
        attribute(Messages.FROM.text(), StudyPackage.Literals.SOLVE__FROM, "");
        attribute(Messages.TO.text(), StudyPackage.Literals.SOLVE__TO, Messages.RANGE_TO_SEARCH.text());
        word(Messages.OUTPUT.text(), outputs(), solve.getOutput(), solve::setOutput);
        attribute(Messages.AT_LEAST.text(), StudyPackage.Literals.SOLVE__AT_LEAST, "");
        attribute(
                Messages.AT_MOST.text(),
                StudyPackage.Literals.SOLVE__AT_MOST,
                Messages.GIVE_ONE_OF_TWO_IN_OUTPUT_UNIT.text());
    }

    private void variables(Reliability reliability) {
        int number = 0;
        for (RandomVariable variable : reliability.getVariables()) {
            word(Messages.NUMBERED_INPUT.text(++number), inputs(), variable.getInput(), variable::setInput);
            removable(variable);
            page.attribute(
                    Messages.DISTRIBUTION.text(number),
                    variable,
                    StudyPackage.Literals.RANDOM_VARIABLE__DISTRIBUTION,
                    1);
            remark("random " + variable.getInput(), number > 1 ? "" : Messages.SUCH_AS_LOGNORMAL_NORMAL.text());
        }
        page.button(
                Messages.ADD_RANDOM_INPUT.text(),
                () -> document.edit(() -> unused(reliability.getVariables().stream()
                                .map(RandomVariable::getInput)
                                .toList())
                        .ifPresent(path -> {
                            RandomVariable variable = StudyFactory.eINSTANCE.createRandomVariable();
                            variable.setInput(path);
                            reliability.getVariables().add(variable);
                        })));
    }

    private Optional<String> unused(List<String> used) {
        return inputs().stream().filter(path -> !used.contains(path)).findFirst();
    }

    private void removable(EObject row) {
        Widgets.tool(
                page.tools(), "✕", Messages.REMOVE_THIS_INPUT.text(), () -> document.edit(() -> EcoreUtil.remove(row)));
    }

    private void variation(Variation variation, int number) {
        word(Messages.NUMBERED_INPUT.text(number), inputs(), variation.getInput(), input -> {
            variation.setInput(input);
            variation.setValues(null);
            variation.getItems().clear();
        });
        removable(variation);
        List<Item> candidates = Studies.items(document.study()).stream()
                .filter(other -> Studies.kind(other).equals(variation.getInput()))
                .toList();
        if (candidates.isEmpty()) {
            page.attribute(Messages.VALUES.text(number), variation, StudyPackage.Literals.VARIATION__VALUES, 1);
            remark("vary " + variation.getInput(), Messages.LIST_OR_RANGE_TO_POINTS_LOG.text());
        }
        for (Item candidate : candidates) {
            page.box(Studies.title(candidate), variation.getItems().contains(candidate), (() -> {
                if (!variation.getItems().remove(candidate)) {
                    variation.getItems().add(candidate);
                }
            }));
        }
    }

    private List<String> inputs() {
        return document.previews().inputsOf(Jobs.single(item.getAnalysis()));
    }

    private List<String> paths() {
        return inputs().stream().filter(input -> ItemKind.of(input).isEmpty()).toList();
    }

    private List<String> outputs() {
        return document.previews().outputsOf(Jobs.single(item.getAnalysis()));
    }

    /** A list of words. The study's own word is on it even if it is no longer known. */
    private void word(String label, List<String> known, @Nullable String current, Consumer<String> change) {
        String word = Studies.text(current);
        List<String> words = Stream.concat(known.stream(), Stream.of(word))
                .filter(w -> !w.isEmpty())
                .distinct()
                .toList();
        page.choice(label, words, words.indexOf(word), index -> change.accept(words.get(index)));
    }

    private void attribute(String label, EAttribute attribute, String help) {
        page.attribute(label, item, attribute, 1);
        remark(attribute.getName(), help);
    }

    private void remark(String parameter, String help) {
        page.alias(parameter);
        page.remark(() -> runs.problemAt(item, parameter)
                .map(message -> new FormPage.Remark(message, Widgets.ERROR))
                .orElse(new FormPage.Remark(help, Widgets.QUIET)));
    }
}
