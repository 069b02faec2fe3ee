package org.beachmark.traffic.internal.counts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The cycles of one pass of some traffic, with the vehicles driving one way.
 *
 * @param way which way that is, in words
 * @param isRecord whether the pass is a file of vehicles. Otherwise it is one average vehicle of the first lane
 * @param perYear the passes in a year, if known
 * @param groups worked out only when they are asked for
 */
public record Count(String way, Tally cycles, boolean isRecord, OptionalDouble perYear, Supplier<List<Group>> groups) {}
