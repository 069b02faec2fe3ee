package org.beachmark.loads.internal.days;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.records.Trace;

/** Watches the samples of one gauge in one file: when it had any, when it stood still, and where they lay. */
final class GaugeWatch implements Trace {
    static final Parameter<Double> DEAD_AFTER = Parameter.of(
                    "dead-after",
                    Messages.DEAD_AFTER_LABEL.text(),
                    NumberType.positive(Dimension.TIME).needingUnit(),
                    Messages.DEAD_AFTER_HELP.text())
            .withDefault("10 min")
            .inGroup(Groups.MONITORING);

    /** A gauge with one value in a whole file of at least so many samples is dead, however short the file is. */
    private static final int LEAST_FOR_DEAD_FILE = 100;

    private final FileClock clock;
    private final double deadAfter;

    /** Those that may be long enough. The clock's final step decides. */
    private final List<Stretch> pauses = new ArrayList<>();

    private final List<Standstill> standstills = new ArrayList<>();
    private long total;
    private double firstTime;
    private double lastTime;
    private double lastValue = Double.NaN;
    private double stillSince;
    private double longestStillStep;
    private double gap;

    /** Since the last level was taken. The sums are of the distances from the first sample, which keeps them exact. */
    private long samples;

    private double origin;
    private double sum;
    private double squares;
    private double lowest;
    private double highest;

    /** A time with one value, and the longest step between two of its samples. */
    private record Standstill(Stretch when, double longestStep) {}

    GaugeWatch(FileClock clock, Values values) {
        this.clock = clock;
        deadAfter = values.get(DEAD_AFTER);
    }

    @Override
    public void add(double value, long row, double time) {
        if (total++ == 0) {
            firstTime = time;
            lastTime = time;
            stillSince = time;
        }
        if (time - lastTime > gap) {
            // The clock's limit only grows, so it need not be asked at every sample.
            gap = clock.gap();
        }
        if (time - lastTime > gap) {
            pauses.add(new Stretch(lastTime, time));
        }
        if (value != lastValue) {
            endStandstill();
            stillSince = time;
            longestStillStep = 0;
        } else {
            longestStillStep = Math.max(longestStillStep, time - lastTime);
        }
        lastTime = time;
        lastValue = value;
        weigh(value);
    }

    private void endStandstill() {
        if (lastTime - stillSince >= deadAfter) {
            standstills.add(new Standstill(new Stretch(stillSince, lastTime), longestStillStep));
        }
    }

    private void weigh(double value) {
        if (samples++ == 0) {
            origin = value;
            sum = 0;
            squares = 0;
            lowest = value;
            highest = value;
        }
        sum += value - origin;
        squares += (value - origin) * (value - origin);
        if (value < lowest) {
            lowest = value;
        } else if (value > highest) {
            highest = value;
        }
    }

    /** That of the samples since the last call. */
    Level takeLevel() {
        long count = samples;
        samples = 0;
        return count == 0
                ? Level.NONE
                : new Level(count, origin + sum / count, Math.max(0, squares - sum * sum / count), lowest, highest);
    }

    /** When it had samples, once all are taken. Each sample stands for one step. */
    List<Stretch> covered() {
        List<Stretch> covered = new ArrayList<>();
        double from = firstTime;
        for (Stretch pause : pauses) {
            if (pause.length() > clock.gap()) {
                covered.add(new Stretch(from, pause.from() + step()));
                from = pause.to();
            }
        }
        if (total > 0) {
            covered.add(new Stretch(from, lastTime + step()));
        }
        return covered;
    }

    /** When it kept one value, once all samples are taken. */
    List<Stretch> dead() {
        if (total >= LEAST_FOR_DEAD_FILE && stillSince == firstTime) {
            return covered();
        }
        endStandstill();
        // The same value on both sides of a gap says nothing of the time between.
        List<Stretch> dead = new ArrayList<>();
        Deque<Stretch> covered = new ArrayDeque<>(covered());
        for (Stretch still : standstills.stream()
                .filter(this::isWatched)
                .map(Standstill::when)
                .toList()) {
            while (covered.size() > 1 && covered.element().to() < still.from()) {
                covered.remove();
            }
            covered.stream()
                    .takeWhile(part -> part.from() <= still.to())
                    .map(part ->
                            new Stretch(Math.max(part.from(), still.from()), Math.min(part.to(), still.to() + step())))
                    .filter(part -> part.length() >= Math.max(deadAfter, clock.severalSteps()) + step() / 2)
                    .forEach(dead::add);
        }
        return dead;
    }

    /** A triggered logger ends one burst and begins the next at rest. Two waits have a whole flat burst between. */
    private boolean isWatched(Standstill still) {
        return still.longestStep() <= clock.severalSteps()
                || still.when().length() - still.longestStep() + step() >= deadAfter;
    }

    private double step() {
        return Math.min(clock.step(), clock.gap());
    }
}
