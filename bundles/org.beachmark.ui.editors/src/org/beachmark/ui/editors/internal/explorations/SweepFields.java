package org.beachmark.ui.editors.internal.explorations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Names;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The inputs that a sweep varies, each with its values, and what the sweep shows. */
record SweepFields(FormPage page, ExplorationFields shared, OpenStudy study, Sweep sweep) {
    /** Lenient, so that a range whose fields are half filled comes back in them. */
    private static final Pattern RANGE =
            Pattern.compile("(.*?)\\s*\\bto\\b\\s*(.*?)\\s*,\\s*([^,]*?)\\s*points\\s*(,\\s*log)?\\s*");

    private static final String LIST = "list";
    private static final String LINEAR = "linear";
    private static final String LOGARITHMIC = "log";

    void fill() {
        List<Term> inputs = new ArrayList<>();
        // Whole items come first, since comparing variants is the commonest sweep.
        study.document()
                .previews()
                .linksOf(Jobs.single(sweep.getAnalysis()))
                .forEach(kind -> inputs.add(new Term(kind.key(), Messages.VARIANTS_OF.text(kind.noun()))));
        inputs.addAll(ExplorationFields.terms(shared.inputs()));
        int number = 0;
        for (Variation variation : sweep.getVariations()) {
            variation(variation, ++number, inputs);
        }
        List<String> varied =
                sweep.getVariations().stream().map(Variation::getInput).toList();
        Optional<Term> free =
                inputs.stream().filter(term -> !varied.contains(term.id())).findFirst();
        page.button(
                        Messages.ADD_INPUT.text(),
                        () -> study.document().edit(() -> {
                            Variation variation = StudyFactory.eINSTANCE.createVariation();
                            variation.setInput(free.orElseThrow().id());
                            sweep.getVariations().add(variation);
                        }))
                .setEnabled(free.isPresent());
        display(inputs.stream().filter(term -> varied.contains(term.id())).toList());
    }

    private void variation(Variation variation, int number, List<Term> inputs) {
        String path = variation.getInput();
        page.heading(Messages.VARIED_INPUT.text(number));
        page.pick(Messages.NUMBERED_INPUT.text(number), inputs, path, other -> {
            variation.setInput(other);
            variation.setValues(null);
            variation.getItems().clear();
            forget(path);
        });
        shared.removable(() -> {
            EcoreUtil.remove(variation);
            forget(path);
        });
        Optional<Parameter<?>> parameter = shared.input(path).map(Previews.Input::parameter);
        String help = "";
        if (ItemKind.of(path).isPresent()) {
            items(variation);
        } else if (parameter.isPresent() && parameter.get().type() instanceof ChoiceType choice) {
            options(variation, Term.optionsOf(parameter.get(), choice));
        } else if (parameter.isPresent() && parameter.get().type() instanceof NumberType) {
            numbers(variation, number);
        } else {
            list(variation, number);
            help = Messages.PART_VALUES_BY_BARS.text();
        }
        shared.remark("vary " + path, help);
    }

    /** An input that is no longer varied cannot stay on an axis. */
    private void forget(String path) {
        takeList(path);
        for (EAttribute names : List.of(
                StudyPackage.Literals.SWEEP__X, StudyPackage.Literals.SWEEP__Y, StudyPackage.Literals.SWEEP__OUTPUTS)) {
            if (names(names).contains(path)) {
                put(
                        names,
                        names(names).stream().filter(name -> !name.equals(path)).toList());
            }
        }
    }

    private void items(Variation variation) {
        for (Item candidate : Studies.items(study.document().study())) {
            if (Studies.kind(candidate).equals(variation.getInput())) {
                page.box(Studies.title(candidate), variation.getItems().contains(candidate), () -> {
                    if (!variation.getItems().remove(candidate)) {
                        variation.getItems().add(candidate);
                    }
                });
            }
        }
    }

    private void options(Variation variation, List<Term> options) {
        List<String> chosen = Arrays.stream(Studies.text(variation.getValues()).split("[,|]"))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
        Stream<Term> unknown = chosen.stream()
                .filter(word -> options.stream().noneMatch(option -> option.id().equalsIgnoreCase(word)))
                .map(word -> new Term(word, word));
        Stream.concat(options.stream(), unknown)
                .forEach(option ->
                        page.box(option.label(), chosen.stream().anyMatch(option.id()::equalsIgnoreCase), () -> {
                            List<String> next = new ArrayList<>(chosen);
                            if (!next.removeIf(option.id()::equalsIgnoreCase)) {
                                next.add(option.id());
                            }
                            variation.setValues(String.join(", ", next));
                        }));
    }

    private void numbers(Variation variation, int number) {
        Matcher range = RANGE.matcher(Studies.text(variation.getValues()));
        boolean ranged = range.matches();
        String steps = ranged && range.group(4) != null ? LOGARITHMIC : LINEAR;
        page.pick(
                Messages.SPACING.text(number),
                List.of(
                        new Term(LIST, Messages.LIST_OF_VALUES.text()),
                        new Term(LINEAR, Messages.EQUAL_STEPS.text()),
                        new Term(LOGARITHMIC, Messages.EQUAL_RATIOS.text())),
                ranged ? steps : LIST,
                spacing -> respace(variation, spacing));
        if (!ranged) {
            list(variation, number);
            page.remark(() -> Remark.quiet(Messages.PART_VALUES_BY_COMMAS.text()));
            return;
        }
        List<String> parts = new ArrayList<>(List.of(range.group(1), range.group(2), range.group(3)));
        List<String> labels = List.of(
                Messages.FIRST_VALUE.text(number), Messages.LAST_VALUE.text(number), Messages.POINTS.text(number));
        for (int i = 0; i < parts.size(); i++) {
            int index = i;
            page.text(labels.get(i), parts.get(i), i < 2 ? shared.unitOf(variation.getInput()) : "", typed -> {
                parts.set(index, typed.strip());
                variation.setValues(range(parts, steps));
            });
        }
    }

