package org.beachmark.reliability.internal.likeness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.methods.Subset;

/** What one detail's log says of the common factors z: their likelihood L(z), up to a factor, from its samples. */
public final class Testimony {
    private static final int LANDMARKS = 4;

    private final Sharing sharing;
    private final List<Kernel> runs = new ArrayList<>();
    private final boolean redrawn;
    private final List<double[]> landmarks = new ArrayList<>();

    public Testimony(Belief belief, Sharing sharing) {
        this.sharing = sharing;
        Posterior today = belief.today();
        this.redrawn = !today.hasSamplesOf(belief.prior());
        List<double[]> scores = today.samples().stream()
                .map(sample -> sharing.scoresOf(sample.u()))
                .toList();
        for (int run = 0; run < Subset.RUNS; run++) {
            int wanted = run;
            int[] own = IntStream.range(0, scores.size())
                    .filter(i -> today.samples().get(i).run() == wanted)
                    .toArray();
            runs.add(new Kernel(
                    sharing.meansGiven(Arrays.stream(own).mapToObj(scores::get).toList()),
                    Arrays.stream(own).mapToDouble(today::weight).toArray(),
                    Arrays.stream(own)
                            .mapToDouble(i -> redrawn ? 0 : belief.prior().weight(i))
                            .toArray()));
        }
        for (int part = 0; part < LANDMARKS; part++) {
            double[] mean = new double[sharing.size()];
            List<double[]> own =
                    scores.subList(part * scores.size() / LANDMARKS, (part + 1) * scores.size() / LANDMARKS);
            own.forEach(score -> Arrays.setAll(mean, k -> mean[k] + score[k] / own.size()));
            landmarks.add(sharing.mean(mean));
        }
    }

    /** Whether its log moved it so far that its samples were drawn anew. */
    boolean isStrong() {
        return redrawn;
    }

    /** Where z lies if this detail has a short, a middling or a long life. */
    List<double[]> landmarks() {
        return landmarks;
    }

    /**
     * ln L(z) = ln [p(z | log) / p(z)], with p(z | log) = Σ w p(z | u). Where the samples are those of the prior, p(z)
     * is summed over them too, so that their noise cancels.
     */
    double logLikelihood(double[] z, int run) {
        Kernel.Sums sums = runs.get(run).at(sharing.scaled(z));
        return redrawn
                ? Math.log(sums.first())
                        - sums.nearest()
                        + Arrays.stream(z).map(x -> x * x / 2).sum()
                : Math.log(sums.first() / sums.second());
    }
}
