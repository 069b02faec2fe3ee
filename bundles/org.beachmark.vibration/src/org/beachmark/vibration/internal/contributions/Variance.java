package org.beachmark.vibration.internal.contributions;

/** One source's part of the damage's squared coefficient of variation. */
record Variance(String source, double value) {}
