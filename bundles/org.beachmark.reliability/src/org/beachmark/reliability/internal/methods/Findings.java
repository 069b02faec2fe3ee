package org.beachmark.reliability.internal.methods;

import java.util.List;
import java.util.Optional;

/**
 * What a method found of one limit state.
 *
 * @param name the method within a sentence
 * @param sampled the estimate that the answer is, if it was sampled
 * @param check the estimate by which an approximation was checked
 * @param points the design points that the method used, the nearest first
 */
public record Findings(
        String name,
        double beta,
        double pf,
        Optional<Estimate> sampled,
        Optional<Estimate> check,
        Optional<MeanValue> moments,
        List<DesignPoint> points,
        List<String> warnings) {}
