package org.beachmark.joints;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/**
 * Repeats the calibration of the mean estimate on the tests that Deng, Luo, Gong, Liu, Zhang and Wang (2025) compiled,
 * and scores it on papers left out. log N is linear in the five constants, so a regression of the errors gives the
 * correction of each. The scores are printed, and {@code -Dbeachmark.chart=FILE} draws the chart of the manual.
 */
class WeldEstimateDataTest extends OnRuntime {
    private static final List<String> JOINTS = List.of("butt-weld", "transverse-attachment", "gusset");
    private static final List<String> NAMES = List.of("Butt welds", "Transverse attachments", "Gussets");

    /** One failure. The data give no dimension but the thickness, so the others are those of a usual specimen. */
    private record Failure(String paper, int joint, double thickness, double ratio, double range, double cycles) {
        String inputs() {
            double leg = Math.max(5, Math.min(12, 0.7 * thickness));
            List<String> own = List.of(
                    "cap-width=" + (8 + 0.6 * thickness),
                    "attachment-thickness=" + thickness + " leg=" + leg,
                    "attachment-length=150 leg=" + leg);
            return " jointType=" + JOINTS.get(joint) + " " + own.get(joint) + " width=100 thickness=" + thickness
                    + " loading=constant range=" + range;
        }

        /** What log C of each joint, the power of t and that of 1 − R multiply in −log N. */
        double[] terms() {
            double[] terms = {0, 0, 0, Math.log10(thickness / 12), -Math.log10((1 - ratio) / 0.9)};
            terms[joint] = 1;
            return terms;
        }

        /** On the line of slope 3 through the category of EN 1993-1-9, without a size effect. */
        double codeLife() {
            return 2e6 * Math.pow((joint == 2 ? 56 : 80) / range, 3);
        }
    }

