package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;

/**
 * Bayes's rule over a log. An entry weighs the samples that there are. A measurement leaves few of them, and hardly any
 * that fail soon, and a repair leaves none; then new ones are drawn from the updated distribution.
 *
 * @param evenly whether new samples are first sought by importance sampling
 */
public record Updating(RandomJoint joint, Effort effort, boolean evenly) {
    /** The effective samples from which chains can start. */
    private static final double FEWEST_STARTS = 50;

    /** An entry that is less likely than this contradicts the model. */
    private static final double INEXPLICABLE = 1e-10;

    private static final int MOST_TEMPERINGS = 30;

    public List<Update> of(Posterior prior, List<Event> events) {
        List<Update> updates = new ArrayList<>();
        Posterior posterior = prior;
        for (Event event : events) {
            Evidence known = new Evidence(joint, events.subList(0, updates.size() + 1), 1);
            List<Event.Weight> said = posterior.weigh(event, joint);
            double chance = posterior.chanceOf(said);
            if (!(chance > INEXPLICABLE)) {
                throw inexplicable(event);
            }
            Posterior next = posterior.after(event.year(), said, 1);
            if (next.effective() < FEWEST_STARTS) {
                next = new Redrawing(known, effort).from(tempered(posterior, said, known), evenly);
            } else if (isWorthRedrawing(events, updates.size()) || evenly && next.effective() < effort.perRun()) {
                next = new Redrawing(known, effort).from(next, evenly);
            }
            updates.add(new Update(event, posterior, next, chance));
            posterior = next;
        }
        return updates;
    }

    /**
     * Clean inspections leave the failures that are still possible far out in the old samples, so those are redrawn.
     */
    public Belief sharpened(Belief belief) {
        List<Event> events = belief.log().stream().map(Update::event).toList();
        if (!evenly
                || events.stream().noneMatch(Event::isInspection)
                || !belief.today().hasSamplesOf(belief.prior())) {
            return belief;
        }
        Posterior today = new Redrawing(new Evidence(joint, events, 1), effort).from(belief.today(), true);
        return new Belief(belief.prior(), belief.log(), today);
    }

    /** An inspection that is taken to find nothing. */
    Update planned(Posterior posterior, Event event) {
        List<Event.Weight> said = posterior.weigh(event, joint);
        Posterior next = posterior.after(event.year(), said, 1);
        if (next.effective() < FEWEST_STARTS) {
            throw inexplicable(event);
        }
        return new Update(event, posterior, next, posterior.chanceOf(said));
    }

    private static boolean isWorthRedrawing(List<Event> events, int index) {
        Event event = events.get(index);
        if (event.kind() == Event.Kind.REPAIRED) {
            return true;
        }
        boolean repairFollows = index + 1 < events.size()
                && events.get(index + 1).kind() == Event.Kind.REPAIRED
                && events.get(index + 1).year() == event.year();
        boolean measured = false;
        for (Event earlier : events.subList(0, index + 1)) {
            measured = earlier.kind() == Event.Kind.MEASURED || measured && earlier.kind() != Event.Kind.REPAIRED;
        }
        return !repairFollows && (measured && event.isInspection() || event.kind() == Event.Kind.MONITORED);
    }

    private static ConvergenceException inexplicable(Event event) {
        return new ConvergenceException(Messages.TOO_FEW_SAMPLES_AGREE.text(Numbers.text(event.year())));
    }

    /** Rough samples of a finding that few samples agree with. Its likelihood comes in by rising powers. */
    private Posterior tempered(Posterior before, List<Event.Weight> first, Evidence known) {
        Event event = known.last();
        Posterior pool = before;
        List<Event.Weight> said = first;
        double power = 0;
        for (int round = 0; round < MOST_TEMPERINGS; round++) {
            double step = 1 - power;
            while (pool.after(event.year(), said, step).effective() < 2 * FEWEST_STARTS) {
                step /= 2;
                if (step < 1e-9) {
                    throw inexplicable(event);
                }
            }
            Posterior weighed = pool.after(event.year(), said, step);
            if (step == 1 - power) {
                return weighed;
            }
            power += step;
            pool = new Redrawing(known.tempered(power), effort).spread(weighed, round);
            said = weighAgain(pool, known);
        }
        throw inexplicable(event);
    }

    /** The last entry's likelihood, for samples whose hiding already knows of it. */
    private List<Event.Weight> weighAgain(Posterior pool, Evidence known) {
        Evidence earlier =
                new Evidence(joint, known.events().subList(0, known.events().size() - 1), 1);
        return pool.samples().stream()
                .map(sample -> known.last()
                        .weigh(joint, earlier.replay(sample.u(), sample.run()).sample()))
                .toList();
    }
}
