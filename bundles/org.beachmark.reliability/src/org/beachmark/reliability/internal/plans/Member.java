package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.RandomJoint;
import org.beachmark.reliability.internal.inspection.Sample;
import org.beachmark.reliability.internal.proposals.Mixture;

/**
 * One sampled joint, with the cracks that it gets if it is repaired. They are made when first needed, and serve every
 * plan, so that all plans have the same random numbers. Only its own run's thread uses it.
 */
final class Member {
    /** A crack that is drawn towards short lives, with the weight that makes up for it. */
    record Probe(ServiceCrack crack, double weight) {
        /** Stands for every crack that outlasts the service life whenever it begins, so that none is kept. */
        static final Probe HARMLESS = new Probe(ServiceCrack.lasting(Double.POSITIVE_INFINITY), 0);
    }

    /** Where repaired joints come from, and the year in which their service ends. */
    record Repairs(RandomJoint joint, Mixture towardsFailure, Effort effort, double end) {}

    /** A step of this irrational share spreads numbers evenly from 0 to 1. */
    static final double GOLDEN = 0.6180339887498949;

    /** Each crack has a stream of its own, so it does not matter which plan asks for it first. */
    private static final long STREAMS = 1 << 13;

    private final Sample sample;
    private final int number;
    private final Repairs repairs;
    private final double pick;
    private final List<Probe> probes = new ArrayList<>(1);
    private final List<ServiceCrack> successors = new ArrayList<>(0);

    /** {@code pick}, from 0 to below 1, chooses how far towards failure its first probe is drawn. */
    Member(Sample sample, int number, Repairs repairs, double pick) {
        this.sample = sample;
        this.number = number;
        this.repairs = repairs;
        this.pick = pick;
    }

    /** One of the cracks that tell how likely any of its repairs is to fail, from 0. */
    Probe probe(int index) {
        while (probes.size() <= index) {
            double[] fresh =
                    repairs.towardsFailure().draw((pick + probes.size() * GOLDEN) % 1, draws(2 * probes.size()));
            ServiceCrack crack = repairs.joint().repaired(sample.u(), fresh);
            probes.add(
                    crack.end(sample.start()) > repairs.end()
                            ? Probe.HARMLESS
                            : new Probe(crack, repairs.towardsFailure().weight(fresh)));
        }
        return probes.get(index);
    }

    /** The crack after its first, second or later repair, from 0. These tell when it is repaired again. */
    ServiceCrack successor(int index) {
        while (successors.size() <= index) {
            double[] fresh = draws(2 * successors.size() + 1)
                    .normals(new double[repairs.joint().renewal().size()]);
            successors.add(repairs.joint().repaired(sample.u(), fresh));
        }
        return successors.get(index);
    }

    private Draws draws(int stream) {
        return repairs.effort().draws(Effort.Use.REPAIRS, number * STREAMS + stream);
    }
}
