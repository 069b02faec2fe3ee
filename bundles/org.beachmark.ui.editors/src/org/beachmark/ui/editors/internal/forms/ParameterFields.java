package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.results.Output;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.explorations.CorrelationFields;
import org.beachmark.ui.editors.internal.explorations.ExplorationFields;
import org.beachmark.ui.editors.internal.explorations.LogFields;
import org.beachmark.ui.editors.internal.explorations.SharingFields;
import org.beachmark.ui.editors.internal.pages.Fold;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.records.RecordPlot;
import org.beachmark.ui.editors.internal.widgets.TypedCommas;
import org.eclipse.swt.widgets.Text;

/** One field for each parameter that a contribution declares, checked as it is typed. The common ones come first. */
final class ParameterFields {
    private static final int LINES = 5;
    private static final int PLOT_HEIGHT = 270;

    private final OpenStudy study;
    private final StudyDocument document;
    private final Item item;
    private final Slot slot;
    private final Selection selection;
    private final Replacements replacements;

    ParameterFields(OpenStudy study, Item item, Slot slot, Selection selection) {
        this.study = study;
        this.document = study.document();
        this.item = item;
        this.slot = slot;
        this.selection = selection;
        this.replacements = new Replacements(document, item);
    }

    /** No value is hidden: those that are out of use, or that nothing declares, show so that they can be cleared. */
    void fill(FormPage page) {
        Optional<CatalogEntry> entry = document.catalog().find(slot, selection.getId());
        entry.ifPresent(known -> declared(page, known));
        texts().forEach((name, text) -> {
            if (entry.flatMap(known -> known.parameter(name)).isEmpty()) {
                page.text(name, text, "", typed -> set(name, typed));
                page.remark(() -> Remark.error(entry.isPresent() ? Messages.NOT_PARAMETER_HERE_CLEAR_IT.text() : ""));
            }
        });
    }

    private void declared(FormPage page, CatalogEntry entry) {
        Map<String, String> texts = texts();
        Map<String, List<Parameter<?>>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        entry.parameters().stream()
                .filter(parameter -> isInUse(entry, parameter) || texts.containsKey(parameter.name()))
                .forEach(parameter -> groups.computeIfAbsent(parameter.group(), key -> new ArrayList<>())
                        .add(parameter));
        groups.forEach((heading, members) -> {
            Consumer<FormPage> fill = own -> members.forEach(parameter -> field(own, entry, parameter));
            if (heading.isEmpty()) {
                fill.accept(page);
            } else {
                page.section(fold(heading, members), fill);
            }
        });
    }

    private boolean isInUse(CatalogEntry entry, Parameter<?> parameter) {
        Map<String, String> texts = texts();
        return parameter.appliesTo(texts)
                && !(entry.contribution() instanceof FileReading reading && reading.isIdle(parameter, texts));
    }

    private Fold fold(String heading, List<Parameter<?>> members) {
        return new Fold(
                slot.key() + " " + heading,
                heading,
                members.stream().map(Parameter::name).toList(),
                () -> {
                    Map<String, String> texts = texts();
                    return members.stream()
                            .filter(parameter -> parameter.isRequired() || texts.containsKey(parameter.name()))
                            .count();
                });
    }

    private void field(FormPage page, CatalogEntry entry, Parameter<?> parameter) {
        String name = parameter.name();
        String label = Term.labelOf(parameter);
        String text = parameter.textIn(texts());
        ValueType<?> type = parameter.type();
        if (entry.contribution() instanceof DetailCurves curves && name.equals(DetailCurves.CHOICE)) {
            new DetailField(page, document, selection, curves).fill(label);
        } else if (type instanceof ChoiceType choice) {
            choice(page, parameter, choice);
        } else if (parameter == Question.OUTPUT && item instanceof Exploration asked) {
            page.pick(label, ExplorationFields.outputTerms(document, asked), text, output -> set(name, output));
        } else if (entry.contribution() instanceof Question question && item instanceof Reliability random) {
            ofQuestion(page, entry, parameter, question, random);
        } else {
            byType(page, entry, parameter);
        }
        page.alias(name);
        page.remark(() -> isInUse(entry, parameter)
                ? remark(parameter)
                : Remark.warning(Messages.NOT_USED_WITH_THESE_CHOICES.text()));
        if (type == TextType.FILE && parameter.isRequired() && RecordPlot.suits(entry)) {
            RecordPlot plot = new RecordPlot(page.room(PLOT_HEIGHT), document, entry, this::texts);
            page.follow(plot::refresh);
        }
    }

