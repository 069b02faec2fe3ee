package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.Sample;

/**
 * The joints of one independent run. Repairs are followed for only some of them, which then stand for the others.
 *
 * @param probed one in so many has its repairs' failures followed
 * @param chained one in so many has its further repairs followed; a multiple of {@code probed}
 */
record Cohort(List<Joint> joints, int probed, int chained) {
    private static final int CHAINED_PROBES = 6;

    /**
     * A sampled joint as it stands today.
     *
     * @param span the span in which it fails unless it is repaired
     * @param member present if its repairs are followed
     */
    record Joint(Sample sample, double weight, int span, Optional<Member> member, boolean chained) {}

    static Cohort of(Posterior today, int run, Timeline timeline, Member.Repairs repairs, Effort effort) {
        int[] own = IntStream.range(0, today.samples().size())
                .filter(i -> today.samples().get(i).run() == run && today.weight(i) > 0)
                .toArray();
        int probed = Math.max(1, own.length / effort.perRun());
        int chained = probed * CHAINED_PROBES;
        Draws draws = effort.draws(Effort.Use.MEMBERS, run);
        int offset = draws.below(chained);
        double firstPick = draws.uniform();
        List<Joint> joints = new ArrayList<>();
        for (int index : own) {
            int place = offset + joints.size();
            Sample sample = today.samples().get(index);
            Optional<Member> member = place % probed == 0
                    ? Optional.of(new Member(
                            sample, index, repairs, (firstPick + Math.floorDiv(place, probed) * Member.GOLDEN) % 1))
                    : Optional.empty();
            joints.add(new Joint(
                    sample, today.weight(index), timeline.spanOf(sample.life()), member, place % chained == 0));
        }
        return new Cohort(joints, probed, chained);
    }
}
