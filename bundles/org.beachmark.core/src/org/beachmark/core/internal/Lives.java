package org.beachmark.core.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.core.results.Output;

/** The outputs by which a question finds a life, whichever analysis gives it. */
public final class Lives {
    /** The name of the life in years. */
    public static final String YEARS = "lifeYears";

    /** The name of the years that are left to a structure with a past. */
    public static final String REMAINING_YEARS = "remainingYears";

    /** The name of the life in passes of the loading. */
    public static final String PASSES = "lifePasses";

    private static final Map<String, String> IN_YEARS =
            Map.of("life", YEARS, "minerLife", "minerLifeYears", "remainingLife", REMAINING_YEARS);

    private static final Set<String> IN_CYCLES_ONLY = Set.of("breakthroughLife", "unretardedLife");

    private Lives() {}

    /** Whether an output is a life in cycles. */
    static boolean isInCycles(Output output) {
        return IN_YEARS.containsKey(output.name()) || IN_CYCLES_ONLY.contains(output.name());
    }

    /** The name of the same life in years if this one is in cycles, and the other way round. */
    static Optional<String> twinOf(Output output) {
        return IN_YEARS.entrySet().stream()
                .flatMap(pair -> Stream.of(pair, Map.entry(pair.getValue(), pair.getKey())))
                .filter(pair -> pair.getKey().equals(output.name()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
