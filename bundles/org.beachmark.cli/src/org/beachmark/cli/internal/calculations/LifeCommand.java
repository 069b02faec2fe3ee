package org.beachmark.cli.internal.calculations;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.cli.internal.flags.LoadingFlags;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Shorthand;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark life}. */
final class LifeCommand extends QuickCommand {
    private static final String METHOD = "crack-growth-life";
    private static final String GEOMETRY = "penny";
    private static final String LAW = "paris";
    private static final Shorthand FROM_TEST = new Shorthand("a0-from", "RANGE,CYCLES", "test-range", "test-cycles");
    private static final Shorthand FROM_LINE = new Shorthand("a0-from-line", "RANGE,SLOPE", "sn-strength", "sn-slope");

    private static final Shorthand YIELD = new Shorthand("yield-strength", "MPa", "plate-yield");

    private static final String FROM_CURVE = "a0-from-curve";
    private static final String TESTS = "tests";

    /** The loadings that only a life takes; each flag is also the loading's id. */
    private static final List<Shorthand> ORDERED = List.of(
            new Shorthand("sequence", "'MAX,MIN,CYCLES; ...'", "blocks"),
            new Shorthand("ordered-history", "FILE", "file"));

    LifeCommand(Catalog catalog) {
        super("life", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(),
                Messages.GIVES_CRACK_GROWTH_LIFE.text(),
                Messages.IT_NEEDS_AF_C_INITIAL_CRACK_A0.text(LoadingFlags.CHOICES),
                Messages.BARE_NUMBER_IS_IN_UNIT_SHOWN.text());

        FROM_TEST.declare(spec, Messages.TAKES_INITIAL_CRACK_THAT_GIVES.text());
        FROM_LINE.declare(spec, Messages.TAKES_INITIAL_CRACK_THAT_FITS_S.text());
        Specs.flag(spec, FROM_CURVE, "ID:CATEGORY|joint", Messages.TAKES_INITIAL_CRACK_THAT_FITS.text());
        QuickInputs.declare(
                spec,
                installed.find(Slot.METHOD, METHOD).stream().toList(),
                Set.of("a0-source", "test-range", "test-cycles", "sn-strength", "sn-slope"));
        Specs.flag(spec, TESTS, "FILE", Messages.CALIBRATES_MEAN_ESTIMATE.text());
        QuickInputs.declareChoice(spec, "law", installed, Slot.GROWTH_LAW, Messages.DEFAULT.text(LAW));
        LoadingFlags.declare(spec, installed);
        ORDERED.get(0).declare(spec, Messages.BLOCKS_OF_EQUAL_CYCLES_IN_ORDER.text());
        ORDERED.get(1).declare(spec, Messages.ANOTHER_NAME_FOR_HISTORY.text());
        QuickInputs.declareChoice(
                spec, "geometry", installed, Slot.GEOMETRY, Messages.DEFAULT_JOINT_TYPE_OR_ELSE.text(GEOMETRY));
        QuickInputs.declareChoice(
                spec, "joint-type", installed, Slot.JOINT_TYPE, Messages.MOST_PROPOSE_GEOMETRY.text());
        QuickInputs.declareChoice(spec, "retardation", installed, Slot.RETARDATION, Messages.DEFAULT_NONE.text());
        QuickInputs.declare(
                spec, installed.find(Slot.CURVE, DetailCurves.ID).stream().toList(), Set.of(DetailCurves.CHOICE));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "life");
        Set<String> own = new HashSet<>();
        Optional<String> joint = Specs.value(arguments, "joint-type");
        joint.ifPresent(id -> inputs.choose(Slot.JOINT_TYPE, id, "--joint-type"));
        if (Specs.value(arguments, "estimate")
                .filter(kind -> !kind.equalsIgnoreCase("none"))
                .isPresent()) {
            checkEstimate(arguments);
            // Without a retardation model or the diagram, whose flag it is, the yield strength is the plate's.
            boolean diagram = Specs.value(arguments, "criterion")
                    .filter("diagram"::equalsIgnoreCase)
                    .isPresent();
            if (!arguments.hasMatchedOption("--retardation") && !diagram && YIELD.apply(arguments, inputs)) {
                own.add(YIELD.flag());
            }
        } else {
            Specs.value(arguments, "geometry")
                    .or(() -> joint.isPresent() ? Optional.empty() : Optional.of(GEOMETRY))
                    .ifPresent(id -> inputs.choose(Slot.GEOMETRY, id, "--geometry"));
            inputs.choose(Slot.GROWTH_LAW, Specs.value(arguments, "law").orElse(LAW), "--law");
            chooseCrack(arguments, inputs);
        }
        Specs.value(arguments, TESTS).ifPresent(inputs::addTests);
        Specs.value(arguments, "retardation").ifPresent(id -> inputs.choose(Slot.RETARDATION, id, "--retardation"));
        own.addAll(chooseLoading(arguments, inputs));
        own.addAll(List.of(
                "geometry", "joint-type", "law", "retardation", FROM_TEST.flag(), FROM_LINE.flag(), FROM_CURVE, TESTS));
        return own;
    }

    private static void checkEstimate(ParseResult arguments) {
        for (String flag : List.of("a0", FROM_TEST.flag(), FROM_LINE.flag(), FROM_CURVE, "law", "C", "geometry")) {
            if (arguments.hasMatchedOption("--" + flag)) {
                throw new InputException(Messages.ESTIMATE_BRINGS_ITS_OWN.text(flag));
            }
        }
    }

    private static void chooseCrack(ParseResult arguments, QuickInputs inputs) {
        if (Stream.of("a0", FROM_TEST.flag(), FROM_LINE.flag(), FROM_CURVE)
                        .filter(flag -> arguments.hasMatchedOption("--" + flag))
                        .count()
                != 1) {
            throw new InputException(Messages.GIVE_EXACTLY_ONE_INITIAL_CRACK.text());
        }
        if (FROM_TEST.apply(arguments, inputs)) {
            inputs.set("a0-source", "test", "--a0-from");
        } else if (FROM_LINE.apply(arguments, inputs)) {
            inputs.set("a0-source", "sn-line", "--a0-from-line");
        }
        Specs.value(arguments, FROM_CURVE).ifPresent(curve -> {
            inputs.set("a0-source", "curve", "--" + FROM_CURVE);
            if (!curve.equals("joint")) {
                String[] parts = curve.split(":", 2);
                if (parts.length < 2) {
                    throw new InputException(Messages.MUST_BE_ID_CATEGORY_OR_JOINT.text(FROM_CURVE, curve));
                }
                inputs.choose(Slot.CURVE, parts[0], "--" + FROM_CURVE);
                inputs.set("category", parts[1], "--" + FROM_CURVE);
            }
        });
    }

    private static List<String> chooseLoading(ParseResult arguments, QuickInputs inputs) {
        List<String> ordered = ORDERED.stream()
                .filter(kind -> kind.apply(arguments, inputs))
                .map(Shorthand::flag)
                .toList();
        if (ordered.isEmpty()) {
            return LoadingFlags.choose(arguments, inputs);
        }
        if (ordered.size() > 1
                || Stream.of("--range", "--beta", "--levels", "--spectrum", "--history")
                        .anyMatch(arguments::hasMatchedOption)) {
            throw new InputException(Messages.GIVE_EXACTLY_ONE_LOADING.text(LoadingFlags.CHOICES));
        }
        inputs.choose(Slot.LOADING, ordered.get(0), "--" + ordered.get(0));
        return ordered;
    }
}