    private void ofQuestion(
            FormPage page, CatalogEntry entry, Parameter<?> parameter, Question question, Reliability random) {
        String text = parameter.textIn(texts());
        Consumer<String> change = typed -> set(parameter.name(), typed);
        if (question.correlations().equals(Optional.of(parameter))) {
            new CorrelationFields(page, document, random, text, change).fill();
        } else if (question.shared().equals(Optional.of(parameter))) {
            new SharingFields(page, document, random, text, change).fill();
        } else if (question.log().filter(entries -> entries.log() == parameter).isPresent()) {
            new LogFields(page, question.log().orElseThrow(), random, () -> parameter.textIn(texts()), change).fill();
        } else {
            byType(page, entry, parameter);
        }
    }

    private void byType(FormPage page, CatalogEntry entry, Parameter<?> parameter) {
        String name = parameter.name();
        String label = Term.labelOf(parameter);
        String text = parameter.textIn(texts());
        ValueType<?> type = parameter.type();
        if (type instanceof TableType table) {
            List<String> headings = table.columns().stream()
                    .map(column -> new Output(
                                    "",
                                    column.label(),
                                    ((NumberType) column.type()).dimension().unit())
                            .heading())
                    .toList();
            page.grid(label, headings, text, typed -> set(name, typed));
        } else if (type == TextType.TABLE) {
            page.grid(label, List.of(), text, typed -> set(name, typed));
        } else {
            text(page, entry, parameter);
        }
    }

    /** A choice that may be left open, or that is out of use, has an option that clears it. */
    private void choice(FormPage page, Parameter<?> parameter, ChoiceType choice) {
        List<Term> options = Term.optionsOf(parameter, choice);
        String text = parameter.textIn(texts());
        boolean clearable =
                !parameter.isRequired() && parameter.defaultText().isEmpty() || !parameter.appliesTo(texts());
        page.pick(
                Term.labelOf(parameter),
                clearable ? new Term("", Messages.NOT_GIVEN.text()).before(options) : options,
                choice.options().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(text),
                option -> set(parameter.name(), option));
    }

    private void text(FormPage page, CatalogEntry entry, Parameter<?> parameter) {
        ValueType<?> type = parameter.type();
        String label = Term.labelOf(parameter);
        String value = texts().getOrDefault(parameter.name(), "");
        Consumer<String> change = typed -> set(parameter.name(), typed);
        Text text = type == TextType.LINES
                ? page.lines(label, value, LINES, change)
                : page.text(label, value, unitOf(entry, parameter), change);
        String fallback = parameter.defaultText().isEmpty() ? Messages.OPTIONAL.text() : parameter.defaultText();
        text.setMessage(parameter.isRequired() ? "" : fallback);
        FieldTools tools = new FieldTools(page, study, item, slot, selection);
        if (type instanceof NumberType number) {
            List<String> units = number.dimension().units();
            text.setToolTipText(
                    number.dimension().unit().isEmpty() ? null : Messages.UNITS.text(String.join(", ", units)));
            tools.explore(parameter, number);
        } else if (type == TextType.FILE && !parameter.isOutputFile()) {
            tools.importer(entry, parameter, text);
        }
    }

    private String unitOf(CatalogEntry entry, Parameter<?> parameter) {
        if (entry.contribution() instanceof Question question
                && question.bounds().contains(parameter)
                && item instanceof Exploration asked) {
            return ExplorationFields.unitOfOutput(document, asked, Question.OUTPUT.textIn(texts()));
        }
        return Term.unitOf(parameter.type());
    }

    private <T> Remark remark(Parameter<T> parameter) {
        Map<String, String> texts = texts();
        try {
            Optional<String> doubt = parameter.read(texts).flatMap(parameter.type()::doubt);
            return study.problems()
                    .at(item, parameter.name())
                    .map(message -> fault(parameter, message))
                    .or(() -> doubt.map(text -> Remark.warning(Messages.SENTENCE.text(text))))
                    .or(() -> replacements.of(slot, parameter, parameter.textIn(texts)))
                    .orElse(Remark.quiet(parameter.help()));
        } catch (InputException e) {
            return fault(parameter, TypedCommas.explained(e.getMessage()));
        }
    }

    private static Remark fault(Parameter<?> parameter, String message) {
        return Remark.error(Messages.FAULT_OF_FIELD.text(parameter.label(), message));
    }

    private Map<String, String> texts() {
        return Studies.texts(selection);
    }

    private void set(String name, String text) {
        Studies.set(selection, name, text);
    }
}
