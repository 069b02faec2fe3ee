package org.beachmark.runtime.internal.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Problem;

/**
 * A contribution with the texts it was given.
 *
 * @param proposal present if another contribution chose it, and not the study
 */
public record Configuration(
        Slot slot, Origin origin, CatalogEntry entry, Map<String, String> texts, Optional<Proposed> proposal) {
    private static final int LONGEST_VALUE = 60;

    /** A proposal, with the slot of the contribution that made it. */
    public record Proposed(Slot by, Proposal content) {}

    /** A choice, looked up in the catalog. */
    public static Configuration of(Slot slot, Origin origin, Choice choice, Catalog catalog) {
        CatalogEntry entry = origin.guard(() -> catalog.get(slot, choice.id()));
        return new Configuration(slot, origin, entry, choice.texts(), Optional.empty());
    }

    /** What this contribution, with those values, proposes for an empty slot. */
    public Optional<Configuration> proposed(Slot empty, Values values, Catalog catalog) {
        return entry.contribution()
                .propose(empty.role().orElseThrow(), values)
                .map(found -> new Configuration(
                        empty,
                        origin,
                        catalog.get(empty, found.id()),
                        found.texts(),
                        Optional.of(new Proposed(slot, found))));
    }

    /** What it proposes with its own values. */
    public Optional<Configuration> proposed(Slot empty, Catalog catalog) {
        return origin.guard(() -> proposed(empty, values(), catalog));
    }

    /** The slots that it needs or may use. */
    public List<Slot> wanted() {
        return origin.guard(() -> Slot.wantedBy(entry.contribution()));
    }

    /** Fails a part that asks for a role it has not declared, which would seem empty even if the study fills it. */
    public void checkDeclares(Role<?> role) {
        Contribution own = entry.contribution();
        if (!own.mayUse().contains(role) && !own.needs().contains(role)) {
            throw new IllegalStateException(Messages.ASKS_FOR_UNDECLARED_ROLE.text(
                    entry.label(), Slot.of(role).noun()));
        }
    }

    Configuration with(String parameter, String text) {
        Map<String, String> changed = new LinkedHashMap<>(texts);
        changed.put(parameter, text);
        return new Configuration(slot, origin, entry, Collections.unmodifiableMap(changed), proposal);
    }

    public Values values() {
        return origin.guard(() -> Values.parse(entry.parameters(), texts));
    }

    /** The inputs in use, for a report. Those that are replaced, by their paths, show that instead. */
    public InputGroup inputs(Map<String, Replacement> replaced) {
        List<InputGroup.Input> inputs = new ArrayList<>();
        String chosen = replaced.getOrDefault(Replacement.keyOf(slot), new Replacement("", ""))
                .remark();
        inputs.add(new InputGroup.Input(
                slot.label(), "", entry.label(), proposal.isPresent() ? Messages.PROPOSED.text() : chosen));
        for (Parameter<?> parameter : entry.parameters()) {
            if (replaced.containsKey(slot.path(parameter.name()))) {
                Replacement shown = Objects.requireNonNull(replaced.get(slot.path(parameter.name())));
                inputs.add(new InputGroup.Input(parameter.label(), parameter.symbol(), shown.text(), shown.remark()));
            } else if (parameter.appliesTo(texts) && !isIdle(parameter)) {
                input(parameter).ifPresent(inputs::add);
            }
        }

        return new InputGroup(origin.itemId(), origin.kind().label() + ": " + origin.title(), inputs);
    }

    /** A warning for each input that is given for a file which this contribution does without. */
    List<String> idleInputs() {
        return entry.parameters().stream()
                .filter(parameter ->
                        isIdle(parameter) && givenValueOf(parameter).isPresent())
                .map(parameter -> Messages.NO_FILE_SO_NOT_USED.text(parameter.label()))
                .toList();
    }

    private boolean isIdle(Parameter<?> parameter) {
        return entry.contribution() instanceof FileReading reading && reading.isIdle(parameter, texts);
    }

    /** The value of a parameter as people read it; empty if it has none, or is not in use. */
    public <T> Optional<String> valueOf(Parameter<T> parameter) {
        if (!parameter.appliesTo(texts)) {
            return Optional.empty();
        }
        return origin.guard(() -> parameter.read(texts)).map(value -> {
            if (parameter.type() instanceof NumberType number && number.needsUnit()) {
                return parameter.textIn(texts);
            }
            return parameter.optionLabel(parameter.type().format(value)).replaceAll("\\s*\\R\\s*", "; ");
        });
    }

    /** A value cut to the length that a remark or a cell can hold. */
    public static String shortened(String value) {
        return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
    }

    /** The value of a parameter, but empty also for a default. */
    public Optional<String> givenValueOf(Parameter<?> parameter) {
        return texts.getOrDefault(parameter.name(), "").isBlank() ? Optional.empty() : valueOf(parameter);
    }

    private <T> Optional<InputGroup.Input> input(Parameter<T> parameter) {
        String typed = texts.getOrDefault(parameter.name(), "").strip();
        return parameter.read(texts).map(value -> {
            String shown = parameter.optionLabel(parameter.type().format(value));
            if (parameter.type() == TextType.TABLE) {
                shown = Messages.TYPED_INTO_STUDY.text();
            } else if (parameter.type() == TextType.LINES) {
                shown = shown.replaceAll("\\s*\\R\\s*", "; ");
            } else if (parameter.type() instanceof NumberType number && number.needsUnit()) {
                shown = parameter.textIn(texts);
            }
            boolean converted = parameter.type() instanceof NumberType
                    && !typed.isEmpty()
                    && Dimension.hasUnit(typed)
                    && !typed.replace(" ", "").equals(shown.replace(" ", ""));
            String given = converted ? Messages.GIVEN_AS.text(typed) : "";
            String remark = typed.isEmpty() ? Messages.DEFAULT.text() : given;
            return new InputGroup.Input(parameter.label(), parameter.symbol(), shown, remark);
        });
    }

    /**
     * One group for each item among some configurations. Inputs that are replaced, by their paths, show that
     * instead.
     */
    public static List<InputGroup> inputsOf(
            Collection<Configuration> configurations, Map<String, Replacement> replaced) {
        return InputGroup.merged(configurations.stream()
                .map(configuration -> configuration.inputs(replaced))
                .toList());
    }

    /** The parameters that are given, but that the other choices leave unused. */
    public List<Parameter<?>> unused() {
        return entry.parameters().stream()
                .filter(parameter -> !texts.getOrDefault(parameter.name(), "").isBlank() && !parameter.appliesTo(texts))
                .toList();
    }

    /** Refuses a text that the other choices leave unused. */
    public void checkAllInUse() {
        if (!idle().isEmpty()) {
            throw new Origin.Failure(new Problem(
                    Problem.Kind.BAD_INPUT,
                    origin.itemId(),
                    origin.place(),
                    idle().get(0).name(),
                    Messages.HAS_NO_USE_WITH_OTHER_CHOICES.text()));
        }
    }

    /** The parameters that are given, but that the other choices leave unused. */
    List<Parameter<?>> idle() {
        return entry.parameters().stream()
                .filter(parameter -> texts.containsKey(parameter.name()) && !parameter.appliesTo(texts))
                .toList();
    }
}
