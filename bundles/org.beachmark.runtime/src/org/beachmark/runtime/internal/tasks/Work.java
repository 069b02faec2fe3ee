package org.beachmark.runtime.internal.tasks;

import java.util.List;
import java.util.function.Function;

/**
 * One calculation for many items. The work, its items and their results may travel between processes, so they must be
 * made of records, optionals and what is serializable.
 */
public interface Work<I, R> {
    /** The calculation, for any thread. It may keep what items share. */
    Function<I, R> at(Site site);

    /** The files that an item reads, as a user typed them. */
    List<String> files(I item, Site site);

    /** Whether each item takes so much memory that only a few may be under way or wait at a time. */
    boolean isBulky();
}
