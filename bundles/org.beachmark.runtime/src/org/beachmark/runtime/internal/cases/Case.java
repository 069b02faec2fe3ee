package org.beachmark.runtime.internal.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Presetting;
import org.beachmark.core.internal.details.ProposedCurve;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.units.Dimension;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;

/** One analysis with every input fixed. Changing an input makes a new case: that is all a sweep or a search needs. */
public final class Case {
    /** Who is asked to fill an empty slot, in this order. */
    private static final List<Slot> PROPOSERS = List.of(Slot.JOINT_TYPE, Slot.METHOD);

    private final Catalog catalog;
    private final Job.Single job;
    /** The slots that the method or one of its parts needs or may use. */
    private final Set<Slot> wanted = EnumSet.of(Slot.METHOD);
    /** What is run: the job's choices, with proposals in the empty slots. */
    private final Map<Slot, Configuration> configurations = new EnumMap<>(Slot.class);

    /** The slots in which the method sets the job's choice aside. */
    private final Set<Slot> aside = EnumSet.noneOf(Slot.class);
    /** The method's texts for inputs that the job leaves empty, by their paths. */
    private final Map<String, String> presets = new HashMap<>();

    /** The texts that the job adds to a proposal that it has chosen as such, by their paths. */
    private final Map<String, String> refinements = new HashMap<>();

    /** A parameter in its configuration. */
    public record Target(Configuration configuration, Parameter<?> parameter) {}

    /** Finds the job's contributions, and checks that each has the parts that it needs. */
    public Case(Job.Single job, Catalog catalog) {
        this.catalog = catalog;
        this.job = job;
        takeChoice(Slot.METHOD);
        // A proposed part may want further parts.
        Set<Slot> asked = EnumSet.noneOf(Slot.class);
        while (!asked.containsAll(wanted)) {
            for (Slot slot : List.copyOf(wanted)) {
                if (asked.add(slot) && !configurations.containsKey(slot)) {
                    proposal(slot).ifPresent(this::take);
                }
            }
        }
        checkNeeds(configuration(Slot.METHOD), List.of());
    }

    private void takeChoice(Slot slot) {
        job.holderOf(slot)
                .ifPresent(item -> item.choice(slot)
                        .ifPresent(choice -> take(resolved(Configuration.of(slot, item.origin(), choice, catalog)))));
    }

    /** The proposed curve in place of the choice that stands for it. The joint type's slot comes before the curve's. */
    private Configuration resolved(Configuration chosen) {
        if (!(chosen.entry().contribution() instanceof ProposedCurve)) {
            return chosen;
        }
        Optional<Configuration> proposed = proposalOfJoint(chosen.slot());
        proposed.ifPresent(curve -> chosen.texts().forEach((name, text) -> {
            if (text.isBlank()) {
                return;
            }
            if (curve.entry().parameter(name).isEmpty()) {
                throw chosen.origin()
                        .refusal(Messages.PROPOSED_CURVE_DOES_NOT_TAKE.text(
                                curve.entry().label(), name));
            }
            refinements.put(chosen.slot().path(name), text);
        }));
        return proposed.orElse(chosen);
    }

    /** What the joint type proposes for a slot, whatever the job has chosen there. */
    Optional<Configuration> proposalOfJoint(Slot slot) {
        return configurations.containsKey(Slot.JOINT_TYPE)
                ? configuration(Slot.JOINT_TYPE).proposed(slot, catalog)
                : Optional.empty();
    }

    /** Whether a slot holds a choice of the job's, or a proposal to which the job has added. */
    boolean isOwn(Slot slot) {
        return configurations.containsKey(slot)
                && (configuration(slot).proposal().isEmpty() || slot == Slot.CURVE && !refinements.isEmpty());
    }

    private void take(Configuration configuration) {
        if (configuration.entry().contribution() instanceof Presetting method) {
            Map<String, String> texts = changed(configuration).texts();
            method.setsAside(texts).forEach(role -> aside.add(Slot.of(role)));
            presets.putAll(method.presets(texts));
        }
        configurations.put(configuration.slot(), changed(configuration));
        for (Slot slot : configuration.wanted()) {
            if (wanted.add(slot) && !aside.contains(slot)) {
                takeChoice(slot);
            }
        }
    }

