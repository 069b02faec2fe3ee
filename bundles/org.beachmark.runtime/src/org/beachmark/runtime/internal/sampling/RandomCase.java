package org.beachmark.runtime.internal.sampling;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.Part;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Keeping;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.internal.fits.Fit;
import org.beachmark.core.internal.inspection.Inspectable;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Fits;
import org.beachmark.runtime.internal.cases.Recipe;
import org.beachmark.runtime.internal.cases.VariantRunner;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Job;

/** A case with random inputs. A sample goes past the texts, and remakes only the parts that it changes. */
final class RandomCase implements RandomModel {

    private final Case base;
    private final CaseRunner runner;
    private final Map<String, RandomModel> details;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Case.Target> targets = new ArrayList<>();

    private final Map<Slot, Values> values = new EnumMap<>(Slot.class);
    private final Map<Slot, Object> fixedParts = new EnumMap<>(Slot.class);
    /** For each slot, the slots of the parts that its contribution may draw on. */
    private final Map<Slot, Map<Role<?>, Slot>> roles = new EnumMap<>(Slot.class);
    /** The slots whose part differs from sample to sample. */
    private final Set<Slot> varied = EnumSet.noneOf(Slot.class);
    /** The slots that are filled by the proposal of a contribution with random inputs. */
    private final Set<Slot> following = EnumSet.noneOf(Slot.class);

    /** The numbers that are fitted to tests with no random input, and so are the same for all samples. */
    private final Map<Fit, Double> fixedFits = new ConcurrentHashMap<>();

    /** The random inputs whose own values a fit to tests has used, by their paths. */
    private final Set<String> heldForFit = ConcurrentHashMap.newKeySet();

    private Optional<Result> shown = Optional.empty();

    RandomCase(Job.Sampled job, Case base, CaseRunner runner, Map<String, RandomModel> details) {
        this.details = details;
        this.base = base;
        this.runner = runner;
        for (Job.Distributed variable : job.inputs()) {
            String path = variable.input();
            if (inputs.stream().anyMatch(input -> input.name().equals(path))) {
                throw new InputException("random " + path, Messages.IS_RANDOM_TWICE_KEEP_ONE.text());
            }
            NumberType type = base.continuous(path);
            inputs.add(new Input(
                    path, base.labelOf(path), type, variable.distribution().strip()));
            targets.add(base.target(path));
            varied.add(base.target(path).configuration().slot());
        }
        if (inputs.isEmpty()) {
            throw new InputException("random", Messages.NO_INPUT_IS_RANDOM_GIVE_AT_LEAST.text());
        }
        for (Configuration own : base.configurations().values()) {
            values.put(own.slot(), own.values());
            Map<Role<?>, Slot> parts = new IdentityHashMap<>();
            base.partsOf(own).forEach(part -> parts.put(part.slot().role().orElseThrow(), part.slot()));
            roles.put(own.slot(), parts);
            if (own.proposal()
                    .filter(proposed -> varied.contains(proposed.by()))
                    .isPresent()) {
                following.add(own.slot());
            }
        }
        varied.addAll(following);
        base.partsOf(base.configuration(Slot.METHOD)).forEach(this::prepare);
    }

    /** Makes a part once for all samples, unless it or one that it draws on varies. */
    private void prepare(Configuration part) {
        for (Configuration other : base.partsOf(part)) {
            prepare(other);
            if (varied.contains(other.slot())) {
                varied.add(part.slot());
            }
        }
        if (!varied.contains(part.slot())) {
            fixedParts.put(part.slot(), runner.make(Recipe.of(part, base)).part());
        }
    }

    /** The first whole result that was asked for, which says how the files were read. */
    Optional<Result> shown() {
        return shown;
    }

    @Override
    public Map<String, RandomModel> details() {
        return details;
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(inputs);
    }

    @Override
    public Output output(String name) {
        return name.isEmpty() ? base.outputs().get(0) : base.output(name, "output");
    }

    @Override
    public List<Output> outputs() {
        return base.outputs();
    }

    @Override
    public List<String> unusedValues(double[] means) {
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> OwnValue.warning(
                        base,
                        inputs.get(i),
                        means[i],
                        heldForFit.contains(inputs.get(i).name())))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public ToDoubleFunction<double[]> function(Output output) {
        Analysis analysis = base.analysis();
        Optional<Output> sole = Optional.of(output);
        return x ->
                VariantRunner.value(analysis.run(new Sample(x, sole)), output).number();
    }

