package org.beachmark.runtime.internal.tasks;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.beachmark.runtime.internal.catalog.Catalog;

/**
 * What a process offers to the work that runs in it.
 *
 * @param folder what paths are relative to
 */
public record Site(Catalog catalog, Path folder, BooleanSupplier cancelled) {}
