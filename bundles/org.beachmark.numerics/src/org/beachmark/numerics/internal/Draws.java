package org.beachmark.numerics.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one block of work. They depend on the seed and the block alone, never on the thread. */
public final class Draws {
    private final UniformRandomProvider source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    /** The stream of that block. */
    public Draws(long seed, long block) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() + block);
        mixer = new SplitMix64(mixer.next());
        source = new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next());
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** A standard normal number. */
    public double normal() {
        return gaussian.sample();
    }

    /** Fills an array with standard normal numbers, and returns it. */
    public double[] normals(double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = gaussian.sample();
        }
        return into;
    }

    /** A whole number from 0 to below a bound. */
    public int below(int bound) {
        return source.nextInt(bound);
    }

    /** A number from 0 to below 1. */
    public double uniform() {
        return source.nextDouble();
    }
}
