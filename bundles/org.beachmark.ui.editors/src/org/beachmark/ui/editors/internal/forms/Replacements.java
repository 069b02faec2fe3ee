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
import org.beachmark.ui.editors.internal.widgets.Widgets;

/** The questions that put values of their own in the place of an item's inputs. */
final class Replacements {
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
        List<Remark> remarks = new ArrayList<>();
        for (Item user : users) {
            if (user instanceof Reliability random) {
                random.getVariables().stream()
                        .filter(variable -> path.equals(variable.getInput()))
                        .forEach(variable -> remarks.add(random(random, variable, parameter, text)));
            } else if (varies(user, path, parameter.name())) {
                remarks.add(Remark.quiet(Messages.VARIED_IN.text(Studies.title(user))));
            }
        }
        String all = remarks.stream().map(Remark::text).collect(Collectors.joining(" "));
        if (remarks.stream().anyMatch(remark -> remark.colour() == Widgets.WARNING)) {
            return Optional.of(Remark.warning(all));
        }
        return remarks.isEmpty() ? Optional.empty() : Optional.of(Remark.quiet(all));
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

    private Remark random(Reliability user, RandomVariable variable, Parameter<?> parameter, String text) {
        Remark plain = Remark.quiet(Messages.RANDOM_IN.text(Studies.title(user)));
        if (!(parameter.type() instanceof NumberType type) || text.isEmpty()) {
            return plain;
        }
        try {
            double value = type.parse(text);
            return document.previews()
                    .law(Studies.text(variable.getDistribution()), type)
                    .filter(law -> Math.abs(law.mean() - value) > 0.005 * Math.abs(law.mean()))
                    .map(law -> Remark.warning(Messages.RANDOM_WITH_OTHER_MEAN.text(
                            Studies.title(user), type.dimension().text(law.mean()))))
                    .orElse(plain);
        } catch (InputException e) {
            // The field of the distribution says what is wrong with it.
            return plain;
        }
    }
}
