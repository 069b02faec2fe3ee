package org.beachmark.core.internal.distributions;

import java.util.List;
import java.util.Locale;

/** What an argument of a distribution stands for. */
public enum Argument {
    MEAN,
    SD("std", "stdev"),
    COV("cv"),
    LOW("lo", "min", "lower"),
    HIGH("hi", "max", "upper"),
    /** The mean of the logarithm. */
    MU,
    /** The standard deviation of the logarithm. */
    SIGMA,
    MEDIAN,
    LOCATION("loc"),
    SCALE,
    SHAPE("k"),
    RATE,
    ALPHA("p"),
    BETA("q");

    private final List<String> otherNames;

    Argument(String... otherNames) {
        this.otherNames = List.of(otherNames);
    }

    /** As it is typed. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean answersTo(String name) {
        return id().equals(name) || otherNames.contains(name);
    }
}
