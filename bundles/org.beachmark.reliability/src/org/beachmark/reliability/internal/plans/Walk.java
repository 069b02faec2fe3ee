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

    /** The probability of a repair, and the luck with inspections of a detail that has it, if misses are tied. */
    private record Repaired(double mass, double q) {}

    private final Cohort cohort;
    private final Timeline timeline;
    private final Draws draws;
    private final Standing[] standing;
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
        standing = cohort.joints().stream()
                .map(joint -> new Standing(joint.sample(), joint.weight()))
                .toArray(Standing[]::new);
        chains = new @Nullable Branch[standing.length];
        successors = new int[standing.length];
        failed = new double[timeline.size() + 1];
        repaired = new double[timeline.size()];
        cohort.joints().forEach(joint -> failed[joint.span()] += joint.weight());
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
        for (int i = 0; i < standing.length; i++) {
            Cohort.Joint joint = cohort.joints().get(i);
            double mended = 0;
            if (joint.span() > date && standing[i].mass() > 0) {
                mended = standing[i].inspect(year, policy, draws);
                failed[joint.span()] += standing[i].mass();
                repaired[date] += mended;
            }
            if (joint.member().isPresent() && !policy.perfect()) {
                Repaired first = new Repaired(mended * cohort.probed(), standing[i].q());
                probe(
                        joint,
                        joint.chained() ? either(first, chain(i, mended * cohort.chained(), date, policy)) : first,
                        year);
            }
        }
    }

    /** Both together, with the luck of one of them. */
    private Repaired either(Repaired one, Repaired other) {
        double mass = one.mass() + other.mass();
        return new Repaired(mass, draws.uniform() * mass < one.mass() ? one.q() : other.q());
    }

    /** Inspects a joint's repaired crack, adds what has just been repaired, and returns what is repaired again. */
    private Repaired chain(int index, double mended, int date, Policy policy) {
        double year = timeline.date(date);
        Branch old = chains[index];
        double total = mended;
        Repaired again = new Repaired(0, 0);
        if (old != null && old.span > date) {
            again = new Repaired(old.mass * policy.repairs(old.crack, old.start, year, old.q), old.q);
            repaired[date] += again.mass();
            total += old.mass;
            old.mass = total;
        }
        Repaired fresh = either(new Repaired(mended, standing[index].q()), again);
        if (draws.uniform() * total < fresh.mass()) {
            ServiceCrack next =
                    cohort.joints().get(index).member().orElseThrow().successor(successors[index]++);
            chains[index] = branch(next, year, fresh.q(), total);
        }
        return again;
    }

    /** A joint that stands for many repairs shares them among several probes. */
    private void probe(Cohort.Joint joint, Repaired mended, double year) {
        double share = mended.mass() / (joint.weight() * cohort.probed());
        int count = (int) Math.min(MOST_PROBES, Math.ceil(share / SHARE_OF_A_PROBE));
        for (int i = 0; i < count; i++) {
            Member.Probe drawn = joint.member().orElseThrow().probe(i);
            if (!(drawn.crack().end(year) > timeline.date(timeline.size() - 1))) {
                Branch probe = branch(drawn.crack(), year, mended.q(), mended.mass() * drawn.weight() / count);
                probes.add(probe);
                failed[probe.span] += probe.mass;
            }
        }
    }

    /** A crack that is beyond its final size from the start fails just after the repair. */
    private Branch branch(ServiceCrack crack, double year, double q, double mass) {
        double end = crack.end(year);
        return new Branch(crack, year, timeline.spanOf(end > year ? end : Math.nextUp(year)), q, mass);
    }
}
