package org.beachmark.fracture.internal.inverse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.beachmark.fracture.internal.lefm.GrowthEnd;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.Stresses;

/**
 * The shortest life over the places at which a repeating loading may start. A crack that starts later never ends
 * earlier, so between two starts no life is below the first one's less their distance. The span with the lowest such
 * bound is halved until none can hold a much shorter life. An overload's zone breaks that rule, so the starts at and
 * after the highest peaks are tried first.
 */
public final class WorstStart {
    /** The share of a life that is not worth a search, or a warning. */
    public static final double TOLERANCE = 0.01;

    private static final int PEAKS = 6;
    private static final int HALVINGS = 64;

    /** The starts from one place up to another, in cycles, with the life from the first. */
    private record Span(double from, double to, double life) {
        double bound() {
            return life - (to - from);
        }
    }

    private final GrowthProblem problem;
    private final Stresses.Cycles entries;

    /** Where each entry starts, and where the pass ends. */
    private final double[] starts;

    private final PriorityQueue<Span> spans = new PriorityQueue<>(Comparator.comparingDouble(Span::bound));
    private History worst;

    private WorstStart(GrowthProblem problem) {
        this.problem = problem;
        entries = problem.stresses().cycles();
        starts = new double[entries.counts().length + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + entries.counts()[i - 1];
        }
        worst = problem.history();
    }

    /** How growth ends from the worst start. Mixed cycles have only one. */
    public static GrowthEnd of(GrowthProblem problem) {
        return problem.byCycle()
                ? GrowthEnd.of(problem, new WorstStart(problem).search(0, Double.POSITIVE_INFINITY))
                : GrowthEnd.of(problem);
    }

    /** Whether the crack lasts so many cycles from every start. */
    public static boolean lasts(GrowthProblem problem, double cycles) {
        return (problem.byCycle()
                        ? new WorstStart(problem).search(cycles, cycles).life()
                        : problem.life())
                >= cycles;
    }

    /** It stops at a life below {@code failing}, and looks for none above {@code ample}. */
    private History search(double failing, double ample) {
        double pass = starts[starts.length - 1];
        double listed = worst.life();
        if (starts.length <= 2 || listed < failing || pass <= TOLERANCE * listed) {
            return worst;
        }
        double[] first = firstStarts();
        for (int i = 0; i + 1 < first.length && worst.life() >= failing; i++) {
            spans.add(new Span(first[i], first[i + 1], i == 0 ? listed : lifeFrom(first[i])));
        }
        int halvings = 0;
        while (halvings < HALVINGS && !spans.isEmpty() && worst.life() >= failing) {
            Span span = spans.remove();
            if (span.bound() >= Math.min(ample, (1 - TOLERANCE / 10) * worst.life())) {
                break;
            }
            double middle = split(span);
            if (middle > span.from() && middle < span.to()) {
                spans.add(new Span(middle, span.to(), lifeFrom(middle)));
                if (!isWithinOneEntry(span.from(), middle + span.life())) {
                    spans.add(new Span(span.from(), middle, span.life()));
                }
                halvings++;
            }
        }
        return worst;
    }

    /** In order, from 0 to the end of the pass. */
    private double[] firstStarts() {
        IntStream peaks = IntStream.range(0, starts.length - 1)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -entries.peaks()[i]))
                .limit(PEAKS)
                .flatMapToInt(i -> IntStream.of(i, i + 1));
        return IntStream.concat(IntStream.of(0, starts.length - 1), peaks)
                .distinct()
                .sorted()
                .mapToDouble(i -> starts[i])
                .toArray();
    }

    /** Near the middle: where an entry starts if one does within the span, or else at a whole cycle. */
    private double split(Span span) {
        double middle = (span.from() + span.to()) / 2;
        int entry = entryAt(middle);
        if (starts[entry] > span.from()) {
            return starts[entry];
        }
        return starts[entry + 1] < span.to() ? starts[entry + 1] : span.from() + Math.floor(middle - span.from());
    }

    /** Lives that meet nothing but one entry are all the same. */
    private boolean isWithinOneEntry(double from, double to) {
        return to < starts[entryAt(from) + 1];
    }

    private int entryAt(double place) {
        int found = Arrays.binarySearch(starts, place);
        return Math.min(found >= 0 ? found : -found - 2, starts.length - 2);
    }

    private double lifeFrom(double place) {
        int entry = entryAt(place);
        History history = problem.history(entries.from(entry, place - starts[entry]));
        if (history.life() < worst.life()) {
            worst = history;
        }
        return history.life();
    }
}
