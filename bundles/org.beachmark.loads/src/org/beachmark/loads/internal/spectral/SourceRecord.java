package org.beachmark.loads.internal.spectral;

import org.beachmark.core.extensions.StressCycles;

/**
 * The record that a PSD is from.
 *
 * @param count its rainflow cycles, with their means
 * @param mean of its samples, in MPa
 */
public record SourceRecord(StressCycles count, double mean) {}
