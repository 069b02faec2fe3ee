package org.beachmark.runtime.internal.outcomes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The inputs that one item of the study gave to a result. */
public record InputGroup(String itemId, String title, List<Input> inputs) {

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
                                    .toList()));
        }
        return List.copyOf(groups.values());
    }
}
