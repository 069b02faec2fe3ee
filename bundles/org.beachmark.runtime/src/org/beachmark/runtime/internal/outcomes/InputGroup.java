package org.beachmark.runtime.internal.outcomes;

import java.util.List;

/** The inputs that one item of the study gave to a result. */
public record InputGroup(String itemId, String title, List<Input> inputs) {

    /**
     * One input, in its base unit.
     *
     * @param remark such as "default"; may be empty
     */
    public record Input(String label, String symbol, String text, String remark) {}
}
