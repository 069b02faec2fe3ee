package org.beachmark.core.parameters;

import java.util.List;
import org.beachmark.core.InputException;

/**
 * One word out of a list, in any letter case.
 *
 * @param options the words, as studies and flags spell them
 */
public record ChoiceType(List<String> options) implements ValueType<String> {
    /** A longer list would bury its message. */
    private static final int MOST_NAMED = 60;

    /** Copies the list. */
    public ChoiceType {
        options = List.copyOf(options);
    }

    /** A choice among these words. */
    public static ChoiceType of(String... options) {
        return new ChoiceType(List.of(options));
    }

    @Override
    public String parse(String text) {
        return options.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.MUST_BE.text(allowed(), text)));
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public String allowed() {
        if (options.size() > MOST_NAMED) {
            return Messages.ONE_OF_MANY.text(options.size(), options.get(0), options.get(options.size() / 2));
        }
        return Messages.ONE_OF.text(String.join(", ", options));
    }
}
