package org.beachmark.ui.editors.internal.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Extreme;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.model.internal.study.Variation;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes to a study's structure. Each keeps the study fit to be saved. Call them within an edit of the document. */
public record StudyEdits(Study study, Catalog catalog) {
    private static final StudyPackage MODEL = StudyPackage.eINSTANCE;
    private static final Map<Slot, String> WITHOUT_FILE = Map.of(Slot.LOADING, "constant", Slot.TESTS, "table");

    /**
     * A new item with a contribution in one of its slots. An analysis gets the items that it needs, new if there are
     * none.
     */
    public Item add(Slot slot, CatalogEntry entry) {
        Item item = Studies.add(study, Slots.feature(slot).getEContainingClass());
        item.setName(entry.label());
        item.eSet(Slots.feature(slot), Studies.selection(entry.id(), Map.of()));
        if (entry.contribution() instanceof Analysis analysis) {
            for (Slot needed : analysis.needs().stream().map(Slot::of).toList()) {
                Slots.link(needed)
                        .filter(link -> !item.eIsSet(link))
                        .ifPresent(link -> item.eSet(
                                link,
                                Studies.items(study).stream()
                                        .filter(other -> Slots.filledIn(other).contains(needed))
                                        .findFirst()
                                        .orElseGet(() -> add(needed, simplest(needed)))));
            }
        }
        return item;
    }

    /** What a new item starts as: the kind that needs no file, or else the first. */
    private CatalogEntry simplest(Slot slot) {
        return catalog.find(slot, WITHOUT_FILE.getOrDefault(slot, ""))
                .orElse(catalog.entries(slot).get(0));
    }

    /** With the explorations that cannot be without it. */
    public void delete(Item item) {
        Studies.items(study).stream()
                .filter(other -> other instanceof Exploration exploration && exploration.getAnalysis() == item)
                .forEach(this::delete);
        EcoreUtil.delete(item, true);
    }

    /** A copy of an item, of this study or another. From another it brings along what it refers to. */
    public Item copyIn(Item item, boolean withReferences) {
        List<Item> originals = withReferences ? Dependencies.closure(item) : List.of(item);
        List<Item> copies = List.copyOf(EcoreUtil.copyAll(originals));
        for (Item copy : copies) {
            if (Studies.items(study).stream()
                    .anyMatch(other -> Studies.title(other).equals(Studies.title(copy)))) {
                copy.setName(Messages.COPY.text(Studies.title(copy)));
            }
            Item fresh = Studies.add(study, copy.eClass());
            copy.setId(fresh.getId());
            EcoreUtil.replace(fresh, copy);
        }
        return copies.get(0);
    }

    /** The reference by which an analysis could use an item. */
    public static Optional<EReference> link(Item item, Item user) {
        return Slots.of(item).stream()
                .flatMap(slot -> Slots.link(slot).stream())
                .filter(link -> user instanceof AnalysisItem)
                .findFirst();
    }

    /** Puts an item in the place of another of its kind, or gives it to an analysis. */
    public void drop(Item item, Item onto) {
        link(item, onto).ifPresentOrElse(link -> onto.eSet(link, item), () -> {
            org.eclipse.emf.common.util.EList<?> list =
                    (org.eclipse.emf.common.util.EList<?>) study.eGet(item.eContainmentFeature());
            list.move(list.indexOf(onto), list.indexOf(item));
        });
    }

    /** A sweep from half to one and a half times a value. */
    public Item sweep(AnalysisItem analysis, Input input) {
        Sweep sweep = (Sweep) explore(MODEL.getSweep(), analysis, Messages.SWEEP_OF.text(input.label()));
        Variation variation = StudyFactory.eINSTANCE.createVariation();
        variation.setInput(input.path());
        variation.setValues(
                input.type().isWhole()
                        ? input.around(0) + ", " + input.around(1)
                        : input.around(-0.5) + " to " + input.around(0.5) + ", 11 points");
        sweep.getVariations().add(variation);
        return sweep;
    }

    public Item solve(AnalysisItem analysis, Input input) {
        Solve solve = (Solve) explore(MODEL.getSolve(), analysis, Messages.SOLVE_FOR.text(input.label()));
        solve.setFind(Extreme.LOWEST);
        solve.setInput(input.path());
        solve.setFrom(input.around(-0.5));
        solve.setTo(input.around(0.5));
        return solve;
    }

    /** Adds the input to the analysis's reliability item, which is made if there is none. */
    public Item randomise(AnalysisItem analysis, Input input) {
        Reliability item = study.getReliabilities().stream()
                .filter(known -> known.getAnalysis() == analysis)
                .findFirst()
                .orElseGet(() -> reliability(analysis));
        if (item.getVariables().stream().noneMatch(variable -> input.path().equals(variable.getInput()))) {
            RandomVariable variable = StudyFactory.eINSTANCE.createRandomVariable();
            variable.setInput(input.path());
            variable.setDistribution(input.placeholder());
            item.getVariables().add(variable);
        }
        return item;
    }

    public Reliability reliability(AnalysisItem analysis) {
        Reliability item = (Reliability)
                explore(MODEL.getReliability(), analysis, Messages.RELIABILITY_OF.text(Studies.title(analysis)));
        item.setQuestion(Studies.selection("probability", Map.of()));
        return item;
    }

    public Exploration explore(EClass type, AnalysisItem analysis, String name) {
        Exploration item = (Exploration) Studies.add(study, type);
        item.setName(name);
        item.setAnalysis(analysis);
        return item;
    }

    /** A numeric input with its present value, and the unit that it was typed in, if any. */
    public record Input(String path, String label, NumberType type, double value, String unit) {
        private static final int DIGITS = 10;

        /** @throws org.beachmark.core.InputException if the text is no valid value */
        public static Input of(String path, String label, NumberType type, String text) {
            double value = type.parse(text);
            String typed = OutputUnits.typedIn(text);
            // In a distribution, a deviation in per cent would be read as a share of the mean.
            boolean keeps = !typed.equals("%") && type.dimension().factor(typed).isPresent();
            String base = type.needsUnit() ? type.dimension().unit() : "";
            return new Input(path, label, type, value, keeps ? typed : base);
        }

        /** A distribution about the value, with a CoV of 10 %. */
        public String placeholder() {
            return (value > 0 ? "lognormal(" : "normal(") + around(0) + ", 10%)";
        }

        /** Any value of it, in that unit. */
        public String text(double other) {
            double scaled =
                    other / (unit.isEmpty() ? 1 : type.dimension().factor(unit).orElseThrow());
            return (Numbers.text(scaled, DIGITS) + " " + unit).strip();
        }

        /** The value, moved by a share of its size as far as it stays valid. */
        String around(double share) {
            double moved = value + share * (value == 0 || type.isWhole() ? 1 : Math.abs(value));
            return text(type.accepts(moved) ? moved : value);
        }
    }
}
