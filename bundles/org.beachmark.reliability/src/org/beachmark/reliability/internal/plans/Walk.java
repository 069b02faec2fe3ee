package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.numerics.internal.Draws;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One run's joints on their way through one plan. An inspection does not toss a coin: it moves the share of a joint's
 * probability that is repaired to a new crack, and leaves the rest, so a rare string of misses is never lost.
 *
 * <p>What is repaired goes two ways. A probe, drawn towards short lives, tallies how much of it fails. A chain of plain
 * cracks tallies how much is repaired again; it keeps one crack at a time, chosen at random by their shares.
 */
final class Walk {
    private static final double SHARE_OF_A_PROBE = 0.3;
    private static final int MOST_PROBES = 8;

    /** A crack that began in some year, and the probability that it has not been repaired since. */
    private static final class Branch {
        final ServiceCrack crack;
        final double start;
        final int span;
        final double q;
        double mass;

        Branch(ServiceCrack crack, double start, int span, double q, double mass) {
            this.crack = crack;
            this.start = start;
            this.span = span;
            this.q = q;
            this.mass = mass;
        }
    }

    private final Cohort cohort;
    private final Timeline timeline;
    private final Draws draws;
    private final double[] masses;
    /** The probes that fail within the service life. */
    private final List<Branch> probes = new ArrayList<>();

    private final @Nullable Branch[] chains;
    private final int[] successors;
    /** By span: the failures so far, and those to come unless there is another inspection. The last is what lasts. */
    private final double[] failed;
    /** By date. */
    private final double[] repaired;

    private final double total;

    Walk(Cohort cohort, Timeline timeline, Draws draws) {
        this.cohort = cohort;
        this.timeline = timeline;
        this.draws = draws;
        masses = new double[cohort.joints().size()];
        chains = new @Nullable Branch[masses.length];
        successors = new int[masses.length];
        failed = new double[timeline.size() + 1];
        repaired = new double[timeline.size()];
        for (int i = 0; i < masses.length; i++) {
            masses[i] = cohort.joints().get(i).weight();
            failed[cohort.joints().get(i).span()] += masses[i];
        }
        total = Arrays.stream(failed).sum();
    }

    Tally tally() {
        return new Tally(total, Arrays.copyOf(failed, timeline.size()), repaired.clone());
    }

    /** Inspects at a date, which is later than any before. */
    void inspect(int date, Policy policy) {
        double year = timeline.date(date);
        Arrays.fill(failed, date + 1, failed.length, 0);
        probes.removeIf(probe -> probe.span <= date || probe.mass == 0);
        for (Branch probe : probes) {
            probe.mass *= 1 - policy.repairs(probe.crack, probe.start, year, probe.q);
            failed[probe.span] += probe.mass;
        }
        for (int i = 0; i < masses.length; i++) {
            Cohort.Joint joint = cohort.joints().get(i);
            double mended = 0;
            if (joint.span() > date && masses[i] > 0) {
                mended = masses[i]
                        * policy.repairs(joint.sample().crack(), joint.sample().start(), year, joint.q());
                masses[i] -= mended;
                failed[joint.span()] += masses[i];
                repaired[date] += mended;
            }
            if (joint.member().isPresent() && !policy.perfect()) {
                double again = joint.chained() ? chain(i, mended * cohort.chained(), date, policy) : 0;
                probe(joint, mended * cohort.probed() + again, year);
            }
        }
    }

    /** Inspects a joint's repaired crack, adds what has just been repaired, and returns what is repaired again. */
    private double chain(int index, double mended, int date, Policy policy) {
        double year = timeline.date(date);
        Branch old = chains[index];
        double standing = 0;
        double again = 0;
        if (old != null && old.span > date) {
            standing = old.mass;
            again = standing * policy.repairs(old.crack, old.start, year, old.q);
            repaired[date] += again;
            old.mass += mended;
        }
        if (draws.uniform() * (standing + mended) < mended + again) {
            Cohort.Joint joint = cohort.joints().get(index);
            chains[index] =
                    branch(joint, joint.member().orElseThrow().successor(successors[index]++), year, standing + mended);
        }
        return again;
    }

    /** A joint that stands for many repairs shares them among several probes. */
    private void probe(Cohort.Joint joint, double mended, double year) {
        double share = mended / (joint.weight() * cohort.probed());
        int count = (int) Math.min(MOST_PROBES, Math.ceil(share / SHARE_OF_A_PROBE));
        for (int i = 0; i < count; i++) {
            Member.Probe drawn = joint.member().orElseThrow().probe(i);
            Branch probe = branch(joint, drawn.crack(), year, mended * drawn.weight() / count);
            if (probe.span < timeline.size()) {
                probes.add(probe);
                failed[probe.span] += probe.mass;
            }
        }
    }

    /** A crack that is beyond its final size from the start fails just after the repair. */
    private Branch branch(Cohort.Joint joint, ServiceCrack crack, double year, double mass) {
        double end = crack.end(year);
        return new Branch(crack, year, timeline.spanOf(end > year ? end : Math.nextUp(year)), joint.q(), mass);
    }
}
