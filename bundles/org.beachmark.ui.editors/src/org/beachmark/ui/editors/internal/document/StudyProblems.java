package org.beachmark.ui.editors.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.ui.editors.internal.widgets.TypedCommas;
import org.eclipse.swt.widgets.Widget;

/** What is wrong or doubtful in a study, as it is typed and as its runs find. */
public final class StudyProblems {
    /**
     * One error or warning.
     *
     * @param parameter the name of its field; may be empty
     */
    public record Entry(boolean isError, Item item, String parameter, String message) {}

    /** What stands in quotes is the user's own text, and a path is no name. */
    private static final Pattern INPUT_NAME =
            Pattern.compile("(?<![\\w\"/.-])(--)?([A-Za-z]\\w*+(?:-\\w++)*+)(?![\"/]|\\.\\w)");

    private static final Pattern INPUT_PATH = Pattern.compile("(?<![\\w\"/.-])([A-Za-z]++)\\.([A-Za-z][\\w-]*+)");

    private final StudyDocument document;
    private final StudyRuns runs;
    private final Map<Item, List<Entry>> typed = new HashMap<>();
    private Catalog catalog;
    private Optional<List<Entry>> all = Optional.empty();

    /** It must be made before anything that reads it listens to the study. */
    public StudyProblems(StudyDocument document, StudyRuns runs, Widget owner) {
        this.document = document;
        this.runs = runs;
        this.catalog = document.catalog();
        runs.onChange(owner, this::forget);
        document.onChange(owner, origin -> forget());
    }

    private void forget() {
        all = Optional.empty();
        document.touched().forEach(typed::remove);
        if (catalog != document.catalog()) {
            catalog = document.catalog();
            typed.clear();
        }
    }

    /** The errors, one for each field, and then the warnings. */
    public List<Entry> all() {
        if (all.isEmpty()) {
            all = Optional.of(gather());
        }
        return all.orElseThrow();
    }

    /** What a run has found wrong with a field. What is wrong as it is typed, the field finds by itself. */
    public Optional<String> at(Item item, String parameter) {
        return all().stream()
                .filter(entry -> entry.isError()
                        && entry.item() == item
                        && entry.parameter().equals(parameter))
                .filter(entry -> !typed.getOrDefault(item, List.of()).contains(entry))
                .map(Entry::message)
                .findFirst();
    }

    /** The item, and the label of the field if it has one. */
    public String placeOf(Item item, String parameter) {
        return labelOf(item, parameter)
                .map(label -> Messages.FIELD_OF_ITEM.text(Studies.title(item), label))
                .orElse(Studies.title(item));
    }

    private Optional<String> labelOf(Item item, String parameter) {
        if (item instanceof Solve) {
            return Optional.ofNullable(Map.of(
                            StudyPackage.Literals.SOLVE__FROM.getName(), Messages.FROM.text(),
                            StudyPackage.Literals.SOLVE__TO.getName(), Messages.TO.text(),
                            StudyPackage.Literals.SOLVE__AT_LEAST.getName(), Messages.AT_LEAST.text(),
                            StudyPackage.Literals.SOLVE__AT_MOST.getName(), Messages.AT_MOST.text())
                    .get(parameter));
        }
        return Slots.filledIn(item).stream()
                .flatMap(slot -> catalog
                        .find(slot, Slots.selection(item, slot).orElseThrow().getId())
                        .stream())
                .flatMap(entry -> entry.parameter(parameter).stream())
                .findFirst()
                .map(Parameter::label);
    }

    /** A run's problem in the words of the forms. */
    public String text(Problem problem) {
        return Studies.items(document.study()).stream()
                .filter(item -> item.getId().equals(problem.itemId()))
                .findFirst()
                .map(item -> placeOf(item, problem.parameter()) + ": " + inWords(item, problem.message(), true))
                .orElse(problem.text());
    }

    /** A warning of an item's result, with the flags in it replaced by the labels of their fields. */
    public String warning(String itemId, String warning) {
        return runs.items().stream()
                .filter(item -> item.getId().equals(itemId))
                .findFirst()
                .map(item -> inWords(item, warning, false))
                .orElse(warning);
    }

