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
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The fields of a question about an analysis: a sweep or a search. */
record ExplorationFields(FormPage page, StudyDocument document, StudyRuns runs, Exploration item) {
    void fill() {
        if (item instanceof Sweep sweep) {
            sweep(sweep);
        } else if (item instanceof Solve solve) {
            solve(solve);
        } else if (item instanceof Reliability reliability) {
            variables(reliability);
        }
    }

    private void sweep(Sweep sweep) {
        int number = 0;
        for (Variation variation : sweep.getVariations()) {
            variation(variation, ++number);
        }
        page.button(
                "Add an input",
                () -> document.edit(() -> unused(sweep.getVariations().stream()
                                .map(Variation::getInput)
                                .toList())
                        .ifPresent(path -> {
                            Variation variation = StudyFactory.eINSTANCE.createVariation();
                            variation.setInput(path);
                            sweep.getVariations().add(variation);
                        })));
        page.heading("Show");
        attribute(
                "Tabulate",
                StudyPackage.Literals.SWEEP__OUTPUTS,
                "All if empty, or some of: " + String.join(", ", outputs()) + ".");
        attribute("Horizontal axis", StudyPackage.Literals.SWEEP__X, "The first input if empty.");
        attribute("Vertical axis", StudyPackage.Literals.SWEEP__Y, "The main output if empty.");
        List<String> charts = runs.outcome(sweep.getAnalysis().getId()).stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Done done ? done.result().charts().stream() : Stream.empty())
                .map(Chart::name)
                .distinct()
                .toList();
        attribute(
                "Overlay",
                StudyPackage.Literals.SWEEP__OVERLAY,
                "A chart of the analysis, drawn for every case"
                        + (charts.isEmpty() ? "." : ": " + String.join(", ", charts) + "."));
    }

    private void solve(Solve solve) {
        word("Find the", List.of("lowest", "highest"), solve.getFind(), solve::setFind);
        word("Input", inputs(), solve.getInput(), solve::setInput);
        attribute("From", StudyPackage.Literals.SOLVE__FROM, "");
        attribute("To", StudyPackage.Literals.SOLVE__TO, "The range to search in.");
        word("Output", outputs(), solve.getOutput(), solve::setOutput);
        attribute("At least", StudyPackage.Literals.SOLVE__AT_LEAST, "");
        attribute("At most", StudyPackage.Literals.SOLVE__AT_MOST, "Give one of the two, in the output's unit.");
    }

    private void variables(Reliability reliability) {
        int number = 0;
        for (RandomVariable variable : reliability.getVariables()) {
            word("Input " + ++number, inputs(), variable.getInput(), variable::setInput);
            removable(variable);
            page.attribute("Distribution " + number, variable, StudyPackage.Literals.RANDOM_VARIABLE__DISTRIBUTION, 1);
            remark(
                    "random " + variable.getInput(),
                    number > 1 ? "" : "Such as lognormal(2, 40%), normal(100, 15) or uniform(1, 3).");
        }
        page.button(
                "Add a random input",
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
        Widgets.tool(page.tools(), "✕", "Remove this input", () -> document.edit(() -> EcoreUtil.remove(row)));
    }

    private void variation(Variation variation, int number) {
        word("Input " + number, inputs(), variation.getInput(), input -> {
            variation.setInput(input);
            variation.setValues(null);
            variation.getItems().clear();
        });
        removable(variation);
        List<Item> candidates = Studies.items(document.study()).stream()
                .filter(other -> Studies.kind(other).equals(variation.getInput()))
                .toList();
        if (candidates.isEmpty()) {
            page.attribute("Values " + number, variation, StudyPackage.Literals.VARIATION__VALUES, 1);
            remark("vary " + variation.getInput(), "A list: 0.5, 1, 2. Or a range: 40 to 400, 25 points, log.");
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
