package org.beachmark.runtime.internal.outcomes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The inputs that one item of the study gave to a result.
 *
 * @param parts the same inputs by contribution, each part led by the row that names its contribution
 */
public record InputGroup(String itemId, String title, List<Input> inputs, List<List<Input>> parts) {
    /** The inputs of one contribution. */
    public InputGroup(String itemId, String title, List<Input> inputs) {
        this(itemId, title, inputs, inputs.isEmpty() ? List.of() : List.of(inputs));
    }

    /**
     * One input, in its base unit.
     *
     * @param remark such as "default"; may be empty
     */
    public record Input(String label, String symbol, String text, String remark) {}

    /** One group for each item among some groups. */
    public static List<InputGroup> merged(List<InputGroup> parts) {
        Map<String, InputGroup> groups = new LinkedHashMap<>();
        for (InputGroup part : parts) {
            groups.merge(
                    part.itemId(),
                    part,
                    (first, more) -> new InputGroup(
                            first.itemId(),
                            first.title(),
                            Stream.concat(first.inputs().stream(), more.inputs().stream())
                                    .toList(),
                            Stream.concat(first.parts().stream(), more.parts().stream())
                                    .toList()));
        }
        return List.copyOf(groups.values());
    }
}
