package org.beachmark.ui.editors.internal.explorations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.widgets.Widgets;

/** The correlations of a reliability item: two lists of its random inputs and a coefficient, for each pair. */
public final class CorrelationFields {
    private final FormPage page;
    private final StudyDocument document;
    private final List<Term> inputs;
    private final List<List<String>> pairs = new ArrayList<>();
    private final Consumer<String> change;

    /** {@code text} has a line "A, B, ρ" for each pair. */
    public CorrelationFields(
            FormPage page, StudyDocument document, Reliability item, String text, Consumer<String> change) {
        this.page = page;
        this.document = document;
        this.change = change;
        List<String> random =
                item.getVariables().stream().map(RandomVariable::getInput).toList();
        this.inputs = document.previews().inputsOf(Jobs.single(item.getAnalysis())).stream()
                .filter(input -> random.contains(input.path()))
                .map(Term::of)
                .toList();
        // Whatever follows the second comma stays in the coefficient's field, so that nothing is hidden.
        Arrays.stream(text.split("[;\\r\\n]"))
                .filter(line -> !line.isBlank())
                .forEach(line ->
                        pairs.add(new ArrayList<>(Stream.concat(Arrays.stream(line.split(",", 3)), Stream.of("", ""))
                                .limit(3)
                                .map(String::strip)
                                .toList())));
    }

    public void fill() {
        for (int i = 0; i < pairs.size(); i++) {
            int index = i;
            List<String> pair = pairs.get(i);
            page.pick(Messages.PAIR.text(i + 1), inputs, pair.get(0), path -> set(pair, 0, path));
            Widgets.tool(
                    page.tools(),
                    "✕",
                    Messages.REMOVE_THIS_PAIR.text(),
                    () -> document.edit(() -> {
                        pairs.remove(index);
                        store();
                    }));
            page.pick(Messages.AND_ALSO.text(), inputs, pair.get(1), path -> set(pair, 1, path));
            page.text(Messages.COEFFICIENT.text(i + 1), pair.get(2), "", typed -> set(pair, 2, typed));
        }
        page.button(
                        Messages.ADD_PAIR.text(),
                        () -> document.edit(() -> {
                            pairs.add(List.of(inputs.get(0).id(), inputs.get(1).id(), ""));
                            store();
                        }))
                .setEnabled(inputs.size() > 1);
    }

    private void set(List<String> pair, int place, String text) {
        pair.set(place, text.strip());
        store();
    }

    private void store() {
        change.accept(pairs.stream().map(pair -> String.join(", ", pair)).collect(Collectors.joining("\n")));
    }
}
