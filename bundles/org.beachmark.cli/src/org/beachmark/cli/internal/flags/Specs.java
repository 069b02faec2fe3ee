package org.beachmark.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Short ways to declare and read picocli's flags. */
public final class Specs {
    private Specs() {}

    /** A command with --help, --help-all and --version. */
    public static CommandSpec command(String name, String... description) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        spec.usageMessage().description(description);
        spec.addOption(OptionSpec.builder("-h", "--help", "--help-all")
                .usageHelp(true)
                .description(Messages.SHOWS_THIS_HELP.text())
                .build());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description(Messages.SHOWS_VERSION.text())
                .build());
        return spec;
    }

    /** Adds a flag that takes a value. */
    public static void flag(CommandSpec spec, String name, String label, String help) {
        flag(spec, name, label, help, new Topic("", help));
    }

    /** The same, with its place in the help. */
    static void flag(CommandSpec spec, String name, String label, String help, Topic topic) {
        spec.addOption(OptionSpec.builder("--" + name)
                .userObject(topic)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build());
    }

    /** Adds a flag that may be given many times. */
    public static void repeated(CommandSpec spec, String name, String label, String help) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(help)
                .build());
    }

    /** Adds the one argument that has no flag. */
    public static void operand(CommandSpec spec, String label, boolean required, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build());
    }

    /** The value of a flag, if it was given. An empty one, as an unset shell variable leaves, is no default. */
    public static Optional<String> value(ParseResult arguments, String name) {
        OptionSpec option = arguments.matchedOption("--" + name);
        if (option == null) {
            return Optional.empty();
        }
        String text = option.getValue();
        if (text.isBlank()) {
            throw new InputException(Messages.IS_EMPTY_GIVE_VALUE_OR_LEAVE.text(name));
        }
        return Optional.of(text);
    }

    /** The argument that has no flag, if it was given. */
    public static Optional<String> operand(ParseResult arguments) {
        return arguments.hasMatchedPositional(0)
                ? Optional.of(arguments.matchedPositionalValue(0, ""))
                : Optional.empty();
    }

    /** Adds one or more arguments that have no flag. */
    public static void operands(CommandSpec spec, String label, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0..*")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(help)
                .build());
    }

    /** The arguments that have no flag. */
    public static List<String> operands(ParseResult arguments) {
        return arguments.matchedPositionalValue(0, List.<String>of());
    }
}
