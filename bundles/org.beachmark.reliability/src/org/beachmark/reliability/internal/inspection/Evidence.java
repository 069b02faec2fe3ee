package org.beachmark.reliability.internal.inspection;

import java.util.List;
import org.beachmark.reliability.internal.methods.Surface;

/**
 * The entries of a log up to some date. As a surface, it is the year in which the joint fails.
 *
 * @param temper the power to which the last entry's likelihood is raised; 1 for the whole of it
 */
record Evidence(RandomJoint joint, List<Event> events, double temper) implements Surface {
    /** A joint after all those entries, and the logarithm of their likelihood. */
    record Replay(Sample sample, double log) {}

    Event last() {
        return events.get(events.size() - 1);
    }

    Evidence tempered(double power) {
        return new Evidence(joint, events, power);
    }

    private List<Event> repairs() {
        return events.stream()
                .filter(event -> event.kind() == Event.Kind.REPAIRED)
                .toList();
    }

    @Override
    public int size() {
        return joint.size(repairs().size());
    }

    @Override
    public double at(double[] u) {
        List<Event> repairs = repairs();
        return joint.end(
                u,
                repairs.size(),
                repairs.isEmpty() ? 0 : repairs.get(repairs.size() - 1).year());
    }

    Replay replay(double[] u, int run) {
        Sample sample = Sample.of(u, joint.crack(u, 0), 0, Hiding.ANY, run);
        int repairs = 0;
        double log = 0;
        for (int i = 0; i < events.size() && log > Double.NEGATIVE_INFINITY; i++) {
            Event event = events.get(i);
            Event.Weight weight = event.weigh(joint, sample);
            log += weight.log() * (i == events.size() - 1 ? temper : 1);
            sample = event.kind() == Event.Kind.REPAIRED
                    ? Sample.of(u, joint.crack(u, ++repairs), event.year(), weight.hiding(), run)
                    : sample.with(weight.hiding());
        }
        return new Replay(sample, log);
    }
}