    /** A list becomes the range that spans it, and is kept as a spare until it is chosen again. */
    private void respace(Variation variation, String spacing) {
        String values = Studies.text(variation.getValues());
        Matcher range = RANGE.matcher(values);
        if (!range.matches()) {
            sweep.getSpares().add(Studies.spare(LIST, variation.getInput(), Map.of(LIST, values)));
            List<String> sorted = Arrays.stream(values.split(",", -1))
                    .map(String::strip)
                    .sorted(Comparator.comparingDouble(text -> valueOf(variation, text)))
                    .toList();
            variation.setValues(range(List.of(sorted.get(0), sorted.get(sorted.size() - 1), "11"), spacing));
        } else if (spacing.equals(LIST)) {
            variation.setValues(takeList(variation.getInput()).orElse(range.group(1) + ", " + range.group(2)));
        } else {
            variation.setValues(range(List.of(range.group(1), range.group(2), range.group(3)), spacing));
        }
    }

    /** What is no number sorts last, so that it stays in sight as the range's end. */
    private double valueOf(Variation variation, String text) {
        try {
            return shared.numberType(variation.getInput()).orElseThrow().parse(text);
        } catch (InputException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Removes the list that was kept for an input, and gives it. */
    private Optional<String> takeList(String path) {
        List<Spare> kept = sweep.getSpares().stream()
                .filter(spare -> path.equals(spare.getId()))
                .toList();
        sweep.getSpares().removeAll(kept);
        return kept.stream()
                .flatMap(spare -> Studies.texts(spare).values().stream())
                .findFirst();
    }

    private static String range(List<String> parts, String spacing) {
        return parts.get(0) + " to " + parts.get(1) + ", " + parts.get(2) + " points"
                + (spacing.equals(LOGARITHMIC) ? ", log" : "");
    }

    private void list(Variation variation, int number) {
        page.text(
                Messages.VALUES.text(number),
                Studies.text(variation.getValues()),
                shared.unitOf(variation.getInput()),
                typed -> variation.setValues(typed.isEmpty() ? null : typed));
    }

    private void display(List<Term> varied) {
        List<Term> outputs = ExplorationFields.outputs(study.document(), sweep).stream()
                .map(Term::of)
                .toList();
        List<Term> columns = Stream.concat(varied.stream(), outputs.stream()).toList();
        page.heading(Messages.SHOW.text());
        picks(Messages.HORIZONTAL_AXIS.text(), StudyPackage.Literals.SWEEP__X, Messages.FIRST_INPUT.text(), columns);
        picks(Messages.VERTICAL_AXIS.text(), StudyPackage.Literals.SWEEP__Y, Messages.THE_MAIN_OUTPUT.text(), columns);
        picks(Messages.TABULATE.text(), StudyPackage.Literals.SWEEP__OUTPUTS, Messages.ALL_OUTPUTS.text(), outputs);
        page.pick(
                Messages.OVERLAY.text(),
                () -> new Term("", Messages.NO_CHART.text()).before(charts()),
                Studies.text(sweep.getOverlay()).strip(),
                name -> sweep.setOverlay(name.isEmpty() ? null : name));
        shared.remark(StudyPackage.Literals.SWEEP__OVERLAY.getName(), Messages.CHART_DRAWN_FOR_EVERY_CASE.text());
    }

    private List<Term> charts() {
        return study.runs().outcome(sweep.getAnalysis().getId()).stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Done done ? done.result().charts().stream() : Stream.empty())
                .map(chart -> new Term(chart.name(), chart.title()))
                .distinct()
                .toList();
    }

    /** A list for each name, and one more by which another is added. */
    private void picks(String label, EAttribute attribute, String otherwise, List<Term> terms) {
        List<String> names = names(attribute);
        for (int i = 0; i <= names.size(); i++) {
            int index = i;
            Term none = new Term("", i == 0 && names.size() <= 1 ? otherwise : Messages.NOTHING_MORE.text());
            page.pick(
                    i == 0 ? label : Messages.AND_ALSO.text(),
                    none.before(terms),
                    i < names.size() ? names.get(i) : "",
                    name -> {
                        List<String> next = new ArrayList<>(names);
                        next.add("");
                        next.set(index, name);
                        put(
                                attribute,
                                next.stream()
                                        .filter(each -> !each.isEmpty())
                                        .distinct()
                                        .toList());
                    });
        }
        shared.remark(attribute.getName(), "");
    }

    private List<String> names(EAttribute attribute) {
        return sweep.eGet(attribute) instanceof Names names ? names.all() : List.of();
    }

    private void put(EAttribute attribute, List<String> names) {
        sweep.eSet(attribute, names.isEmpty() ? null : Names.of(names));
    }
}