    /** Of log(predicted/observed). */
    private record Score(double bias, double deviation, double withinTwo, double safe) {
        static Score of(String name, double[] errors) {
            double bias = Arrays.stream(errors).average().orElseThrow();
            Score score = new Score(
                    bias,
                    Math.sqrt(Arrays.stream(errors)
                                    .map(e -> (e - bias) * (e - bias))
                                    .sum()
                            / (errors.length - 1)),
                    Arrays.stream(errors)
                                    .filter(e -> Math.abs(e) <= Math.log10(2))
                                    .count()
                            / (double) errors.length,
                    Arrays.stream(errors).filter(e -> e <= 0).count() / (double) errors.length);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d tests, bias %.3f, s.d. %.3f, %.1f %% within 2, %.1f %% safe%n",
                    name,
                    errors.length,
                    bias,
                    score.deviation,
                    100 * score.withinTwo,
                    100 * score.safe);
            return score;
        }
    }

    private static List<Failure> failures() throws IOException {
        Path file = Path.of(Checks.publicData("sn_steel_welds_by_joint.csv").replace("'", ""));
        List<Failure> failures = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> cells[8].equals("0"))
                .map(cells -> new Failure(
                        cells[1],
                        JOINTS.indexOf(cells[2]),
                        Double.parseDouble(cells[3]),
                        Double.parseDouble(cells[4]),
                        Double.parseDouble(cells[6]),
                        Double.parseDouble(cells[7])))
                .toList();
        assertEquals(744, failures.size());
        return failures;
    }

    private double[] errors(List<Failure> tests, String estimate) {
        return errors(
                tests,
                test -> answer("crack-growth-life estimate=" + estimate + " stress-ratio=" + test.ratio()
                                + test.inputs())
                        .value("life"));
    }

    private static double[] errors(List<Failure> tests, ToDoubleFunction<Failure> life) {
        return tests.stream()
                .mapToDouble(test -> Math.log10(life.applyAsDouble(test) / test.cycles()))
                .toArray();
    }

    @Test
    void theMeanHoldsOnPapersLeftOut() throws IOException {
        List<Failure> tests = failures();
        double[] errors = errors(tests, "mean");
        double[] corrections = fit(tests, errors, Failure::terms, "");
        System.out.println("Corrections of the constants: " + Arrays.toString(corrections));
        Score.of("Mean, as fitted", errors);
        double[] unseen = leftOut(tests, errors, Failure::terms);
        Score score = Score.of("Mean, papers left out", unseen);
        IntStream.range(0, 3).forEach(joint -> Score.of(NAMES.get(joint), ofJoint(tests, unseen, joint)));

        double[] code = errors(tests, Failure::codeLife);
        Score.of("Design curve", code);
        Score.of(
                "Design curve, lives times 2.5",
                Arrays.stream(code).map(e -> e + Math.log10(2.5)).toArray());
        Score curve = Score.of("Design curve, one factor", leftOut(tests, code, test -> new double[] {1}));
        Score.of("Design curve, the same five constants", leftOut(tests, code, Failure::terms));
        String chart = System.getProperty("beachmark.chart", "");
        if (!chart.isEmpty()) {
            Files.write(Path.of(chart), Pictures.png(chart(tests, unseen), View.WHOLE, 640, 560));
        }

        assertArrayEquals(new double[5], corrections, 0.01, "the constants are no longer the best fit");
        assertEquals(0, score.bias(), 0.12);
        assertTrue(score.withinTwo() >= 0.65 && score.withinTwo() > curve.withinTwo(), score.toString());
    }

    @Test
    void designLivesAreSafe() throws IOException {
        List<Failure> tests = failures();
        double[] errors = errors(tests, "design");
        assertTrue(Score.of("Design", errors).safe() >= 0.96);
        for (int joint = 0; joint < 3; joint++) {
            assertTrue(Score.of(NAMES.get(joint), ofJoint(tests, errors, joint)).safe() >= 0.96);
        }
    }

    private static double[] ofJoint(List<Failure> tests, double[] errors, int joint) {
        return IntStream.range(0, errors.length)
                .filter(i -> tests.get(i).joint() == joint)
                .mapToDouble(i -> errors[i])
                .toArray();
    }

    /** Least squares over all papers but one. */
    private static double[] fit(
            List<Failure> tests, double[] errors, Function<Failure, double[]> terms, String without) {
        int[] rows = IntStream.range(0, errors.length)
                .filter(i -> !tests.get(i).paper().equals(without))
                .toArray();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(
                Arrays.stream(rows).mapToDouble(i -> errors[i]).toArray(),
                Arrays.stream(rows).mapToObj(i -> terms.apply(tests.get(i))).toArray(double[][]::new));
        return regression.estimateRegressionParameters();
    }

    /** The error of each test when the constants are fitted without its paper. */
    private static double[] leftOut(List<Failure> tests, double[] errors, Function<Failure, double[]> terms) {
        Map<String, double[]> fits = new HashMap<>();
        double[] unseen = errors.clone();
        for (int i = 0; i < unseen.length; i++) {
            double[] fit = fits.computeIfAbsent(tests.get(i).paper(), paper -> fit(tests, errors, terms, paper));
            double[] own = terms.apply(tests.get(i));
            unseen[i] -= IntStream.range(0, own.length)
                    .mapToDouble(k -> fit[k] * own[k])
                    .sum();
        }
        return unseen;
    }

    private static Chart chart(List<Failure> tests, double[] errors) {
        List<Series> series = new ArrayList<>();
        IntStream.range(0, 3)
                .forEach(joint -> series.add(new Series(
                        NAMES.get(joint),
                        Series.Style.MARKERS,
                        joint,
                        IntStream.range(0, errors.length)
                                .filter(i -> tests.get(i).joint() == joint)
                                .mapToObj(i -> new Series.Point(
                                        tests.get(i).cycles(), tests.get(i).cycles() * Math.pow(10, errors[i])))
                                .toList())));
        series.add(line("Equal", Series.Style.LINE, 1));
        series.add(line("Twice", Series.Style.DASHED, 2));
        series.add(line("Half", Series.Style.DASHED, 0.5));
        return new Chart(
                "estimate",
                "The mean estimate on papers left out of its calibration",
                Chart.Axis.log("Observed life (cycles)"),
                Chart.Axis.log("Predicted life (cycles)"),
                series,
                "");
    }

    private static Series line(String name, Series.Style style, double factor) {
        return new Series(
                name, style, 3, List.of(new Series.Point(1e4, 1e4 * factor), new Series.Point(1e7, 1e7 * factor)));
    }
}
