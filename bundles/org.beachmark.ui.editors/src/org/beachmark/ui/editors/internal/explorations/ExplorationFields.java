package org.beachmark.ui.editors.internal.explorations;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.results.Output;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Extreme;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EAttribute;

/** What the forms of all questions about an analysis share: its inputs and outputs as lists to pick from. */
public final class ExplorationFields {
    private final FormPage page;
    private final OpenStudy study;
    private final Exploration item;
    private final List<Previews.Input> inputs;

    private ExplorationFields(FormPage page, OpenStudy study, Exploration item) {
        this.page = page;
        this.study = study;
        this.item = item;
        this.inputs = study.document().previews().inputsOf(Jobs.single(item.getAnalysis()));
    }

    /** Adds the fields of any kind of question. */
    public static void fill(FormPage page, OpenStudy study, Exploration item) {
        ExplorationFields shared = new ExplorationFields(page, study, item);
        if (item instanceof Sweep sweep) {
            new SweepFields(page, shared, study, sweep).fill();
        } else if (item instanceof Solve solve) {
            shared.solve(solve);
        } else if (item instanceof Reliability reliability) {
            new RandomFields(page, shared, study.document(), reliability).fill();
        } else if (item instanceof Structure structure) {
            new StructureFields(page, shared, study.document(), structure).fill();
        }
    }

    /** The outputs of a question's analysis, after the choice that leaves it to the main one. */
    public static List<Term> outputTerms(StudyDocument document, Exploration item) {
        List<Term> terms = outputs(document, item).stream().map(Term::of).toList();
        String main = terms.stream().findFirst().map(Term::label).orElse("");
        return new Term("", Messages.MAIN_OUTPUT.text(main)).before(terms);
    }

    /** The unit of a bound on an output; on the main one if the name is empty. */
    public static String unitOfOutput(StudyDocument document, Exploration item, String name) {
        return outputs(document, item).stream()
                .filter(output -> name.isBlank() || output.name().equals(name.strip()))
                .findFirst()
                .map(Term::unitOf)
                .orElse("");
    }

    static List<Output> outputs(StudyDocument document, Exploration item) {
        return document.previews().outputsOf(Jobs.single(item.getAnalysis()));
    }

    private void solve(Solve solve) {
        StudyDocument document = study.document();
        page.pick(
                Messages.FIND.text(),
                List.of(
                        new Term(Extreme.LOWEST.getLiteral(), Messages.LOWEST_VALUE.text()),
                        new Term(Extreme.HIGHEST.getLiteral(), Messages.HIGHEST_VALUE.text())),
                solve.getFind().getLiteral(),
                literal -> solve.setFind(Extreme.get(literal)));
        String path = Studies.text(solve.getInput());
        // Ends that stayed would silently be read in the unit of another quantity.
        page.pick(Messages.INPUT.text(), terms(continuous()), path, other -> {
            solve.setInput(other);
            solve.setFrom(null);
            solve.setTo(null);
        });
        remark("input", "");
        attribute(Messages.FROM.text(), StudyPackage.Literals.SOLVE__FROM, unitOf(path), "");
        attribute(Messages.TO.text(), StudyPackage.Literals.SOLVE__TO, unitOf(path), Messages.RANGE_TO_SEARCH.text());
        page.heading(Messages.REQUIREMENT.text());
        String output = Studies.text(solve.getOutput());
        page.pick(
                Messages.OUTPUT.text(),
                outputTerms(document, item),
                output,
                name -> solve.setOutput(name.isEmpty() ? null : name));
        remark("output", "");
        String unit = unitOfOutput(document, item, output);
        attribute(Messages.AT_LEAST.text(), StudyPackage.Literals.SOLVE__AT_LEAST, unit, "");
        attribute(Messages.AT_MOST.text(), StudyPackage.Literals.SOLVE__AT_MOST, unit, Messages.GIVE_ONE_OF_TWO.text());
    }

    List<Previews.Input> inputs() {
        return inputs;
    }

    /** The inputs that can take any value in a range. */
    List<Previews.Input> continuous() {
        return inputs.stream()
                .filter(input -> input.parameter().type() instanceof NumberType number && !number.isWhole())
                .toList();
    }

    static List<Term> terms(List<Previews.Input> inputs) {
        return inputs.stream().map(Term::of).toList();
    }

    Optional<Previews.Input> input(String path) {
        return inputs.stream().filter(input -> input.path().equals(path)).findFirst();
    }

    /** Empty unless the input at a path is a number. */
    Optional<NumberType> numberType(String path) {
        return input(path)
                .flatMap(input ->
                        input.parameter().type() instanceof NumberType type ? Optional.of(type) : Optional.empty());
    }

    String unitOf(String path) {
        return input(path).map(input -> Term.unitOf(input.parameter().type())).orElse("");
    }

    /** A button beside the last field, which removes a row of the question. */
    void removable(Runnable removal) {
        Widgets.tool(
                page.tools(),
                "✕",
                Messages.REMOVE_THIS_INPUT.text(),
                () -> study.document().edit(removal));
    }

    private void attribute(String label, EAttribute attribute, String unit, String help) {
        page.attribute(label, attribute, unit);
        remark(attribute.getName(), help);
    }

    /** The line under the last field: what the run found wrong with it, or else its help. */
    void remark(String field, String help) {
        page.alias(field);
        page.remark(() -> problem(field).orElse(Remark.quiet(help)));
    }

    Optional<Remark> problem(String field) {
        return study.problems().at(item, field).map(Remark::error);
    }
}
