package org.beachmark.core.parameters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.InputException;

/**
 * One declared input of a contribution. Immutable: each method that refines it returns a new one.
 *
 * <p>Saved studies rely on its name and its default, so neither may change once released.
 *
 * @param <T> the value that a solver gets
 */
public final class Parameter<T> {
    /** What a text names, where a form or a run must know. */
    private enum Use {
        PLAIN,
        OUTPUT_FILE,
        COLUMN,
        POSITION
    }

    private record Wording(String name, String label, String symbol, String help, Use use, Display display) {}

    /** How a form and the help show it. */
    private record Display(String group, List<String> optionLabels) {}

    private final Wording wording;
    private final ValueType<T> type;
    private final String defaultText;
    private final boolean required;
    private final Map<Parameter<String>, List<String>> conditions;

    private Parameter(
            Wording wording,
            ValueType<T> type,
            String defaultText,
            boolean required,
            Map<Parameter<String>, List<String>> conditions) {
        this.wording = wording;
        this.type = type;
        this.defaultText = defaultText;
        this.required = required;
        this.conditions = Map.copyOf(conditions);
    }

    /**
     * A required parameter.
     *
     * @param name its key in a study and, after two dashes, its flag: letters, digits and dashes
     * @param label its name in a form or a report
     * @param help one line on what it means
     */
    public static <T> Parameter<T> of(String name, String label, ValueType<T> type, String help) {
        if (!name.matches("[A-Za-z][A-Za-z0-9-]*")) {
            throw new IllegalArgumentException("A parameter's name takes letters, digits and dashes, got " + name);
        }
        return new Parameter<>(
                new Wording(name, label, "", help, Use.PLAIN, new Display("", List.of())), type, "", true, Map.of());
    }

    /** With the symbol that formulas use for it. */
    public Parameter<T> withSymbol(String symbol) {
        return new Parameter<>(
                new Wording(name(), label(), symbol, help(), wording.use(), wording.display()),
                type,
                defaultText,
                required,
                conditions);
    }

    /** With the text that stands in when none is given. */
    public Parameter<T> withDefault(String text) {
        type.parse(text);
        return new Parameter<>(wording, type, text, false, conditions);
    }

    /** May be left empty; read it with {@link Values#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(wording, type, defaultText, false, conditions);
    }

    /** In use only while a choice, declared before it, is one of these options. */
    public Parameter<T> onlyWhen(Parameter<String> choice, String... options) {
        Map<Parameter<String>, List<String>> more = new HashMap<>(conditions);
        more.put(choice, List.of(options));
        return new Parameter<>(wording, type, defaultText, required, more);
    }

    /** It names a file that is written, and not read. The workbench runs nothing unasked that writes a file. */
    public Parameter<T> asOutputFile() {
        return usedAs(Use.OUTPUT_FILE);
    }

    /** It names a column of the contribution's file, so a form can offer the columns. */
    public Parameter<T> asColumn() {
        return usedAs(Use.COLUMN);
    }

    /** It is a number that says where along its member a detail lies, so a structure is drawn against it. */
    public Parameter<T> asPosition() {
        return usedAs(Use.POSITION);
    }

    private Parameter<T> usedAs(Use use) {
        return new Parameter<>(
                new Wording(name(), label(), symbol(), help(), use, wording.display()),
                type,
                defaultText,
                required,
                conditions);
    }

    /** A form folds it away under this heading, and the help lists it there. Without one it is a common input. */
    public Parameter<T> inGroup(String heading) {
        return shownAs(new Display(heading, wording.display().optionLabels()));
    }

    /** With what a form and a report call the options of its {@link ChoiceType}, in their order. */
    public Parameter<T> withOptionLabels(String... labels) {
        if (!(type instanceof ChoiceType choice) || choice.options().size() != labels.length) {
            throw new IllegalArgumentException("A choice takes one label for each option, which " + name() + " lacks");
        }
        return shownAs(new Display(group(), List.of(labels)));
    }

    private Parameter<T> shownAs(Display display) {
        return new Parameter<>(
                new Wording(name(), label(), symbol(), help(), wording.use(), display),
                type,
                defaultText,
                required,
                conditions);
    }

    /** The heading of its group; empty for a common input. */
    public String group() {
        return wording.display().group();
    }

    /** What people call one of its options. Without labels, or for any other text, it is the text itself. */
    public String optionLabel(String option) {
        List<String> labels = wording.display().optionLabels();
        for (int i = 0; i < labels.size(); i++) {
            if (((ChoiceType) type).options().get(i).equalsIgnoreCase(option)) {
                return labels.get(i);
            }
        }
        return option;
    }

    /** Whether it names a file that is written. Plug-ins for 0.1.0 say so by a name that starts with "save-". */
    public boolean isOutputFile() {
        return wording.use() == Use.OUTPUT_FILE || name().startsWith("save-");
    }

    /** Whether it names a column of the contribution's file. */
    public boolean isColumn() {
        return wording.use() == Use.COLUMN;
    }

    /** Whether it says where along its member a detail lies. */
    public boolean isPosition() {
        return wording.use() == Use.POSITION;
    }

    /** The key in a study, and the flag. */
    public String name() {
        return wording.name();
    }

    /** The name in a form or a report. */
    public String label() {
        return wording.label();
    }

    /** The symbol in formulas; may be empty. */
    public String symbol() {
        return wording.symbol();
    }

    /** One line on what it means. */
    public String help() {
        return wording.help();
    }

    /** What it holds. */
    public ValueType<T> type() {
        return type;
    }

    /** The text that stands in when none is given; empty if there is no default. */
    public String defaultText() {
        return defaultText;
    }

    /** Whether it must be given while it is in use. */
    public boolean isRequired() {
        return required;
    }

    /** Whether it is in use, given the texts of its contribution's parameters by name. */
    public boolean appliesTo(Map<String, String> texts) {
        return conditions.isEmpty()
                || conditions.entrySet().stream().allMatch(condition -> {
                    String chosen = condition.getKey().textIn(texts);
                    return condition.getValue().stream().anyMatch(chosen::equalsIgnoreCase);
                });
    }

    /** Its text among those, or else its default; empty if it has neither. */
    public String textIn(Map<String, String> texts) {
        String text = texts.getOrDefault(name(), "").strip();
        return text.isEmpty() ? defaultText : text;
    }

    /**
     * Its value among those texts; empty if it is optional and not given.
     *
     * @throws InputException naming this parameter, if the text is bad or a required one is missing
     */
    public Optional<T> read(Map<String, String> texts) {
        String text = textIn(texts);
        if (text.isEmpty() && required) {
            throw new InputException(name(), Messages.IS_MISSING.text(type.allowed()));
        }
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(type.parse(text));
        } catch (InputException e) {
            throw new InputException(name(), e.getMessage());
        }
    }

    /** The exception for a value that passed its own checks but does not fit the others. */
    public InputException fault(String message) {
        return new InputException(name(), message);
    }
}
