package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.ConvergenceException;
import org.beachmark.fracture.internal.stress.Landmarks;
import org.beachmark.numerics.internal.Roots;

/**
 * Growth in depth and length under a well-mixed loading, by Cash and Karp's adaptive Runge-Kutta pair. The variable is
 * s = ln a + ln c, which keeps rising while either tip rests. The state is ln a, ln c and N.
 *
 * <p>Commons Math's integrators give up where a tip rides on its threshold, stopping and starting without end; here
 * the step then has a floor, and the mean of the stages follows the threshold.
 */
final class FrontGrowth {
    private static final double[][] STAGES = {
        {},
        {0.2},
        {0.075, 0.225},
        {0.3, -0.9, 1.2},
        {-11.0 / 54, 2.5, -70.0 / 27, 35.0 / 27},
        {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096}
    };
    private static final double[] FIFTH = {37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771};
    private static final double[] FOURTH = {2825.0 / 27648, 0, 18575.0 / 48384, 13525.0 / 55296, 277.0 / 14336, 0.25};

    private static final double TOLERANCE = 1e-9;
    private static final double LONGEST = 0.1;
    private static final double SHORTEST = 1e-11;

    /** After so many trials the rate has too many steps to find each one, and the floor rises. */
    private static final int FINE_TRIALS = 3000;

    /** The fine trials that each landmark adds. */
    private static final int PER_LANDMARK = 20;
    /** In ln a: a crack this near to a landmark has reached it. */
    private static final double REACHED = 1e-9;
    /** After so many tries to end a step on a landmark, the step is halved. */
    private static final int AIMS = 8;

    private static final double COARSE = 5e-4;
    private static final int MAX_TRIALS = 2_000_000;

    private final GrowthProblem problem;
    private final TipRates rates;
    private final FailureCriterion criterion;
    private final Stresses.Reach reach;
    private final double residual;

    /** Whether the law looks at Kmax. */
    private final boolean needsPeak;

    private final List<History.Point> points = new ArrayList<>();
    private Optional<TipRates> reversedRates = Optional.empty();
    private Stage stage;
    private double[] state;
    private int trials;

    /** A step, its end, and its error over the tolerance. The error is NaN if the crack rests anywhere on the way. */
    private record Trial(double step, double[] state, double error) {}

    private FrontGrowth(GrowthProblem problem, Stage first, double depth, double length) {
        this.problem = problem;
        this.rates = new TipRates(problem, false);
        this.criterion = problem.failure();
        this.reach = criterion.isSet() ? problem.stresses().reach() : Stresses.Reach.NONE;
        this.residual = problem.stresses().level().residual();
        this.needsPeak =
                problem.law().dependsOnRatio() || Double.isFinite(problem.law().toughness());
        this.stage = first;
        this.state = new double[] {Math.log(depth), Math.log(length), 0};
    }

    static History of(GrowthProblem problem, Stage first, double depth, double length) {
        FrontGrowth growth = new FrontGrowth(problem, first, depth, length);
        growth.points.add(first.point(0, depth, length));
        Ending ending = growth.grow();
        Optional<Stage> next = first.next(ending, Math.exp(growth.state[1]));
        if (next.isPresent()) {
            growth.stage = next.get();
            if (growth.stage.isThrough()) {
                growth.state[0] = growth.state[1];
            }
            growth.trials = 0;
            growth.mark();
            ending = growth.grow();
        }
        return new History(growth.points, ending);
    }

    private Ending grow() {
        if (excess(state) >= 0) {
            return ending();
        }
        double longest = stage.front().isPresent() ? 2 * LONGEST : LONGEST;
        Landmarks landmarks = stage.landmarks(depth(state), Math.exp(state[1]));
        int fineTrials = FINE_TRIALS + PER_LANDMARK * landmarks.count();
        double step = longest;
        while (trials++ < MAX_TRIALS) {
            problem.progress().checkCancelled();
            double floor = trials > fineTrials ? COARSE : SHORTEST;
            Trial trial = attemptUpTo(Math.log(landmarks.after(Math.exp(state[0] + REACHED))), step);
            boolean ends = !Double.isNaN(trial.error()) && excess(trial.state()) >= 0;
            if (ends) {
                trial = attempt(stepToEnd(trial.step()));
            }
            if (Double.isNaN(trial.error())) {
                if (trial.step() <= SHORTEST) {
                    mark();
                    return Ending.ARREST;
                }
                step = trial.step() / 2;
                continue;
            }
            if (trial.error() <= 1 || trial.step() <= floor) {
                state = trial.state();
                if (ends) {
                    mark();
                    return ending();
                }
                markIfGrown();
            }
            step = Math.min(longest, nextStep(step, trial, floor));
        }
        throw new ConvergenceException(Messages.CRACK_GROWTH_DID_NOT_CONVERGE.text(MAX_TRIALS));
    }