    private Optional<Configuration> proposal(Slot empty) {
        List<Slot> proposers = empty == Slot.SPECTRAL_METHOD ? List.of(Slot.LOADING) : PROPOSERS;
        return proposers.stream()
                .filter(proposer -> configurations.containsKey(proposer)
                        && configuration(proposer).proposal().isEmpty())
                .flatMap(proposer -> configuration(proposer).proposed(empty, catalog).stream())
                .findFirst();
    }

    /** A configuration with the texts that this case replaces. */
    public Configuration changed(Configuration configuration) {
        if (job.changes().isEmpty() && presets.isEmpty() && refinements.isEmpty()) {
            return configuration;
        }
        Configuration result = configuration;
        for (Parameter<?> parameter : configuration.entry().parameters()) {
            String path = configuration.slot().path(parameter.name());
            boolean given =
                    !configuration.texts().getOrDefault(parameter.name(), "").isBlank();
            String standing = refinements.getOrDefault(path, given ? "" : presets.getOrDefault(path, ""));
            String text = job.changes().getOrDefault(path, standing);
            result = text.isEmpty() ? result : result.with(parameter.name(), text);
        }
        return result;
    }

    /** {@code users} are the slots through which the method comes to draw on this one. */
    private void checkNeeds(Configuration user, List<Slot> users) {
        if (users.contains(user.slot())) {
            throw user.origin()
                    .refusal(Messages.DRAWS_ON_PART_THAT_DRAWS_ON_IT.text(
                            user.entry().label(), user.slot().noun()));
        }
        for (Role<?> role : user.entry().contribution().needs()) {
            Slot slot = Slot.of(role);
            if (!configurations.containsKey(slot) && !aside.contains(slot)) {
                String who = user.slot() == Slot.METHOD
                        ? Messages.THIS_ANALYSIS.text()
                        : Messages.NAMED_PART.text(
                                user.slot().noun(), user.entry().label());
                throw job.origin()
                        .refusal(Messages.NEEDS_WITH.text(who, slot.holder().noun(), slot.noun()));
            }
        }
        List<Slot> chain = Stream.concat(users.stream(), Stream.of(user.slot())).toList();
        partsOf(user).forEach(part -> checkNeeds(part, chain));
    }

    /** A warning for each of the job's choices that the method has set aside, or that its own item has no use for. */
    List<String> unusedChoices() {
        Predicate<Slot> isChosen =
                slot -> job.holderOf(slot).flatMap(item -> item.choice(slot)).isPresent();
        Stream<String> idle = Stream.of(Slot.TRAFFIC, Slot.SPECTRAL_METHOD)
                .filter(slot -> wanted.contains(Slot.LOADING) && !wanted.contains(slot) && isChosen.test(slot))
                .map(slot -> (slot == Slot.TRAFFIC
                                ? Messages.LOAD_MODEL_IS_NOT_USED
                                : Messages.SPECTRAL_METHOD_IS_NOT_USED)
                        .text());
        return Stream.concat(
                        aside.stream().filter(isChosen).map(slot -> Messages.CHOICE_IS_SET_ASIDE.text(slot.noun())),
                        idle)
                .toList();
    }

    /** Whether this case replaces the text at a path. */
    boolean isChanged(String path) {
        return job.changes().containsKey(path);
    }

    /** What it is made from. */
    public Job.Single job() {
        return job;
    }

    /** The method. */
    public Analysis analysis() {
        return (Analysis) configuration(Slot.METHOD).entry().contribution();
    }

    /** Where its contributions come from. */
    public Catalog catalog() {
        return catalog;
    }

    /** The slots that are filled, the method first. */
    public Map<Slot, Configuration> configurations() {
        return Collections.unmodifiableMap(configurations);
    }

    /** What fills a slot. */
    public Configuration configuration(Slot slot) {
        return Objects.requireNonNull(configurations.get(slot));
    }

    /** The parts that a contribution may draw on, as far as this case has them. */
    public List<Configuration> partsOf(Configuration user) {
        List<Configuration> parts = new ArrayList<>();
        for (Slot slot : user.wanted()) {
            if (configurations.containsKey(slot)) {
                parts.add(configuration(slot));
            }
        }
        return parts;
    }

