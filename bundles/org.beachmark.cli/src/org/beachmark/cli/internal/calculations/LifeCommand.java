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

    private static final String FROM_CURVE = "a0-from-curve";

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
                "Gives the crack growth life of a welded joint, beside Miner's.",
                "It needs --af, --C, an initial crack (--a0, or one of --a0-from...) and one loading ("
                        + LoadingFlags.CHOICES + "; or --sequence).",
                "A bare number is in the unit shown; others may be typed with it, as in 0.08in or 14.5ksi.");
        spec.usageMessage()
                .footer(
                        "%nExample:",
                        "  beachmark life --a0 2 --af 16 --C 4e-12 --threshold 3 --beta 2,5 --max-range 100");

        FROM_TEST.declare(spec, "Takes the initial crack that gives this constant-amplitude life.");
        FROM_LINE.declare(spec, "Takes the initial crack that fits an S-N line, given its range at 2e6 cycles.");
        Specs.flag(
                spec,
                FROM_CURVE,
                "ID:CATEGORY|joint",
                "Takes the initial crack that fits a design curve, such as en1993:80, or the one that the joint"
                        + " type proposes.");
        QuickInputs.declare(
                spec,
                installed.find(Slot.METHOD, METHOD).stream().toList(),
                Set.of("a0-source", "test-range", "test-cycles", "sn-strength", "sn-slope"));
        QuickInputs.declareChoice(spec, "law", installed, Slot.GROWTH_LAW, "Default: " + LAW + ".");
        LoadingFlags.declare(spec, installed);
        ORDERED.get(0).declare(spec, "Blocks of equal cycles, in order.");
        ORDERED.get(1).declare(spec, "Another name for --history.");
        QuickInputs.declareChoice(
                spec, "geometry", installed, Slot.GEOMETRY, "Default: the joint type's, or else " + GEOMETRY + ".");
        QuickInputs.declareChoice(spec, "joint-type", installed, Slot.JOINT_TYPE, "Most propose a geometry.");
        QuickInputs.declareChoice(spec, "retardation", installed, Slot.RETARDATION, "Default: none.");
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "life");
        Optional<String> joint = Specs.value(arguments, "joint-type");
        joint.ifPresent(id -> inputs.choose(Slot.JOINT_TYPE, id, "--joint-type"));
        Specs.value(arguments, "geometry")
                .or(() -> joint.isPresent() ? Optional.empty() : Optional.of(GEOMETRY))
                .ifPresent(id -> inputs.choose(Slot.GEOMETRY, id, "--geometry"));
        inputs.choose(Slot.GROWTH_LAW, Specs.value(arguments, "law").orElse(LAW), "--law");
        Specs.value(arguments, "retardation").ifPresent(id -> inputs.choose(Slot.RETARDATION, id, "--retardation"));
        chooseCrack(arguments, inputs);
        Set<String> own = new HashSet<>(chooseLoading(arguments, inputs));
        own.addAll(List.of(
                "geometry", "joint-type", "law", "retardation", FROM_TEST.flag(), FROM_LINE.flag(), FROM_CURVE));
        return own;
    }

    private static void chooseCrack(ParseResult arguments, QuickInputs inputs) {
        if (Stream.of("a0", FROM_TEST.flag(), FROM_LINE.flag(), FROM_CURVE)
                        .filter(flag -> arguments.hasMatchedOption("--" + flag))
                        .count()
                != 1) {
            throw new InputException(
                    "give exactly one initial crack: --a0, --a0-from, --a0-from-line or --a0-from-curve");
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
                    throw new InputException(
                            "--" + FROM_CURVE + ": must be ID:CATEGORY or joint, got \"" + curve + "\"");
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
            throw new InputException(
                    "give exactly one loading: --sequence, --ordered-history, " + LoadingFlags.CHOICES);
        }
        inputs.choose(Slot.LOADING, ordered.get(0), "--" + ordered.get(0));
        return ordered;
    }
}
