package org.beachmark.reliability.internal.inspection;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.reliability.internal.methods.LimitState;

/**
 * A joint as a function of standard normal numbers: one for each random input, and then those that each past repair
 * drew.
 *
 * @param life in years, of the joint as it was built
 * @param cracks of the inputs' own values; empty if nothing but the life is needed
 * @param stressFactor which input that is, if it is random
 */
public record RandomJoint(
        LimitState life, Optional<Function<double[], ServiceCrack>> cracks, Renewal renewal, OptionalInt stressFactor) {

    /** How many numbers it has after so many repairs. */
    int size(int repairs) {
        return life.size() + repairs * renewal.size();
    }

    /** The crack after so many of the past repairs. */
    ServiceCrack crack(double[] u, int repairs) {
        return repairs == 0
                ? crackAt(asBuilt(u))
                : repaired(u, Arrays.copyOfRange(u, size(repairs - 1), size(repairs)));
    }

    /** The crack after a repair that draws those numbers. */
    public ServiceCrack repaired(double[] u, double[] fresh) {
        return crackAt(renewal.applied(asBuilt(u), fresh));
    }

    /** The year of failure after so many repairs, the last of them in the year {@code start}. */
    double end(double[] u, int repairs, double start) {
        return repairs == 0 ? life.at(asBuilt(u)) : crack(u, repairs).end(start);
    }

    /** The factor on the stress. */
    double stress(double[] u) {
        return life.values(asBuilt(u))[stressFactor.orElseThrow()];
    }

    private double[] asBuilt(double[] u) {
        return u.length == life.size() ? u : Arrays.copyOf(u, life.size());
    }

    private ServiceCrack crackAt(double[] u) {
        try {
            return cracks.isPresent() ? cracks.get().apply(life.values(u)) : ServiceCrack.lasting(life.at(u));
        } catch (InputException | ConvergenceException e) {
            return ServiceCrack.lasting(Double.NaN);
        }
    }
}
