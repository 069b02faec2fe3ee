package org.beachmark.ui.editors.internal.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.results.Output;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyEdits;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** One field for each parameter that a contribution declares, checked as it is typed. */
record ParameterFields(
        FormPage page, StudyDocument document, StudyRuns runs, Item item, Slot slot, Selection selection) {
    private static final int LINES = 5;

    /** Values that nothing declares are shown too, so that they can be read, and cleared. */
    void fill(Optional<CatalogEntry> entry) {
        Map<String, String> texts = Studies.texts(selection);
        for (Parameter<?> parameter : entry.map(CatalogEntry::parameters).orElse(List.of())) {
            if (parameter.appliesTo(texts)) {
                field(entry.orElseThrow(), parameter, texts);
                page.alias(parameter.name());
                page.remark(() -> remark(parameter));
            }
        }
        texts.forEach((name, text) -> {
            if (entry.flatMap(known -> known.parameter(name)).isEmpty()) {
                page.text(name, text, "", 1, typed -> Studies.set(selection, name, typed));
                page.remark(() -> new FormPage.Remark(
                        entry.isPresent() ? Messages.NOT_PARAMETER_HERE_CLEAR_IT.text() : "", Widgets.ERROR));
            }
        });
    }

    private void field(CatalogEntry entry, Parameter<?> parameter, Map<String, String> texts) {
        String name = parameter.name();
        String label = (parameter.label() + " " + parameter.symbol()).strip();
        ValueType<?> type = parameter.type();
        List<String> options = options(parameter);
        if (entry.contribution() instanceof DetailCurves curves && name.equals(DetailCurves.CHOICE)) {
            new DetailField(page, document, selection, curves).fill(label);
        } else if (type instanceof ChoiceType
                && !parameter.isRequired()
                && parameter.defaultText().isEmpty()) {
            optionalChoice(parameter, label, options, parameter.textIn(texts));
        } else if (!options.isEmpty()) {
            int selected = IntStream.range(0, options.size())
                    .filter(i -> options.get(i).equalsIgnoreCase(parameter.textIn(texts)))
                    .findFirst()
                    .orElse(parameter.textIn(texts).isEmpty() && type == TextType.NAME ? 0 : -1);
            page.choice(label, options, selected, index -> Studies.set(selection, name, options.get(index)));
        } else if (type instanceof TableType || type == TextType.TABLE) {
            List<String> headings = type instanceof TableType table
                    ? table.columns().stream()
                            .map(column -> new Output(
                                            "",
                                            column.label(),
                                            ((NumberType) column.type())
                                                    .dimension()
                                                    .unit())
                                    .heading())
                            .toList()
                    : List.of();
            page.grid(label, headings, parameter.textIn(texts), typed -> Studies.set(selection, name, typed));
        } else {
            text(entry, parameter, label, texts.getOrDefault(name, ""));
        }
    }

    /** A choice that may be left open has a last option that leaves it so. */
    private void optionalChoice(Parameter<?> parameter, String label, List<String> options, String chosen) {
        List<String> texts = Stream.concat(options.stream(), Stream.of("")).toList();
        int selected = IntStream.range(0, texts.size())
                .filter(i -> texts.get(i).equalsIgnoreCase(chosen))
                .findFirst()
                .orElse(-1);
        page.choice(
                label,
                Stream.concat(options.stream(), Stream.of(Messages.NOT_GIVEN.text()))
                        .toList(),
                selected,
                index -> Studies.set(selection, parameter.name(), texts.get(index)));
    }

    @SuppressWarnings("unchecked") // a parameter of the type FILE holds a string
    private void text(CatalogEntry entry, Parameter<?> parameter, String label, String value) {
        ValueType<?> type = parameter.type();
        String unit = type instanceof NumberType number && !number.needsUnit()
                ? number.dimension().unit()
                : "";
        Text text = page.text(
                label,
                value,
                unit,
                type == TextType.LINES ? LINES : 1,
                typed -> Studies.set(selection, parameter.name(), typed));
        String fallback = parameter.defaultText().isEmpty() ? Messages.OPTIONAL.text() : parameter.defaultText();
        text.setMessage(parameter.isRequired() ? "" : fallback);
        if (type instanceof NumberType number) {
            text.setToolTipText(
                    number.dimension().unit().isEmpty()
                            ? null
                            : Messages.UNITS.text(
                                    String.join(", ", number.dimension().units())));
            analysis().ifPresent(analysis -> explore(analysis, parameter, number));
        } else if (type == TextType.FILE && !parameter.isOutputFile()) {
            Widgets.tool(page.tools(), Messages.IMPORT_TITLE.text(), Messages.CHOOSE_FILE_AND_SEE_HOW_IT.text(), () -> {
                String typed = text.getText();
                Optional<String> chosen = typed.equals(value)
                        ? Dialogs.fileToRead(text.getShell(), document.folder(), "*")
                                .map(file -> DataFiles.relative(document.folder(), file))
                        : Optional.of(typed);
                chosen.ifPresent(path -> {
                    Map<String, String> texts = Studies.texts(selection);
                    texts.put(parameter.name(), path);
                    new ImportDialog(
                                    text.getShell(),
                                    document,
                                    entry,
                                    (Parameter<String>) parameter,
                                    texts,
                                    accepted -> document.edit(
                                            () -> accepted.forEach((name, own) -> Studies.set(selection, name, own))))
                            .open();
                });
            });
        }
    }

    /** The analysis on show if it uses this item, otherwise the first that does. */
    private Optional<AnalysisItem> analysis() {
        return runs.shown()
                .map(shown ->
                        shown instanceof Exploration exploration ? exploration.getAnalysis() : (AnalysisItem) shown)
                .filter(shown -> Dependencies.closure(shown).contains(item))
                .or(() -> document.userOf(item));
    }

    /** The buttons that sweep a number, solve for it, or make it random. */
    private void explore(AnalysisItem analysis, Parameter<?> parameter, NumberType type) {
        ToolBar tools = page.tools();
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tools);
        Map<String, BiFunction<AnalysisItem, StudyEdits.Input, Item>> actions = Map.of(
                "sweep",
                document.edits()::sweep,
                "solve",
                document.edits()::solve,
                "reliability",
                document.edits()::randomise);
        Map<String, String> tips = Map.of(
                "sweep",
                Messages.SWEEP_THIS_INPUT.text(),
                "solve",
                Messages.SOLVE_FOR_THIS_INPUT.text(),
                "reliability",
                Messages.MAKE_THIS_INPUT_RANDOM.text());
        for (String kind : List.of("sweep", "solve", "reliability")) {
            ToolItem button = Widgets.tool(
                    tools,
                    "",
                    tips.getOrDefault(kind, ""),
                    () -> Dialogs.attempt(
                            tools.getShell(), Messages.NEEDS_VALID_VALUE_FIRST.text(parameter.label()), () -> {
                                double value = type.parse(parameter.textIn(Studies.texts(selection)));
                                StudyEdits.Input input = new StudyEdits.Input(
                                        slot.path(parameter.name()), parameter.label(), type, value);
                                tools.getDisplay()
                                        .asyncExec(() -> document.create(() -> Objects.requireNonNull(actions.get(kind))
                                                .apply(analysis, input)));
                            }));
            button.setImage(images.get(Icons.of(kind)));
            button.setEnabled(kind.equals("sweep") || !type.isWhole());
        }
    }

    private <T> FormPage.Remark remark(Parameter<T> parameter) {
        try {
            Optional<String> doubt = parameter.read(Studies.texts(selection)).flatMap(parameter.type()::doubt);
            return runs.problemAt(item, parameter.name())
                    .map(message -> fault(parameter, message))
                    .or(() -> doubt.map(text -> new FormPage.Remark(text + ".", Widgets.WARNING)))
                    .orElse(new FormPage.Remark(parameter.help(), Widgets.QUIET));
        } catch (InputException e) {
            return fault(parameter, e.getMessage());
        }
    }

    private static FormPage.Remark fault(Parameter<?> parameter, String message) {
        return new FormPage.Remark(parameter.label() + ": " + message + ".", Widgets.ERROR);
    }

    /** What a parameter may be picked from; nothing if it is typed. */
    private List<String> options(Parameter<?> parameter) {
        if (parameter.type() instanceof ChoiceType choice) {
            return choice.options();
        }
        return item instanceof Reliability asked && parameter == Question.OUTPUT
                ? document.previews().outputsOf(Jobs.single(asked.getAnalysis()))
                : List.of();
    }
}