    @Override
    public Result resultAt(double[] x) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            texts.put(inputs.get(i).name(), inputs.get(i).type().format(x[i]));
        }
        Result result = runner.run(base.with(texts), false, false, new Held(texts));
        shown = shown.or(() -> Optional.of(result));
        return result;
    }

    @Override
    public Optional<Function<double[], ServiceCrack>> cracks(double horizon) {
        return base.analysis() instanceof Inspectable crack
                ? Optional.of(x -> crack.crack(new Sample(x, Optional.empty()), horizon))
                : Optional.empty();
    }

    @Override
    public boolean isRenewed(Input input) {
        return base.analysis() instanceof Inspectable crack && crack.isRenewed(input.name());
    }

    /** A point, and which of its random inputs are in force. The others keep the analysis's own values. */
    private record Point(double[] x, Predicate<Case.Target> inForce) {}

    /** Holds a fit as the samples do, in a whole result at the point with those texts. */
    private final class Held implements Fits {
        private final Map<String, String> texts;

        Held(Map<String, String> texts) {
            this.texts = texts;
        }

        @Override
        public Optional<Case> heldAt(Fit fit, Consumer<String> warnings) {
            Map<String, String> ofTests = new HashMap<>(texts);
            ofTests.keySet().removeIf(path -> !Fits.isOfTests(fit, base.target(path)));
            if (ofTests.size() == texts.size()) {
                return Optional.empty();
            }
            List<Input> held = inputs.stream()
                    .filter(input -> !ofTests.containsKey(input.name()))
                    .toList();
            held.forEach(input -> heldForFit.add(input.name()));
            warnings.accept(Messages.FIT_IS_HELD.text(
                    fit.name(), held.stream().map(Input::label).collect(Collectors.joining(", "))));
            return Optional.of(base.with(ofTests));
        }
    }

    private Values valuesAt(Point point, Slot slot) {
        Values changed = following.contains(slot) ? proposedAt(point, slot) : Objects.requireNonNull(values.get(slot));
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i).configuration().slot() == slot && point.inForce().test(targets.get(i))) {
                changed = changed.with(targets.get(i).parameter(), point.x()[i]);
            }
        }
        return changed;
    }

    /** The values that the proposer gives a slot at a point. */
    private Values proposedAt(Point point, Slot slot) {
        Configuration usual = base.configuration(slot);
        Slot by = usual.proposal().orElseThrow().by();
        Configuration now = base.configuration(by)
                .proposed(slot, valuesAt(point, by), base.catalog())
                .filter(proposed -> proposed.entry() == usual.entry())
                .orElseThrow(() ->
                        new InputException(Messages.PROPOSES_ANOTHER_HERE_SELECT_ONE.text(by.noun(), slot.noun())));
        return now.proposal().equals(usual.proposal())
                ? Objects.requireNonNull(values.get(slot))
                : Values.parse(now.entry().parameters(), base.changed(now).texts());
    }

    /** The context of one contribution for one sample. */
    private final class Sample implements AnalysisContext, Keeping, Fit.Host {
        private final Point point;
        private final Slot place;
        private final Values own;
        private final Map<Role<?>, Slot> parts;
        private final Optional<Output> sole;
        /** The varied parts of this sample, shared by all its contexts. */
        private final Map<Slot, Object> made;

        /** Of the method. */
        Sample(double[] x, Optional<Output> sole) {
            this(new Point(x, input -> true), Slot.METHOD, sole, new EnumMap<>(Slot.class));
        }

        private Sample(Point point, Slot slot, Optional<Output> sole, Map<Slot, Object> made) {
            this.point = point;
            this.place = slot;
            this.own = valuesAt(point, slot);
            this.parts = Objects.requireNonNull(roles.get(slot));
            this.sole = sole;
            this.made = made;
        }

        @Override
        public <T> T part(Role<T> role) {
            checkDeclared(role);
            Slot slot = Objects.requireNonNull(parts.get(role));
            if (!varied.contains(slot)) {
                return role.type().cast(Objects.requireNonNull(fixedParts.get(slot)));
            }
            if (!made.containsKey(slot)) {
                Part<?> contribution =
                        (Part<?>) base.configuration(slot).entry().contribution();
                made.put(slot, Objects.requireNonNull(contribution.create(new Sample(point, slot, sole, made))));
            }
            return role.type().cast(Objects.requireNonNull(made.get(slot)));
        }

        @Override
        public <T> Optional<T> find(Role<T> role) {
            checkDeclared(role);
            return parts.containsKey(role) ? Optional.of(part(role)) : Optional.empty();
        }

        /** The tests were made once, so only their own random inputs move the fit. */
        @Override
        public double fitted(Fit fit, ToDoubleFunction<AnalysisContext> fitting) {
            Point tested = new Point(point.x(), input -> Fits.isOfTests(fit, input));
            DoubleSupplier value =
                    () -> fitting.applyAsDouble(new Sample(tested, Slot.METHOD, sole, new EnumMap<>(Slot.class)));
            return targets.stream().anyMatch(tested.inForce())
                    ? value.getAsDouble()
                    : fixedFits.computeIfAbsent(fit, key -> value.getAsDouble());
        }

        private void checkDeclared(Role<?> role) {
            if (place != Slot.METHOD && !parts.containsKey(role)) {
                base.configuration(place).checkDeclares(role);
            }
        }

        @Override
        public <T> Map<String, T> alternatives(Role<T> role) {
            return Map.of(base.configuration(Slot.of(role)).entry().label(), part(role));
        }

        @Override
        public Values values() {
            return own;
        }

        @Override
        public Optional<Output> soleOutput() {
            return sole;
        }

        @Override
        public DataTable open(Parameter<String> file) {
            return runner.open(file, this);
        }

        @Override
        public <T> T kept(Parameter<String> file, Class<T> type, Function<Context, T> reading) {
            return runner.kept(file, type, this, reading);
        }

        @Override
        public void checkCancelled() {
            runner.checkCancelled();
        }

        @Override
        public boolean isSample() {
            return true;
        }

        @Override
        public boolean wantsWorking() {
            return false;
        }

        @Override
        public boolean wantsCharts() {
            return false;
        }

        @Override
        public void warn(String sentence) {
            // Warnings are taken at the mean values.
        }

        @Override
        public void step(Step step) {
            // No sample shows its working.
        }

        @Override
        public void progress(double share) {
            // The question reports for all samples.
        }
    }
}