    /** A message names an input as the command line takes it: with two dashes, or in an error also without them. */
    private String inWords(Item item, String message, boolean isError) {
        String withoutPaths = INPUT_PATH
                .matcher(isError ? TypedCommas.explained(message) : message)
                .replaceAll(match -> {
                    boolean isPath = Arrays.stream(Slot.values())
                            .anyMatch(slot -> slot.key().equals(match.group(1)));
                    return replacement(item, match, isPath);
                });
        return INPUT_NAME.matcher(withoutPaths).replaceAll(match -> {
            boolean isFlag = match.group(1) != null;
            return replacement(item, match, isFlag || isError && match.group(2).contains("-"));
        });
    }

    /** The label of the input that a match's second group names, or else the match as it stands. */
    private String replacement(Item item, MatchResult match, boolean namesInput) {
        Stream<Item> holders = namesInput ? Dependencies.closure(item).stream() : Stream.empty();
        return Matcher.quoteReplacement(holders.flatMap(used -> labelOf(used, match.group(2)).stream())
                .findFirst()
                .map(label -> Messages.QUOTED.text(label))
                .orElse(match.group()));
    }

    private List<Entry> gather() {
        Map<String, Item> items = new HashMap<>();
        List<Entry> found = new ArrayList<>();
        for (Item item : Studies.items(document.study())) {
            items.put(item.getId(), item);
            found.addAll(typed.computeIfAbsent(item, this::check));
        }
        List<String> doubts = found.stream()
                .filter(entry -> !entry.isError())
                .map(Entry::message)
                .toList();
        for (Outcome outcome : runs.current()) {
            Item own = Objects.requireNonNull(items.get(outcome.id()));
            outcome.problems().stream()
                    .limit(1)
                    .forEach(first -> found.add(error(outcome, first, items.getOrDefault(first.itemId(), own))));
            if (outcome instanceof Outcome.Done done) {
                done.result().warnings().stream()
                        .filter(warning -> doubts.stream().noneMatch(warning::contains))
                        .forEach(warning -> found.add(new Entry(false, own, "", inWords(own, warning, false))));
            }
        }
        Map<List<Object>, Entry> once = new LinkedHashMap<>();
        found.stream()
                .sorted(Comparator.comparing(entry -> !entry.isError()))
                .forEach(entry -> once.putIfAbsent(
                        entry.isError() ? List.of(entry.item(), entry.parameter()) : List.of(entry.message()), entry));
        return List.copyOf(once.values());
    }

    /** The gaps in a structure's list are one error, which lies in its table. */
    private Entry error(Outcome outcome, Problem first, Item item) {
        return outcome instanceof Outcome.Done
                ? new Entry(
                        true,
                        item,
                        "",
                        Messages.DETAILS_NOT_RUN.text(outcome.problems().size(), first.text()))
                : new Entry(true, item, first.parameter(), inWords(item, first.message(), true));
    }

    private List<Entry> check(Item item) {
        List<Entry> found = new ArrayList<>();
        for (Slot slot : Slots.filledIn(item)) {
            Selection selection = Slots.selection(item, slot).orElseThrow();
            Map<String, String> texts = Studies.texts(selection);
            try {
                catalog.get(slot, selection.getId()).parameters().stream()
                        .filter(parameter -> parameter.appliesTo(texts))
                        .forEach(parameter -> check(item, parameter, texts).ifPresent(found::add));
            } catch (InputException e) {
                found.add(new Entry(true, item, e.parameter().orElse(""), e.getMessage()));
            }
        }
        if (item instanceof Reliability random) {
            random.getVariables().forEach(variable -> check(random, variable).ifPresent(found::add));
        }
        return found;
    }

    private Optional<Entry> check(Reliability item, RandomVariable variable) {
        Previews previews = document.previews();
        try {
            for (Previews.Input input : previews.inputsOf(Jobs.single(item.getAnalysis()))) {
                if (input.path().equals(variable.getInput())
                        && input.parameter().type() instanceof NumberType type) {
                    previews.law(Studies.text(variable.getDistribution()), type);
                }
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(
                    new Entry(true, item, "random " + variable.getInput(), TypedCommas.explained(e.getMessage())));
        }
    }

    private static <T> Optional<Entry> check(Item item, Parameter<T> parameter, Map<String, String> texts) {
        try {
            return parameter
                    .read(texts)
                    .flatMap(parameter.type()::doubt)
                    .map(doubt -> new Entry(false, item, parameter.name(), doubt));
        } catch (InputException e) {
            return Optional.of(new Entry(true, item, parameter.name(), TypedCommas.explained(e.getMessage())));
        }
    }
}
