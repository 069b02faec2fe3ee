package org.beachmark.loads.internal.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.beachmark.core.extensions.DataTable;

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

    /** Those in a part of a record. */
    public record Part(long count, List<String> first) {}

    public Part part() {
        return new Part(count, List.copyOf(first));
    }

    /** Counts those of the part that comes next. */
    public void add(Part next) {
        next.first().stream().limit(LISTED - first.size()).forEach(first::add);
        count += next.count();
    }

    /** If there were any, hands over their number and their first places, as "(line 4, line 9)". */
    public void report(BiConsumer<Long, String> found) {
        if (count > 0) {
            found.accept(count, "(" + String.join(", ", first) + (count > LISTED ? ", ...)" : ")"));
        }
    }

    /** As rows that are left out, if there are any. */
    public Optional<DataTable.Omission> omission(String why) {
        return first.stream().findFirst().map(place -> new DataTable.Omission(why, count, place));
    }
}
