package org.beachmark.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A flag that sets parameters of other names, such as {@code --beta P,Q}. */
public record Shorthand(String flag, String label, List<String> parameters) {
    public Shorthand(String flag, String label, String... parameters) {
        this(flag, label, List.of(parameters));
    }

    public void declare(CommandSpec spec, String help) {
        Specs.flag(spec, flag, label, help);
    }

    /** Sets the parameters if the flag was given, and says whether it was. */
    public boolean apply(ParseResult arguments, QuickInputs inputs) {
        Optional<String> given = Specs.value(arguments, flag);
        given.ifPresent(text -> {
            List<String> parts = parameters.size() == 1 ? List.of(text) : List.of(text.split(",", -1));
            if (parts.size() != parameters.size() || parts.stream().anyMatch(String::isBlank)) {
                throw new InputException(Messages.MUST_BE.text(flag, label, text));
            }
            for (int i = 0; i < parts.size(); i++) {
                inputs.set(parameters.get(i), parts.get(i), "--" + flag);
            }
        });
        return given.isPresent();
    }
}
