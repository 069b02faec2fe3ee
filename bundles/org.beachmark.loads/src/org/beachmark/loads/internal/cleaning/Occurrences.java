package org.beachmark.loads.internal.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** How often something was found, and the first few places. */
public final class Occurrences {
    private static final int LISTED = 5;
    private final List<String> first = new ArrayList<>();
    private long count;

    /** Counts one more. */
    public void add(IntFunction<String> place, int index) {
        if (count++ < LISTED) {
            first.add(place.apply(index));
        }
    }

    /** Warns if there were any. The sentence takes "2 values are" and "(line 4, line 9)". */
    public void report(String sentence, String noun, Consumer<String> warnings) {
        if (count > 0) {
            warnings.accept(String.format(
                    sentence,
                    count + " " + noun + (count == 1 ? " is" : "s are"),
                    "(" + String.join(", ", first) + (count > LISTED ? ", ...)" : ")")));
        }
    }
}