    /** Whether the method or one of its parts needs a slot or may use it. */
    public boolean wants(Slot slot) {
        return wanted.contains(slot);
    }

    /** Whether it takes what the job has chosen in a slot. */
    public boolean reads(Slot slot) {
        return wants(slot) && !aside.contains(slot);
    }

    /** The kinds of item that the analysis or its parts can refer to. */
    public List<ItemKind> links() {
        return wanted.stream()
                .map(Slot::holder)
                .filter(ItemKind::isLinked)
                .distinct()
                .toList();
    }

    /** The numbers that it can give, the main one first. */
    public List<Output> outputs() {
        return configurations.values().stream()
                .flatMap(configuration -> configuration.entry().contribution().outputs().stream())
                .toList();
    }

    /** The output of that name; a fault is laid at the attribute that named it. */
    public Output output(String name, String attribute) {
        List<Output> outputs = outputs();
        return outputs.stream()
                .filter(output -> output.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        attribute,
                        Messages.ANALYSIS_HAS_NO_OUTPUT_IT_HAS.text(
                                name, outputs.stream().map(Output::name).collect(Collectors.joining(", ")))));
    }

    /** The parameters by their paths, each with the configuration that holds it. */
    public Map<String, Target> targets() {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (Configuration configuration : configurations.values()) {
            for (Parameter<?> parameter : configuration.entry().parameters()) {
                targets.put(configuration.slot().path(parameter.name()), new Target(configuration, parameter));
            }
        }
        return targets;
    }

    /** The parameter at a path such as "a0" or "loading.range". */
    public Target target(String path) {
        Map<String, Target> targets = targets();
        if (!targets.containsKey(path)) {
            throw new InputException(
                    "input", Messages.ANALYSIS_HAS_NO_INPUT_IT_HAS.text(path, String.join(", ", targets.keySet())));
        }
        return Objects.requireNonNull(targets.get(path));
    }

    /** What people call the input at a path: its label, with its part where another input has that label too. */
    public String labelOf(String path) {
        Target target = target(path);
        String label = target.parameter().label();
        Slot slot = target.configuration().slot();
        boolean shared = configurations.values().stream()
                .filter(other -> other.slot() != slot)
                .anyMatch(other -> other.entry().parameters().stream()
                        .anyMatch(parameter -> parameter.label().equals(label) && parameter.appliesTo(other.texts())));
        return shared && slot != Slot.METHOD ? Messages.INPUT_OF_PART.text(label, slot.noun()) : label;
    }

    /** The value that the analysis gives the input at a path, as people read it; empty for none or a default. */
    public Optional<String> givenValueOf(String path) {
        Target target = target(path);
        String typed = target.parameter().textIn(target.configuration().texts());
        try {
            return target.configuration()
                    .givenValueOf(target.parameter())
                    .map(value ->
                            target.parameter().type() instanceof NumberType && Dimension.hasUnit(typed) ? typed : value)
                    .map(Configuration::shortened);
        } catch (Origin.Failure e) {
            // A text that is replaced need not be a valid one.
            return Optional.of(typed);
        }
    }

    /** The type of an input that is to take any value in a range. */
    public NumberType continuous(String path) {
        checkInUse(path);
        if (target(path).parameter().type() instanceof NumberType number && !number.isWhole()) {
            return number;
        }
        throw new InputException("input", Messages.IS_NOT_QUANTITY_THAT_CAN_TAKE.text(path));
    }

    /** Refuses an input that the other choices leave unused. */
    public void checkInUse(String path) {
        Target target = target(path);
        if (!target.parameter().appliesTo(target.configuration().texts())) {
            throw new InputException(
                    "input",
                    Messages.IS_NOT_IN_USE_WITH_OTHER_CHOICES.text(
                            path, target.configuration().origin().title()));
        }
    }

    /** This case with the texts of some inputs, by their paths, replaced. */
    public Case with(Map<String, String> texts) {
        return new Case(job.with(texts), catalog);
    }

    /** This case with another joint, material, loading or tests. */
    public Case with(ItemValues item) {
        return new Case(job.with(item), catalog);
    }
}
