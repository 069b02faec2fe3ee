package org.beachmark.cli.internal.flags;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.internal.details.ProposedCurve;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.eclipse.emf.ecore.EClass;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The inputs of a quick command on their way from flags into a study. Each declared parameter is a flag. */
public final class QuickInputs {
    private final Catalog catalog;
    private final Map<Slot, CatalogEntry> chosen = new EnumMap<>(Slot.class);
    private final Map<String, String> texts = new LinkedHashMap<>();
    /** The flag that stands for a parameter, where that is not its own name. */
    private final Map<String, String> flags = new HashMap<>();

    private String caveat = "";

    /** The file of the tests, which is kept apart since a loading may have a file too. */
    private Optional<String> testFile = Optional.empty();

    public QuickInputs(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Declares a flag for each parameter of some contributions, but for those that the command sets otherwise. */
    public static void declare(CommandSpec spec, List<CatalogEntry> entries, Set<String> setOtherwise) {
        for (CatalogEntry entry : entries) {
            for (Parameter<?> parameter : entry.parameters()) {
                if (!setOtherwise.contains(parameter.name()) && spec.findOption("--" + parameter.name()) == null) {
                    String heading = parameter.group().isEmpty() ? entry.label() : parameter.group();
                    Topic topic = new Topic(heading, help(parameter, ""));
                    Specs.flag(
                            spec, parameter.name(), label(parameter.type()), help(parameter, parameter.help()), topic);
                }
            }
        }
    }

    /** Declares the flag that picks among a slot's contributions, and a flag for each of their parameters. */
    public static void declareChoice(CommandSpec spec, String flag, Catalog installed, Slot slot, String remark) {
        String ids = installed.entries(slot).stream()
                .map(entry -> entry.id()
                        + entry.parameters().stream()
                                .filter(Parameter::isRequired)
                                .limit(1)
                                .map(parameter -> Messages.WITH.text(parameter.name()))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
        String bare = installed.entries(slot).stream().map(CatalogEntry::id).collect(Collectors.joining(", "));
        Topic topic = new Topic(slot.label(), Messages.SENTENCES.text(bare, remark));
        Specs.flag(spec, flag, "ID", Messages.CHOICE_AMONG.text(slot.label(), ids, remark), topic);
        declare(spec, installed.entries(slot), LoadingFlags.RESERVED);
    }

    /** What stands for a flag's value in the help. */
    public static String label(ValueType<?> type) {
        if (type instanceof ChoiceType choice) {
            return String.join("|", choice.options());
        }
        if (type instanceof NumberType number) {
            String unit = number.dimension().unit().isEmpty()
                    ? "N"
                    : number.dimension().unit();
            if (!number.needsUnit()) {
                return unit;
            }
            return number.dimension() == Dimension.RATE ? "N/TIME" : "N+UNIT";
        }
        if (type instanceof TableType) {
            return "'ROW; ...'";
        }
        return type == TextType.FILE ? "FILE" : "NAME";
    }

    private static String help(Parameter<?> parameter, String meaning) {
        return Messages.SENTENCES.text(parameter.label(), meaning).strip()
                + (parameter.defaultText().isEmpty() ? "" : Messages.DEFAULT.text(parameter.defaultText()));
    }

    /** Selects a contribution; a bad id is laid at that flag. */
    public void choose(Slot slot, String id, String flag) {
        try {
            chosen.put(slot, catalog.get(slot, id));
        } catch (InputException e) {
            throw new InputException(flag + ": " + e.getMessage());
        }
    }

    /**
     * Selects the curve that the joint type proposes, if a flag such as a partial factor is meant for it. For a flag
     * that only that curve has, the proposal is copied, and no longer follows the joint in a saved study.
     */
    public void refineProposedCurve(ParseResult arguments) {
        CatalogEntry joint = Objects.requireNonNull(chosen.get(Slot.JOINT_TYPE));
        Predicate<Parameter<?>> given = parameter -> !LoadingFlags.RESERVED.contains(parameter.name())
                && arguments.hasMatchedOption("--" + parameter.name())
                && joint.parameter(parameter.name()).isEmpty();
        if (catalog.entries(Slot.CURVE).stream()
                .flatMap(curve -> curve.parameters().stream())
                .noneMatch(given)) {
            return;
        }
        Map<String, String> own = new HashMap<>();
        joint.parameters()
                .forEach(parameter ->
                        Specs.value(arguments, parameter.name()).ifPresent(text -> own.put(parameter.name(), text)));
        Optional<Proposal> proposal;
        try {
            proposal = joint.contribution().propose(Role.CURVE, Values.parse(joint.parameters(), own));
        } catch (InputException e) {
            throw new InputException(
                    e.parameter().map(name -> flag(name) + ": ").orElse("") + e.getMessage());
        }
        CatalogEntry following = catalog.get(Slot.CURVE, ProposedCurve.ID);
        proposal.ifPresent(curve -> {
            List<Parameter<?>> meant = catalog.find(Slot.CURVE, curve.id())
                    .map(CatalogEntry::parameters)
                    .orElse(List.of());
            if (meant.stream()
                    .filter(given)
                    .allMatch(parameter -> following.parameter(parameter.name()).isPresent())) {
                chosen.put(Slot.CURVE, following);
                return;
            }
            choose(Slot.CURVE, curve.id(), "--joint-type");
            texts.putAll(curve.texts());
            caveat = curve.caveat();
        });
    }

    /** An outcome with the warning of a proposal that was selected on the user's behalf. */
    public StudyOutcome warned(StudyOutcome outcome) {
        if (caveat.isEmpty() || !(outcome.outcomes().get(0) instanceof Outcome.Done done)) {
            return outcome;
        }
        Result result = done.result();
        Result.Builder whole = new Result.Builder().verdict(result.verdict()).warning(caveat);
        result.values().forEach(value -> whole.value(value.output(), value.number(), value.note()));
        result.tables().forEach(whole::table);
        result.charts().forEach(whole::chart);
        result.sketches().forEach(whole::sketch);
        result.steps().forEach(whole::step);
        result.warnings().forEach(whole::warning);
        return outcome.with(List.of(new Outcome.Done(done.id(), done.title(), done.inputs(), whole.build())));
    }

    /** Whether a contribution that is selected so far has that parameter. */
    public boolean takes(String parameter) {
        return chosen.values().stream()
                .anyMatch(entry -> entry.parameter(parameter).isPresent());
    }

    /** Whether a contribution that is selected so far needs a part in that role. */
    boolean needs(Role<?> role) {
        return chosen.values().stream()
                .anyMatch(entry -> entry.contribution().needs().contains(role));
    }

    /** Adds the tests in a file, given with {@code --tests}. They take no flags. */
    public void addTests(String file) {
        testFile = Optional.of(file);
    }

    /** Sets a parameter from a flag of another name. */
    public void set(String parameter, String text, String flag) {
        texts.put(parameter, text);
        alias(parameter, flag);
    }

    /** Lays the faults of a parameter at a flag of another name. */
    public void alias(String parameter, String flag) {
        flags.put(parameter, flag);
    }

    /** Takes every given flag but those of the command itself, each for the one contribution that can use it. */
    public void takeFlags(ParseResult arguments, Set<String> commandFlags) {
        arguments.matchedOptions().stream()
                .map(option -> option.longestName().substring(2))
                .filter(name -> !commandFlags.contains(name))
                .forEach(name -> texts.put(name, Specs.value(arguments, name).orElseThrow()));
        checkDetail();
        for (String name : texts.keySet()) {
            List<String> takers = new ArrayList<>();
            for (CatalogEntry entry : chosen.values()) {
                if (entry.parameter(name)
                        .filter(parameter -> parameter.appliesTo(texts))
                        .isPresent()) {
                    takers.add(entry.label());
                }
            }
            if (takers.isEmpty()) {
                String choices = chosen.entrySet().stream()
                        .filter(choice -> choice.getKey() != Slot.METHOD)
                        .map(choice ->
                                choice.getKey().noun() + " " + choice.getValue().id())
                        .collect(Collectors.joining(", "));
                throw new InputException(Messages.HAS_NO_USE_WITH_OTHER_FLAGS.text(flag(name), choices));
            }
            if (takers.size() > 1 && !isForEveryFile(name)) {
                throw new InputException(
                        Messages.COULD_BELONG_TO_USE_STUDY.text(flag(name), String.join(Messages.OR.text(), takers)));
            }
        }
    }

    /** A reader's flag, such as --decimal, holds for the table of lines and for the vehicles alike. */
    private boolean isForEveryFile(String name) {
        return chosen.containsKey(Slot.TRAFFIC)
                && catalog.readers().stream()
                        .flatMap(reader -> reader.parameters().stream())
                        .anyMatch(parameter -> parameter.name().equals(name));
    }

    /** A mistyped detail is refused as such, and not for the dimensions that it would leave unused. */
    private void checkDetail() {
        if (chosen.containsKey(Slot.CURVE)
                && Objects.requireNonNull(chosen.get(Slot.CURVE)).contribution() instanceof DetailCurves details) {
            try {
                details.detail(texts.getOrDefault(DetailCurves.CHOICE, ""));
            } catch (InputException e) {
                throw new InputException(flag(DetailCurves.CHOICE) + ": " + e.getMessage());
            }
        }
    }

    /** A study with one analysis, and one item for each of its parts. */
    public Study study() {
        CatalogEntry method = Objects.requireNonNull(chosen.get(Slot.METHOD));
        Study study = Studies.create(method.label());
        Map<EClass, Item> items = new HashMap<>();
        chosen.forEach((slot, entry) -> {
            Item item = items.computeIfAbsent(Slots.feature(slot).getEContainingClass(), type -> {
                Item added = Studies.add(study, type);
                added.setName(entry.label());
                return added;
            });
            item.eSet(Slots.feature(slot), Studies.selection(entry.id(), textsOf(entry)));
            Slots.link(slot).ifPresent(link -> study.getAnalyses().get(0).eSet(link, item));
        });

        testFile.ifPresent(file -> {
            Item tests = Studies.add(study, Slots.feature(Slot.TESTS).getEContainingClass());
            tests.eSet(Slots.feature(Slot.TESTS), Studies.selection("file", Map.of("file", file)));
            study.getAnalyses().get(0).eSet(Slots.link(Slot.TESTS).orElseThrow(), tests);
        });
        return study;
    }

    /** What is selected in one slot, for an item that the command makes itself. */
    public Selection selection(Slot slot) {
        CatalogEntry entry = Objects.requireNonNull(chosen.get(slot));
        return Studies.selection(entry.id(), textsOf(entry));
    }

    /** Names a study that is about to be saved in English, whatever the language of the run. */
    public void nameInEnglish(Study study) {
        chosen.values().forEach(entry -> EnglishNames.put(study, entry));
    }

    /** Changes the paths that some flags gave, by their names with the dashes. */
    public void moveFiles(Set<String> fromFlags, UnaryOperator<String> change) {
        chosen.values().stream()
                .flatMap(entry -> entry.parameters().stream())
                .filter(parameter -> parameter.type() == TextType.FILE)
                .map(Parameter::name)
                .distinct()
                .filter(name -> fromFlags.contains(flag(name)))
                .forEach(name -> texts.computeIfPresent(name, (key, path) -> change.apply(path)));
        testFile = testFile.map(path -> fromFlags.contains("--tests") ? change.apply(path) : path);
    }

    /** What {@link #study} would hold: the ids by the keys of their slots, and the texts by their paths. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        chosen.forEach((slot, entry) -> {
            settings.put(slot.key(), entry.id());
            textsOf(entry).forEach((name, text) -> settings.put(slot.path(name), text));
        });
        testFile.ifPresent(file -> {
            settings.put(Slot.TESTS.key(), "file");
            settings.put(Slot.TESTS.path("file"), file);
        });
        return settings;
    }

    /** The default that stands in for a parameter, if one that is in use was not given. */
    public Optional<String> defaultInUse(String name) {
        return chosen.values().stream()
                .flatMap(entry -> entry.parameter(name).stream())
                .filter(parameter -> parameter.appliesTo(texts) && !texts.containsKey(name))
                .map(Parameter::defaultText)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    /** The warning of a proposal that was selected on the user's behalf; may be empty. */
    public String caveat() {
        return caveat;
    }

    /** A problem in the terms of the command line. */
    public String explain(Problem problem) {
        if (testFile.isPresent() && problem.itemId().equals(ItemKind.TESTS.key())) {
            return "--tests: " + problem.message();
        }
        String flag = problem.parameter().isEmpty() ? "" : flag(problem.parameter());
        return (flag.isEmpty() ? "" : flag + ": ") + problem.message();
    }

    private Map<String, String> textsOf(CatalogEntry entry) {
        Map<String, String> own = new LinkedHashMap<>();
        for (Parameter<?> parameter : entry.parameters()) {
            String text = texts.getOrDefault(parameter.name(), "");
            if (!text.isBlank() && parameter.appliesTo(texts)) {
                own.put(parameter.name(), text);
            }
        }
        return own;
    }

    private String flag(String parameter) {
        return flags.getOrDefault(parameter, "--" + parameter);
    }
}
