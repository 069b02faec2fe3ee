package org.beachmark.cli.internal.flags;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags of the question of an inspection plan. A flag that only one schedule has chooses that schedule. */
public final class PlanFlags {
    public static final String QUESTION = "inspection-plan";

    private static final String SCHEDULE = "schedule";
    private static final String DATES = "dates";

    /** Each is also the name of its schedule, and "best" as its value asks for the best. */
    private static final List<String> FAMILIES = List.of("interval", "annual-limit");

    private static final Shorthand COSTS =
            new Shorthand("costs", "INSPECTION,REPAIR,FAILURE", "inspection-cost", "repair-cost", "failure-cost");
    private static final Map<String, String> REPEATED =
            Map.of("log", "log", "shared", "shared", "correlation", "correlations");

    private PlanFlags() {}

    public static void declare(CommandSpec spec, Catalog installed) {
        Specs.flag(spec, FAMILIES.get(0), "YEARS|best", Messages.INSPECTS_AT_INTERVAL.text());
        Specs.flag(spec, FAMILIES.get(1), "PF|best", Messages.INSPECTS_BELOW_LIMIT.text());
        Specs.flag(spec, DATES, "YEAR,...", Messages.INSPECTS_IN_YEARS.text());
        COSTS.declare(spec, Messages.COSTS_IN_ONE_CURRENCY.text());
        Specs.repeated(spec, "log", "'YEAR, EVENT, ...'", Messages.ONCE_FOR_EACH_ENTRY.text());
        Specs.repeated(spec, "shared", "INPUT,RHO", Messages.ONCE_FOR_EACH_SHARED_INPUT.text());
        Specs.repeated(spec, "correlation", "A,B,RHO", Messages.ONCE_FOR_EACH_CORRELATED_PAIR.text());
        QuickInputs.declare(
                spec, installed.find(Slot.QUESTION, QUESTION).stream().toList(), Set.of());
    }

    /** Those of the parameters, and of the flags that stand for some. */
    public static Set<String> names(Catalog catalog) {
        Set<String> names = new HashSet<>(REPEATED.keySet());
        names.add(COSTS.flag());
        catalog.get(Slot.QUESTION, QUESTION).parameters().forEach(parameter -> names.add(parameter.name()));
        return names;
    }

    public static QuickInputs question(ParseResult arguments, Catalog catalog) {
        QuickInputs inputs = new QuickInputs(catalog);
        inputs.choose(Slot.QUESTION, QUESTION, "plan");
        checkApart(arguments, COSTS.flag(), COSTS.parameters());
        checkApart(arguments, "correlation", List.of("correlations"));
        COSTS.apply(arguments, inputs);
        REPEATED.forEach((flag, parameter) -> {
            if (arguments.hasMatchedOption("--" + flag)) {
                inputs.set(
                        parameter,
                        String.join("\n", arguments.<List<String>>matchedOptionValue("--" + flag, List.of())),
                        "--" + flag);
            }
        });
        chooseSchedule(arguments, inputs);
        Set<String> plain = names(catalog);
        plain.removeAll(REPEATED.keySet());
        plain.removeAll(List.of(COSTS.flag(), DATES, FAMILIES.get(0), FAMILIES.get(1)));
        inputs.takeFlags(
                arguments,
                arguments.matchedOptions().stream()
                        .map(option -> option.longestName().substring(2))
                        .filter(name -> !plain.contains(name))
                        .collect(Collectors.toSet()));
        return inputs;
    }

    private static void checkApart(ParseResult arguments, String flag, List<String> others) {
        for (String other : others) {
            if (!other.equals(flag)
                    && arguments.hasMatchedOption("--" + flag)
                    && arguments.hasMatchedOption("--" + other)) {
                throw new InputException(Messages.GIVE_ONLY_ONE_OF.text(flag, other));
            }
        }
    }

    /** Without any of these flags, a target that names 50 years is held against the whole life. */
    private static void chooseSchedule(ParseResult arguments, QuickInputs inputs) {
        if (Specs.value(arguments, "target")
                .filter(id -> id.matches("(?i)en1990-(?!.*annual).*"))
                .isPresent()) {
            inputs.set(SCHEDULE, "best-annual-limit", "--target");
        }
        List<String> choosers = List.of(FAMILIES.get(0), FAMILIES.get(1), DATES);
        for (String flag : choosers) {
            checkApart(arguments, flag, choosers);
            Specs.value(arguments, flag).ifPresent(text -> {
                boolean best = FAMILIES.contains(flag) && text.strip().equalsIgnoreCase("best");
                String schedule = best ? "best-" + flag : flag;
                if (!Specs.value(arguments, SCHEDULE).orElse(schedule).equalsIgnoreCase(schedule)) {
                    throw new InputException(Messages.GIVE_ONLY_ONE_OF.text(flag, SCHEDULE));
                }
                inputs.set(SCHEDULE, schedule, "--" + flag);
                if (!best) {
                    inputs.set(flag, flag.equals(DATES) ? text.replace(',', ';') : text, "--" + flag);
                }
            });
        }
    }
}
