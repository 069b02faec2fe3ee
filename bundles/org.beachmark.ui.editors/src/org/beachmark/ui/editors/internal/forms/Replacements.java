package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Setting;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.structures.InputHeading;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.Remark;

/** The questions that put values of their own in the place of an item's inputs. */
final class Replacements {
    /** A mean within this share of the value counts as that value. */
    private static final double SAME = 0.005;

    private final StudyDocument document;
    private final List<Item> users;

    Replacements(StudyDocument document, Item item) {
        this.document = document;
        this.users =
                document.usersOf(item).filter(Exploration.class::isInstance).toList();
    }

    /** What to say at a field; empty if every result takes the value that it holds. */
    Optional<Remark> of(Slot slot, Parameter<?> parameter, String text) {
        String path = slot.path(parameter.name());
        List<String> warnings = new ArrayList<>();
        List<Item> random = new ArrayList<>();
        for (Item user : users) {
            List<RandomVariable> variables = user instanceof Reliability asked ? asked.getVariables() : List.of();
            variables.stream()
                    .filter(variable -> path.equals(variable.getInput()))
                    .forEach(variable -> otherMean(variable, parameter, text)
                            .ifPresentOrElse(
                                    mean -> warnings.add(
                                            Messages.RANDOM_WITH_OTHER_MEAN.text(Studies.title(user), mean)),
                                    () -> random.add(user)));
        }
        List<Item> varying = users.stream()
                .filter(user -> varies(user, path, parameter.name()))
                .toList();
        List<String> sentences = new ArrayList<>(warnings);
        if (!random.isEmpty()) {
            sentences.add(Messages.RANDOM_IN.text(titles(random)));
        }
        if (!varying.isEmpty()) {
            sentences.add(Messages.VARIED_IN.text(titles(varying)));
        }
        String all = String.join(" ", sentences);
        return Optional.of(warnings.isEmpty() ? Remark.quiet(all) : Remark.warning(all))
                .filter(remark -> !all.isEmpty());
    }

    private static String titles(List<Item> items) {
        return items.stream()
                .map(item -> Messages.QUOTED.text(Studies.title(item)))
                .collect(Collectors.joining(", "));
    }

    private static boolean varies(Item user, String path, String name) {
        if (user instanceof Sweep sweep) {
            return sweep.getVariations().stream().anyMatch(variation -> path.equals(variation.getInput()));
        }
        if (user instanceof Structure structure) {
            return structure.getDetails().stream()
                    .flatMap(detail -> detail.getSettings().stream())
                    .map(Setting::getName)
                    .distinct()
                    .anyMatch(heading ->
                            InputHeading.of(heading).among(List.of(path, name)).isPresent());
        }
        return user instanceof Solve solve && path.equals(solve.getInput());
    }

    /** The mean of a distribution in words, if it is not the field's value. */
    private Optional<String> otherMean(RandomVariable variable, Parameter<?> parameter, String text) {
        if (!(parameter.type() instanceof NumberType type) || text.isEmpty()) {
            return Optional.empty();
        }
        try {
            double value = type.parse(text);
            return document.previews()
                    .law(Studies.text(variable.getDistribution()), type)
                    .filter(law -> Math.abs(law.mean() - value) > SAME * Math.abs(law.mean()))
                    .map(law -> type.dimension().text(law.mean()));
        } catch (InputException e) {
            // The field of the distribution says what is wrong with it.
            return Optional.empty();
        }
    }
}