    /** A good step that a landmark cut short says nothing against the one that was tried. */
    private static double nextStep(double tried, Trial trial, double floor) {
        double change = Math.max(0.1, Math.min(4, 0.9 * Math.pow(trial.error(), -0.2)));
        double next = Math.max(Math.min(floor, 2 * trial.step()), trial.step() * change);
        return trial.step() < tried && change > 1 ? Math.max(tried, next) : next;
    }

    /** That step, or a shorter one that does not take ln a beyond a limit. */
    private Trial attemptUpTo(double limit, double step) {
        double room = limit - state[0];
        Trial trial = attempt(stage.front().isPresent() ? step : Math.min(step, room));
        for (int aims = 0; trial.state()[0] > limit + REACHED; aims++) {
            trial = attempt(trial.step() * (aims < AIMS ? room / (trial.state()[0] - state[0]) : 0.5));
        }
        return trial;
    }

    /** The part of a step after which growth ends. */
    private double stepToEnd(double step) {
        return Roots.zero(this::excessAfter, 0, step, new Roots.Tolerance(1e-14, 1e-14, 1e-14));
    }

    /** A step on which the crack rests counts as beyond the end. */
    private double excessAfter(double step) {
        if (step <= 0) {
            return excess(state);
        }
        Trial trial = attempt(step);
        return Double.isNaN(trial.error()) ? 1 : excess(trial.state());
    }

    private Trial attempt(double step) {
        double[][] slopes = new double[STAGES.length][];
        for (int i = 0; i < STAGES.length; i++) {
            slopes[i] = slope(moved(step, STAGES[i], slopes));
            if (!Double.isFinite(slopes[i][2])) {
                return new Trial(step, state, Double.NaN);
            }
        }
        double[] end = moved(step, FIFTH, slopes);
        double[] rough = moved(step, FOURTH, slopes);
        double error = Math.max(
                Math.abs(end[0] - rough[0]), Math.abs(end[2] - rough[2]) / Math.max(end[2], Double.MIN_NORMAL));
        return new Trial(step, end, error / TOLERANCE);
    }

    private double[] moved(double step, double[] weights, double[][] slopes) {
        double[] moved = state.clone();
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < moved.length; j++) {
                moved[j] += step * weights[i] * slopes[i][j];
            }
        }
        return moved;
    }

    /** The state's change with s; 1000 turns m/cycle into mm/cycle. */
    private double[] slope(double[] at) {
        double depth = depth(at);
        double length = Math.exp(at[1]);
        double near = rate(depth, length, true, stage.depthK(depth, length));
        // Without R, the far tip's smaller range never makes it the faster one.
        double farK = problem.law().dependsOnRatio() ? stage.farK(depth, length).orElse(0) : 0;
        double deep = 1000 * Math.max(near, rate(depth, length, true, farK)) / depth;
        double side = 1000 * rate(depth, length, false, stage.lengthK(depth, length)) / length;
        return new double[] {deep / (deep + side), side / (deep + side), 1 / (deep + side)};
    }

    /** A trial step may overshoot fracture, where a law has no rate; so k is held below it. */
    private double rate(double depth, double length, boolean deep, double signedK) {
        if (signedK == 0) {
            return 0;
        }
        double k = Math.abs(signedK);
        double peak = signedK > 0 ? reach.peak() : reach.reversed();
        double own = needsPeak ? stage.residualAt(depth, length, deep, k, residual) : residual;
        double held = needsPeak && peak + own > 0 ? Math.min(k, criterion.toughness() / (peak + own)) : k;
        return Rates.checked((signedK > 0 ? rates : reversedRates()).at(held, own), depth);
    }

    private TipRates reversedRates() {
        if (reversedRates.isEmpty()) {
            reversedRates = Optional.of(new TipRates(problem, true));
        }
        return reversedRates.get();
    }

    /** Below 0 while the crack grows on: the largest share by which it exceeds a limit. */
    private double excess(double[] at) {
        return Math.max(sizeExcess(at), strength(at).excess(reach));
    }

    private FailureCriterion.Strength strength(double[] at) {
        return criterion.strength(stage, depth(at), Math.exp(at[1]), residual, reach);
    }

    private double sizeExcess(double[] at) {
        return Math.max(Math.exp(at[0]) / stage.lastDepth(), Math.exp(at[1]) / stage.lastLength()) - 1;
    }

    private double depth(double[] at) {
        return Math.max(stage.geometry().smallestSize(), Math.exp(at[0]));
    }

    private Ending ending() {
        return excess(state) == sizeExcess(state)
                ? stage.bySize(depth(state))
                : strength(state).ending(reach);
    }

    private void mark() {
        points.add(stage.point(state[2], depth(state), Math.exp(state[1])));
    }

    private void markIfGrown() {
        History.Point last = points.get(points.size() - 1);
        double depth = last.through() ? last.length() : last.depth();
        if (depth(state) > 1.005 * depth || stage.front().isPresent() && Math.exp(state[1]) > 1.005 * last.length()) {
            mark();
        }
    }
}
