package org.beachmark.reliability.internal.inspection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.proposals.EvenPoints;
import org.beachmark.reliability.internal.proposals.FittedMixture;

/** Draws new samples of a joint whose log is known, from rough ones. Again the short lives are drawn more often. */
record Redrawing(Evidence known, Effort effort) {
    private static final int CHAIN_LENGTH = 10;
    private static final int PILOT_CHAINS = 100;

    /** The first level's lives are cut into so many clouds, which follow a curved ridge better than one does. */
    private static final int SLICES = 3;

    /** Importance samples are kept if they are worth this share of their number. */
    private static final double LEAST_EFFICIENCY = 0.04;

    Posterior from(Posterior rough, boolean evenly) {
        if (evenly) {
            Posterior even = evenly(rough);
            if (even.effective() >= LEAST_EFFICIENCY * effort.samples()) {
                return even;
            }
        }
        return joined(effort.runs(run -> drawn(
                chains(rough, effort.perRun() / CHAIN_LENGTH, effort.rarest(), draws(Effort.Use.LIVES, run)), run)));
    }

    /** A few samples, which chains have spread out, for one round of tempering. */
    Posterior spread(Posterior rough, int round) {
        return Posterior.of(drawn(chains(rough, PILOT_CHAINS, 1, draws(Effort.Use.TEMPERING, round)), 0), year());
    }

    private double year() {
        return known.last().year();
    }

    private Draws draws(Effort.Use use, int stream) {
        long streams = use == Effort.Use.TEMPERING ? Integer.MAX_VALUE : Subset.RUNS;
        return effort.draws(use, known.events().size() * streams + stream);
    }

    /** By importance sampling, from normal distributions that are fitted to the levels of a pilot run. */
    private Posterior evenly(Posterior rough) {
        List<List<Subset.Point>> levels =
                Subset.levelsOf(chains(rough, PILOT_CHAINS, effort.pilotRarest(), draws(Effort.Use.PILOT, 0)));
        List<Subset.Point> first = levels.get(0).stream()
                .sorted(Comparator.comparingDouble(Subset.Point::rank))
                .toList();
        FittedMixture fitted = new FittedMixture(Stream.concat(
                        levels.stream(),
                        IntStream.range(0, SLICES)
                                .mapToObj(
                                        i -> first.subList(i * first.size() / SLICES, (i + 1) * first.size() / SLICES)))
                .map(cloud -> cloud.stream().map(Subset.Point::u).toList())
                .toList());
        EvenPoints points = new EvenPoints(fitted, effort.perRun());
        return joined(effort.runs(run -> points.run(draws(Effort.Use.EVEN_LIVES, run)).stream()
                .map(point -> {
                    Evidence.Replay replay = known.replay(point.u(), run);
                    return new Posterior.Drawn(replay.sample(), point.weight() * Math.exp(replay.log()));
                })
                .filter(drawn -> drawn.weight() > 0)
                .toList()));
    }

    /** Subset simulation in the posterior, down to lives that end at the last entry, or are that rare. */
    private List<Subset.Weighted> chains(Posterior rough, int count, double rarest, Draws draws) {
        // A repaired joint may fail at once, but any other one has stood until the last entry.
        double stood = known.last().kind() == Event.Kind.REPAIRED ? Double.NaN : year();
        List<double[]> starts = Stream.generate(() -> extended(rough.draw(draws), draws))
                .limit(count)
                .toList();
        return new Subset(
                        known,
                        (u, end) ->
                                end <= stood ? 0 : Math.exp(known.replay(u, 0).log()),
                        draws,
                        effort.progress())
                .stratify(starts, year(), rarest);
    }

    /** With the numbers that a repair draws. */
    private double[] extended(double[] u, Draws draws) {
        double[] longer = Arrays.copyOf(u, known.size());
        for (int i = u.length; i < longer.length; i++) {
            longer[i] = draws.normal();
        }
        return longer;
    }

    private List<Posterior.Drawn> drawn(List<Subset.Weighted> chains, int run) {
        // A chain that stays repeats its point.
        Map<Subset.Point, Sample> made = new IdentityHashMap<>();
        return chains.stream()
                .map(one -> new Posterior.Drawn(
                        made.computeIfAbsent(
                                one.point(),
                                point -> known.replay(point.u(), run).sample()),
                        one.weight()))
                .toList();
    }

    private Posterior joined(List<List<Posterior.Drawn>> runs) {
        return Posterior.of(runs.stream().flatMap(List::stream).toList(), year());
    }
}
